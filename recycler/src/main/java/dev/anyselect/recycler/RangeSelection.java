package dev.anyselect.recycler;

import android.view.HapticFeedbackConstants;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.ViewConfiguration;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.Subset;
import org.jspecify.annotations.Nullable;

/**
 * Adds two gestures to a list of bound views, with any adapter: shift-click, and long press then
 * drag, which scrolls at the edges. Both work within one section that allows several choices, and
 * go through its mode and rules. From code, use {@link Subset#range}.
 *
 * <pre>{@code
 * list.addOnItemTouchListener(new RangeSelection());
 * }</pre>
 */
public final class RangeSelection implements RecyclerView.OnItemTouchListener {
  private final Runnable longPress = this::beginDrag;
  private @Nullable OnOpenListener openListener;

  /** Where a shift-click's range starts: the last option that was plainly tapped. */
  private @Nullable Option anchor;

  /** The option under a finger that has not moved yet, and its list. */
  private @Nullable Option pressed;

  private @Nullable RecyclerView list;
  private @Nullable Drag drag;
  private float downX;
  private float downY;

  /** Creates the gestures for one list. */
  public RangeSelection() {}

  /**
   * Makes a long press the way to begin selecting, as in a photo gallery. While nothing in the
   * section is selected, a plain tap goes to this listener. Without one, a tap always selects. Keys
   * and screen readers always select too, so give them another way to open an item.
   */
  public void setOnOpenListener(@Nullable OnOpenListener listener) {
    openListener = listener;
  }

  @Override
  public boolean onInterceptTouchEvent(RecyclerView list, MotionEvent event) {
    if (event.getActionMasked() == MotionEvent.ACTION_DOWN) {
      press(list, event);
      return false;
    } else if (drag != null) {
      onTouchEvent(list, event);
      return true;
    }
    Option option = pressed;
    int slop = ViewConfiguration.get(list.getContext()).getScaledTouchSlop();
    if (event.getActionMasked() != MotionEvent.ACTION_MOVE
        || Math.hypot(event.getX() - downX, event.getY() - downY) > slop) {
      reset();
    }
    return option != null && event.getActionMasked() == MotionEvent.ACTION_UP && tap(option, event);
  }

  @Override
  public void onTouchEvent(RecyclerView list, MotionEvent event) {
    int action = event.getActionMasked();
    if (action == MotionEvent.ACTION_UP || action == MotionEvent.ACTION_CANCEL) {
      reset();
    } else if (drag != null && action == MotionEvent.ACTION_MOVE) {
      drag.moveTo(event.getX(), event.getY());
    }
  }

  @Override
  public void onRequestDisallowInterceptTouchEvent(boolean disallow) {
    if (disallow) {
      reset();
    }
  }

  private void press(RecyclerView list, MotionEvent event) {
    reset();
    downX = event.getX();
    downY = event.getY();
    Option option = Drag.optionAt(list, downX, downY);
    // A touch that stops a fling is not a tap.
    if (option != null
        && option.isEnabled()
        && !option.getSection().getMode().isSingle()
        && list.getScrollState() == RecyclerView.SCROLL_STATE_IDLE) {
      pressed = option;
      this.list = list;
      list.postDelayed(longPress, ViewConfiguration.getLongPressTimeout());
    }
  }

  /** Returns whether the tap was used up, so that the row must not click. */
  private boolean tap(Option option, MotionEvent event) {
    Section section = option.getSection();
    Option from = Drag.inRange(anchor, option) ? anchor : section.getLatestSelected();
    boolean shift = (event.getMetaState() & KeyEvent.META_SHIFT_ON) != 0;
    if (shift && from != null && Drag.inRange(from, option)) {
      Subset.range(from, option).setSelectedByUser(true);
      return true;
    }
    anchor = option;
    if (openListener != null && !shift && section.getSelectedCount() == 0) {
      openListener.onOpen(option);
      return true;
    }
    return false;
  }

  private void beginDrag() {
    if (list != null && pressed != null && list.isAttachedToWindow()) {
      anchor = pressed;
      list.performHapticFeedback(HapticFeedbackConstants.LONG_PRESS);
      list.getParent().requestDisallowInterceptTouchEvent(true);
      drag = new Drag(list, pressed);
      drag.extendTo(pressed);
    }
  }

  private void reset() {
    if (list != null) {
      list.removeCallbacks(longPress);
    }
    if (drag != null) {
      drag.stop();
    }
    pressed = null;
    list = null;
    drag = null;
  }

  /** Hears a plain tap on a row while nothing is selected. */
  @FunctionalInterface
  public interface OnOpenListener {
    /** Called in place of selecting the option. */
    void onOpen(Option option);
  }
}
