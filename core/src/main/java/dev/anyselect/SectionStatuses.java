package dev.anyselect;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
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

  void setError(Section section, @Nullable CharSequence message, Request request) {
    ShownError error = message == null ? null : new ShownError(message, section.getProblem());
    request.transaction.put(errors, section, error);
    request.invalidations.error(section, /* shown= */ message != null && message.length() > 0);
  }

  void forget(Section section) {
    setStatus(section, Status.OPEN);
    errors.remove(section);
  }

  /** Returns the sections whose status may have changed, given those whose answers have. */
  Collection<Section> affectedBy(List<Section> answered, Invalidations invalidations) {
    Set<Section> touched = invalidations.takeStatuses();
    RuleIndex rules = group.rules;
    if (rules.isEmpty() && touched.isEmpty()) {
      return answered;
    }
    boolean anyAnswer =
        !answered.isEmpty() || !Collections.disjoint(touched, invalidations.retyped());
    if (anyAnswer && rules.anyGovernsAll()) {
      return group.getSections();
    }
    Set<String> names = new LinkedHashSet<>();
    rules.addAffectedBy(answered, names);
    rules.addAffectedBy(touched, names);
    if (anyAnswer) {
      rules.addAffectedByAnything(names);
    }
    return group.findSections(names);
  }

  /** Recomputes a section's status, and returns whether its applicability has changed. */
  boolean refresh(Section section, boolean answered, Request request) {
    Status old = section.status;
    boolean applicable = section.isApplicable();
    boolean required = applicable && section.isRequiredIfApplicable();
    Reason problem = applicable ? section.problemIfApplicable() : null;
    boolean flipped = applicable != old.applicable;
    if (flipped || required != old.required || !isSame(old.problem, problem)) {
      setStatus(section, new Status(applicable, required, problem));
      request.transaction.onRollback(() -> setStatus(section, old));
      request.invalidations.section(section);
    }
    if (flipped) {
      request.invalidations.availability(Collections.singleton(section.name));
    }
    ShownError error = errors.get(section);
    boolean changed = answered || flipped || request.invalidations.retyped().contains(section);
    if (error != null && (error.problem == null ? changed : !isSame(error.problem, problem))) {
      setError(section, null, request);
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
  }
}
