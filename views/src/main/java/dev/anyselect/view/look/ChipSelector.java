package dev.anyselect.view.look;

import android.content.Context;
import android.graphics.Canvas;
import android.util.AttributeSet;
import androidx.annotation.AttrRes;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/**
 * A compact label in an outline, with an optional icon. A check mark takes the icon's place, or
 * slides in beside the label. The outline is smaller than the view, which is a full touch target.
 */
public class ChipSelector extends StockSelector {
  private static final int INSET_DP = 6;
  private static final int GAP_DP = 4;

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
    super(context, attrs, defStyleAttr, R.style.Widget_AnySelect_Chip);
  }

  @Override
  final void measureContent(int room) {
    int lead = lead();
    titles.layOut(room - lead, isRtl(), /* centered= */ false);
    setContentSize(lead + titles.width(), Math.max(titles.height(), painter.iconSize));
  }

  @Override
  protected void onDraw(Canvas canvas) {
    int inset = painter.brush.dp(INSET_DP);
    float marked = painter.markShown ? painter.markFraction() : 0;
    float lead = lead() * (painter.icon != null ? 1 : marked);
    float start = centeredStart(lead + titles.width());
    int markTop = centeredTop(painter.iconSize);
    painter.surface(canvas, inset);
    painter.interaction(canvas, inset);
    painter.icon(canvas, start, markTop, 1 - marked);
    if (marked > 0) {
      painter.glyph(canvas, centeredStart(contentWidth), markTop, painter.iconSize);
    }
    painter.titles(canvas, start + lead, centeredTop(titles.height()));
  }

  /**
   * The room for the icon or mark, which is kept while unselected so that the size never changes.
   */
  private int lead() {
    return painter.icon != null || painter.markShown
        ? painter.iconSize + painter.brush.dp(GAP_DP)
        : 0;
  }
}
