package dev.anyselect.view.internal.button;

import android.os.Handler;
import android.view.View;

/**
 * Distinguishes a user's click on a plain button from a call by code. During a touch click the
 * button is still pressed, during a key click it has just been released, and a screen reader's
 * click arrives through the accessibility delegate.
 */
final class ClickTracker {
  private final View view;
  private boolean pressed;

  /** Whether a key or a screen reader is clicking. */
  private boolean clicking;

  /** Whether the current click has made its change. Any further one is from the app's listener. */
  private boolean spent;

  private boolean ending;

  ClickTracker(View view) {
    this.view = view;
  }

  void onStateChanged() {
    if (pressed && !view.isPressed() && view.isFocused() && !view.isInTouchMode()) {
      clicking = true;
      endSoon();
    } else if (!pressed && view.isPressed()) {
      end();
    }
    pressed = view.isPressed();
  }

  void beginAccessibilityClick() {
    clicking = true;
    spent = false;
  }

  /** Records that the button has toggled itself, and returns whether a user caused that. */
  boolean claimChange() {
    boolean byUser = isUserActing() && !spent;
    spent = true;
    endSoon();
    return byUser;
  }

  /**
   * Records that code has changed the option. During a click, that counts as the click's change.
   */
  void onPainted() {
    if (isUserActing()) {
      spent = true;
      endSoon();
    }
  }

  boolean isUserActing() {
    return clicking || view.isPressed();
  }

  boolean isSpent() {
    return spent;
  }

  void end() {
    clicking = false;
    spent = false;
  }

  /** Posts a reset, because no click follows a change from code or from dragging a switch. */
  private void endSoon() {
    Handler handler = view.getHandler();
    if (handler != null && !ending) {
      ending = true;
      handler.postAtFrontOfQueue(
          () -> {
            ending = false;
            end();
          });
    }
  }
}
