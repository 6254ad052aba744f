package dev.anyselect.view.look;

import android.content.Context;
import android.content.res.TypedArray;
import android.graphics.Canvas;
import android.util.AttributeSet;
import androidx.annotation.AttrRes;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.text.TextBlock;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/**
 * A row with a radio button or checkbox, depending on the mode, beside a title and an optional
 * subtitle and icon. With the mark hidden it is drawn as a tab: centred, and underlined when
 * selected.
 */
public class RowSelector extends StockSelector {
  private static final int MARK_DP = 20;
  private static final int GAP_DP = 14;

  private boolean markAtEnd;
  private @Nullable TextBlock trailing;
  private @Nullable RowField field;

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
    super(context, attrs, defStyleAttr, Kind.ROW);
    TypedArray a =
        context.obtainStyledAttributes(
            attrs, R.styleable.RowSelector, defStyleAttr, Kind.ROW.style);
    markAtEnd = a.getBoolean(R.styleable.RowSelector_selectorMarkAtEnd, false);
    CharSequence text = a.getText(R.styleable.RowSelector_selectorTrailingText);
    CharSequence fieldHint = a.getText(R.styleable.RowSelector_selectorFieldHint);
    a.recycle();
    showField(fieldHint);
    if (text != null) {
      showTrailing(text);
    }
  }

  /** Whether the radio button or checkbox is at the end of the row. */
  public boolean isMarkAtEnd() {
    return markAtEnd;
  }

  /** Sets {@code app:selectorMarkAtEnd}. */
  public void setMarkAtEnd(boolean atEnd) {
    markAtEnd = atEnd;
    invalidate();
  }

  /** Returns the text at the end of the row, such as a price or a count. */
  @NullUnmarked // It is never null, but Kotlin needs the setter's type to see a mutable property.
  public CharSequence getTrailingText() {
    return trailing == null ? "" : trailing.text();
  }

  /** Sets {@code app:selectorTrailingText}. It uses the title's font and the subtitle's colour. */
  public void setTrailingText(@Nullable CharSequence text) {
    showTrailing(text);
  }

  /** Returns the hint of the text field under the label, or null if there is no field. */
  public final @Nullable CharSequence getFieldHint() {
    return field == null ? null : field.view.getHint();
  }

  /**
   * Sets {@code app:selectorFieldHint}, which shows a text field under the label, as for "Other".
   * Null hides the field again, as in a recycled row. The field edits the option's {@linkplain
   * dev.anyselect.Option#getText text}, typing selects the option, and the error of {@code
   * Rules.textRequired} is shown on it.
   *
   * <p>In a {@code ComponentActivity}, the field keeps its focus and cursor when the activity is
   * recreated.
   */
  public final void setFieldHint(@Nullable CharSequence hint) {
    showField(hint);
  }

  private void showField(@Nullable CharSequence hint) {
    if (field == null && hint != null) {
      field = new RowField(this);
      super.addView(field.view);
    }
    if (field != null) {
      field.setHint(hint);
    }
  }

  @Override
  final void updateParts() {
    if (field != null) {
      field.update();
    }
  }

  @Override
  final void beforeMeasure() {
    if (field != null) {
      field.indent((markAtEnd ? 0 : markRoom()) + iconRoom());
    }
  }

  @Override
  final int footerHeight() {
    return field != null && field.isShown() ? field.view.getMeasuredHeight() : 0;
  }

  private void showTrailing(@Nullable CharSequence text) {
    if (trailing == null) {
      trailing =
          new TextBlock(this, theme.titleStyle(getContext(), null), null, getSubtitleColor());
    }
    showText(trailing, text);
  }

  @Override
  final void measureContent(int room) {
    if (trailing != null) {
      trailing.copyType(titles.title);
      trailing.layOut(room / 2, /* centered= */ false);
    }
    int others = markRoom() + iconRoom() + trailingRoom();
    titles.layOut(room - others, /* centered= */ isTab());
    int tallest =
        Math.max(painter.markShown ? markSize() : 0, painter.icon == null ? 0 : painter.iconSize);
    setContentSize(
        others + titles.width(),
        Math.max(Math.max(titles.height(), tallest), trailing == null ? 0 : trailing.height()));
  }

  @Override
  protected void onDraw(Canvas canvas) {
    int mark = markSize();
    int end = getWidth() - getPaddingEnd();
    painter.surface(canvas);
    painter.feedback(canvas);
    if (painter.markShown) {
      painter.control(canvas, markAtEnd ? end - mark : getPaddingStart(), centeredTop(mark), mark);
    } else {
      painter.underline(canvas);
    }
    painter.icon(canvas, titlesStart() - iconRoom(), centeredTop(painter.iconSize), 1);
    painter.titles(canvas);
    if (trailing != null) {
      trailing.setColors(getSubtitleColor());
      int start = end - (markAtEnd ? markRoom() : 0) - trailing.width();
      trailing.draw(
          canvas, (int) painter.left(start, trailing.width()), centeredTop(trailing.height()));
    }
  }

  @Override
  final float titlesStart() {
    return (isTab() ? centeredStart(contentWidth) : getPaddingStart())
        + (markAtEnd ? 0 : markRoom())
        + iconRoom();
  }

  @Override
  final CharSequence words() {
    return Titles.join(super.words(), getTrailingText());
  }

  private boolean isTab() {
    return !painter.markShown && trailingRoom() == 0;
  }

  private int trailingRoom() {
    return trailing == null || trailing.width() == 0
        ? 0
        : trailing.width() + painter.brush.dp(GAP_DP);
  }

  /** Grows with the text size when the mark shows a rank. */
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
