package dev.anyselect;

import static java.util.Arrays.asList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A section's options: in order, by key, and filtered. A removed option stays in the list until the
 * order is next read, so removing many takes one pass.
 */
final class OptionList {
  /** A {@code LEAVING} option is removed if the current request commits. */
  enum Presence {
    PRESENT,
    LEAVING,
    REMOVED
  }

  static final Comparator<Option> BY_POSITION = (a, b) -> Integer.compare(a.position, b.position);

  private final Map<String, Option> byKey = new HashMap<>();
  private List<Option> order = new ArrayList<>();
  private @Nullable Getter<Option, Boolean> filter;
  private @Nullable List<Option> shown;

  /** The rules' filters that {@link #shown} was computed with. */
  private List<Getter<Option, Boolean>> ruleFilters = Collections.emptyList();

  int size() {
    return byKey.size();
  }

  /** Returns the option with this key, even if it is leaving. */
  @Nullable Option get(String key) {
    return byKey.get(key);
  }

  void add(Option option) {
    option.position = order.size();
    order.add(option);
    byKey.put(option.key, option);
    shown = null;
  }

  void setLeaving(Option option, boolean leaving, Transaction transaction) {
    Presence old = option.presence;
    option.presence = leaving ? Presence.LEAVING : Presence.PRESENT;
    transaction.onRollback(() -> option.presence = old);
  }

  void remove(Option option) {
    option.presence = Presence.REMOVED;
    byKey.remove(option.key);
    shown = null;
    if (order.size() > 2 * size()) {
      compact();
    }
  }

  /** Puts {@code first} at the front, and leaves the others behind them in their present order. */
  void moveToFront(List<Option> first, Transaction transaction) {
    List<Option> old = order;
    arrange(first);
    shown = null;
    transaction.onRollback(
        () -> {
          arrange(old);
          shown = null;
        });
  }

  /** Returns the internal list, which callers must not keep or modify. */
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

  void setFilter(@Nullable Getter<Option, Boolean> next, Transaction transaction) {
    Getter<Option, Boolean> old = filter;
    shown = filtered(next, ruleFilters);
    filter = next;
    transaction.onRollback(
        () -> {
          filter = old;
          shown = null;
        });
  }

  List<Option> shown(List<Getter<Option, Boolean>> ruleFilters) {
    boolean same =
        ruleFilters.isEmpty() ? this.ruleFilters.isEmpty() : ruleFilters.equals(this.ruleFilters);
    if (shown == null || !same) {
      shown = filtered(filter, ruleFilters);
      this.ruleFilters = ruleFilters;
    }
    return shown;
  }

  /** Invalidates the filtered list, and returns its previous value. */
  @Nullable List<Option> refilter() {
    List<Option> last = shown;
    shown = null;
    return last;
  }

  private List<Option> filtered(
      @Nullable Getter<Option, Boolean> filter, List<Getter<Option, Boolean>> ruleFilters) {
    List<Option> matches = new ArrayList<>();
    for (Option option : all()) {
      boolean passes = true;
      for (int i = 0; passes && i < ruleFilters.size(); i++) {
        passes = ruleFilters.get(i).get(option);
      }
      if (passes && (filter == null || filter.get(option))) {
        matches.add(option);
      }
    }
    return Collections.unmodifiableList(matches);
  }

  private void compact() {
    if (order.size() > size()) {
      arrange(Collections.emptyList());
    }
  }

  private void arrange(List<Option> first) {
    List<Option> old = order;
    order = new ArrayList<>(size());
    for (Option option : old) {
      option.position = -1;
    }
    for (List<Option> options : asList(first, old)) {
      for (Option option : options) {
        if (option.presence != Presence.REMOVED && option.position < 0) {
          option.position = order.size();
          order.add(option);
        }
      }
    }
  }
}
