package dev.anyselect;

import java.util.Collections;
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
  final Set<String> sections;

  /** A condition's place in dependency order. Only {@link RuleOrder} reads and writes it. */
  int depth = RuleOrder.UNKNOWN;

  RuleEntry(@Nullable SelectorGroup group, Rule rule, long sequence) {
    this.rule = rule;
    this.sequence = sequence;
    Set<String> own = namesOf(group, rule.getSectionsGoverned());
    Set<String> read = namesOf(group, rule.getSectionsRead());
    Set<String> union = new LinkedHashSet<>();
    if (own != null) {
      union.addAll(own);
    }
    if (own != null && read != null) {
      read.removeAll(own);
      union.addAll(read);
    }
    governed = own == null ? null : compact(own);
    inputs = own == null || read == null ? null : compact(read);
    sections = compact(union);
  }

  boolean readsEverything() {
    return inputs == null;
  }

  /** Whether the rule reads sections that it does not govern, as a follow-up's condition does. */
  boolean isCondition() {
    return inputs != null && !inputs.isEmpty();
  }

  /** A long form has thousands of rules, and most name one section, which needs no hash table. */
  private static Set<String> compact(Set<String> names) {
    return switch (names.size()) {
      case 0 -> Collections.emptySet();
      case 1 -> Collections.singleton(names.iterator().next());
      default -> names;
    };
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
