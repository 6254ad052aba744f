package dev.anyselect.view.look;

import android.content.Context;
import android.graphics.Canvas;
import android.util.AttributeSet;
import android.view.View;
import android.view.ViewGroup;
import androidx.annotation.AttrRes;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/**
 * One of a row of joined buttons, for single or multiple choice. Put several side by side in any
 * parent, with no margins. Corners are square where a segment touches another visible one, and
 * round elsewhere. Segments that touch are stretched to the same height.
 */
public class SegmentSelector extends StockSelector {
  private static final int INSET_DP = 4;

  /** One instance, so a parent adds it only once. It references no view, and is never removed. */
  private static final OnLayoutChangeListener JOIN_ROWS =
      (parent, l, t, r, b, oldL, oldT, oldR, oldB) -> joinRows((ViewGroup) parent);

  /** Creates a segment from code. */
  public SegmentSelector(Context context) {
    this(context, null);
  }

  /** Creates a segment from XML, styled by the theme's {@code selectorSegmentStyle}. */
  public SegmentSelector(Context context, @Nullable AttributeSet attrs) {
    this(context, attrs, R.attr.selectorSegmentStyle);
  }

  /** Creates a segment styled by a theme attribute. */
  public SegmentSelector(Context context, @Nullable AttributeSet attrs, @AttrRes int defStyleAttr) {
    super(context, attrs, defStyleAttr, Kind.SEGMENT);
  }

  @Override
  final void measureContent(int room) {
    Pill.measure(this, room, 0, /* centered= */ true);
  }

  @Override
  final float titlesStart() {
    return Pill.titlesStart(this, 0);
  }

  @Override
  protected void onDraw(Canvas canvas) {
    int inset = painter.brush.dp(INSET_DP);
    boolean joinedLeft = neighbor(/* left= */ true) != null;
    boolean joinedRight = neighbor(/* left= */ false) != null;
    // Draw a joined side past the edge, so that its round corners are clipped off.
    int saved = canvas.save();
    canvas.clipRect(0, 0, getWidth(), getHeight());
    painter.surface.place(inset, joinedLeft ? getHeight() : 0, joinedRight ? getHeight() : 0);
    painter.surface.draw(canvas, isChecked() && !painter.markFits ? 2 : 1);
    if (joinedLeft) {
      painter.divider(canvas, inset);
    }
    painter.feedback(canvas);
    canvas.restoreToCount(saved);
    Pill.drawContent(this, canvas);
  }

  @Override
  protected void onLayout(boolean changed, int left, int top, int right, int bottom) {
    super.onLayout(changed, left, top, right, bottom);
    if (getParent() instanceof ViewGroup parent) {
      parent.addOnLayoutChangeListener(JOIN_ROWS);
    }
  }

  @Override
  protected void onVisibilityChanged(View changedView, int visibility) {
    super.onVisibilityChanged(changedView, visibility);
    if (changedView == this) {
      requestLayout(); // INVISIBLE requests no layout, but it changes the neighbours' shapes.
    }
  }

  @Override
  protected void onDetachedFromWindow() {
    super.onDetachedFromWindow();
    // An AdapterView removes a child without requesting a layout.
    for (int i = 0; getParent() instanceof ViewGroup parent && i < parent.getChildCount(); i++) {
      if (parent.getChildAt(i) instanceof SegmentSelector other) {
        other.invalidate();
      }
    }
  }

  /** Gives each row one top and height. Rows are known only after the parent's layout. */
  private static void joinRows(ViewGroup parent) {
    for (int i = 0; i < parent.getChildCount(); i++) {
      if (parent.getChildAt(i) instanceof SegmentSelector first
          && first.getVisibility() == VISIBLE
          && first.neighbor(/* left= */ true) == null) {
        first.stretchRow(first.getTop(), 0);
      }
    }
  }

  /** Aligns this and the segments to its right, given the top and height of those to its left. */
  private void stretchRow(int top, int height) {
    top = Math.min(top, getTop());
    height = Math.max(height, getHeight());
    SegmentSelector next = neighbor(/* left= */ false);
    if (next != null) {
      next.stretchRow(top, height);
      top = next.getTop();
      height = next.getHeight();
    }
    layout(getLeft(), top, getRight(), top + height);
    invalidate();
  }

  private @Nullable SegmentSelector neighbor(boolean left) {
    for (int i = 0; getParent() instanceof ViewGroup parent && i < parent.getChildCount(); i++) {
      if (parent.getChildAt(i) instanceof SegmentSelector other
          && other.getVisibility() == VISIBLE
          && (left ? other.touchesLeftOf(this) : touchesLeftOf(other))) {
        return other;
      }
    }
    return null;
  }

  private boolean touchesLeftOf(View other) {
    return getLeft() < other.getLeft()
        && Math.abs(other.getLeft() - getRight()) <= 1
        && other.getTop() < getBottom()
        && other.getBottom() > getTop();
  }
}
