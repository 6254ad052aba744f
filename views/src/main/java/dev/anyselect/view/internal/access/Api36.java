package dev.anyselect.view.internal.access;

import android.os.Build;
import android.util.Log;
import android.view.accessibility.AccessibilityNodeInfo;

/**
 * Public node properties from API 36. They are called by name because the library compiles against
 * API 35, and AndroidX's wrappers would raise the compileSdk of every app.
 */
final class Api36 {
  private static final int CHECKED_STATE_PARTIAL = 2;

  private Api36() {}

  static void setPartlyChecked(AccessibilityNodeInfo node) {
    set(node, "setChecked", int.class, CHECKED_STATE_PARTIAL);
  }

  private static void set(AccessibilityNodeInfo node, String setter, Class<?> type, Object value) {
    if (Build.VERSION.SDK_INT >= 36) {
      try {
        AccessibilityNodeInfo.class.getMethod(setter, type).invoke(node, value);
      } catch (ReflectiveOperationException e) {
        Log.w("AnySelect", "This device lacks AccessibilityNodeInfo." + setter, e);
      }
    }
  }
}
