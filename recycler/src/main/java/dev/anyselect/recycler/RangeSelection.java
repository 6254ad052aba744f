package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.HapticFeedbackConstants;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewConfiguration;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.Subset;
import dev.anyselect.view.R;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.internal.access.OpenAction;
import dev.anyselect.view.internal.binding.Touches;
import dev.anyselect.view.internal.range.DragSelection;
import org.jspecify.annotations.Nullable;

/**
 * Adds two gestures to a list of bound views, with any adapter: shift-click, and long press then
 * drag, which scrolls at the edges. Both work within one multiple-choice section, whose mode and
 * rules apply. To select a range from code, use {@link Subset#range}.
 *
 * <pre>{@code
 * new RangeSelection().attachToRecyclerView(list);
 * }</pre>
 */
public final class RangeSelection implements RecyclerView.OnItemTouchListener {
  private final Runnable longPress = this::onLongPress;
  private final Opener opener = new Opener();
  private @Nullable OnOpenListener openListener;
  private @Nullable RecyclerView attachedList;

  /** Where a shift-click's range starts: the last option that was tapped without Shift. */
  private @Nullable Option anchor;

  /** The option under a finger that has not moved yet, and its list. */
  private @Nullable Option pressed;

  private @Nullable RecyclerView list;
  private @Nullable View pressedView;
  private @Nullable Drag drag;

  /** The gesture's latest event. {@code offered} is whether a redispatched copy reached us. */
  private @Nullable MotionEvent latest;

  private boolean offered;

  private float downX;
  private float downY;

  /** Creates the gestures for one list. */
  public RangeSelection() {}

  /**
   * Adds the gestures to a list, and removes them from any list that was attached before. Pass null
   * to only remove them.
   *
   * <p>Prefer this to {@link RecyclerView#addOnItemTouchListener}. With that method, the
   * accessibility actions for opening and selecting get their labels only after the first touch or
   * click.
   */
  public void attachToRecyclerView(@Nullable RecyclerView list) {
    if (attachedList != null) {
      if (attachedList.equals(list)) {
        return;
      }
      reset();
      anchor = null;
      attachedList.removeOnItemTouchListener(this);
      if (opener.equals(attachedList.getTag(R.id.anyselect_opener))) {
        attachedList.setTag(R.id.anyselect_opener, null);
      }
    }
    attachedList = list;
    if (list != null) {
      list.removeOnItemTouchListener(this); // The app may have added it already.
      list.addOnItemTouchListener(this);
      list.setTag(R.id.anyselect_opener, opener);
    }
  }

  /**
   * Sets a listener that makes a long press start the selection, as in a photo gallery. While
   * nothing in the section is selected, a tap calls this listener instead of selecting. Without a
   * listener, a tap always selects. A screen reader's click and long click work the same way; see
   * {@link #attachToRecyclerView}. Keyboard input always selects.
   */
  public void setOnOpenListener(@Nullable OnOpenListener listener) {
    openListener = listener;
  }

  @Override
  public boolean onInterceptTouchEvent(RecyclerView list, MotionEvent event) {
    offered = true;
    // If the app used addOnItemTouchListener, this is the first chance to tag the list.
    list.setTag(R.id.anyselect_opener, opener);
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
    } else if (option != null) {
      latest = MotionEvent.obtainNoHistory(event);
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
    View target = Touches.targetAt(list, downX, downY);
    Option option = target == null ? null : Selectors.getOption(target);
    // A touch that stops a fling is not a tap.
    if (option != null
        && DragSelection.canBeginAt(option)
        && list.getScrollState() == RecyclerView.SCROLL_STATE_IDLE) {
      pressed = option;
      pressedView = target;
      latest = MotionEvent.obtainNoHistory(event);
      this.list = list;
      list.postDelayed(longPress, ViewConfiguration.getLongPressTimeout());
    }
  }

  /** Returns whether the tap was consumed, so that the row must not be clicked. */
  private boolean tap(Option option, MotionEvent event) {
    boolean shift = (event.getMetaState() & KeyEvent.META_SHIFT_ON) != 0;
    if (shift && DragSelection.selectUpTo(option, anchor)) {
      return true;
    }
    anchor = option;
    if (!shift && opener.opens(option)) {
      opener.open(option);
      return true;
    }
    return false;
  }

  /**
   * Starts a drag, unless another {@code OnItemTouchListener} has intercepted the gesture.
   * RecyclerView does not report that, so this dispatches a move event to see whether it still
   * arrives here. The other listeners then receive a cancel event.
   */
  private void onLongPress() {
    RecyclerView list = this.list;
    Option option = pressed;
    View view = pressedView;
    MotionEvent move = latest == null ? null : MotionEvent.obtainNoHistory(latest);
    if (list == null || option == null || view == null || move == null) {
      return;
    }
    move.setAction(MotionEvent.ACTION_MOVE);
    boolean stillPressed = list.isAttachedToWindow() && (view.isPressed() || !view.isClickable());
    // Dispatch twice: if a later listener intercepts the first event, the second does not arrive.
    if (stillPressed && isOffered(list, move) && isOffered(list, move) && pressed != null) {
      move.setAction(MotionEvent.ACTION_CANCEL);
      list.onInterceptTouchEvent(move);
      beginDrag(list, option);
      move.setAction(MotionEvent.ACTION_MOVE);
      list.dispatchTouchEvent(move);
    } else {
      reset();
    }
    move.recycle();
  }

  private boolean isOffered(RecyclerView list, MotionEvent event) {
    offered = false;
    list.dispatchTouchEvent(event);
    return offered;
  }

  private void beginDrag(RecyclerView list, Option from) {
    anchor = from;
    list.performHapticFeedback(HapticFeedbackConstants.LONG_PRESS);
    list.getParent().requestDisallowInterceptTouchEvent(true);
    drag = new Drag(list, from);
  }

  private void reset() {
    if (list != null) {
      list.removeCallbacks(longPress);
    }
    if (drag != null) {
      drag.stop();
    }
    pressed = null;
    pressedView = null;
    latest = null;
    list = null;
    drag = null;
  }

  private final class Opener implements OpenAction.Opener {
    @Override
    public boolean opens(Option option) {
      Section section = option.getSection();
      return openListener != null
          && option.isEnabled()
          && !section.getMode().isSingle()
          && section.getSelectedCount() == 0;
    }

    @Override
    public void open(Option option) {
      requireNonNull(openListener).onOpen(option);
    }
  }

  /** Listener for a tap on a row while nothing in its section is selected. */
  @FunctionalInterface
  public interface OnOpenListener {
    /** Called instead of selecting the option. */
    void onOpen(Option option);
  }
}
