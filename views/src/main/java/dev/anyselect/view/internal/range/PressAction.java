package dev.anyselect.view.internal.range;

import android.view.KeyEvent;
import android.view.MotionEvent;
import androidx.annotation.RestrictTo;
import dev.anyselect.Option;
import dev.anyselect.Section;

/**
 * What a press on a list's row does. Views, Compose and a screen reader's actions all ask {@link
 * #of}, so that they cannot disagree.
 */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public enum PressAction {
  /** Calls the app's open callback, and leaves the selection alone. */
  OPEN,

  /** Does what a tap on any option does. */
  TOGGLE,

  /** Selects the range that ends at this row; see {@link DragSelection#selectUpTo}. */
  EXTEND,

  /** Neither opens nor selects. */
  NOTHING;

  /** The kinds of press. A finger, a mouse, Enter, OK and a screen reader can all click. */
  public enum Press {
    CLICK,
    LONG_CLICK,
    SPACE
  }

  /**
   * Decides what a press does.
   *
   * @param buttons the {@link MotionEvent#getButtonState() button state} when it began, or 0
   * @param modifiers the {@link KeyEvent#getMetaState() meta state}, or 0
   * @param canOpen whether the app has given the row something to open
   */
  public static PressAction of(
      Press press, int buttons, int modifiers, Option option, boolean canOpen) {
    Section section = option.getSection();
    boolean clickOpens = press == Press.CLICK && canOpen;
    if (!option.isEnabled() || isOtherButton(buttons)) {
      return NOTHING;
    } else if (section.isReadOnly()) {
      return clickOpens ? OPEN : NOTHING;
    } else if (press == Press.CLICK && (modifiers & KeyEvent.META_SHIFT_ON) != 0) {
      return section.getMode().isSingle() ? TOGGLE : EXTEND;
    }
    boolean selects = (modifiers & (KeyEvent.META_CTRL_ON | KeyEvent.META_META_ON)) != 0;
    return clickOpens && !selects && section.getSelectedCount() == 0 ? OPEN : TOGGLE;
  }

  /** Whether a mouse button other than the primary one is down, as for a context menu. */
  public static boolean isOtherButton(int buttons) {
    return (buttons & ~MotionEvent.BUTTON_PRIMARY) != 0;
  }

  /** Decides what a press with no mouse button and no modifier key does. */
  public static PressAction of(Press press, Option option, boolean canOpen) {
    return of(press, /* buttons= */ 0, /* modifiers= */ 0, option, canOpen);
  }
}
