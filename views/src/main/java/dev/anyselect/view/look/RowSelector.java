package dev.anyselect.view.look;

import android.content.Context;
import android.graphics.Canvas;
import android.util.AttributeSet;
import androidx.annotation.AttrRes;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/**
 * A radio button or checkbox, to match the mode, beside a title and an optional subtitle and icon.
 * With the mark hidden it is a tab: centred, and underlined when selected.
 */
public class RowSelector extends StockSelector {
  private static final int MARK_DP = 20;
  private static final int GAP_DP = 14;

  /** Creates a row from code. */
  public RowSelector(Context context) {
    this(context, null);
  }

  /** Creates a row from XML, styled by the theme's {@code selectorRowStyle}. */
  public RowSelector(Context context, @Nullable AttributeSet attrs) {
    this(context, attrs, R.attr.selectorRowStyle);
  }

  /** Creates a row styled by a theme attribute. */
  public RowSelector(Context context, @Nullable AttributeSet attrs, @AttrRes int defStyleAttr) {
    super(context, attrs, defStyleAttr, R.style.Widget_AnySelect_Row);
  }

  @Override
  final void measureContent(int room) {
    int lead = markRoom() + iconRoom();
    titles.layOut(room - lead, isRtl(), /* centered= */ !painter.markShown);
    int tallest = Math.max(markSize(), painter.icon == null ? 0 : painter.iconSize);
    setContentSize(lead + titles.width(), Math.max(titles.height(), tallest));
  }

  @Override
  protected void onDraw(Canvas canvas) {
    int mark = markSize();
    float start = painter.markShown ? getPaddingStart() : centeredStart(contentWidth);
    painter.surface(canvas, 0);
    painter.interaction(canvas, 0);
    if (painter.markShown) {
      painter.control(canvas, start, centeredTop(mark), mark);
    } else {
      painter.underline(canvas);
    }
    painter.icon(canvas, start + markRoom(), centeredTop(painter.iconSize), 1);
    painter.titles(canvas, start + markRoom() + iconRoom(), centeredTop(titles.height()));
  }

  /** A rank is text, so its mark grows with the font. */
  private int markSize() {
    return Math.max(
        painter.brush.dp(MARK_DP), isRankShown() ? Math.round(1.4f * getTextSize()) : 0);
  }

  private int markRoom() {
    return painter.markShown ? markSize() + painter.brush.dp(GAP_DP) : 0;
  }

  private int iconRoom() {
    return painter.icon == null ? 0 : painter.iconSize + painter.brush.dp(GAP_DP);
  }
}
