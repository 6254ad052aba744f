package dev.anyselect.view.internal.access;

import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityNodeInfo;
import androidx.annotation.RestrictTo;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat.AccessibilityActionCompat;
import dev.anyselect.Option;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.range.PressAction;
import dev.anyselect.view.internal.range.PressAction.Press;
import org.jspecify.annotations.Nullable;

/**
 * Lets keys and screen readers open the rows of a list, as a tap does. {@link PressAction} decides
 * when. The list holds its {@link Opener} in the tag {@code R.id.anyselect_opener}.
 */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class RowOpening {
  /** A list's touch listener that may open items. */
  public interface Opener {
    /** Whether the app has given this option something to open. */
    boolean canOpen(Option option);

    void open(Option option);
  }

  private RowOpening() {}

  /** Names the click and the long click of a row that a click would open. */
  public static void describe(View view, Option option, AccessibilityNodeInfoCompat node) {
    if (openerIfClickOpens(view, option) == null) {
      return;
    }
    CharSequence open = view.getResources().getText(R.string.anyselect_open);
    node.setClickable(true);
    node.addAction(new AccessibilityActionCompat(AccessibilityNodeInfo.ACTION_CLICK, open));
    if (PressAction.of(Press.LONG_CLICK, option, /* canOpen= */ true) == PressAction.TOGGLE) {
      CharSequence select = view.getResources().getText(R.string.anyselect_select);
      node.setLongClickable(true);
      node.addAction(
          new AccessibilityActionCompat(AccessibilityNodeInfo.ACTION_LONG_CLICK, select));
    }
  }

  /** Handles a screen reader's click or long click on a row that opens. Returns whether it did. */
  public static boolean onAction(View view, @Nullable Option option, int action) {
    boolean click = action == AccessibilityNodeInfo.ACTION_CLICK;
    return option != null
        && (click || action == AccessibilityNodeInfo.ACTION_LONG_CLICK)
        && perform(click ? Press.CLICK : Press.LONG_CLICK, view, option);
  }

  /**
   * Handles Enter or OK, going down or up, on a row that opens. Returns whether it did. Space is
   * left to the view, whose click selects.
   */
  public static boolean onKey(View view, @Nullable Option option, KeyEvent event) {
    if (option == null || !isEnterOrOk(event) || findOpener(view, option) == null) {
      return false;
    }
    if (event.getAction() == KeyEvent.ACTION_UP) {
      view.setPressed(false);
      return event.isTracking() && !event.isCanceled() && perform(Press.CLICK, view, option);
    } else if (event.isLongPress()) {
      view.setPressed(false); // So that releasing the key does not click.
      view.getKeyDispatcherState().performedLongPress(event);
      perform(Press.LONG_CLICK, view, option);
    } else if (event.getRepeatCount() == 0) {
      view.setPressed(true);
      event.startTracking();
    }
    return true;
  }

  private static boolean isEnterOrOk(KeyEvent event) {
    int key = event.getKeyCode();
    return key == KeyEvent.KEYCODE_DPAD_CENTER
        || key == KeyEvent.KEYCODE_ENTER
        || key == KeyEvent.KEYCODE_NUMPAD_ENTER;
  }

  private static boolean perform(Press press, View view, Option option) {
    Opener opener = findOpener(view, option);
    PressAction action = PressAction.of(press, option, /* canOpen= */ true);
    if (opener != null && action == PressAction.OPEN) {
      opener.open(option);
    } else if (opener != null && action == PressAction.TOGGLE) {
      option.choose();
    }
    return opener != null;
  }

  /**
   * Like {@link #openerIfClickOpens}, but also finds a listener that has not tagged its list yet.
   */
  private static @Nullable Opener findOpener(View view, Option option) {
    // A touch listener tags its list at the first event, and keys and screen readers send none. No
    // gesture is under way during their click, so a cancel is harmless.
    if (listOf(view) instanceof ViewGroup list && list.getTag(R.id.anyselect_opener) == null) {
      MotionEvent cancel = MotionEvent.obtain(0, 0, MotionEvent.ACTION_CANCEL, 0, 0, 0);
      list.onInterceptTouchEvent(cancel);
      cancel.recycle();
    }
    return openerIfClickOpens(view, option);
  }

  private static @Nullable Opener openerIfClickOpens(View view, Option option) {
    View list = listOf(view);
    Object tag = list == null ? null : list.getTag(R.id.anyselect_opener);
    return tag instanceof Opener opener
            && PressAction.of(Press.CLICK, option, opener.canOpen(option)) == PressAction.OPEN
        ? opener
        : null;
  }

  private static @Nullable View listOf(View view) {
    View parent = ViewTree.parentOf(view);
    return parent == null || ViewTree.isList(parent) ? parent : listOf(parent);
  }
}
