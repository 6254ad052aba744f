package dev.anyselect.device;

import android.graphics.Rect;
import android.os.SystemClock;
import android.view.InputDevice;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewConfiguration;

/** Touches a window. Events enter at its root, so they reach whatever a user's would. */
public final class Finger {
  private final View root;
  private long downTime;
  private int metaState;
  private int mouseButtons;
  private float x;
  private float y;

  /** Creates a finger for the window that holds {@code view}. */
  public Finger(View view) {
    root = view.getRootView();
  }

  /** Taps the middle of a view and waits for the screen to settle. */
  public static void tap(View view) {
    new Finger(view).down(view).up();
    Time.settle();
  }

  /** Holds modifier keys, such as {@link KeyEvent#META_SHIFT_ON}, from now on. */
  public Finger holding(int metaState) {
    this.metaState = metaState;
    return this;
  }

  /** Acts as a mouse from now on, with a button such as {@link MotionEvent#BUTTON_PRIMARY}. */
  public Finger asMouse(int button) {
    mouseButtons = button;
    return this;
  }

  /** Presses the middle of the visible part of a view. */
  public Finger down(View view) {
    Rect bounds = visibleBounds(view);
    return down(bounds.exactCenterX(), bounds.exactCenterY());
  }

  /** Presses a point of the window. */
  public Finger down(float x, float y) {
    Keyboard.of(root).setTouchMode(true);
    downTime = SystemClock.uptimeMillis();
    return send(MotionEvent.ACTION_DOWN, x, y);
  }

  /** Stays down until a long press has fired. */
  public Finger hold() {
    Time.pass(ViewConfiguration.getLongPressTimeout() + 200L);
    return this;
  }

  /** Slides to the middle of a view. */
  public Finger slideTo(View view) {
    Rect bounds = visibleBounds(view);
    return slideBy(bounds.exactCenterX() - x, bounds.exactCenterY() - y);
  }

  /** Slides by an offset, over several frames. */
  public Finger slideBy(float dx, float dy) {
    int steps = 8;
    for (int i = 0; i < steps; i++) {
      moveTo(x + dx / steps, y + dy / steps);
      Time.pass(16);
    }
    return this;
  }

  /** Moves to a point in one event. */
  public Finger moveTo(float x, float y) {
    return send(MotionEvent.ACTION_MOVE, x, y);
  }

  /** Lifts the finger and runs one frame, in which a click lands. */
  public void up() {
    send(MotionEvent.ACTION_UP, x, y);
    Time.pass(16);
  }

  private Finger send(int action, float x, float y) {
    this.x = x;
    this.y = y;
    MotionEvent.PointerProperties[] pointer = {new MotionEvent.PointerProperties()};
    pointer[0].id = 0;
    pointer[0].toolType =
        mouseButtons == 0 ? MotionEvent.TOOL_TYPE_FINGER : MotionEvent.TOOL_TYPE_MOUSE;
    MotionEvent.PointerCoords[] place = {new MotionEvent.PointerCoords()};
    place[0].x = x;
    place[0].y = y;
    int buttons = action == MotionEvent.ACTION_UP ? 0 : mouseButtons;
    int source = mouseButtons == 0 ? InputDevice.SOURCE_TOUCHSCREEN : InputDevice.SOURCE_MOUSE;
    long now = SystemClock.uptimeMillis();
    MotionEvent event =
        MotionEvent.obtain(
            downTime, now, action, 1, pointer, place, metaState, buttons, 1, 1, 0, 0, source, 0);
    root.dispatchTouchEvent(event);
    event.recycle();
    return this;
  }

  private static Rect visibleBounds(View view) {
    Rect bounds = new Rect();
    if (!view.isShown() || !view.getGlobalVisibleRect(bounds)) {
      throw new IllegalStateException("No finger can reach " + view + ": it is not on screen.");
    }
    return bounds;
  }
}
