package dev.anyselect.preview;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_BACK_SPACE;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_END;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F5;
import static java.awt.event.KeyEvent.VK_F6;
import static java.awt.event.KeyEvent.VK_F7;
import static java.awt.event.KeyEvent.VK_HOME;
import static java.awt.event.KeyEvent.VK_LEFT;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_SPACE;
import static java.awt.event.KeyEvent.VK_TAB;
import static java.awt.event.KeyEvent.VK_UP;

import android.os.SystemClock;
import android.view.InputDevice;
import android.view.KeyEvent;
import android.view.MotionEvent;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Time;
import dev.anyselect.device.Windows;
import java.awt.event.KeyAdapter;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import java.util.concurrent.Executor;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Turns the desktop's mouse, wheel and keys into Android's events. */
final class DesktopInput extends MouseAdapter {
  private final Phone phone;
  private final Executor android;
  private @Nullable Finger finger;

  /** How far the desktop's clock was ahead of the device's when the finger went down. */
  private long clockOffset;

  DesktopInput(Phone phone, Executor android) {
    this.phone = phone;
    this.android = android;
  }

  boolean isTouching() {
    return finger != null;
  }

  void listenTo(JComponent screen) {
    screen.setFocusable(true);
    screen.setFocusTraversalKeysEnabled(false);
    screen.addMouseListener(this);
    screen.addMouseMotionListener(this);
    screen.addMouseWheelListener(this);
    screen.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(java.awt.event.KeyEvent event) {
            android.execute(() -> press(event.getKeyCode(), metaState(event)));
          }

          @Override
          public void keyTyped(java.awt.event.KeyEvent event) {
            char typed = event.getKeyChar();
            if (typed != ' ' && !Character.isISOControl(typed)) {
              android.execute(() -> Keyboard.of(phone.root()).type(String.valueOf(typed)));
            }
          }
        });
  }

  @Override
  public void mousePressed(MouseEvent event) {
    android.execute(
        () -> {
          clockOffset = event.getWhen() - SystemClock.uptimeMillis();
          finger = new Finger(phone.root()).holding(metaState(event)).down(x(event), y(event));
        });
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    android.execute(
        () -> Optional.ofNullable(finger).ifPresent(down -> down.moveTo(x(event), y(event))));
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    android.execute(
        () -> {
          // The device's clock falls behind while frames are slow, which would shorten a long
          // press.
          Time.pass(event.getWhen() - clockOffset - SystemClock.uptimeMillis());
          Optional.ofNullable(finger).ifPresent(Finger::up);
          finger = null;
        });
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    android.execute(() -> scroll(x(event), y(event), (float) -event.getPreciseWheelRotation()));
  }

  private void scroll(float x, float y, float amount) {
    MotionEvent.PointerProperties[] pointer = {new MotionEvent.PointerProperties()};
    MotionEvent.PointerCoords[] place = {new MotionEvent.PointerCoords()};
    pointer[0].id = 0;
    place[0].x = x;
    place[0].y = y;
    place[0].setAxisValue(MotionEvent.AXIS_VSCROLL, amount);
    long now = SystemClock.uptimeMillis();
    MotionEvent event =
        MotionEvent.obtain(
            now,
            now,
            MotionEvent.ACTION_SCROLL,
            1,
            pointer,
            place,
            0,
            0,
            1,
            1,
            0,
            0,
            InputDevice.SOURCE_MOUSE,
            0);
    phone.root().dispatchGenericMotionEvent(event);
    event.recycle();
  }

  private void press(int key, int metaState) {
    switch (key) {
      case VK_ESCAPE -> phone.back();
      case VK_F5 -> phone.rotate();
      case VK_F6 -> phone.killAndRestore();
      case VK_F7 -> phone.toggleDarkMode();
      default -> {
        int keyCode = keyCodeOf(key, metaState);
        if (keyCode != KeyEvent.KEYCODE_UNKNOWN) {
          Keyboard.of(phone.root()).pressWith(metaState, keyCode);
        }
      }
    }
  }

  private static int keyCodeOf(int key, int metaState) {
    return switch (key) {
      case VK_TAB -> KeyEvent.KEYCODE_TAB;
      case VK_ENTER -> KeyEvent.KEYCODE_ENTER;
      case VK_SPACE -> KeyEvent.KEYCODE_SPACE;
      case VK_BACK_SPACE -> KeyEvent.KEYCODE_DEL;
      case VK_DELETE -> KeyEvent.KEYCODE_FORWARD_DEL;
      case VK_HOME -> KeyEvent.KEYCODE_MOVE_HOME;
      case VK_END -> KeyEvent.KEYCODE_MOVE_END;
      case VK_LEFT -> KeyEvent.KEYCODE_DPAD_LEFT;
      case VK_RIGHT -> KeyEvent.KEYCODE_DPAD_RIGHT;
      case VK_UP -> KeyEvent.KEYCODE_DPAD_UP;
      case VK_DOWN -> KeyEvent.KEYCODE_DPAD_DOWN;
      case VK_A ->
          (metaState & KeyEvent.META_CTRL_ON) != 0 ? KeyEvent.KEYCODE_A : KeyEvent.KEYCODE_UNKNOWN;
      default -> KeyEvent.KEYCODE_UNKNOWN;
    };
  }

  private static int metaState(java.awt.event.InputEvent event) {
    return (event.isShiftDown() ? KeyEvent.META_SHIFT_ON : 0)
        | (event.isControlDown() || event.isMetaDown() ? KeyEvent.META_CTRL_ON : 0);
  }

  private float x(MouseEvent event) {
    return (float) event.getX() * Desktop.SCALE
        - Windows.cornerOf(phone.activity(), phone.root()).x;
  }

  private float y(MouseEvent event) {
    return (float) event.getY() * Desktop.SCALE
        - Windows.cornerOf(phone.activity(), phone.root()).y;
  }
}
