package dev.anyselect;

import static java.util.Arrays.asList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A section's options: in order and by key, with their typed text. A removed option stays in the
 * list until the order is next read, so removing many takes one pass. A <i>missing</i> option,
 * which stands for an answer whose item is not in the list, is found by key but is not in the
 * order.
 */
final class OptionList {
  /** A {@code LEAVING} option is removed if the current request commits. */
  enum Presence {
    PRESENT,
    LEAVING,
    REMOVED
  }

  static final Comparator<Option> BY_POSITION = (a, b) -> Integer.compare(a.position, b.position);

  /** It sorts after every real position. */
  private static final int NO_POSITION = Integer.MAX_VALUE;

  /** Only {@link OptionEdits} sets these. No text is empty. */
  final Map<Option, String> texts = new HashMap<>();

  private final Map<String, Option> byKey = new HashMap<>();
  private final Set<Option> missing = new LinkedHashSet<>();
  private List<Option> order = new ArrayList<>();

  /** Called when the options or their order have changed. */
  private final Runnable onChange;

  OptionList(Runnable onChange) {
    this.onChange = onChange;
  }

  /** Returns how many options are in the order. */
  int size() {
    return byKey.size() - missing.size();
  }

  /** Returns the internal set, which callers must not keep or modify. */
  Set<Option> missing() {
    return missing;
  }

  /** Returns the option with this key, even if it is leaving. */
  @Nullable Option get(String key) {
    return byKey.get(key);
  }

  void add(Option option) {
    option.position = order.size();
    order.add(option);
    byKey.put(option.key, option);
    onChange.run();
  }

  /** Takes an option out of the order, or puts it back at the end. */
  void setMissing(Option option, boolean isMissing, Transaction transaction) {
    if (option.missing != isMissing) {
      setMissing(option, isMissing);
      transaction.onRollback(() -> setMissing(option, !isMissing));
    }
  }

  void setLeaving(Option option, boolean leaving, Transaction transaction) {
    Presence old = option.presence;
    option.presence = leaving ? Presence.LEAVING : Presence.PRESENT;
    transaction.onRollback(() -> option.presence = old);
  }

  void remove(Option option) {
    option.presence = Presence.REMOVED;
    byKey.remove(option.key);
    missing.remove(option);
    texts.remove(option);
    onChange.run();
    if (order.size() > 2 * size()) {
      compact();
    }
  }

  /** Puts {@code first} at the front, and leaves the others behind them in their present order. */
  void moveToFront(List<Option> first, Transaction transaction) {
    List<Option> old = all();
    arrange(first);
    onChange.run();
    transaction.onRollback(
        () -> {
          arrange(old);
          onChange.run();
        });
  }

  /** Returns the internal list, which callers must not keep or modify. */
  List<Option> all() {
    compact();
    return order;
  }

  int positionOf(Option option) {
    compact();
    return option.missing ? -1 : option.position;
  }

  private void setMissing(Option option, boolean isMissing) {
    if (isMissing) {
      option.missing = true;
      option.position = NO_POSITION;
      missing.add(option);
      onChange.run();
    } else {
      compact(); // It may still be in its old place.
      option.missing = false;
      missing.remove(option);
      add(option);
    }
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
      option.position = NO_POSITION;
    }
    for (List<Option> options : asList(first, old)) {
      for (Option option : options) {
        if (!option.isRemoved() && !option.missing && option.position == NO_POSITION) {
          option.position = order.size();
          order.add(option);
        }
      }
    }
  }
}
