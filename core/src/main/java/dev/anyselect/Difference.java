package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The net effect of a series of edits. Each list is oldest first, and must not be modified. */
final class Difference {
  final List<Choice> added;

  final List<Choice> removed;

  /** The former choices of options that were deselected and then selected with a new order. */
  final List<Choice> moved;

  private @Nullable List<Section> sections;

  Difference(List<Choice> added, List<Choice> removed, List<Choice> moved) {
    if (added.size() > 1 || removed.size() > 1) {
      Collections.sort(added, Choice.OLDEST_FIRST);
      Collections.sort(removed, Choice.OLDEST_FIRST);
    }
    this.added = added;
    this.removed = removed;
    this.moved = moved;
  }

  /** Returns the sections in which an option was added or removed. */
  List<Section> sections() {
    if (sections == null) {
      sections = Choice.sectionsOf(removed, added);
    }
    return sections;
  }

  /** Returns {@link #sections()}, plus the sections in which only the order has changed. */
  List<Section> sectionsWithMoves() {
    if (moved.isEmpty()) {
      return sections();
    }
    List<Choice> former = new ArrayList<>(removed);
    former.addAll(moved);
    return Choice.sectionsOf(former, added);
  }

  /** Whether the selection has other options now, or the same ones in another order. */
  boolean changes(Selection selection) {
    if (!added.isEmpty() || !removed.isEmpty() || moved.isEmpty()) {
      return !added.isEmpty() || !removed.isEmpty();
    }
    Map<Option, Choice> former = new HashMap<>();
    for (Choice choice : moved) {
      former.put(choice.option, choice);
    }
    long previous = 0;
    for (Choice choice : selection.all()) {
      Choice was = former.get(choice.option);
      long order = was != null ? was.order : choice.order;
      if (order < previous) {
        return true;
      }
      previous = order;
    }
    return false;
  }
}
