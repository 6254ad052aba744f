package dev.anyselect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Unmodifiable lists, for Android versions without {@code List.of}. */
final class Lists {
  private Lists() {}

  static List<Option> of(Option option) {
    return Collections.singletonList(option);
  }

  /** Wraps a list that nothing else will change. */
  static <T> List<T> freeze(List<T> list) {
    return Collections.unmodifiableList(list);
  }

  static <T> List<T> copyOf(Collection<T> items) {
    return freeze(new ArrayList<>(items));
  }

  /** Copies the first {@code count} options. The common sizes cost at most one small object. */
  static List<Option> copyOf(@Nullable Option[] options, int count) {
    if (count <= 1) {
      return count == 0 ? Collections.emptyList() : of(Objects.requireNonNull(options[0]));
    }
    return freeze(Arrays.asList(Arrays.copyOf(options, count)));
  }
}
