package dev.anyselect;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Caches the rules' results for each section, and clears outdated errors. A request refreshes only
 * the sections that it may have affected, and does so before it commits, in case a rule throws.
 */
final class SectionStatuses {
  interface ApplicabilityListener {
    void onOpenedOrClosed(Section section);
  }

  static final class Status {
    static final Status OPEN = new Status(true, false, null);

    final boolean applicable;
    final boolean required;
    final @Nullable Reason problem;

    Status(boolean applicable, boolean required, @Nullable Reason problem) {
      this.applicable = applicable;
      this.required = required;
      this.problem = problem;
    }
  }

  private final SelectorGroup group;
  private final Map<Section, ShownError> errors = new HashMap<>();
  private int incomplete;

  /** The sections in which something that rules read has changed, other than the answers. */
  private final Set<Section> stale = new LinkedHashSet<>();

  /** Those of them in which the typed text of a selected option has changed. */
  private final Set<Section> retyped = new HashSet<>();

  SectionStatuses(SelectorGroup group) {
    this.group = group;
  }

  /** Bypasses the cache if a rule names no sections, since its result may change at any time. */
  boolean isComplete(boolean inDraft) {
    if (!inDraft && !group.rules.anyGovernsAll()) {
      return incomplete == 0;
    }
    for (Section section : group.getSections()) {
      if (section.getProblem() != null) {
        return false;
      }
    }
    return true;
  }

  @Nullable CharSequence errorOf(Section section) {
    ShownError error = errors.get(section);
    return error == null ? null : error.message;
  }

  void setError(
      Section section,
      @Nullable CharSequence message,
      Transaction transaction,
      Invalidations invalidations) {
    ShownError error = message == null ? null : new ShownError(message, section.getProblem());
    transaction.put(errors, section, error);
    invalidations.wholeSection(section);
    group.notices.onError(
        section, /* shown= */ message != null && message.length() > 0, transaction);
  }

  void forget(Section section) {
    setStatus(section, Status.OPEN);
    errors.remove(section);
  }

  /** Has the current request refresh the section, and those whose rules read it. */
  void invalidate(Section section) {
    stale.add(section);
  }

  /** Called when the typed text of a selected option changes. */
  void onRetyped(Section section) {
    retyped.add(section);
    stale.add(section);
  }

  /** Forgets what was invalidated, because it is refreshed or its request was rolled back. */
  void clearInvalidations() {
    if (!stale.isEmpty()) {
      stale.clear();
      retyped.clear();
    }
  }

  /**
   * Recomputes the statuses that may have changed, and returns their sections.
   *
   * @param answered the sections whose answers have changed since the last call
   */
  Collection<Section> refresh(
      List<Section> answered,
      Transaction transaction,
      Invalidations invalidations,
      ApplicabilityListener listener) {
    Collection<Section> affected = affectedBy(answered);
    Collection<Section> changed = answered.size() > 1 ? new HashSet<>(answered) : answered;
    for (Section section : affected) {
      boolean flipped = update(section, transaction, invalidations);
      ShownError error = errors.get(section);
      if (error != null
          && error.isOutdated(
              section, flipped || changed.contains(section) || retyped.contains(section))) {
        setError(section, null, transaction, invalidations);
      }
      if (flipped) {
        listener.onOpenedOrClosed(section);
      }
    }
    clearInvalidations();
    return affected;
  }

  private Collection<Section> affectedBy(List<Section> answered) {
    RuleIndex rules = group.rules;
    if (rules.isEmpty() && stale.isEmpty()) {
      return answered;
    }
    boolean anyAnswer = !answered.isEmpty() || !retyped.isEmpty();
    if (anyAnswer && rules.anyGovernsAll()) {
      return group.getSections();
    }
    Set<String> names = new LinkedHashSet<>();
    rules.addAffectedBy(answered, names);
    rules.addAffectedBy(stale, names);
    if (anyAnswer) {
      rules.addAffectedByAnything(names);
    }
    return group.findSections(names);
  }

  /** Recomputes a section's status, and returns whether its applicability has changed. */
  private boolean update(Section section, Transaction transaction, Invalidations invalidations) {
    Status old = section.status;
    boolean applicable = section.isApplicable();
    boolean required = applicable && section.rules.isRequired();
    Reason problem = applicable ? section.rules.problem() : null;
    boolean flipped = applicable != old.applicable;
    if (flipped || required != old.required || !isSame(old.problem, problem)) {
      setStatus(section, new Status(applicable, required, problem));
      transaction.onRollback(() -> setStatus(section, old));
      invalidations.section(section);
    }
    if (flipped) {
      invalidations.availability(Collections.singleton(section.name));
    }
    return flipped;
  }

  private void setStatus(Section section, Status status) {
    incomplete += (status.problem != null ? 1 : 0) - (section.status.problem != null ? 1 : 0);
    section.status = status;
  }

  private static boolean isSame(@Nullable Reason a, @Nullable Reason b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    return a.getClass().equals(b.getClass())
        && Objects.equals(a.getMessage(), b.getMessage())
        && RuleResult.rankOf(a) == RuleResult.rankOf(b);
  }

  /** An error, and the problem that the section had when it was set. */
  private static final class ShownError {
    final CharSequence message;
    final @Nullable Reason problem;

    ShownError(CharSequence message, @Nullable Reason problem) {
      this.message = message;
      this.problem = problem;
    }

    /** An error lasts as long as its problem or, if there was none, until the section changes. */
    boolean isOutdated(Section section, boolean changed) {
      return problem == null ? changed : !isSame(problem, section.status.problem);
    }
  }
}
