package dev.anyselect.rule;

import static java.util.Arrays.asList;

import dev.anyselect.Option;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule about one option, known by its key, and perhaps a second option or a section. */
abstract class OptionRule implements Rule {
  final OptionRef option;
  private final Object other;

  private final Section otherSection;

  OptionRule(Option option, Option other) {
    this(option, new OptionRef(other), other.getSection());
  }

  OptionRule(Option option, Section section) {
    this(option, section, section);
  }

  private OptionRule(Option option, Object other, Section otherSection) {
    this.otherSection = otherSection;
    this.option = new OptionRef(option);
    this.other = other;
  }

  @Override
  public List<Section> getSectionsGoverned() {
    return asList(option.section, otherSection);
  }

  @Override
  public List<Section> getSectionsRead() {
    return Collections.emptyList();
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
