package dev.anyselect.view.internal.binding;

import android.content.Context;
import android.os.Build;
import android.view.View;
import android.view.accessibility.AccessibilityManager;
import android.view.autofill.AutofillManager;
import org.jspecify.annotations.Nullable;

/** The system services that every change of state consults, looked up once for a window. */
public final class WindowServices {
  private final @Nullable AccessibilityManager accessibility;
  private final @Nullable Object autofill;

  WindowServices(Context context) {
    accessibility = context.getSystemService(AccessibilityManager.class);
    autofill = Build.VERSION.SDK_INT >= 26 ? context.getSystemService(AutofillManager.class) : null;
  }

  public boolean isAccessibilityOn() {
    return accessibility != null && accessibility.isEnabled();
  }

  public void notifyAutofill(View view) {
    if (Build.VERSION.SDK_INT >= 26 && autofill != null) {
      ((AutofillManager) autofill).notifyValueChanged(view);
    }
  }
}
