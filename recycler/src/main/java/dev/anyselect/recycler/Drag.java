package dev.anyselect.recycler;

import android.graphics.PointF;
import android.graphics.Rect;
import android.graphics.RectF;
import android.view.View;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.internal.binding.Touches;
import dev.anyselect.view.internal.range.DragSelection;
import dev.anyselect.view.internal.range.DragTracker;

/** Extends a drag selection as the finger moves, and scrolls the list near its visible edges. */
final class Drag implements Runnable {
  private final RecyclerView list;
  private final DragSelection selection;
  private final DragTracker finger;

  /** Toggles the anchor. {@code finger} has screen coordinates, as a raw event does. */
  Drag(RecyclerView list, Option anchor, DragTracker finger) {
    this.list = list;
    this.finger = finger;
    selection = new DragSelection(anchor);
    selection.extendTo(anchor);
  }

  void moveTo(float rawX, float rawY) {
    finger.moveTo(rawX, rawY);
    if (finger.isDragging()) {
      stop();
      list.postOnAnimation(this);
      follow();
    }
  }

  void stop() {
    list.removeCallbacks(this);
  }

  /** Scrolls for one frame. A nested scroll also collapses an app bar, as a swipe would. */
  @Override
  public void run() {
    RectF visible = visibleBounds();
    int dx = finger.speedX(visible);
    int dy = finger.speedY(visible);
    if (list.isAttachedToWindow() && (dx != 0 || dy != 0)) {
      list.nestedScrollBy(
          list.canScrollHorizontally(dx) ? dx : 0, dy > 0 || list.canScrollVertically(dy) ? dy : 0);
      list.postOnAnimation(this); // Even at the end, because another page may load.
      follow();
    }
  }

  private void follow() {
    RectF bounds = bounds();
    RectF rows =
        new RectF(
            bounds.left + list.getPaddingLeft(),
            bounds.top + list.getPaddingTop(),
            bounds.right - list.getPaddingRight(),
            bounds.bottom - list.getPaddingBottom());
    if (rows.intersect(visibleBounds())) {
      PointF point = finger.nearestPointIn(rows);
      View target = Touches.targetAt(list, point.x - bounds.left, point.y - bounds.top);
      Option option = target == null ? null : Selectors.getOption(target);
      if (option != null) {
        selection.extendTo(option);
      }
    }
  }

  private RectF bounds() {
    int[] corner = new int[2];
    list.getLocationOnScreen(corner);
    return new RectF(
        corner[0], corner[1], corner[0] + list.getWidth(), corner[1] + list.getHeight());
  }

  private RectF visibleBounds() {
    Rect local = new Rect();
    list.getLocalVisibleRect(local);
    RectF bounds = bounds();
    RectF visible = new RectF(local);
    visible.offset(bounds.left, bounds.top);
    return visible;
  }
}
