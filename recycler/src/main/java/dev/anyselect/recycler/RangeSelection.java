package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.graphics.RectF;
import android.view.HapticFeedbackConstants;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewConfiguration;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.Subset;
import dev.anyselect.view.R;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.internal.access.RowOpening;
import dev.anyselect.view.internal.binding.Touches;
import dev.anyselect.view.internal.range.DragSelection;
import dev.anyselect.view.internal.range.DragTracker;
import dev.anyselect.view.internal.range.PressAction;
import dev.anyselect.view.internal.range.PressAction.Press;
import org.jspecify.annotations.Nullable;

/**
 * Adds two gestures to a list of bound views, with any adapter: shift-click, and long press then
 * drag, which scrolls at the edges. Both work within one multiple-choice section, whose mode and
 * rules apply. To select a range from code, use {@link Subset#range}.
 *
 * <pre>{@code
 * new RangeSelection().attachToRecyclerView(list);
 * }</pre>
 *
 * <p>Shift+click selects from the last row that was tapped without Shift. A drag selects the rows
 * that it covers, or deselects them if its first row was selected.
 *
 * <p>If the list also has an {@code ItemTouchHelper}, whichever recognises a gesture first keeps
 * it. A swipe selects nothing, and a long press either reorders or selects, never both.
 *
 * <p>A drag that rests at an edge asks for one frame after another, in case more rows load. To test
 * that under Robolectric, call {@code ShadowChoreographer.setPaused(true)}, or the looper never
 * idles.
 */
public final class RangeSelection implements RecyclerView.OnItemTouchListener {
  private final Runnable longPress = this::onLongPress;
  private final Opener opener = new Opener();
  private @Nullable OnOpenListener openListener;
  private @Nullable RecyclerView attachedList;

  /** Where a shift-click's range starts: the last option that was tapped without Shift. */
  private @Nullable Option anchor;

  /** The option under a finger that may still click it, and its list. */
  private @Nullable Option pressed;

  private @Nullable RecyclerView list;
  private @Nullable View pressedView;
  private @Nullable Drag drag;

  /** The gesture's latest event. {@code offered} is whether a redispatched copy reached us. */
  private @Nullable MotionEvent latest;

  private boolean offered;

  private @Nullable DragTracker finger;
  private int buttons;

  /** Creates the gestures for one list. */
  public RangeSelection() {}

  /**
   * Adds the gestures to a list, and removes them from any list that was attached before. Pass null
   * to only remove them.
   *
   * <p>Prefer this to {@link RecyclerView#addOnItemTouchListener}. With that method, the
   * accessibility actions for opening and selecting get their labels only after the first touch or
   * click.
   *
   * <p>A screen reader also goes on opening items after {@link
   * RecyclerView#removeOnItemTouchListener}, until you pass null to {@link #setOnOpenListener}.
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
   * listener, a tap always selects. In a read-only section a tap always opens, and in a
   * single-choice section it never does.
   *
   * <p>A screen reader's click and long click work the same way; see {@link #attachToRecyclerView}.
   * So do Enter and a remote's OK button, on rows that are a {@code Selector}. Space, Ctrl+click
   * and Shift+click always select.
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
    if (option == null || finger == null) {
      return false;
    }
    finger.moveTo(event.getRawX(), event.getRawY());
    if (finger.isDragging()) {
      list.removeCallbacks(longPress);
    }
    boolean mayClick = !finger.isDragging() || isStillOnRow(list, event);
    if (event.getActionMasked() == MotionEvent.ACTION_MOVE && mayClick) {
      latest = MotionEvent.obtainNoHistory(event);
    } else {
      reset();
    }
    return event.getActionMasked() == MotionEvent.ACTION_UP && mayClick && tap(option, event);
  }

  /** A row takes a click from a finger that has slid, unless it has left the row or scrolled. */
  private boolean isStillOnRow(RecyclerView list, MotionEvent event) {
    View row = requireNonNull(pressedView);
    int[] corner = new int[2];
    row.getLocationOnScreen(corner);
    RectF area = new RectF(0, 0, row.getWidth(), row.getHeight());
    area.inset(-slopOf(list), -slopOf(list));
    return list.getScrollState() == RecyclerView.SCROLL_STATE_IDLE
        && area.contains(event.getRawX() - corner[0], event.getRawY() - corner[1]);
  }

