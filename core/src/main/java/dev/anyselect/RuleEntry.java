package dev.anyselect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule, with the names of the sections that it declared when it was added. */
final class RuleEntry {
  final Rule rule;

  /** Rules that were added later have higher numbers. */
  final long sequence;

  /** The sections that it reads and does not govern, or null if it may read anything. */
  final @Nullable Set<String> inputs;

  /** The sections that it governs, or null for all. */
  final @Nullable Set<String> governed;

  /** The union of {@link #inputs} and {@link #governed}, ignoring nulls. */
  final Set<String> sections = new LinkedHashSet<>();

  RuleEntry(@Nullable SelectorGroup group, Rule rule, long sequence) {
    this.rule = rule;
    this.sequence = sequence;
    governed = namesOf(group, rule.getSectionsGoverned());
    Set<String> read = namesOf(group, rule.getSectionsRead());
    if (governed != null) {
      sections.addAll(governed);
    }
    if (governed != null && read != null) {
      read.removeAll(governed);
      sections.addAll(read);
    }
    inputs = governed == null ? null : read;
  }

  boolean readsEverything() {
    return inputs == null;
  }

  /** Whether the rule reads sections that it does not govern, as a follow-up's condition does. */
  boolean isCondition() {
    return inputs != null && !inputs.isEmpty();
  }

  private static @Nullable Set<String> namesOf(
      @Nullable SelectorGroup group, @Nullable List<Section> sections) {
    if (sections == null) {
      return null;
    }
    Set<String> names = new LinkedHashSet<>();
    for (Section section : sections) {
      if (group != null && section.getGroup() != group) {
        throw new IllegalArgumentException(
            "This rule is about section '" + section + "' of another group. Add it to that group.");
      }
      if (group != null) {
        section.checkNotRemoved();
      }
      names.add(section.getName());
    }
    return names;
  }
}
