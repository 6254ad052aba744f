package dev.anyselect.view;

import android.view.View;
import android.view.ViewGroup;
import android.widget.Checkable;
import dev.anyselect.view.internal.binding.Touches;
import dev.anyselect.view.internal.binding.ViewTree;

/** Decides which views in a selector share its state, and which are controls of their own. */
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
      setSpokenBySelector(child, passive && child instanceof Checkable);
      boolean stale = shared != child.isDuplicateParentStateEnabled() || (shared && stateChanged);
      if (stale) {
        child.refreshDrawableState();
      }
      if (child.isDuplicateParentStateEnabled() && child instanceof ViewGroup group) {
        passDown(group, stale);
      }
    }
  }

  /** A button that takes no clicks only shows the state, although its style makes it focusable. */
  private static boolean isPassive(View view) {
    // Such a group, as Material's text field is, takes its state from its children. If they also
    // took theirs from it, each would refresh the other forever.
    if (view instanceof ViewGroup group && group.addStatesFromChildren()) {
      return false;
    }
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
  }

  /** Returns the text of the passive checkable views in a selector, which says it for them. */
  static CharSequence textOfMarks(ViewGroup parent) {
    CharSequence text = "";
    for (int i = 0; i < parent.getChildCount(); i++) {
      View child = parent.getChildAt(i);
      if (child.getVisibility() != View.VISIBLE) {
        continue;
      }
      if (child instanceof ViewGroup group && child.isDuplicateParentStateEnabled()) {
        text = ViewTree.join(text, textOfMarks(group));
      } else if (child.getTag(R.id.anyselect_own_importance) != null) {
        text = ViewTree.join(text, ViewTree.textOf(child));
      }
    }
    return text;
  }

  /** Hides a passive checkable view, which would give a screen reader a second role and state. */
  private static void setSpokenBySelector(View view, boolean mark) {
    if (view.getTag(R.id.anyselect_own_importance) instanceof Integer own) {
      if (!mark) {
        view.setTag(R.id.anyselect_own_importance, null);
        view.setImportantForAccessibility(own);
      }
    } else if (mark
        && view.getImportantForAccessibility() <= View.IMPORTANT_FOR_ACCESSIBILITY_YES) {
      view.setTag(R.id.anyselect_own_importance, view.getImportantForAccessibility());
      view.setImportantForAccessibility(View.IMPORTANT_FOR_ACCESSIBILITY_NO);
    }
  }
}
