package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Reason;

/** See {@link Rules#requires}. */
final class Requires extends OptionRule {

  Requires(Option option, Option needed) {
    super("requires", option, needed);
  }

  @Override
  public void apply(Draft draft) {
    Option dependent = option.selected();
    boolean met = other.selected() != null;
    if (dependent == null) {
      return;
    }
    Option needed = other.find();
    if (!draft.isRequested(dependent)) {
      if (!met) {
        Rules.drop(draft, dependent);
      }
    } else if (needed != null && (met || needed.isEnabled() || !draft.isFromUser())) {
      // Select it even if it is selected, to mark it requested so that no rule deselects it.
      draft.select(needed);
    } else {
      draft.refuse(new Reason.Unavailable());
    }
  }
}
