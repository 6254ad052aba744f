package dev.anyselect.recycler;

import android.view.View;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.Subset;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.internal.binding.Touches;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One drag. It gives a range the state that its first option lacked, and undoes what it leaves. */
final class Drag implements Runnable {
  private static final int EDGE_DP = 56;
  private static final int MAX_DP_PER_FRAME = 20;

  private final RecyclerView list;
  private final Option anchor;
  private final boolean selecting;

  /** The options in the range that were in the other state when the drag reached them. */
  private final Set<Option> flipped = new LinkedHashSet<>();

  private @Nullable Option end;
  private float x;
  private float y;

  Drag(RecyclerView list, Option anchor) {
    this.list = list;
    this.anchor = anchor;
    this.selecting = !anchor.isSelected();
  }

  /** Whether there is a range between the two. */
  static boolean inRange(@Nullable Option from, Option to) {
    return from != null
        && from.getSection() == to.getSection()
        && from.getShownPosition() >= 0
        && to.getShownPosition() >= 0;
  }

  /** Returns the option of the view at a point, unless a control there would take the touch. */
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

  /** Scrolls for one frame, faster the deeper the finger is in an edge. */
  @Override
  public void run() {
    int dx = speed(x, list.getWidth());
    int dy = speed(y, list.getHeight());
    if (list.isAttachedToWindow()
        && ((dx != 0 && list.canScrollHorizontally(dx))
            || (dy != 0 && list.canScrollVertically(dy)))) {
      list.scrollBy(dx, dy);
      list.postOnAnimation(this);
      follow();
    }
  }

  void extendTo(Option next) {
    if (next == end || !inRange(anchor, next)) {
      return;
    }
    end = next;
    int from = Math.min(anchor.getShownPosition(), next.getShownPosition());
    int to = Math.max(anchor.getShownPosition(), next.getShownPosition());
    List<Option> left = new ArrayList<>();
    for (Iterator<Option> options = flipped.iterator(); options.hasNext(); ) {
      Option option = options.next();
      if (option.getShownPosition() < from || option.getShownPosition() > to) {
        options.remove();
        left.add(option);
      }
    }
    for (Option option : anchor.getSection().getShown().subList(from, to + 1)) {
      if (option.isSelected() != selecting) {
        flipped.add(option);
      }
    }
    Subset range = Subset.range(anchor, next);
    if (left.isEmpty()) {
      range.setSelectedByUser(selecting);
    } else {
      range
          .getGroup()
          .batch(
              () -> {
                Subset.of(left).setSelectedByUser(!selecting);
                range.setSelectedByUser(selecting);
              });
    }
  }

  private void follow() {
    float insideX = clamp(x, list.getPaddingLeft(), list.getWidth() - list.getPaddingRight() - 1);
    float insideY = clamp(y, list.getPaddingTop(), list.getHeight() - list.getPaddingBottom() - 1);
    Option option = optionAt(list, insideX, insideY);
    if (option != null) {
      extendTo(option);
    }
  }

  private int speed(float position, int length) {
    float density = list.getResources().getDisplayMetrics().density;
    float edge = Math.min(EDGE_DP * density, length / 4f);
    float depth = clamp((position - clamp(position, edge, length - edge)) / edge, -1, 1);
    return Math.round(depth * MAX_DP_PER_FRAME * density);
  }

  private static float clamp(float value, float min, float max) {
    return Math.max(min, Math.min(max, value));
  }
}
