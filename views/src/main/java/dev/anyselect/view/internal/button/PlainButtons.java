package dev.anyselect.view.internal.button;

import android.util.StateSet;
import android.view.View;
import android.widget.CheckBox;
import android.widget.CompoundButton;

/** Decides which of the app's views a {@code SelectorLayout} binds automatically. */
public final class PlainButtons {
  private PlainButtons() {}

  /** Whether a view is of a type that is bound automatically, provided that it is checkable. */
  public static boolean isPlainButton(View view) {
    return view instanceof CompoundButton;
  }

  /** Whether a plain button can be checked. An action chip cannot. */
  public static boolean isCheckable(View button) {
    if (MaterialViews.isChip(button)) {
      return MaterialViews.isCheckableChip(button);
    } else if (!(button instanceof CheckBox)
        || CheckBox.class.getName().contentEquals(button.getAccessibilityClassName())) {
      return true;
    }
    // A CheckBox subclass with another accessibility role may be like a chip. Its drawable state is
    // stale until it is refreshed.
    button.refreshDrawableState();
    return StateSet.stateSetMatches(
        new int[] {android.R.attr.state_checkable}, button.getDrawableState());
  }
}
