package dev.anyselect.view.internal.text;

import static java.util.Objects.requireNonNull;

import android.content.res.ColorStateList;
import android.content.res.Configuration;
import android.graphics.Canvas;
import android.text.Layout;
import android.text.Spanned;
import android.text.SpannedString;
import android.text.TextPaint;
import android.text.style.ClickableSpan;
import android.util.AttributeSet;
import android.util.TypedValue;
import android.view.View;
import android.widget.TextView;
import androidx.annotation.StyleRes;
import dev.anyselect.view.internal.binding.Touches;
import java.text.BreakIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One piece of text in a view that draws itself. A single plain line is drawn directly. Anything
 * else is measured and drawn by a {@code TextView} that is never attached.
 */
public final class TextBlock {
  private final View host;
  private final TextStyle style;
  private CharSequence text = "";
  private ColorStateList colors;
  private int maxLines = Integer.MAX_VALUE;

  private @Nullable TextView view;

  /** The size of the text while there is no {@code TextView}. */
  private QuickText.@Nullable Line line;

  /**
   * Creates the {@code TextView} now if the style needs one, as {@code attrs} cannot be read later.
   */
  public TextBlock(
      View host, TextStyle style, @Nullable AttributeSet attrs, ColorStateList colors) {
    this.host = host;
    this.style = style;
    this.colors = colors;
    if (style.quick == null) {
      view = style.newView(host.getContext(), attrs, this::resize);
      view.setText("");
    }
  }

  public CharSequence text() {
    return text;
  }

  /** Returns the text with the links that have been found in it. */
  public CharSequence linkedText() {
    return view != null && view.getAutoLinkMask() != 0 ? view.getText() : text;
  }

  /** Returns whether the text changed. It is copied, so that a later edit counts as a change. */
  @SuppressWarnings("UndefinedEquals") // Each is a String or a SpannedString.
  public boolean setText(@Nullable CharSequence next) {
    if (next instanceof String && next.equals(text)) {
      return false;
    }
    CharSequence copy =
        next == null ? "" : next instanceof Spanned ? new SpannedString(next) : next.toString();
    if (Objects.equals(copy, text)) {
      return false;
    }
    text = copy;
    line = null;
    refreshText();
    return true;
  }

  public ColorStateList colors() {
    return colors;
  }

  public void setColors(ColorStateList colors) {
    if (!requireNonNull(colors, "colors is null").equals(this.colors)) {
      this.colors = colors;
      host.invalidate();
    }
  }

  public int maxLines() {
    return maxLines;
  }

  public void setMaxLines(int maxLines) {
    this.maxLines = maxLines;
    if (view != null) {
      view.setMaxLines(maxLines);
    }
  }

  /** Returns the paint, which callers must not modify. */
  public TextPaint paint() {
    return view != null ? view.getPaint() : requireNonNull(style.quick).paint;
  }

  /** Returns the {@code TextView} so that its style can be changed, and requests a layout. */
  public TextView restyle() {
    resize();
    return view();
  }

  public void setAppearance(@StyleRes int appearance) {
    TypedValue font = TextStyle.fontOf(host.getContext().getTheme(), appearance);
    Fonts.setAppearance(restyle(), host.getContext(), appearance, font, this::resize);
  }

  /** Copies the text size, typeface and letter spacing of another block. */
  public void copyType(TextBlock other) {
    TextPaint mine = paint();
    TextPaint theirs = other.paint();
    if (mine.getTextSize() != theirs.getTextSize()
        || mine.getLetterSpacing() != theirs.getLetterSpacing()
        || !Objects.equals(mine.getTypeface(), theirs.getTypeface())) {
      view().getPaint().set(theirs);
      view().setText(view().getText()); // It would keep its old layout.
    }
  }

  public void onConfigurationChanged(Configuration configuration) {
    boolean hadView = view != null;
    TextView own = restyle();
    if (hadView) {
      own.dispatchConfigurationChanged(configuration);
    }
  }

