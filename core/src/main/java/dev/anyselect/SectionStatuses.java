package dev.anyselect;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the rules said of each section at the last commit: whether it applies, whether it is
 * complete, and whether its error still holds. A commit asks again only where it may differ.
 */
final class SectionStatuses {
  private final SelectorGroup group;
  private final RuleIndex rules;
  private final Set<Section> closed = new HashSet<>();
  private final Set<Section> incomplete = new HashSet<>();
  private final Map<Section, ShownError> errors = new HashMap<>();

  /** Only for the sections whose select-all state someone has asked for. */
  private final Map<Section, SelectAllCounter> tallies = new HashMap<>();

  SectionStatuses(SelectorGroup group, RuleIndex rules) {
    this.group = group;
    this.rules = rules;
  }

  /** A rule that names no sections may change its mind at any time, so it is always asked. */
  boolean isComplete(boolean inDraft) {
    if (!inDraft && !rules.anyGovernsAll()) {
      return incomplete.isEmpty();
    }
    for (Section section : group.sections()) {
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

  void setError(Section section, @Nullable CharSequence message, Transaction transaction) {
    ShownError old =
        putError(section, message == null ? null : new ShownError(message, section.getProblem()));
    transaction.onRollback(() -> putError(section, old));
  }

  SelectAllCounter tallyOf(Section section) {
    SelectAllCounter counter = tallies.get(section);
    if (counter == null) {
      counter = new SelectAllCounter(section);
      tallies.put(section, counter);
    }
    return counter;
  }

  /** Notes that any option of a section may have become, or ceased to be, a member of "all". */
  void recount(Section section) {
    tallies.remove(section);
  }

  void forget(Section section) {
    closed.remove(section);
    incomplete.remove(section);
    errors.remove(section);
    tallies.remove(section);
  }

  /** Returns the sections that a draft has opened, or else those that it has closed. */
  Set<Section> flippedBy(Collection<Section> answered, Invalidations invalidations, boolean opened) {
    Set<Section> flipped = new LinkedHashSet<>();
    for (Section section : affectedBy(answered, invalidations)) {
      if (closed.contains(section) == opened && section.isApplicable() == opened) {
        flipped.add(section);
      }
    }
    return flipped;
  }

  /** Catches up with a commit, and adds to its invalidations. Returns whether any rule was asked. */
  boolean refresh(@Nullable Change change, Invalidations invalidations) {
    if (!tallies.isEmpty()) {
      updateTallies(change, invalidations);
    }
    if (rules.isEmpty() && errors.isEmpty() && invalidations.statuses().isEmpty()) {
      return false;
    }
    Set<Section> answered = new LinkedHashSet<>(invalidations.retyped());
    if (change != null) {
      answered.addAll(change.sections());
    }
    Collection<Section> affected = affectedBy(answered, invalidations);
    for (Section section : affected) {
      refresh(section, answered.contains(section), invalidations);
    }
    return !affected.isEmpty();
  }

  private void refresh(Section section, boolean answered, Invalidations invalidations) {
    boolean flipped = put(closed, section, !section.isApplicable());
    Reason problem = section.getProblem();
    if (put(incomplete, section, problem != null) || flipped) {
      invalidations.section(section);
    }
    if (flipped) {
      invalidations.availability(Collections.singleton(section.name));
    }
    ShownError error = errors.get(section);
    if (error != null
        && (error.problem == null ? answered || flipped : !isSame(error.problem, problem))) {
      errors.remove(section);
      invalidations.wholeSection(section);
    }
  }

  private Collection<Section> affectedBy(Collection<Section> answered, Invalidations invalidations) {
    if (rules.anyGovernsAll() && !answered.isEmpty()) {
      return group.getSections();
    }
    Set<String> names = new LinkedHashSet<>();
    rules.addAffectedBy(answered, names);
    rules.addAffectedBy(invalidations.statuses(), names);
    if (!answered.isEmpty()) {
      rules.addAffectedByAnything(names);
    }
    return group.findSections(names);
  }

  private void updateTallies(@Nullable Change change, Invalidations invalidations) {
    updateTallies(invalidations.options());
    if (change != null) {
      updateTallies(change.getAdded());
      updateTallies(change.getRemoved());
    }
  }

  private void updateTallies(Collection<Option> options) {
    for (Option option : options) {
      SelectAllCounter counter = tallies.get(option.section);
      if (counter != null) {
        counter.update(option);
      }
    }
  }

  private @Nullable ShownError putError(Section section, @Nullable ShownError error) {
    return error == null ? errors.remove(section) : errors.put(section, error);
  }

  private static boolean isSame(Reason old, @Nullable Reason now) {
    return now != null
        && old.getClass().equals(now.getClass())
        && Objects.equals(old.getMessage(), now.getMessage())
        && RuleResult.rankOf(old) == RuleResult.rankOf(now);
  }

  private static boolean put(Set<Section> set, Section section, boolean member) {
    return member ? set.add(section) : set.remove(section);
  }

  /** An error lasts as long as the problem that it words or, with none, as the answer does. */
  private static final class ShownError {
    final CharSequence message;
    final @Nullable Reason problem;

    ShownError(CharSequence message, @Nullable Reason problem) {
      this.message = message;
      this.problem = problem;
    }
  }
}
