package dev.anyselect;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Caches the rules' results for each section. A request refreshes only the sections that it may
 * have affected, and does so before it commits, in case a rule throws.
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

    /** Whether its problem means the same as this one. Null stands for no problem. */
    boolean hasProblem(@Nullable Reason other) {
      if (problem == null || other == null) {
        return problem == null && other == null;
      }
      if (problem instanceof Reason.TextMissing a && other instanceof Reason.TextMissing b) {
        return a.getOption() == b.getOption();
      }
      return problem.getClass().equals(other.getClass())
          && Objects.equals(problem.getMessage(), other.getMessage())
          && RuleResult.rankOf(problem) == RuleResult.rankOf(other);
    }
  }

  private final SelectorGroup group;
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

  void forget(Section section) {
    setStatus(section, Status.OPEN);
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
   * @param edited the sections whose answers have changed since the last call
   */
  Collection<Section> refresh(
      List<Section> edited,
      Transaction transaction,
      Invalidations invalidations,
      ApplicabilityListener listener) {
    Collection<Section> affected = affectedBy(edited);
    Collection<Section> changed = edited.size() > 1 ? new HashSet<>(edited) : edited;
    for (Section section : affected) {
      boolean flipped = update(section, transaction, invalidations);
      boolean hasChanged = flipped || changed.contains(section) || retyped.contains(section);
      group.errors.clearIfOutdated(section, hasChanged, transaction, invalidations);
      if (flipped) {
        listener.onOpenedOrClosed(section);
      }
    }
    clearInvalidations();
    return affected;
  }

  private Collection<Section> affectedBy(List<Section> edited) {
    RuleIndex rules = group.rules;
    if (rules.isEmpty() && stale.isEmpty()) {
      return edited;
    }
    boolean anyAnswer = !edited.isEmpty() || !retyped.isEmpty();
    if (anyAnswer && rules.anyGovernsAll()) {
      return group.getSections();
    }
    Set<String> names = new LinkedHashSet<>();
    rules.addAffectedBy(edited, names);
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
    if (flipped || required != old.required || !old.hasProblem(problem)) {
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
}
