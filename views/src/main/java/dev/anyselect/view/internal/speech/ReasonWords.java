package dev.anyselect.view.internal.speech;

import android.content.Context;
import android.content.res.Resources;
import dev.anyselect.Reason;
import dev.anyselect.view.R;

/** The library's messages for a {@link Reason}. */
public final class ReasonWords {
  private ReasonWords() {}

  public static String of(Context context, Reason reason) {
    Resources resources = context.getResources();
    if (reason.getMessage() != null) {
      return reason.getMessage();
    } else if (reason instanceof Reason.TooMany tooMany) {
      int maximum = tooMany.getMaximum();
      return resources.getQuantityString(R.plurals.anyselect_too_many, maximum, maximum);
    } else if (reason instanceof Reason.TooFew tooFew) {
      int minimum = tooFew.getMinimum();
      int words = tooFew.isExact() ? R.plurals.anyselect_exactly : R.plurals.anyselect_too_few;
      return tooFew.isSingleChoice()
          ? resources.getString(R.string.anyselect_unanswered)
          : resources.getQuantityString(words, minimum, minimum);
    } else if (reason instanceof Reason.ReadOnly) {
      return resources.getString(R.string.anyselect_read_only);
    } else if (reason instanceof Reason.TextMissing) {
      return resources.getString(R.string.anyselect_text_missing);
    }
    return resources.getString(R.string.anyselect_refused);
  }
}
