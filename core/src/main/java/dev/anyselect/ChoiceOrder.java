package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section's selected options, oldest first. A deselected option leaves a dead slot, and dead
 * slots are swept once they outnumber the live ones, so every edit takes constant time on average.
 */
final class ChoiceOrder {
  static final Comparator<Option> BY_STAMP = (a, b) -> Long.compare(a.stamp, b.stamp);

  private final ArrayList<Option> slots = new ArrayList<>();
  private int size;

  /** No slot before this one is live. */
  private int first;

  /** False once an option has come in with an older stamp, as a late restored answer does. */
  private boolean sorted = true;

  /** Returns a snapshot of the sections' selected options, oldest first. */
  static List<Option> merge(Collection<Section> sections) {
    List<Option> selected = new ArrayList<>();
    for (Section section : sections) {
      selected.addAll(section.chosen.all());
    }
    Collections.sort(selected, BY_STAMP);
    return Lists.freeze(selected);
  }

  int size() {
    return size;
  }

  /** Adds an option at the place that its stamp gives it. */
  void add(Option option) {
    if (slots.size() > 2 * size + 16) {
      compact();
    }
    if (size > 0 && option.stamp < slots.get(slots.size() - 1).stamp) {
      sorted = false;
    }
    option.slot = slots.size();
    slots.add(option);
    option.selected = true;
    size++;
  }

  /** Puts back an option that was removed and whose stamp is as it was then. */
  void putBack(Option option) {
    int slot = option.slot;
    if (slot < 0 || slot >= slots.size() || slots.get(slot) != option) {
      add(option);
      return;
    }
    first = Math.min(first, slot);
    option.selected = true;
    size++;
  }

  void remove(Option option) {
    option.selected = false;
    if (--size == 0) {
      slots.clear();
    }
    while (!slots.isEmpty() && !isLive(slots.size() - 1)) {
      slots.remove(slots.size() - 1);
    }
    first = Math.min(first, slots.size());
  }

  @Nullable Option latest() {
    sort();
    return size == 0 ? null : slots.get(slots.size() - 1);
  }

  /** Returns the oldest option that the open request has not asked for. */
  @Nullable Option oldestUnrequested() {
    sort();
    while (first < slots.size() && !isLive(first)) {
      first++;
    }
    for (int i = first; i < slots.size(); i++) {
      if (isLive(i) && !slots.get(i).requested) {
        return slots.get(i);
      }
    }
    return null;
  }

  /** Counts the options selected after {@code stamp}, in time that grows with the answer. */
  int countAfter(long stamp) {
    sort();
    int count = 0;
    for (int i = slots.size() - 1; i >= 0; i--) {
      if (isLive(i)) {
        if (slots.get(i).stamp <= stamp) {
          break;
        }
        count++;
      }
    }
    return count;
  }

  int indexOf(Option option) {
    compact();
    return option.slot;
  }

  /** Returns the live list, which callers neither keep nor change. */
  List<Option> all() {
    compact();
    return slots;
  }

  private boolean isLive(int slot) {
    Option option = slots.get(slot);
    return option.selected && option.slot == slot;
  }

  private void sort() {
    if (!sorted) {
      compact();
    }
  }

  private void compact() {
    if (sorted && size == slots.size()) {
      return;
    }
    int kept = 0;
    for (int i = 0; i < slots.size(); i++) {
      if (isLive(i)) {
        slots.set(kept++, slots.get(i));
      }
    }
    slots.subList(kept, slots.size()).clear();
    if (!sorted) {
      Collections.sort(slots, BY_STAMP);
    }
    for (int i = 0; i < kept; i++) {
      slots.get(i).slot = i;
    }
    first = 0;
    sorted = true;
  }
}
