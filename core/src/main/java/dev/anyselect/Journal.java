package dev.anyselect;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The edits of the open request. They are made in place, so that modes and rules read the draft
 * through the ordinary getters, and are logged, so that any tail of them can be taken back.
 */
final class Journal {
  private static final int SMALL = 16;

  /** Marks a deselection in {@link #oldStamps}. */
  private static final long DESELECTED = -1;

  private @Nullable Option[] options = new Option[SMALL];

  /** For a selection, the stamp that it replaced. */
  private long[] oldStamps = new long[SMALL];

  private @Nullable Option[] scratch = new Option[SMALL];
  private int size;

  /** The index from which the edited options' stamps only rise, which spares a large sort. */
  private int risingFrom;

  private long lastStamp;
  private long clock;
  private int selectedCount;

  /** Returns the number of edits, which serves as a mark to roll back to. */
  int size() {
    return size;
  }

  Option optionAt(int index) {
    return Objects.requireNonNull(options[index]);
  }

  int selectedCount() {
    return selectedCount;
  }

  /** Returns a stamp later than all before it. */
  long tick() {
    return ++clock;
  }

  /** Makes room for this many more edits. */
  void reserve(int count) {
    if (size + count > options.length) {
      int capacity = Math.max(size + count, 2 * size);
      options = Arrays.copyOf(options, capacity);
      oldStamps = Arrays.copyOf(oldStamps, capacity);
    }
  }

  void select(Option option, long stamp) {
    long old = option.stamp;
    option.stamp = stamp;
    log(option, old);
    option.section.chosen.add(option);
    selectedCount++;
  }

  void deselect(Option option) {
    log(option, DESELECTED);
    option.section.chosen.remove(option);
    selectedCount--;
  }

  void rollBackTo(int mark) {
    while (size > mark) {
      Option option = optionAt(--size);
      options[size] = null;
      lastStamp = Long.MAX_VALUE;
      if (oldStamps[size] == DESELECTED) {
        option.section.chosen.putBack(option);
        selectedCount++;
      } else {
        option.section.chosen.remove(option);
        option.stamp = oldStamps[size];
        option.slot = -1;
        selectedCount--;
      }
    }
  }

  /** Keeps the edits and forgets the log. */
  void reset() {
    if (options.length > SMALL) {
      options = new Option[SMALL];
      oldStamps = new long[SMALL];
      scratch = new Option[SMALL];
    } else {
      Arrays.fill(options, null);
      Arrays.fill(scratch, null);
    }
    size = 0;
    risingFrom = 0;
    lastStamp = 0;
  }

  /** Returns the options that are selected now and were not at {@code mark}, in choice order. */
  List<Option> addedSince(int mark) {
    int count = collect(mark, /* was= */ false, /* is= */ true);
    return Lists.copyOf(scratch, count);
  }

  List<Option> removedSince(int mark) {
    int count = collect(mark, /* was= */ true, /* is= */ false);
    return Lists.copyOf(scratch, count);
  }

  /** For a request that added and removed nothing: whether it left a different choice order. */
  boolean reordered(Collection<Section> sections) {
    int count = collect(0, /* was= */ true, /* is= */ true);
    if (count == 0) {
      return false;
    }
    Map<Option, Long> before = new HashMap<>();
    for (int i = size - 1; i >= 0; i--) {
      if (oldStamps[i] != DESELECTED) {
        before.put(options[i], oldStamps[i]);
      }
    }
    long previous = 0;
    long earliestMove = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      Option option = Objects.requireNonNull(scratch[i]);
      long old = Objects.requireNonNull(before.get(option));
      if (old < previous) {
        return true;
      }
      previous = old;
      if (old != option.stamp) {
        earliestMove = Math.min(earliestMove, old);
      }
    }
    // Among themselves they kept their order. They moved only if they passed an untouched option.
    int later = 0;
    for (Section section : sections) {
      later += section.chosen.countAfter(earliestMove);
    }
    for (int i = 0; i < count; i++) {
      later -= Objects.requireNonNull(scratch[i]).stamp > earliestMove ? 1 : 0;
    }
    return later > 0;
  }

  /** Puts in {@link #scratch}, oldest first, the edited options that went between these states. */
  private int collect(int mark, boolean was, boolean is) {
    if (scratch.length < size - mark) {
      scratch = new Option[options.length];
    }
    boolean oneWay = goesOneWay(mark);
    int count = oneWay ? collectOneWay(mark, was, is) : collectMixed(mark, was, is);
    if (!oneWay || mark < risingFrom) {
      Arrays.sort(scratch, 0, count, ChoiceOrder.BY_STAMP);
    }
    return count;
  }

  private boolean goesOneWay(int mark) {
    for (int i = mark + 1; i < size; i++) {
      if ((oldStamps[i] == DESELECTED) != (oldStamps[mark] == DESELECTED)) {
        return false;
      }
    }
    return true;
  }

  /** No option can be in such a run twice, so a large one needs no visit to each of them. */
  private int collectOneWay(int mark, boolean was, boolean is) {
    if (mark == size || was == is || (oldStamps[mark] == DESELECTED) != was) {
      return 0;
    }
    System.arraycopy(options, mark, scratch, 0, size - mark);
    return size - mark;
  }

  private int collectMixed(int mark, boolean was, boolean is) {
    int count = 0;
    for (int i = mark; i < size; i++) {
      Option option = optionAt(i);
      // An option's first edit tells what it was: only a selected one can be deselected.
      if (!option.visited && (oldStamps[i] == DESELECTED) == was && option.selected == is) {
        scratch[count++] = option;
      }
      option.visited = true;
    }
    for (int i = mark; i < size; i++) {
      optionAt(i).visited = false;
    }
    return count;
  }

  private void log(Option option, long oldStamp) {
    reserve(1);
    if (option.stamp < lastStamp) {
      risingFrom = size;
    }
    lastStamp = option.stamp;
    options[size] = option;
    oldStamps[size++] = oldStamp;
  }
}
