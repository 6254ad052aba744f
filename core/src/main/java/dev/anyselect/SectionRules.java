package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks the rules that govern one section about it and its options, oldest rule first. */
final class SectionRules {
  private static final RuleEntry[] NONE = {};

  private final Section section;
  private final RuleIndex index;
  private RuleEntry[] governors = NONE;

  /** The {@link RuleIndex#version} at which {@link #governors} was looked up. */
  private int version;

  SectionRules(Section section, RuleIndex index) {
    this.section = section;
    this.index = index;
  }

  /** Returns an array that callers must not modify. */
  RuleEntry[] governors() {
    if (version != index.version()) {
      version = index.version();
      governors = index.governorsOf(section.name).toArray(NONE);
    }
    return section.isRemoved() ? NONE : governors;
  }

  boolean isApplicable() {
    for (RuleEntry each : governors()) {
      if (!each.rule.isApplicable(section)) {
        return false;
      }
    }
    return true;
  }

  /** Ignores whether the section is applicable. */
  boolean isRequired() {
    for (RuleEntry each : governors()) {
      if (each.rule.isRequired(section)) {
        return true;
      }
    }
    return false;
  }

  /** Ignores whether the section is applicable. */
  @Nullable Reason problem() {
    for (RuleEntry each : governors()) {
      Reason problem = each.rule.getProblem(section);
      if (problem != null) {
        return problem.in(section);
      }
    }
    return null;
  }

  boolean isAvailable(Option option) {
    for (RuleEntry each : governors()) {
      if (!each.rule.isApplicable(section) || !each.rule.isAvailable(option)) {
        return false;
      }
    }
    return true;
  }

  boolean isStandalone(Option option) {
    for (RuleEntry each : governors()) {
      if (each.rule.isStandalone(option)) {
        return true;
      }
    }
    return false;
  }

  List<Getter<Option, Boolean>> filters() {
    List<Getter<Option, Boolean>> filters = Collections.emptyList();
    for (RuleEntry each : governors()) {
      Getter<Option, Boolean> filter = each.rule.getFilter(section);
      if (filter != null) {
        filters = new ArrayList<>(filters);
        filters.add(filter);
      }
    }
    return filters;
  }
}
