package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Section;
import org.jspecify.annotations.Nullable;

/** See {@link Rules#textRequired}. */
final class TextRequired extends OptionRule {
  TextRequired(Option option) {
    super("textRequired", option, option);
  }

  @Override
  public void apply(Draft draft) {}

  @Override
  public @Nullable Reason getProblem(Section section) {
    Option selected = section == option.section ? option.selected() : null;
    return selected != null && isBlank(selected.getText())
        ? new Reason.TextMissing(selected)
        : null;
  }

  private static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i)) && !Character.isSpaceChar(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
