package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Option;
import dev.anyselect.Section;
import org.jspecify.annotations.Nullable;

/** See {@link Condition#selected}. */
final class Selected implements Condition {
  final SectionRef section;
  private final String key;

  Selected(Section section, String key) {
    this.section = new SectionRef(requireNonNull(section, "section is null"));
    this.key = requireNonNull(key, "key is null");
  }

  @Override
  public boolean holds() {
    Section found = section.find();
    Option option = found == null ? null : found.findOption(key);
    return option != null && option.isSelected();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selected that && section.equals(that.section) && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return 31 * section.hashCode() + key.hashCode();
  }
}
