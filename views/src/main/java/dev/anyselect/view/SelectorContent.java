package dev.anyselect.view;

import android.view.View;
import android.view.ViewGroup;
import android.widget.Checkable;
import android.widget.CompoundButton;
import dev.anyselect.view.internal.binding.Touches;

/** How a selector's content takes part in it: which views look as it does, and which take a tap. */
final class SelectorContent {
  private SelectorContent() {}

  /** Passes the drawable state down, at any depth. Controls keep their own. */
  static void passDown(ViewGroup parent, boolean stateChanged) {
    for (int i = 0; i < parent.getChildCount(); i++) {
      View child = parent.getChildAt(i);
      boolean passive = isPassive(child);
      boolean shared = child.isDuplicateParentStateEnabled();
      if (passive && !shared) {
        share(child);
      } else if (!passive && child.getTag(R.id.anyselect_shares_state) != null) {
        child.setTag(R.id.anyselect_shares_state, null);
        child.setDuplicateParentStateEnabled(false);
      }
      boolean stale = shared != child.isDuplicateParentStateEnabled() || (shared && stateChanged);
      if (stale) {
        child.refreshDrawableState();
      }
      if (child.isDuplicateParentStateEnabled() && child instanceof ViewGroup group) {
        passDown(group, stale);
      }
    }
  }

  /** A button that takes no clicks is a mark, though its style has made it focusable. */
  private static boolean isPassive(View view) {
    return Touches.isLinkedText(view)
        || (!view.isClickable()
            && !view.isLongClickable()
            && (!view.isFocusable() || view instanceof Checkable));
  }

  private static void share(View view) {
    view.setTag(R.id.anyselect_shares_state, true);
    view.setDuplicateParentStateEnabled(true);
    if (view instanceof Checkable && !view.isClickable()) {
      view.setFocusable(false);
    }
    if (view instanceof CompoundButton mark && mark.length() == 0) {
      // It only looks checked, and would tell a screen reader that it is not.
      mark.setImportantForAccessibility(View.IMPORTANT_FOR_ACCESSIBILITY_NO);
    }
  }
}
