package dev.anyselect.recycler;

import android.view.View;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.internal.binding.Touches;
import dev.anyselect.view.internal.range.DragSelection;
import org.jspecify.annotations.Nullable;

/** Extends a drag selection as the finger moves, and scrolls the list near its edges. */
final class Drag implements Runnable {
  private final RecyclerView list;
  private final DragSelection selection;
  private float x;
  private float y;

  Drag(RecyclerView list, Option anchor) {
    this.list = list;
    selection = new DragSelection(anchor);
    selection.extendTo(anchor);
  }

  /** Returns the option of the view at a point, unless another control there handles touches. */
  static @Nullable Option optionAt(View view, float x, float y) {
    View target = Touches.targetAt(view, x, y);
    return target == null ? null : Selectors.getOption(target);
  }

  void moveTo(float x, float y) {
    this.x = x;
    this.y = y;
    stop();
    list.postOnAnimation(this);
    follow();
  }

  void stop() {
    list.removeCallbacks(this);
  }

  /** Scrolls for one frame, faster as the finger nears an edge. */
  @Override
  public void run() {
    float density = list.getResources().getDisplayMetrics().density;
    int dx = DragSelection.scrollSpeed(x, list.getWidth(), density);
    int dy = DragSelection.scrollSpeed(y, list.getHeight(), density);
    if (list.isAttachedToWindow()
        && ((dx != 0 && list.canScrollHorizontally(dx))
            || (dy != 0 && list.canScrollVertically(dy)))) {
      list.scrollBy(dx, dy);
      list.postOnAnimation(this);
      follow();
    }
  }

  private void follow() {
    float insideX = clamp(x, list.getPaddingLeft(), list.getWidth() - list.getPaddingRight() - 1);
    float insideY = clamp(y, list.getPaddingTop(), list.getHeight() - list.getPaddingBottom() - 1);
    Option option = optionAt(list, insideX, insideY);
    if (option != null) {
      selection.extendTo(option);
    }
  }

  private static float clamp(float value, float min, float max) {
    return Math.max(min, Math.min(max, value));
  }
}
