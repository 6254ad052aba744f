package dev.anyselect.rule;

import dev.anyselect.Option;
import dev.anyselect.Rule;
import org.jspecify.annotations.Nullable;

/** A rule about one option, known by its key, and perhaps a second option or a section. */
abstract class OptionRule implements Rule {
  final OptionRef option;
  private final Object other;

  OptionRule(Option option, Object other) {
    this.option = new OptionRef(option);
    this.other = other;
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    return object instanceof OptionRule that
        && getClass().equals(that.getClass())
        && option.equals(that.option)
        && other.equals(that.other);
  }

  @Override
  public final int hashCode() {
    return 31 * option.hashCode() + other.hashCode();
  }
}
