package dev.anyselect;

import org.jspecify.annotations.Nullable;

/**
 * Reads one value from an object. It replaces {@code java.util.function.Function}, which is not
 * available on API 23.
 *
 * @param <T> the type of the object
 * @param <V> the type of the value
 */
@FunctionalInterface
public interface Getter<T, V extends @Nullable Object> {
  /** Returns the value for {@code source}. */
  V get(T source);
}
