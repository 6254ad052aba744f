package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps options' typed data, and closes each {@link AutoCloseable} when nothing holds it. */
final class DataStore {
  private final IdentityHashMap<AutoCloseable, Integer> holders = new IdentityHashMap<>(2);

  static @Nullable Object get(Option option, Key<?> key) {
    Object[] data = option.data;
    for (int i = 0; data != null && i < data.length; i += 2) {
      if (data[i] == key) {
        return data[i + 1];
      }
    }
    return null;
  }

  void set(Option option, Key<?> key, @Nullable Object value) {
    Object old = get(option, key);
    List<Object> pairs = new ArrayList<>();
    Object[] data = option.data;
    for (int i = 0; data != null && i < data.length; i += 2) {
      if (data[i] != key) {
        Collections.addAll(pairs, data[i], data[i + 1]);
      }
    }
    if (value != null) {
      Collections.addAll(pairs, key, value);
    }
    option.data = pairs.isEmpty() ? null : pairs.toArray();
    if (value instanceof AutoCloseable closeable) {
      Integer count = holders.get(closeable);
      holders.put(closeable, count == null ? 1 : count + 1);
    }
    Failures failures = new Failures();
    letGo(old, failures);
    failures.rethrow();
  }

  /** Drops all of the option's data. */
  void release(Option option, Failures failures) {
    Object[] data = option.data;
    option.data = null;
    for (int i = 1; data != null && i < data.length; i += 2) {
      letGo(data[i], failures);
    }
  }

  private void letGo(@Nullable Object value, Failures failures) {
    if (!(value instanceof AutoCloseable closeable)) {
      return;
    }
    int count = Objects.requireNonNull(holders.remove(closeable));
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
