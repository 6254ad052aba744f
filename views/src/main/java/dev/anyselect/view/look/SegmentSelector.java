package dev.anyselect.view.look;

import android.content.Context;
import android.graphics.Canvas;
import android.util.AttributeSet;
import android.view.View;
import android.view.ViewGroup;
import androidx.annotation.AttrRes;
import dev.anyselect.view.R;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of a row of joined buttons, for single or multiple choice. Put several side by side in any
 * parent, with no margins. Each is square where it touches a visible segment, and round elsewhere.
 */
public class SegmentSelector extends StockSelector {
  private static final int INSET_DP = 4;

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
    boolean joinedLeft = isJoined(/* left= */ true);
    // A joined side is drawn past the edge, and cut off there.
    int saved = canvas.save();
    canvas.clipRect(0, 0, getWidth(), getHeight());
    painter.surface.place(
        inset, joinedLeft ? getHeight() : 0, isJoined(/* left= */ false) ? getHeight() : 0);
    painter.surface.draw(canvas, 1);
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
    if (changed) {
      invalidateRow();
    }
  }

  @Override
  protected void onVisibilityChanged(View changedView, int visibility) {
    super.onVisibilityChanged(changedView, visibility);
    invalidateRow();
  }

  @Override
  protected void onDetachedFromWindow() {
    super.onDetachedFromWindow();
    invalidateRow();
  }

  private boolean isJoined(boolean left) {
    for (View other : siblings()) {
      int gap = left ? getLeft() - other.getRight() : other.getLeft() - getRight();
      if (other.getVisibility() == VISIBLE
          && Math.abs(gap) <= 1
          && other.getTop() < getBottom()
          && other.getBottom() > getTop()) {
        return true;
      }
    }
    return false;
  }

  private void invalidateRow() {
    for (View other : siblings()) {
      other.invalidate();
    }
    invalidate();
  }

  private List<View> siblings() {
    List<View> siblings = new ArrayList<>();
    for (int i = 0; getParent() instanceof ViewGroup parent && i < parent.getChildCount(); i++) {
      if (parent.getChildAt(i) instanceof SegmentSelector other && other != this) {
        siblings.add(other);
      }
    }
    return siblings;
  }
}
