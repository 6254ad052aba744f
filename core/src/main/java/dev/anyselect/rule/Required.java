package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Reason;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** See {@link Rules#required}. */
final class Required implements Rule {
  private static final Reason UNANSWERED = new Reason.TooFew(1);

  private final Section section;

  Required(Section section) {
    this.section = section;
  }

  @Override
  public void apply(Draft draft) {}

  @Override
  public boolean isRequired(Section other) {
    return other == section;
  }

  @Override
  public @Nullable Reason getProblem(Section other) {
    return other == section && section.getSelectedCount() == 0 ? UNANSWERED : null;
  }

  @Override
  public List<Section> getSectionsGoverned() {
    return Collections.singletonList(section);
  }

  @Override
  public List<Section> getSectionsRead() {
    return Collections.emptyList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Required that && section == that.section;
  }

  @Override
  public int hashCode() {
    return section.hashCode();
  }
}
