package dev.anyselect.view.look;

import static java.util.Objects.requireNonNull;

import android.annotation.SuppressLint;
import android.content.Context;
import android.graphics.Canvas;
import android.os.Bundle;
import android.util.AttributeSet;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.SoundEffectConstants;
import android.view.accessibility.AccessibilityNodeInfo;
import androidx.annotation.AttrRes;
import dev.anyselect.Option;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/**
 * A compact label in an outline, with an optional icon. A check mark takes the icon's place, or
 * slides in beside the label. The outline is smaller than the view, which is a full touch target.
 */
public class ChipSelector extends StockSelector {
  private static final int CLOSE_DP = 18;
  private static final int CLOSE_GAP_DP = 8;
  private static final int TOUCH_TARGET_DP = 48;

  private @Nullable OnClickListener closeListener;

  /** The width of the close icon and its gap, or 0 while there is no icon. */
  private int closeRoom;

  /** Whether the touch under way began on the close icon, and whether it is still there. */
  private boolean touchingClose;

  private boolean closePressed;

  /** Creates a chip from code. */
  public ChipSelector(Context context) {
    this(context, null);
  }

  /** Creates a chip from XML, styled by the theme's {@code selectorChipStyle}. */
  public ChipSelector(Context context, @Nullable AttributeSet attrs) {
    this(context, attrs, R.attr.selectorChipStyle);
  }

  /** Creates a chip styled by a theme attribute. */
  public ChipSelector(Context context, @Nullable AttributeSet attrs, @AttrRes int defStyleAttr) {
    super(context, attrs, defStyleAttr, Kind.CHIP);
  }

  /**
   * Shows a close icon, or with null none. A tap on it, the Delete and Backspace keys and a screen
   * reader's action call the listener, and select nothing. A read-only chip shows no close icon.
   *
   * <p>The icon has its own touch target, which is up to 48 dp wide and never covers the label. A
   * screen reader names the action after the chip, as in "Remove Egg".
   */
  public void setOnCloseListener(@Nullable OnClickListener listener) {
    closeListener = listener;
    updateParts();
  }

  @SuppressLint("ClickableViewAccessibility") // The close icon has an action of its own.
  @Override
  public boolean onTouchEvent(MotionEvent event) {
    int action = event.getActionMasked();
    boolean over = canClose() && isOverClose(event.getX(), event.getY());
    if (action == MotionEvent.ACTION_DOWN) {
      touchingClose = over;
    }
    if (!touchingClose) {
      return super.onTouchEvent(event);
    }
    closePressed = over && action != MotionEvent.ACTION_UP && action != MotionEvent.ACTION_CANCEL;
    invalidate();
    if (over && action == MotionEvent.ACTION_UP) {
      playSoundEffect(SoundEffectConstants.CLICK);
      close();
    }
    return true;
  }

  @Override
  public boolean onKeyDown(int keyCode, KeyEvent event) {
    boolean deletes = keyCode == KeyEvent.KEYCODE_DEL || keyCode == KeyEvent.KEYCODE_FORWARD_DEL;
    return (deletes && event.getRepeatCount() == 0 && close()) || super.onKeyDown(keyCode, event);
  }

  @Override
  public void onInitializeAccessibilityNodeInfo(AccessibilityNodeInfo info) {
    super.onInitializeAccessibilityNodeInfo(info);
    if (canClose()) {
      CharSequence label =
          getText().length() == 0
              ? getResources().getText(R.string.anyselect_remove)
              : getResources().getString(R.string.anyselect_remove_named, getText());
      // TalkBack ignores the label of ACTION_DISMISS, so this is a custom action.
      info.addAction(new AccessibilityNodeInfo.AccessibilityAction(R.id.anyselect_close, label));
    }
  }

  @Override
  public boolean performAccessibilityAction(int action, @Nullable Bundle arguments) {
    boolean closes =
        action == R.id.anyselect_close || action == AccessibilityNodeInfo.ACTION_DISMISS;
    return (closes && close()) || super.performAccessibilityAction(action, arguments);
  }

  @Override
  final void measureContent(int room) {
    Pill.measure(this, room, closeRoom, /* centered= */ false);
  }

  @Override
  final float titlesStart() {
    return Pill.titlesStart(this, closeRoom);
  }

  @Override
  protected void onDraw(Canvas canvas) {
    painter.surface.place(painter.brush.dp(theme.material != null ? 8 : 6), 0, 0);
    // With no mark, the outline is all that tells a checked chip apart without colour.
    painter.surface.draw(canvas, isChecked() && !painter.hasMark() ? 2 : 1);
    painter.feedback(canvas);
    Pill.drawContent(this, canvas);
    if (closeRoom > 0) {
      int size = painter.brush.dp(CLOSE_DP);
      float start = getWidth() - getPaddingEnd() - size + size / 6f;
      painter.cross(canvas, start, centeredTop(size), size, closePressed);
    }
  }

  @Override
  final void updateParts() {
    Option option = getOption();
    boolean shown = closeListener != null && (option == null || !option.getSection().isReadOnly());
    if (shown != (closeRoom > 0)) {
      closeRoom = shown ? painter.brush.dp(CLOSE_DP + CLOSE_GAP_DP) : 0;
      resize();
      describeAgain();
    }
  }

  /** The icon's touch target stops short of the label, which moves when the chip is checked. */
  private boolean isOverClose(float x, float y) {
    float fromEnd = isRtl() ? x : getWidth() - x;
    float afterLabel = getWidth() - titlesStart() - titles.width();
    float width = Math.min(painter.brush.dp(TOUCH_TARGET_DP), afterLabel - 1);
    return y >= 0 && y < getHeight() && fromEnd >= 0 && fromEnd < width;
  }

  private boolean canClose() {
    return closeRoom > 0 && isEnabled();
  }

  private boolean close() {
    boolean can = canClose();
    if (can) {
      requireNonNull(closeListener).onClick(this);
    }
    return can;
  }
}
