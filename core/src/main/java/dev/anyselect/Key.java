package dev.anyselect;

import java.util.Objects;

/**
 * Names a piece of typed data on an {@link Option}. Keys compare by identity, so keep each one in a
 * constant.
 *
 * <p>It is unrelated to the string that {@link Option#getKey} returns. Saved state does not include
 * the data.
 *
 * @param <T> the type of the data
 */
@SuppressWarnings("UnusedTypeParameter") // It ties Option.get to Option.set.
public final class Key<T> {
  private final String name;

  /** Creates a key. The name appears only in {@link #toString}. */
  public Key(String name) {
    this.name = Objects.requireNonNull(name, "name is null");
  }

  @Override
  public String toString() {
    return name;
  }
}
