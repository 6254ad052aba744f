package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;

/** See {@link Rules#excludes}. */
final class Excludes extends OptionRule {

  Excludes(Option one, Option other) {
    super("excludes", one, other);
  }

  @Override
  public void apply(Draft draft) {
    Option one = option.selected();
    Option rival = other.selected();
    if (one != null && rival != null) {
      Rules.drop(draft, draft.isRequested(one) ? rival : one);
    }
  }
}
