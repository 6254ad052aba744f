package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** See {@link Rules#onlyWhen}. It governs a whole section or, given a key, one option in it. */
final class OnlyWhen implements Rule {
  private final Section section;
  private final @Nullable String key;
  private final Condition condition;

  /** Detects a condition that depends on itself. */
  private boolean evaluating;

  OnlyWhen(Section section, @Nullable String key, Condition condition) {
    this.section = section;
    this.key = key;
    this.condition = requireNonNull(condition, "condition is null");
    Set<Section> read = new HashSet<>();
    Combination.collectReads(condition, read);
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
    // Evaluate an option's condition even if it is unselected, so that it throws before the commit.
    if ((key != null || section.getSelectedCount() > 0) && !holds()) {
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
    Set<Section> read = new LinkedHashSet<>();
    return Combination.collectReads(condition, read) ? new ArrayList<>(read) : null;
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
    if (evaluating) {
      throw new IllegalStateException(
          "The condition on '"
              + section
              + "' depends on itself. Break the cycle by testing answers, not whether a section applies.");
    }
    evaluating = true;
    try {
      return Combination.ask(condition);
    } finally {
      evaluating = false;
    }
  }
}
