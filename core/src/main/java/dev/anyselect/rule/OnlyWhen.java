package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** See {@link Rules#onlyWhen}. It governs a whole section or, given a key, one option in it. */
final class OnlyWhen implements Rule {
  private final Section section;
  private final @Nullable String key;
  private final Condition condition;

  /** Set while the condition is being asked. */
  private boolean asking;

  OnlyWhen(Section section, @Nullable String key, Condition condition) {
    this.section = section;
    this.key = key;
    this.condition = requireNonNull(condition, "condition is null");
    List<Section> read = new ArrayList<>();
    collect(condition, read);
    if (key == null && read.contains(section)) {
      throw new IllegalArgumentException(
          "Section '" + section + "' cannot depend on its own options.");
    }
  }

  @Override
  public void apply(Draft draft) {
    if (key != null) {
      draft.refreshAvailability();
    }
    if (section.getSelectedCount() > 0 && !holds()) {
      for (Option answer : section.getSelected()) {
        if (key == null || key.equals(answer.getKey())) {
          Rules.withdraw(draft, answer);
        }
      }
    }
  }

  @Override
  public boolean isApplicable(Section other) {
    return key != null || other != section || holds();
  }

  @Override
  public boolean isAvailable(Option option) {
    return option.getSection() != section || !option.getKey().equals(key) || holds();
  }

  @Override
  public List<Section> getSectionsGoverned() {
    return Collections.singletonList(section);
  }

  @Override
  public @Nullable List<Section> getSectionsRead() {
    List<Section> read = new ArrayList<>();
    return collect(condition, read) ? read : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OnlyWhen that
        && section == that.section
        && Objects.equals(key, that.key)
        && condition.equals(that.condition);
  }

  @Override
  public int hashCode() {
    return Objects.hash(section, key, condition);
  }

  private boolean holds() {
    if (asking) {
      throw new IllegalStateException(
          "The condition on '"
              + section
              + "' depends on itself. Break the cycle by testing answers, not whether a section applies.");
    }
    asking = true;
    try {
      return condition.holds();
    } finally {
      asking = false;
    }
  }

  /** Adds the sections that a condition reads, and returns false if it may read others too. */
  private static boolean collect(Condition condition, List<Section> read) {
    if (condition instanceof Combination combination) {
      boolean known = true;
      for (Condition part : combination.parts) {
        known &= collect(part, read);
      }
      return known;
    }
    Section section = condition instanceof Selected selected ? selected.section.find() : null;
    return section != null && read.add(section);
  }
}
