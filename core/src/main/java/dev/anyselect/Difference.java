package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The net effect of a series of edits. Each list is oldest first, and must not be modified. */
final class Difference {
  final List<Answer> added;

  final List<Answer> removed;

  /** The former answers of options that were deselected and then selected with a new order. */
  final List<Answer> moved;

  private @Nullable List<Section> sections;

  Difference(List<Answer> added, List<Answer> removed, List<Answer> moved) {
    if (added.size() > 1 || removed.size() > 1) {
      Collections.sort(added, Answer.OLDEST_FIRST);
      Collections.sort(removed, Answer.OLDEST_FIRST);
    }
    this.added = added;
    this.removed = removed;
    this.moved = moved;
  }

  /** Returns the sections in which an option was added or removed. */
  List<Section> sections() {
    if (sections == null) {
      sections = Answer.sectionsOf(removed, added);
    }
    return sections;
  }

  /** Returns {@link #sections()}, plus the sections in which only the order has changed. */
  List<Section> sectionsWithMoves() {
    if (moved.isEmpty()) {
      return sections();
    }
    List<Answer> former = new ArrayList<>(removed);
    former.addAll(moved);
    return Answer.sectionsOf(former, added);
  }

  /** Whether the selection has other options now, or the same ones in another order. */
  boolean changes(GroupAnswers selection) {
    if (!added.isEmpty() || !removed.isEmpty() || moved.isEmpty()) {
      return !added.isEmpty() || !removed.isEmpty();
    }
    Map<Option, Answer> former = new HashMap<>();
    for (Answer answer : moved) {
      former.put(answer.option, answer);
    }
    long previous = 0;
    for (Answer answer : selection.all()) {
      Answer was = former.get(answer.option);
      long order = was != null ? was.order : answer.order;
      if (order < previous) {
        return true;
      }
      previous = order;
    }
    return false;
  }
}
