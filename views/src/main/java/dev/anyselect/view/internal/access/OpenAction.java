package dev.anyselect.view.internal.access;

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
import org.jspecify.annotations.Nullable;

/**
 * In a list where a tap opens an item and a long press begins the selection, gives a screen
 * reader's click and long click the same meanings.
 *
 * <p>The list holds its {@link Opener} in the tag {@code R.id.anyselect_opener}.
 */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class OpenAction {
  /** A list's touch listener that may open items. */
  public interface Opener {
    /** Whether a tap on the option would open it now, rather than select it. */
    boolean opens(Option option);

    void open(Option option);
  }

  private OpenAction() {}

  public static void describe(View view, Option option, AccessibilityNodeInfoCompat node) {
    if (opener(view, option) != null) {
      CharSequence open = view.getResources().getText(R.string.anyselect_open);
      CharSequence select = view.getResources().getText(R.string.anyselect_select);
      node.setLongClickable(true);
      node.addAction(new AccessibilityActionCompat(AccessibilityNodeInfo.ACTION_CLICK, open));
      node.addAction(
          new AccessibilityActionCompat(AccessibilityNodeInfo.ACTION_LONG_CLICK, select));
    }
  }

  /** Returns whether the action was a click or a long click on an item that opens. */
  public static boolean perform(View view, @Nullable Option option, int action) {
    boolean click = action == AccessibilityNodeInfo.ACTION_CLICK;
    if (option == null || !(click || action == AccessibilityNodeInfo.ACTION_LONG_CLICK)) {
      return false;
    }
    // A touch listener tags its list at the first event, and a screen reader sends none. No gesture
    // is under way during its click, so a cancel is harmless.
    if (listOf(view) instanceof ViewGroup list && list.getTag(R.id.anyselect_opener) == null) {
      MotionEvent cancel = MotionEvent.obtain(0, 0, MotionEvent.ACTION_CANCEL, 0, 0, 0);
      list.onInterceptTouchEvent(cancel);
      cancel.recycle();
    }
    Opener opener = opener(view, option);
    if (opener != null && click) {
      opener.open(option);
    } else if (opener != null) {
      option.choose();
    }
    return opener != null;
  }

  private static @Nullable View listOf(View view) {
    View parent = ViewTree.parentOf(view);
    return parent == null || ViewTree.isList(parent) ? parent : listOf(parent);
  }

  private static @Nullable Opener opener(View view, Option option) {
    View list = listOf(view);
    Object tag = list == null ? null : list.getTag(R.id.anyselect_opener);
    return tag instanceof Opener opener && opener.opens(option) ? opener : null;
  }
}
