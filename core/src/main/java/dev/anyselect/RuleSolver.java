package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules on one draft until none of them edits it. Each instance is used once.
 *
 * <p>This terminates because a rule may never deselect a requested option, and whatever a rule
 * selects becomes requested. So each option changes state only a few times.
 */
final class RuleSolver implements Draft.Editor {
  private final Transaction transaction;
  private final ModeRunner modes;
  private final Invalidations invalidations;
  private final RuleQueue queue;
  private final Draft draft;
  private final boolean fromUser;

  /** The mark at which the draft starts. Rules made the edits after {@link #firstAmendment}. */
  private final int start;

  private final int firstAmendment;

  /** The latest result of each rule that currently refuses the draft or offers an option. */
  private final Map<RuleEntry, RuleResult> unresolved = new LinkedHashMap<>();

  private final List<RuleResult> drops = new ArrayList<>();

  private final List<Option> edited;
  private @Nullable Set<Option> requested;
  private @Nullable RuleResult running;

  /** A refusal that no later edit can resolve: a mode's refusal, or a conflict. */
  private @Nullable Reason failure;

  RuleSolver(
      SelectorGroup group,
      Transaction transaction,
      ModeRunner modes,
      Invalidations invalidations,
      int start,
      boolean fromUser) {
    this.transaction = transaction;
    this.modes = modes;
    this.invalidations = invalidations;
    this.start = start;
    this.fromUser = fromUser;
    queue = new RuleQueue(group.rules);
    draft = new Draft(group, this);
    firstAmendment = transaction.mark();
    edited = transaction.editedSince(start);
  }

  /** Runs the affected rules and those in {@code also}. Returns why they refuse, or null. */
  @Nullable Reason solve(Collection<RuleEntry> also) {
    for (RuleEntry rule : also) {
      queue.add(rule);
    }
    queue.onChanged(edited);
    do {
      runQueue();
      putBackNeedlessDrops();
    } while (takeAnOffer());
    orderAmendments();
    Reason reason = failure;
    for (RuleResult result : unresolved.values()) {
      reason = RuleResult.preferred(reason, result.refusal);
    }
    return reason;
  }

  private void runQueue() {
    RuleEntry rule = queue.next();
    while (rule != null) {
      run(rule);
      rule = queue.next();
      if (rule == null) {
        // A refusal may depend on any part of the draft, so rerun rules whose result is stale.
        for (RuleResult result : unresolved.values()) {
          if (result.endedAt < queue.now()) {
            queue.add(result.rule);
          }
        }
        rule = queue.next();
      }
    }
  }

  private void run(RuleEntry rule) {
    int mark = transaction.mark();
    RuleResult result = new RuleResult(rule);
    running = result;
    try {
      rule.rule.apply(draft);
    } finally {
      running = null;
    }
    if (transaction.mark() > mark) {
      result.dropped = noteAmendments(mark);
    }
    result.endedAt = queue.now();
    if (!result.dropped.isEmpty()) {
      drops.add(result);
    }
    if (result.refusal != null || result.offer != null) {
      unresolved.put(rule, result);
    } else {
      unresolved.remove(rule);
    }
  }

  /**
   * Reselects answers that a rule deselected because of state that another rule then changed. This
   * happens when a lambda does not declare its sections, and so cannot run in dependency order.
   */
  private void putBackNeedlessDrops() {
    Set<List<Option>> seen = new HashSet<>();
    for (boolean again = !drops.isEmpty(); again; ) {
      again = false;
      for (RuleResult drop : new ArrayList<>(drops)) {
        if (failure == null && queue.hasChangedFor(drop.rule, drop.endedAt)) {
          again |= tryToPutBack(drop.dropped, seen);
        }
      }
    }
    drops.clear();
  }