  public int width() {
    return text.length() == 0
        ? 0
        : view != null ? view.getMeasuredWidth() : line != null ? line.width : 0;
  }

  public int height() {
    return text.length() == 0
        ? 0
        : view != null ? view.getMeasuredHeight() : line != null ? line.height : 0;
  }

  public int baseline() {
    return view != null ? view.getBaseline() : line != null ? line.baseline : -1;
  }

  public void layOut(int room, boolean centered) {
    if (text.length() == 0 || fitsOnAQuickLine(room)) {
      return;
    }
    TextView own = view();
    own.setLayoutDirection(host.getLayoutDirection());
    own.setTextDirection(host.getTextDirection());
    int spec =
        View.MeasureSpec.makeMeasureSpec(
            Math.max(0, Math.min(room, View.MEASURED_SIZE_MASK)), View.MeasureSpec.AT_MOST);
    // One line fills its view, and centring would only shift it by a rounding error.
    int alignment = own.getTextAlignment();
    own.measure(spec, View.MeasureSpec.UNSPECIFIED);
    own.setTextAlignment(
        centered && own.getLineCount() > 1
            ? View.TEXT_ALIGNMENT_CENTER
            : View.TEXT_ALIGNMENT_VIEW_START);
    if (own.getTextAlignment() != alignment) {
      own.setText(own.getText()); // It would keep its old layout.

      own.measure(spec, View.MeasureSpec.UNSPECIFIED);
    }
    own.layout(0, 0, own.getMeasuredWidth(), own.getMeasuredHeight());
    // A single-line TextView scrolls to its start in onPreDraw, which may be far to the right.
    own.getViewTreeObserver().dispatchOnPreDraw();
  }

  /** Whether the last {@link #layOut} had to start a line in the middle of a word. */
  public boolean breaksInsideAWord() {
    Layout layout = view == null || text.length() == 0 ? null : view.getLayout();
    if (layout == null || layout.getLineCount() < 2) {
      return false;
    }
    BreakIterator breaks = BreakIterator.getLineInstance();
    breaks.setText(layout.getText().toString());
    for (int line = 1; line < layout.getLineCount(); line++) {
      if (!breaks.isBoundary(layout.getLineStart(line))) {
        return true;
      }
    }
    return false;
  }

  public void draw(Canvas canvas, int left, int top) {
    int color = colors.getColorForState(host.getDrawableState(), colors.getDefaultColor());
    if (view != null && text.length() > 0) {
      if (view.getCurrentTextColor() != color) {
        view.setTextColor(color);
      }
      int saved = canvas.save();
      canvas.translate(left - view.getScrollX(), top - view.getScrollY());
      view.draw(canvas);
      canvas.restoreToCount(saved);
    } else if (line != null) {
      paint().setColor(color);
      canvas.drawText(text.toString(), left, top + line.baseline, paint());
    }
  }

  /** Returns the link at a point relative to the text's top left corner, or null. */
  public @Nullable ClickableSpan linkAt(float x, float y) {
    return view == null || view.getLayout() == null
        ? null
        : Touches.linkAt(view.getLayout(), x + view.getScrollX(), y + view.getScrollY());
  }

  void refreshText() {
    if (view != null) {
      view.setText(Emoji.process(text, this));
    }
    resize();
  }

  private boolean fitsOnAQuickLine(int room) {
    if (view != null
        || !(text instanceof String plain)
        || host.getTextDirection() != View.TEXT_DIRECTION_FIRST_STRONG
        || host.getLayoutDirection() != View.LAYOUT_DIRECTION_LTR) {
      return false;
    }
    if (line == null && !Emoji.mayChange(plain)) {
      line = requireNonNull(style.quick).measure(plain);
    }
    return line != null && line.width <= room;
  }

  private TextView view() {
    if (view == null) {
      view = style.newView(host.getContext(), null, this::resize);
      view.setMaxLines(maxLines);
      view.setText(Emoji.process(text, this));
      line = null;
    }
    return view;
  }

  private void resize() {
    host.requestLayout();
    host.invalidate();
  }
}
