package dev.anyselect;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one request has touched besides the selection, and so what must be looked at again when it
 * commits. Most requests touch nothing, so each set is made when it is first needed.
 */
final class Invalidations {
  private Set<Option> options = Collections.emptySet();
  private Set<Section> sections = Collections.emptySet();
  private Set<Section> wholeSections = Collections.emptySet();
  private Set<String> availability = Collections.emptySet();
  private Set<Section> statuses = Collections.emptySet();
  private Set<Section> retyped = Collections.emptySet();
  private Set<Section> removed = Collections.emptySet();
  private boolean group;
  private boolean everything;
  private boolean allAvailability;

  private boolean restored;

  /** One option looks different. */
  void option(Option option) {
    options = with(options, option);
  }

  /** What shows a section as a whole, such as a header or a list, looks different. */
  void section(Section section) {
    sections = with(sections, section);
  }

  /** A section and all its options look different. */
  void wholeSection(Section section) {
    wholeSections = with(wholeSections, section);
  }

  /** The group has other sections. */
  void group() {
    group = true;
  }

  void removed(Section section) {
    removed = with(removed, section);
    wholeSection(section);
    group();
  }

  void everything() {
    everything = true;
  }

  /** Options in these sections, or with null in all, may have become available or unavailable. */
  void availability(@Nullable Collection<String> sections) {
    allAvailability |= sections == null;
    for (String section : sections == null ? Collections.<String>emptySet() : sections) {
      availability = with(availability, section);
    }
  }

  /** A section must have its status worked out again, as something that rules read has changed. */
  void statuses(Section section) {
    statuses = with(statuses, section);
  }

  /** The text of an answer has changed. */
  void retyped(Section section) {
    retyped = with(retyped, section);
    statuses(section);
  }

  void markRestored() {
    restored = true;
  }

  Set<Option> options() {
    return options;
  }

  Set<Section> sections() {
    return sections;
  }

  Set<Section> wholeSections() {
    return wholeSections;
  }

  Set<String> availability() {
    return availability;
  }

  Set<Section> statuses() {
    return statuses;
  }

  Set<Section> retyped() {
    return retyped;
  }

  Set<Section> removed() {
    return removed;
  }

  boolean isGroup() {
    return group;
  }

  boolean isEverything() {
    return everything;
  }

  boolean isAllAvailability() {
    return allAvailability;
  }

  boolean isRestored() {
    return restored;
  }

  boolean isEmpty() {
    return !group
        && !everything
        && !allAvailability
        && options.isEmpty()
        && sections.isEmpty()
        && wholeSections.isEmpty()
        && availability.isEmpty();
  }

  private static <T> Set<T> with(Set<T> set, T element) {
    Set<T> grown = set.isEmpty() ? new LinkedHashSet<>() : set;
    grown.add(element);
    return grown;
  }
}
