package dev.anyselect.view;

import android.view.View;
import android.view.ViewGroup;
import android.widget.CompoundButton;

/** Passes a selector's drawable state down to its content, at any depth. */
final class SharedState {
  private SharedState() {}

  /** Controls inside, such as buttons and text fields, keep their own state. */
  static void passDown(ViewGroup parent, boolean stateChanged) {
    for (int i = 0; i < parent.getChildCount(); i++) {
      View child = parent.getChildAt(i);
      boolean passive = !child.isClickable() && !child.isLongClickable() && !child.isFocusable();
      boolean shared = child.isDuplicateParentStateEnabled();
      if (passive && !shared) {
        child.setTag(R.id.anyselect_shares_state, true);
        child.setDuplicateParentStateEnabled(true);
      } else if (!passive && child.getTag(R.id.anyselect_shares_state) != null) {
        child.setTag(R.id.anyselect_shares_state, null);
        child.setDuplicateParentStateEnabled(false);
      }
      if (passive && !shared && child instanceof CompoundButton mark && mark.length() == 0) {
        // It only looks checked, and would tell a screen reader that it is not.
        mark.setImportantForAccessibility(View.IMPORTANT_FOR_ACCESSIBILITY_NO);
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
}
