package dev.anyselect.view.internal.access;

import android.os.Build;
import android.view.View;
import android.view.ViewParent;
import android.view.accessibility.AccessibilityEvent;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.WindowIndex;

/** The events that the platform's buttons send when they are checked or unchecked. */
public final class StateEvents {
  /** {@code AccessibilityEvent.CONTENT_CHANGE_TYPE_CHECKED}, from API 36. */
  private static final int CHANGE_TYPE_CHECKED = 0x2000;

  private StateEvents() {}

  public static void send(Binding binding, boolean checkedChanged) {
    WindowIndex window = binding.window();
    View view = binding.view;
    ViewParent parent = view.getParent();
    if (window == null || parent == null || !window.isAccessibilityOn()) {
      return;
    }
    // The framework merges events that go through the parent, but never a state description's.
    if (Build.VERSION.SDK_INT < 30) {
      parent.notifySubtreeAccessibilityStateChanged(
          view, view, AccessibilityEvent.CONTENT_CHANGE_TYPE_UNDEFINED);
      return;
    } else if (checkedChanged && Build.VERSION.SDK_INT >= 36) {
      parent.notifySubtreeAccessibilityStateChanged(view, view, CHANGE_TYPE_CHECKED);
    }
    AccessibilityEvent event =
        new AccessibilityEvent(AccessibilityEvent.TYPE_WINDOW_CONTENT_CHANGED);
    event.setContentChangeTypes(AccessibilityEvent.CONTENT_CHANGE_TYPE_STATE_DESCRIPTION);
    view.sendAccessibilityEventUnchecked(event);
  }
}
