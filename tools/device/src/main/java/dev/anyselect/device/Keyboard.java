package dev.anyselect.device;

import android.os.SystemClock;
import android.view.InputDevice;
import android.view.KeyCharacterMap;
import android.view.KeyEvent;
import android.view.View;
import android.view.ViewConfiguration;
import android.view.inputmethod.EditorInfo;
import android.view.inputmethod.InputConnection;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** Types into a window, through the framework's whole input pipeline, focus navigation included. */
public final class Keyboard {
  private final View root;
  private final int source;

  private Keyboard(View view, int source) {
    this.root = view.getRootView();
    this.source = source;
  }

  /** Returns a full keyboard for the window that holds {@code view}. */
  public static Keyboard of(View view) {
    return new Keyboard(view, InputDevice.SOURCE_KEYBOARD);
  }

  /** Returns a remote control's D-pad for the window that holds {@code view}. */
  public static Keyboard dpadOf(View view) {
    return new Keyboard(view, InputDevice.SOURCE_DPAD);
  }

  /** Presses and releases keys, one after another. */
  public void press(int... keyCodes) {
    for (int keyCode : keyCodes) {
      pressWith(0, keyCode);
    }
  }

  /** Presses and releases a key while modifiers are held. */
  public void pressWith(int metaState, int keyCode) {
    long now = SystemClock.uptimeMillis();
    int meta = KeyEvent.normalizeMetaState(metaState);
    for (int action : new int[] {KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP}) {
      send(
          new KeyEvent(
              now, now, action, keyCode, 0, meta, KeyCharacterMap.VIRTUAL_KEYBOARD, 0, 0, source));
    }
    Time.pass(48);
  }

  /** Holds a key until it has been reported as a long press, and releases it. */
  public void hold(int keyCode) {
    long start = SystemClock.uptimeMillis();
    KeyEvent down =
        new KeyEvent(
            start,
            start,
            KeyEvent.ACTION_DOWN,
            keyCode,
            0,
            0,
            KeyCharacterMap.VIRTUAL_KEYBOARD,
            0,
            0,
            source);
    send(down);
    Time.pass(ViewConfiguration.getLongPressTimeout() + 100L);
    send(KeyEvent.changeTimeRepeat(down, SystemClock.uptimeMillis(), 1, KeyEvent.FLAG_LONG_PRESS));
    send(KeyEvent.changeAction(down, KeyEvent.ACTION_UP));
    Time.pass(48);
  }

  /** Types text into the focused field, as an input method does. */
  public void type(String text) {
    View focused = root.findFocus();
    InputConnection connection =
        focused == null ? null : focused.onCreateInputConnection(new EditorInfo());
    if (connection != null) {
      connection.commitText(text, 1);
    }
    Time.pass(48);
  }

  /**
   * Enters touch mode, as the window manager has it do when the screen is touched, or leaves it.
   */
  public void setTouchMode(boolean touchMode) {
    ReflectionHelpers.callInstanceMethod(
        root.getParent(), "ensureTouchMode", ClassParameter.from(boolean.class, touchMode));
  }

  private void send(KeyEvent event) {
    // A window without focus drops keys, and no window manager is here to give it.
    if (!root.hasWindowFocus()) {
      Object attachInfo = ReflectionHelpers.getField(root, "mAttachInfo");
      ReflectionHelpers.setField(attachInfo, "mHasWindowFocus", true);
    }
    ReflectionHelpers.callInstanceMethod(
        root.getParent(), "dispatchKeyFromIme", ClassParameter.from(KeyEvent.class, event));
    Time.pass(0);
  }
}
