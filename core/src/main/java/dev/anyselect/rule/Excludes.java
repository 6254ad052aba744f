package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;

/** See {@link Rules#excludes}. */
final class Excludes extends OptionRule {
  private final OptionRef rival;

  Excludes(Option one, Option other) {
    super(one, other);
    rival = new OptionRef(other);
  }

  @Override
  public void apply(Draft draft) {
    Option one = option.selected();
    Option other = rival.selected();
    if (one != null && other != null) {
      Rules.drop(draft, draft.isRequested(one) ? other : one);
    }
  }
}
