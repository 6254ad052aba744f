package dev.anyselect.view.internal.access;

import android.content.Context;
import android.content.res.Configuration;
import android.os.Build;
import android.widget.CheckBox;
import android.widget.CompoundButton;
import android.widget.RadioButton;
import androidx.annotation.RestrictTo;
import dev.anyselect.view.R;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** State descriptions such as "checked" and "not selected", from the platform if it has them. */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class StateWords {
  private static final @Nullable CharSequence[] WORDS = new CharSequence[4];

  /** The configuration that {@link #WORDS} were made for. */
  private static final Configuration CONFIGURATION = new Configuration();

  private StateWords() {}

  public static @Nullable CharSequence of(Context context, boolean single, boolean checked) {
    if (Build.VERSION.SDK_INT < 30) {
      return context.getText(checked ? R.string.anyselect_checked : R.string.anyselect_not_checked);
    }
    if (!CONFIGURATION.equals(context.getResources().getConfiguration())) {
      CONFIGURATION.setTo(context.getResources().getConfiguration());
      Arrays.fill(WORDS, null);
    }
    int index = (single ? 2 : 0) + (checked ? 1 : 0);
    if (WORDS[index] == null) {
      // The string resources are private, but a button's state description has their text.
      CompoundButton model =
          single ? new RadioButton(context, null, 0) : new CheckBox(context, null, 0);
      model.setChecked(checked);
      WORDS[index] = model.getStateDescription();
    }
    return WORDS[index];
  }
}
