package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Stores options' typed data, and closes each {@link AutoCloseable} when no option has it. */
final class DataStore {
  private final Map<Option, Map<Key<?>, Object>> data = new HashMap<>();
  private final IdentityHashMap<AutoCloseable, Integer> holders = new IdentityHashMap<>(2);

  /** Options and values to release after the listeners have been called. */
  private final Queue<Option> removed = new ArrayDeque<>();

  private final Queue<Object> replaced = new ArrayDeque<>();

  @Nullable Object get(Option option, Key<?> key) {
    Map<Key<?>, Object> values = data.get(option);
    return values == null ? null : values.get(key);
  }

  void set(Option option, Key<?> key, @Nullable Object value, Transaction transaction) {
    if (value instanceof AutoCloseable closeable) {
      Integer count = holders.get(closeable);
      holders.put(closeable, count == null ? 1 : count + 1);
    }
    Object old = put(option, key, value);
    transaction.onCommit(() -> release(old));
    transaction.onRollback(() -> release(put(option, key, old)));
  }

  void onRemoved(Option option) {
    if (data.containsKey(option)) {
      removed.add(option);
    }
  }

  void releaseAll() {
    removed.addAll(data.keySet());
  }

  void closeReleased(Failures failures) {
    for (Option option; (option = removed.poll()) != null; ) {
      Map<Key<?>, Object> values = data.remove(option);
      if (values != null) {
        replaced.addAll(values.values());
      }
    }
    for (Object value; (value = replaced.poll()) != null; ) {
      if (value instanceof AutoCloseable closeable) {
        closeIfUnused(closeable, failures);
      }
    }
  }

  private void release(@Nullable Object value) {
    if (value != null) {
      replaced.add(value);
    }
  }

  private @Nullable Object put(Option option, Key<?> key, @Nullable Object value) {
    Map<Key<?>, Object> values = data.remove(option);
    values = values != null ? values : new LinkedHashMap<>(2);
    Object old = value != null ? values.put(key, value) : values.remove(key);
    if (!values.isEmpty()) {
      data.put(option, values);
    }
    return old;
  }

  private void closeIfUnused(AutoCloseable closeable, Failures failures) {
    int count = requireNonNull(holders.remove(closeable));
    if (count > 1) {
      holders.put(closeable, count - 1);
      return;
    }
    try {
      closeable.close();
    } catch (Throwable e) {
      failures.add(e);
    }
  }
}
