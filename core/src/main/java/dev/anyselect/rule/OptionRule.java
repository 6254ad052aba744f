package dev.anyselect.rule;

import static java.util.Arrays.asList;

import dev.anyselect.Option;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule about one or two options, which it refers to by key. */
abstract class OptionRule implements Rule {
  /**
   * Distinguishes subclasses in {@code equals}. Their classes cannot, because R8 may merge them.
   */
  private final String kind;

  final OptionRef option;
  final OptionRef other;

  OptionRule(String kind, Option option, Option other) {
    this.kind = kind;
    this.option = new OptionRef(option);
    this.other = new OptionRef(other);
  }

  @Override
  public List<Section> getSectionsGoverned() {
    return asList(option.section, other.section);
  }

  @Override
  public List<Section> getSectionsRead() {
    return Collections.emptyList();
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    return object instanceof OptionRule that
        && kind.equals(that.kind)
        && option.equals(that.option)
        && other.equals(that.other);
  }

  @Override
  public final int hashCode() {
    return 31 * option.hashCode() + other.hashCode();
  }
}