  private static int slopOf(View view) {
    return ViewConfiguration.get(view.getContext()).getScaledTouchSlop();
  }

  @Override
  public void onTouchEvent(RecyclerView list, MotionEvent event) {
    int action = event.getActionMasked();
    if (action == MotionEvent.ACTION_UP || action == MotionEvent.ACTION_CANCEL) {
      reset();
    } else if (drag != null && action == MotionEvent.ACTION_MOVE) {
      drag.moveTo(event.getRawX(), event.getRawY());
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
    View target = Touches.targetAt(list, event.getX(), event.getY());
    Option option = target == null ? null : Selectors.getOption(target);
    // A touch that stops a fling is not a tap.
    if (option == null || list.getScrollState() != RecyclerView.SCROLL_STATE_IDLE) {
      return;
    }
    this.list = list;
    pressed = option;
    pressedView = target;
    buttons = event.getButtonState();
    latest = MotionEvent.obtainNoHistory(event);
    float density = list.getResources().getDisplayMetrics().density;
    finger = new DragTracker(event.getRawX(), event.getRawY(), slopOf(list), density);
    if (DragSelection.canBeginAt(option, buttons)) {
      list.postDelayed(longPress, ViewConfiguration.getLongPressTimeout());
    }
  }

  /**
   * Returns whether the tap was consumed. If not, the row's own click toggles it, or is refused.
   */
  private boolean tap(Option option, MotionEvent event) {
    boolean held =
        event.getEventTime() - event.getDownTime() > ViewConfiguration.getLongPressTimeout();
    PressAction action =
        PressAction.of(
            held ? Press.LONG_CLICK : Press.CLICK,
            buttons,
            event.getMetaState(),
            option,
            opener.canOpen(option));
    switch (action) {
      case OPEN -> opener.open(option);
      case EXTEND -> {
        anchor = option.getSection().getSelectedCount() > 0 ? anchor : option;
        DragSelection.selectUpTo(option, anchor);
      }
      case TOGGLE -> anchor = option;
      case NOTHING -> {}
    }
    // A disabled or read-only row still gets its click, so that the refusal is reported.
    return action == PressAction.NOTHING
        ? PressAction.isOtherButton(buttons)
        : action != PressAction.TOGGLE;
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
    DragTracker finger = this.finger;
    MotionEvent move = latest == null ? null : MotionEvent.obtainNoHistory(latest);
    if (list == null || option == null || view == null || finger == null || move == null) {
      return;
    }
    move.setAction(MotionEvent.ACTION_MOVE);
    boolean stillPressed = list.isAttachedToWindow() && (view.isPressed() || !view.isClickable());
    // Dispatch twice: if a later listener intercepts the first event, the second does not arrive.
    if (stillPressed && isOffered(list, move) && isOffered(list, move) && pressed != null) {
      move.setAction(MotionEvent.ACTION_CANCEL);
      list.onInterceptTouchEvent(move);
      beginDrag(list, option, finger);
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

  private void beginDrag(RecyclerView list, Option from, DragTracker finger) {
    anchor = from;
    list.performHapticFeedback(HapticFeedbackConstants.LONG_PRESS);
    list.getParent().requestDisallowInterceptTouchEvent(true);
    drag = new Drag(list, from, finger);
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
    finger = null;
    list = null;
    drag = null;
  }

  private final class Opener implements RowOpening.Opener {
    @Override
    public boolean canOpen(Option option) {
      // The listener is set for the whole list, which may also have a few radio buttons.
      return openListener != null && !option.getSection().getMode().isSingle();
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
