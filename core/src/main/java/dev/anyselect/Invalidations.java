package dev.anyselect;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records what to repaint after one request, besides the options that it selected and deselected. A
 * tap often invalidates nothing, so the sets are allocated lazily.
 */
final class Invalidations {
  // Only the methods of this class write these five.
  Set<Option> options = Collections.emptySet();
  Set<Section> sections = Collections.emptySet();
  Set<Section> wholeSections = Collections.emptySet();
  Set<String> availability = Collections.emptySet();
  boolean allAvailability;

  /** A section was added or removed. The edit that does so sets this. */
  boolean group;

  /** The group was enabled, disabled or closed. {@link SelectorGroup} sets this. */
  boolean everything;

  /** Saved answers were applied, which views should not animate. {@link PendingRetry} sets this. */
  boolean restored;

  /**
   * {@link SelectorGroup#recheck} ran: anything may have changed, but probably nothing has. {@link
   * StructuralChanges} sets this.
   */
  boolean rechecked;

  void option(Option option) {
    options = with(options, option);
  }

  /** Invalidates the views of a section as a whole, such as a header or a list. */
  void section(Section section) {
    sections = with(sections, section);
  }

  /** Invalidates the views of a section and those of all its options. */
  void wholeSection(Section section) {
    wholeSections = with(wholeSections, section);
  }

  /** Invalidates the availability of the options in these sections, or in all if null. */
  void availability(@Nullable Collection<String> sections) {
    allAvailability |= sections == null;
    for (String section : sections == null ? Collections.<String>emptySet() : sections) {
      availability = with(availability, section);
    }
  }

  boolean isEmpty() {
    return !group
        && !everything
        && !rechecked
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