  /** Returns whether any were reselected. The only side effect allowed is closing follow-ups. */
  private boolean tryToPutBack(List<Answer> dropped, Set<List<Option>> seen) {
    int mark = transaction.mark();
    int knownDrops = drops.size();
    for (Answer answer : dropped) {
      if (!answer.option.isSelected() && answer.option.isAvailable()) {
        modes.apply(answer.option, true, /* fromUser= */ false);
      }
    }
    List<Option> wanted = Answer.optionsOf(transaction.since(mark).added);
    queue.onChanged(transaction.editedSince(mark));
    runQueue();
    Difference outcome = transaction.since(mark);
    boolean fits = failure == null && !outcome.added.isEmpty();
    fits &= new HashSet<>(wanted).containsAll(Answer.optionsOf(outcome.added));
    for (Answer closed : outcome.removed) {
      fits &= !closed.option.isAvailable();
    }
    // Follow-ups that close each other in a cycle would loop forever.
    if (fits && (outcome.removed.isEmpty() || seen.add(Answer.optionsOf(difference().removed)))) {
      return true;
    }
    List<Option> undone = transaction.editedSince(mark);
    transaction.rollBackTo(mark);
    failure = null;
    requested().removeAll(new HashSet<>(Answer.optionsOf(outcome.added)));
    drops.subList(knownDrops, drops.size()).clear();
    queue.onChanged(undone);
    runQueue();
    return false;
  }

  /** Takes the newest offer. It comes from the narrowest limit, and may satisfy wider ones too. */
  private boolean takeAnOffer() {
    Answer newest = null;
    for (RuleResult result : unresolved.values()) {
      if (result.offer != null && (newest == null || result.offer.order > newest.order)) {
        newest = result.offer;
      }
    }
    int mark = transaction.mark();
    if (newest != null) {
      edit(newest.option, false);
      noteAmendments(mark);
    }
    return transaction.mark() > mark;
  }

  /** Queues the rules affected by the edits since a mark, and returns the deselected answers. */
  private List<Answer> noteAmendments(int mark) {
    queue.onChanged(transaction.editedSince(mark));
    return transaction.since(mark).removed;
  }

  /** Sorts the options that rules selected, so that the result does not depend on rule order. */
  private void orderAmendments() {
    List<Option> added = new ArrayList<>(Answer.optionsOf(transaction.since(firstAmendment).added));
    Collections.sort(added, Option.IN_OPTION_ORDER);
    for (int i = 0; i < added.size() && added.size() > 1; i++) {
      transaction.deselect(added.get(i));
      transaction.select(added.get(i));
    }
  }

  /** Allocated lazily, and always before a rule's first edit. Most requests have no such edit. */
  private Set<Option> requested() {
    if (requested == null) {
      requested = new HashSet<>();
      for (Option option : edited) {
        if (option.isSelected()) {
          requested.add(option);
        }
      }
    }
    return requested;
  }

  /** Keeps the edits since a mark, unless they were refused or deselected a requested option. */
  private void accept(int mark, @Nullable Reason refusal) {
    Difference amendment = transaction.since(mark);
    for (Answer answer : amendment.removed) {
      refusal = refusal == null && isRequested(answer.option) ? new Reason.Conflict() : refusal;
    }
    if (refusal != null) {
      transaction.rollBackTo(mark);
      failure = RuleResult.preferred(failure, refusal);
      return;
    }
    for (Answer answer : amendment.removed) {
      transaction.keepPlace(answer); // In case another rule selects it again.
    }
    requested().addAll(Answer.optionsOf(amendment.added));
  }

  @Override
  public boolean isRunning() {
    return running != null;
  }

  @Override
  public boolean isFromUser() {
    return fromUser;
  }

  @Override
  public Difference difference() {
    return transaction.since(start);
  }

  @Override
  public boolean isRequested(Option option) {
    return requested().contains(option);
  }

  @Override
  public void edit(Option option, boolean selected) {
    Set<Option> requested = requested();
    if (option.isSelected() == selected) {
      if (selected && requested.add(option)) {
        queue.onChanged(Collections.singletonList(option));
      }
    } else if (!option.isPresent()) {
      failure = RuleResult.preferred(failure, new Reason.Unavailable());
    } else {
      int mark = transaction.mark();
      Reason refusal = modes.apply(option, selected, /* fromUser= */ false);
      accept(
          mark,
          refusal == null && option.isSelected() != selected ? new Reason.Conflict() : refusal);
    }
  }

  @Override
  public void clear(Section section) {
    requested();
    int mark = transaction.mark();
    transaction.clear(section);
    accept(mark, null);
  }

  @Override
  public void offerToDrop(Option option) {
    RuleResult result = requireNonNull(running);
    Answer answer = option.answer;
    if (answer != null && (result.offer == null || answer.order > result.offer.order)) {
      result.offer = answer;
    }
  }

  @Override
  public void refuse(Reason reason) {
    RuleResult result = requireNonNull(running);
    result.refusal = result.refusal != null ? result.refusal : reason;
  }

  @Override
  public void refreshAvailability() {
    invalidations.availability(requireNonNull(running).rule.governed);
  }
}
