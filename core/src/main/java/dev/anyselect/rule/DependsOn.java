package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Draft;
import dev.anyselect.Getter;
import dev.anyselect.Option;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** See {@link Rules#dependsOn}. */
final class DependsOn implements Rule {
  private final Section section;
  private final SectionRef parent;
  private final Getter<Option, ? extends @Nullable String> parentKey;

  DependsOn(Section section, Section parent, Getter<Option, ? extends @Nullable String> parentKey) {
    this.section = section;
    this.parent = new SectionRef(parent);
    this.parentKey = requireNonNull(parentKey, "parentKey is null");
  }

  @Override
  public void apply(Draft draft) {
    draft.refreshAvailability();
    for (Option answer : section.getSelected()) {
      if (!isAvailable(answer)) {
        Rules.withdraw(draft, answer);
      }
    }
  }

  @Override
  public boolean isApplicable(Section other) {
    Section found = parent.find();
    return other != section || (found != null && found.getSelectedCount() > 0);
  }

  @Override
  public boolean isAvailable(Option option) {
    if (option.getSection() != section) {
      return true;
    }
    Section found = parent.find();
    // A restored answer that is missing from the list has no item yet for the lambda to read.
    boolean unknown = option.getItem() == null && option.getPosition() < 0;
    String key = unknown ? null : parentKey.get(option);
    Option needed = found == null || key == null ? null : found.findOption(key);
    return key == null ? isApplicable(section) : needed != null && needed.isSelected();
  }

  @Override
  public @Nullable Getter<Option, Boolean> getFilter(Section other) {
    return other == section ? new Within(this) : null;
  }

  @Override
  public List<Section> getSectionsGoverned() {
    return Collections.singletonList(section);
  }

  @Override
  public @Nullable List<Section> getSectionsRead() {
    Section found = parent.find();
    return found == null ? null : Collections.singletonList(found);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DependsOn that
        && section == that.section
        && parent.equals(that.parent)
        && parentKey.equals(that.parentKey);
  }

  @Override
  public int hashCode() {
    return Objects.hash(section, parent, parentKey);
  }

  /** Accepts the options that belong to a snapshot of the parent's answers. */
  private static final class Within implements Getter<Option, Boolean> {
    private final DependsOn rule;
    private final Set<String> answers = new HashSet<>();

    Within(DependsOn rule) {
      this.rule = rule;
      Section parent = rule.parent.find();
      for (Option answer :
          parent == null ? Collections.<Option>emptyList() : parent.getSelected()) {
        answers.add(answer.getKey());
      }
    }

    @Override
    public Boolean get(Option option) {
      if (answers.isEmpty()) {
        return false;
      }
      String key = rule.parentKey.get(option);
      return key == null || answers.contains(key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Within that && rule.equals(that.rule) && answers.equals(that.answers);
    }

    @Override
    public int hashCode() {
      return answers.hashCode();
    }
  }
}
