package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;

/** See {@link Rules#noneOfThese}. */
final class NoneOfThese extends OptionRule {
  NoneOfThese(Option none) {
    super("noneOfThese", none, none);
  }

  @Override
  public void apply(Draft draft) {
    Option none = option.selected();
    if (none == null || option.section.getSelectedCount() == 1) {
      return;
    }
    if (!draft.isRequested(none)) {
      Rules.drop(draft, none);
      return;
    }
    for (Option other : option.section.getSelected()) {
      if (other != none) {
        Rules.drop(draft, other);
      }
    }
  }

  @Override
  public boolean isStandalone(Option candidate) {
    return option.is(candidate);
  }
}
