package dev.anyselect.view.internal.button;

import android.os.Handler;
import android.view.View;

/**
 * Tells a user's click on a plain button from a call by code. A finger leaves the button pressed
 * while it clicks, a key has just released it, and a screen reader comes through the delegate.
 */
final class ClickTracker {
  private final View view;
  private boolean pressed;

  /** Whether a key or a screen reader is clicking. */
  private boolean clicking;

  /** Whether the click in hand has had its effect. Any further change is the app's listener. */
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

  /** Notes that the button has changed itself, and returns whether a user did that. */
  boolean claimChange() {
    boolean byUser = isUserActing() && !spent;
    spent = true;
    endSoon();
    return byUser;
  }

  /** Notes that code has changed the option. In a click listener, that was the click's effect. */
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

  /** Not every change ends in a click: code makes some, and so does dragging a switch. */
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
