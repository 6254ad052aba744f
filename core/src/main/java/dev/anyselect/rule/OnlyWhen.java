package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Section;
import java.util.Collections;
import java.util.List;

/** See {@link Rules#onlyWhen}. */
final class OnlyWhen extends OptionRule {
  private final Section followUp;

  OnlyWhen(Section followUp, Option trigger) {
    super(trigger, followUp);
    this.followUp = followUp;
  }

  @Override
  public void apply(Draft draft) {
    if (followUp.getSelectedCount() > 0 && option.selected() == null) {
      for (Option answer : followUp.getSelected()) {
        if (draft.isRequested(answer)) {
          draft.refuse(new Reason.Unavailable());
        } else {
          draft.deselect(answer);
        }
      }
    }
  }

  @Override
  public boolean isApplicable(Section section) {
    return section != followUp || option.selected() != null;
  }

  @Override
  public List<Section> getSectionsGoverned() {
    return Collections.singletonList(followUp);
  }

  @Override
  public List<Section> getSectionsRead() {
    return Collections.singletonList(option.section);
  }
}
