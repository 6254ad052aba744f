package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The sections that are waiting for their turn, each after those that its condition reads. */
final class SectionQueue {
  private final RuleOrder order;
  private final TreeMap<Integer, Set<Section>> byDepth = new TreeMap<>();

  SectionQueue(RuleOrder order) {
    this.order = order;
  }

  boolean isEmpty() {
    return byDepth.isEmpty();
  }

  void add(Section section) {
    int depth = order.depthOf(section);
    Set<Section> sections = byDepth.get(depth);
    if (sections == null) {
      sections = new TreeSet<>(Section.OLDEST_FIRST);
      byDepth.put(depth, sections);
    }
    sections.add(section);
  }

  void addAll(Collection<Section> sections) {
    for (Section section : sections) {
      add(section);
    }
  }

  boolean contains(Section section) {
    Set<Section> sections = byDepth.get(order.depthOf(section));
    return sections != null && sections.contains(section);
  }

  /** Removes and returns the next sections, oldest first. None is known to depend on another. */
  Set<Section> takeNext() {
    return requireNonNull(byDepth.pollFirstEntry()).getValue();
  }
}
