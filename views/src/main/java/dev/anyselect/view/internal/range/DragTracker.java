package dev.anyselect.view.internal.range;

import android.graphics.PointF;
import android.graphics.RectF;
import androidx.annotation.RestrictTo;
import androidx.core.math.MathUtils;

/**
 * Follows the finger after a long press, to tell when a drag has begun and how fast to scroll. All
 * coordinates are in the window, because the list itself may move, as under a selection bar.
 */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class DragTracker {
  private static final int EDGE_DP = 56;
  private static final int MAX_DP_PER_FRAME = 20;

  private final float slop;
  private final float density;

  /** The smallest rectangle around every point that the finger has been at. */
  private final RectF travelled;

  private float x;
  private float y;

  /** Starts at the point where the finger went down. */
  public DragTracker(float x, float y, float slop, float density) {
    this.x = x;
    this.y = y;
    this.slop = slop;
    this.density = density;
    travelled = new RectF(x, y, x, y);
  }

  public void moveTo(float x, float y) {
    this.x = x;
    this.y = y;
    travelled.union(x, y);
  }

  /** Whether the finger has passed the touch slop. Until then, it is only a long press. */
  public boolean isDragging() {
    return travelled.width() > slop || travelled.height() > slop;
  }

  /** Returns the point nearest to the finger that is inside {@code area}. */
  public PointF nearestPointIn(RectF area) {
    return new PointF(
        Math.max(area.left, Math.min(area.right - 1, x)),
        Math.max(area.top, Math.min(area.bottom - 1, y)));
  }

  /** Returns the pixels to scroll right in one frame, given the visible part of the list. */
  public int speedX(RectF visible) {
    return speed(x, visible.left, visible.right, travelled.left, travelled.right);
  }

  /** Returns the pixels to scroll down in one frame, given the visible part of the list. */
  public int speedY(RectF visible) {
    return speed(y, visible.top, visible.bottom, travelled.top, travelled.bottom);
  }

  /** The speed rises as the finger nears an edge. */
  private int speed(float position, float start, float end, float lowest, float highest) {
    float edge = Math.min(EDGE_DP * density, (end - start) / 4);
    float depth = (position - MathUtils.clamp(position, start + edge, end - edge)) / edge;
    // A finger that went down near an edge must not scroll that way while it moves away from it.
    float approach = depth < 0 ? highest - position : position - lowest;
    return approach > slop
        ? Math.round(MathUtils.clamp(depth, -1f, 1f) * MAX_DP_PER_FRAME * density)
        : 0;
  }
}
