package dev.anyselect;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What happens between a request's last edit and its commit. {@link #run} lists the steps. */
final class RequestSteps {
  private final SelectorGroup group;
  private final Request request;
  private final Transaction transaction;
  private final boolean fromUser;

  RequestSteps(SelectorGroup group, Request request) {
    this.group = group;
    this.request = request;
    transaction = request.transaction;
    fromUser = request.requester.isUser();
  }

  /** Returns why the request is refused, or null if it can commit. */
  @Nullable Reason run() {
    // Answers that the rules deselect may be held for later, but not those that the edits deselect.
    boolean rulesHaveRun = request.solvedTo() > 0;
    int holdFrom = request.hasEditedAnswers() && !rulesHaveRun ? transaction.mark() : 0;
    Reason reason = request.refusal();
    if (reason == null) {
      reason = runRules();
    }
    if (reason == null) {
      reason = checkReadOnly();
    }
    if (reason == null) {
      markAnswered();
      new PendingRetry(group, request).run(holdFrom);
    }
    return reason;
  }

  private @Nullable Reason runRules() {
    KeyAssignment keys = request.assignedKeys();
    return keys != null
        ? keys.solve(this::solveEdits, request.bestFit())
        : solveEdits(/* mayTrim= */ true);
  }

  /**
   * Runs the rules on the request's edits. A new rule or option can make answers invalid that were
   * valid before. With {@code mayTrim} those are deselected, and the request is refused only if an
   * answer that it selected itself cannot stay.
   */
  private @Nullable Reason solveEdits(boolean mayTrim) {
    Collection<RuleEntry> also = request.rulesToRun();
    if (also.isEmpty() || !mayTrim) {
      return request.rules.solve(request.solvedTo(), fromUser, also);
    }
    boolean refusable = request.isRefusable();
    List<Answer> wanted = refusable ? transaction.since(0).added : Collections.emptyList();
    Reason reason = request.rules.solve(request.solvedTo(), fromUser, also);
    if (reason == null) {
      return null;
    }
    Set<RuleEntry> concerned = new LinkedHashSet<>(also);
    concerned.addAll(group.rules.readersOfAll());
    for (Section section : transaction.since(0).sections()) {
      concerned.addAll(group.rules.readersOf(section.name));
    }
    boolean resolved =
        request.bestFit().trim(concerned) && BestFit.allSelected(Answer.optionsOf(wanted));
    return refusable && !resolved ? reason : null;
  }

  /** A user may not change a read-only section through a rule, except by closing it. */
  private @Nullable Reason checkReadOnly() {
    for (Section section :
        fromUser ? transaction.since(0).sections() : Collections.<Section>emptyList()) {
      if (section.isReadOnly() && section.isApplicable()) {
        return new Reason.ReadOnly();
      }
    }
    return null;
  }

  /** Stops defaults in the sections that were changed. For a user, deselecting counts too. */
  private void markAnswered() {
    if (!request.hasEditedAnswers()) {
      return;
    }
    Difference edits = transaction.since(0);
    for (Section section :
        fromUser ? edits.sections() : Answer.sectionsOf(edits.added, Collections.emptyList())) {
      if (!section.isRemoved()) {
        group.pending.markAnswered(section, transaction);
      }
    }
  }
}
