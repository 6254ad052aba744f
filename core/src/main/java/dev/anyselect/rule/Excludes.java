package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;

/** See {@link Rules#excludes}. */
final class Excludes extends OptionRule {
  private final OptionRef rival;

  Excludes(Option one, Option other) {
    super(one, new OptionRef(other));
    rival = new OptionRef(other);
  }

  @Override
  public void apply(Draft draft) {
    Option one = option.selectedIn(draft);
    Option other = rival.selectedIn(draft);
    if (one != null && other != null) {
      draft.deselect(draft.isRequested(one) ? other : one);
    }
  }
}
