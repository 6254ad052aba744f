package dev.anyselect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds options by key. Open addressing spends one reference on an option, where a {@code HashMap}
 * would spend a 32-byte node.
 */
final class KeyIndex {
  private @Nullable Option[] table = new Option[8];
  private int size;

  @Nullable Option get(String key) {
    return table[probe(key)];
  }

  /** Adds an option whose key is not present. */
  void add(Option option) {
    if (++size > table.length / 3 * 2) {
      @Nullable Option[] old = table;
      table = new Option[old.length * 2];
      for (Option moved : old) {
        if (moved != null) {
          table[probe(moved.key)] = moved;
        }
      }
    }
    table[probe(option.key)] = option;
  }

  /** Removes an option that is present. */
  void remove(Option option) {
    int index = probe(option.key);
    table[index] = null;
    size--;
    // The gap would cut later members of the same run off from their home, so place them again.
    for (index = next(index); table[index] != null; index = next(index)) {
      Option moved = Objects.requireNonNull(table[index]);
      table[index] = null;
      table[probe(moved.key)] = moved;
    }
  }

  /** Returns the index that holds the key, or the empty one where it belongs. */
  private int probe(String key) {
    // Keys such as "item1" and "item2" have adjacent hashes; Fibonacci hashing spreads them.
    int index = (key.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(table.length - 1);
    Option occupant;
    while ((occupant = table[index]) != null && !occupant.key.equals(key)) {
      index = next(index);
    }
    return index;
  }

  private int next(int index) {
    return (index + 1) & (table.length - 1);
  }
}
