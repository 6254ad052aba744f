package dev.anyselect.view.internal.range;

import android.view.KeyEvent;
import android.view.View;
import androidx.annotation.RestrictTo;
import dev.anyselect.Option;
import dev.anyselect.Subset;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Interprets a key press on a focused option, for Views and Compose. The caller moves focus. */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class KeyCommand {
  /** The {@code View.FOCUS_} direction of an arrow key, or else 0. */
  public final int direction;

  /** Whether the key is Home or End, whether it is End, and whether the move also selects. */
  public final boolean jumps;

  public final boolean toLast;
  public final boolean extending;
  private final Option from;
  private final KeyEvent event;
  private final boolean multiple;

  public KeyCommand(Option from, KeyEvent event) {
    this.from = from;
    this.event = event;
    multiple = !from.getSection().getMode().isSingle();
    extending = multiple && event.hasModifiers(KeyEvent.META_SHIFT_ON);
    int key = extending || event.hasNoModifiers() ? event.getKeyCode() : KeyEvent.KEYCODE_UNKNOWN;
    toLast = key == KeyEvent.KEYCODE_MOVE_END;
    jumps = toLast || key == KeyEvent.KEYCODE_MOVE_HOME;
    direction =
        switch (key) {
          case KeyEvent.KEYCODE_DPAD_LEFT -> View.FOCUS_LEFT;
          case KeyEvent.KEYCODE_DPAD_UP -> View.FOCUS_UP;
          case KeyEvent.KEYCODE_DPAD_RIGHT -> View.FOCUS_RIGHT;
          case KeyEvent.KEYCODE_DPAD_DOWN -> View.FOCUS_DOWN;
          default -> 0;
        };
  }

  /** Handles Ctrl+A, and returns whether the key was that. */
  public boolean handleSelectAll() {
    boolean ctrl = multiple && event.hasModifiers(KeyEvent.META_CTRL_ON);
    boolean selectsAll = ctrl && event.getKeyCode() == KeyEvent.KEYCODE_A;
    if (selectsAll && event.getRepeatCount() == 0) {
      Subset.shownIn(from.getSection()).choose();
    }
    return selectsAll;
  }

  /** Returns the first or last enabled option, in their section's order. */
  public static @Nullable Option endOf(Collection<Option> options, boolean last) {
    Option end = null;
    for (Option option : options) {
      if (option.isEnabled()
          && (end == null || last == (option.getPosition() > end.getPosition()))) {
        end = option;
      }
    }
    return end;
  }

  /** Applies any selection that results from moving focus to {@code to}. */
  public void onArrival(Option to, boolean followsFocus) {
    if (to.getSection() != from.getSection() || to.getSection().isReadOnly()) {
      return;
    }
    if (extending && jumps) {
      DragSelection.selectRange(from, to);
    } else if (extending || (!multiple && followsFocus && !to.isSelected())) {
      to.choose();
    }
  }
}
