package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Reason;

/** See {@link Rules#requires}. */
final class Requires extends OptionRule {
  private final OptionRef prerequisite;

  Requires(Option option, Option needed) {
    super(option, new OptionRef(needed));
    prerequisite = new OptionRef(needed);
  }

  @Override
  public void apply(Draft draft) {
    Option dependent = option.selectedIn(draft);
    boolean met = prerequisite.selectedIn(draft) != null;
    if (dependent == null) {
      return;
    }
    Option needed = prerequisite.find();
    if (!draft.isRequested(dependent)) {
      if (!met) {
        draft.deselect(dependent);
      }
    } else if (needed != null && (met || needed.isEnabled() || !draft.isFromUser())) {
      // Even when it is met: selecting it again keeps other rules from dropping it.
      draft.select(needed);
    } else {
      draft.refuse(new Reason.Unavailable());
    }
  }
}
