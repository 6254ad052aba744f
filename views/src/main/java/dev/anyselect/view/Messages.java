package dev.anyselect.view;

import android.content.Context;
import dev.anyselect.Reason;
import dev.anyselect.view.internal.speech.ReasonWords;

/** The library's messages for a {@link Reason}. Apps can translate or replace the resources. */
public final class Messages {
  private Messages() {}

  /** Returns the reason's own message if it has one, and otherwise a short built-in sentence. */
  public static String describe(Context context, Reason reason) {
    return ReasonWords.of(context, reason);
  }
}
