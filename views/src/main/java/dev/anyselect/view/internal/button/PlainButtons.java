package dev.anyselect.view.internal.button;

import android.util.StateSet;
import android.view.View;
import android.widget.CheckBox;
import android.widget.CompoundButton;

/** Which of the app's views join a layout without being asked. */
public final class PlainButtons {
  private PlainButtons() {}

  /** Whether a view is a kind of button that joins a layout by itself, once it can be checked. */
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
    // Like a chip, it goes by another name. Its drawable state is stale until it is refreshed.
    button.refreshDrawableState();
    return StateSet.stateSetMatches(
        new int[] {android.R.attr.state_checkable}, button.getDrawableState());
  }
}
