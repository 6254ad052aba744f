package dev.anyselect.view.internal.access;

import android.os.Build;
import android.view.View;
import android.view.accessibility.AccessibilityEvent;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import dev.anyselect.Refusal;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.WindowIndex;

/**
 * Tells a screen reader why a tap was refused. API 36 deprecates announcements in favour of errors
 * on nodes, so from there on the reason is the option's error for a few seconds.
 */
public final class RefusalNotice implements Runnable {
  public static final long LIFE_MILLIS = 5000;

  private final View view;
  private final String words;

  private RefusalNotice(View view, String words) {
    this.view = view;
    this.words = words;
  }

  public static void give(Binding binding, Refusal refusal) {
    WindowIndex window = binding.window();
    if (!refusal.isFromUser() || window == null || !window.isAccessibilityOn()) {
      return;
    }
    View view = binding.view;
    String words = ReasonWords.of(view.getContext(), refusal.getReason());
    if (Build.VERSION.SDK_INT < 36) {
      view.announceForAccessibility(words);
      return;
    }
    withdraw(view);
    RefusalNotice notice = new RefusalNotice(view, words);
    view.setTag(R.id.anyselect_refusal, notice);
    view.postDelayed(notice, LIFE_MILLIS);
    StateEvents.sendOwn(view, AccessibilityEvent.CONTENT_CHANGE_TYPE_ERROR);
  }

  /** Drops the view's notice, because it has changed state or shows another option. */
  public static void withdraw(View view) {
    if (view.getTag(R.id.anyselect_refusal) instanceof RefusalNotice notice) {
      view.removeCallbacks(notice);
      view.setTag(R.id.anyselect_refusal, null);
    }
  }

  public static void describe(View view, AccessibilityNodeInfoCompat node) {
    if (view.getTag(R.id.anyselect_refusal) instanceof RefusalNotice notice) {
      node.setContentInvalid(true);
      node.setError(notice.words);
    }
  }

  @Override
  public void run() {
    withdraw(view);
    if (view.getParent() != null) {
      view.getParent()
          .notifySubtreeAccessibilityStateChanged(
              view, view, AccessibilityEvent.CONTENT_CHANGE_TYPE_UNDEFINED);
    }
  }
}
