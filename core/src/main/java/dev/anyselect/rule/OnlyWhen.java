package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Section;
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
    Rules.checkGroup(draft, followUp);
    if (option.selectedIn(draft) == null) {
      for (Option answer : followUp.getSelected()) {
        if (draft.isRequested(answer)) {
          draft.refuse(new Reason.Unavailable());
        } else {
          draft.deselect(answer);
        }
      }
    }
    if (hasTrigger(draft.getAdded()) || hasTrigger(draft.getRemoved())) {
      draft.refreshAvailability();
    }
  }

  @Override
  public boolean isApplicable(Section section) {
    return section != followUp || option.selected() != null;
  }

  private boolean hasTrigger(List<Option> options) {
    for (int i = 0; i < options.size(); i++) {
      if (option.is(options.get(i))) {
        return true;
      }
    }
    return false;
  }
}
