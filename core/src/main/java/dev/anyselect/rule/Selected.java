package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Option;
import dev.anyselect.Section;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** See {@link Condition#selected} and, with no key, {@link Condition#answered}. */
final class Selected implements Condition {
  final SectionRef section;
  private final @Nullable String key;

  Selected(Section section, @Nullable String key) {
    this.section = new SectionRef(requireNonNull(section, "section is null"));
    this.key = key;
  }

  @Override
  public boolean holds() {
    Section found = section.find();
    if (found == null || key == null) {
      return found != null && found.getSelectedCount() > 0;
    }
    Option option = found.findOption(key);
    return option != null && option.isSelected();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selected that
        && section.equals(that.section)
        && Objects.equals(key, that.key);
  }

  @Override
  public int hashCode() {
    return Objects.hash(section, key);
  }
}
