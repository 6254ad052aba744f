package dev.anyselect.rule;

import dev.anyselect.Option;
import dev.anyselect.Section;
import org.jspecify.annotations.Nullable;

/** Refers to an option by section and key, so that it can be removed and added again. */
final class OptionRef {
  final Section section;
  private final String key;

  OptionRef(Option option) {
    this.section = option.getSection();
    this.key = option.getKey();
  }

  @Nullable Option find() {
    return section.findOption(key);
  }

  /** Returns the option if it exists and is selected. */
  @Nullable Option selected() {
    Option option = find();
    return option != null && option.isSelected() ? option : null;
  }

  boolean is(Option option) {
    return option.getSection() == section && option.getKey().equals(key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OptionRef that && section == that.section && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
