package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section's options in order, by key, and as its filter shows them. A removed option stays in the
 * list until the order is next read, so removing many costs one pass.
 */
final class OptionList {
  static final Comparator<Option> BY_POSITION = (a, b) -> Integer.compare(a.position, b.position);

  private final KeyIndex index = new KeyIndex();
  private List<Option> order = new ArrayList<>();
  private int gaps;
  private @Nullable Getter<Option, Boolean> filter;
  private @Nullable List<Option> shown;

  int size() {
    return order.size() - gaps;
  }

  @Nullable Option get(String key) {
    return index.get(key);
  }

  void add(Option option) {
    option.position = order.size();
    order.add(option);
    index.add(option);
    shown = null;
  }

  void remove(Option option) {
    option.removed = true;
    index.remove(option);
    shown = null;
    if (++gaps > size()) {
      compact();
    }
  }

  /** Puts {@code first} at the front, and leaves the others behind them in their present order. */
  void moveToFront(List<Option> first) {
    List<Option> old = order;
    order = new ArrayList<>(size());
    gaps = 0;
    shown = null;
    for (int i = 0; i < old.size(); i++) {
      old.get(i).position = -1;
    }
    place(first);
    place(old);
  }

  /** Returns the live list, which callers neither keep nor change. */
  List<Option> all() {
    compact();
    return order;
  }

  int positionOf(Option option) {
    compact();
    return option.position;
  }

  @Nullable Getter<Option, Boolean> filter() {
    return filter;
  }

  void setFilter(@Nullable Getter<Option, Boolean> filter) {
    // Filter first, so that one that throws changes nothing.
    shown = filtered(filter);
    this.filter = filter;
  }

  List<Option> shown() {
    if (shown == null) {
      shown = filtered(filter);
    }
    return shown;
  }

  int shownPositionOf(Option option) {
    return filter == null
        ? positionOf(option)
        : Math.max(-1, Collections.binarySearch(shown(), option, BY_POSITION));
  }

  private List<Option> filtered(@Nullable Getter<Option, Boolean> filter) {
    if (filter == null) {
      return Lists.copyOf(all());
    }
    List<Option> matches = new ArrayList<>();
    for (Option option : all()) {
      if (filter.get(option)) {
        matches.add(option);
      }
    }
    return Lists.freeze(matches);
  }

  private void compact() {
    if (gaps > 0) {
      List<Option> stillShown = shown;
      moveToFront(Collections.emptyList());
      shown = stillShown;
    }
  }

  private void place(List<Option> options) {
    for (Option option : options) {
      if (!option.removed && option.position < 0) {
        option.position = order.size();
        order.add(option);
      }
    }
  }
}
