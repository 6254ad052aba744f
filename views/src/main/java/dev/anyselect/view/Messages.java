package dev.anyselect.view;

import android.content.Context;
import android.content.res.Resources;
import dev.anyselect.Reason;

/** The library's words for a {@link Reason}. Apps can translate or replace the resources. */
public final class Messages {
  private Messages() {}

  /** Returns the reason's own message if it has one, and otherwise a short stock sentence. */
  public static String describe(Context context, Reason reason) {
    Resources resources = context.getResources();
    if (reason.getMessage() != null) {
      return reason.getMessage();
    } else if (reason instanceof Reason.TooMany tooMany) {
      int maximum = tooMany.getMaximum();
      return resources.getQuantityString(R.plurals.anyselect_too_many, maximum, maximum);
    } else if (reason instanceof Reason.TooFew tooFew) {
      int minimum = tooFew.getMinimum();
      return resources.getQuantityString(R.plurals.anyselect_too_few, minimum, minimum);
    } else if (reason instanceof Reason.TextMissing) {
      return resources.getString(R.string.anyselect_text_missing);
    }
    return resources.getString(R.string.anyselect_refused);
  }
}
