package dev.anyselect.view.look;

import android.content.res.ColorStateList;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.Typeface;
import android.os.Build;
import android.text.BoringLayout;
import android.text.Layout;
import android.text.Spanned;
import android.text.StaticLayout;
import android.text.TextDirectionHeuristic;
import android.text.TextDirectionHeuristics;
import android.text.TextPaint;
import android.text.TextUtils;
import org.jspecify.annotations.Nullable;

/** Lays out and draws one piece of text, at a fraction of the cost of a {@code TextView}. */
final class TextBlock {
  private static final int UNBOUNDED = 1 << 20;

  ColorStateList colors;

  private CharSequence text = "";
  private float size;
  private @Nullable Typeface typeface;
  private @Nullable TextPaint paint;

  /** Null for a plain line, which is drawn directly. */
  private @Nullable Layout layout;

  private boolean laidOut;
  private int height;
  private int baseline;

  /** What the text was laid out for. */
  private int laidOutRoom;

  private boolean laidOutRtl;
  private boolean laidOutCentered;
  private boolean wrapped;

  /** The stretch of the layout that holds text. */
  private int left;

  private int width;

  TextBlock(ColorStateList colors, float size) {
    this.colors = colors;
    this.size = size;
  }

  CharSequence text() {
    return text;
  }

  float size() {
    return size;
  }

  @Nullable Typeface typeface() {
    return typeface;
  }

  /** Returns whether the text is different. Styled text may differ in nothing but its spans. */
  @SuppressWarnings({"ReferenceEquality", "UndefinedEquals"})
  boolean setText(@Nullable CharSequence next) {
    next = next == null ? "" : next;
    if (next == text || (next instanceof String && next.equals(text))) {
      return false;
    }
    text = next;
    laidOut = false;
    return true;
  }

  void setStyle(float size, @Nullable Typeface typeface) {
    this.size = size;
    this.typeface = typeface;
    paint = null;
    laidOut = false;
  }

  void invalidate() {
    laidOut = false;
  }

  int width() {
    return laidOut ? width : 0;
  }

  int height() {
    return laidOut ? height : 0;
  }

  void layOut(int room, int maxLines, boolean rtl, boolean centered) {
    room = Math.max(0, Math.min(room, UNBOUNDED));
    boolean fits = wrapped ? room == laidOutRoom : room >= width;
    if (text.length() == 0
        || (laidOut && fits && rtl == laidOutRtl && centered == laidOutCentered)) {
      return;
    }
    laidOut = true;
    laidOutRoom = room;
    laidOutRtl = rtl;
    laidOutCentered = centered;
    if (paint == null) {
      paint = new TextPaint(Paint.ANTI_ALIAS_FLAG);
      paint.setTextSize(size);
      paint.setTypeface(typeface);
    }
    // Most labels are one short left-to-right line, which needs no line breaker.
    BoringLayout.Metrics line =
        rtl || text instanceof Spanned ? null : BoringLayout.isBoring(text, paint);
    wrapped = line == null || line.width > room;
    if (line != null && !wrapped) {
      layout = null;
      height = line.descent - line.ascent;
      baseline = -line.ascent;
      left = 0;
      width = line.width;
    } else {
      wrap(paint, room, maxLines);
    }
  }

  /** Draws with the text's left edge at {@code x}. */
  void draw(Canvas canvas, float x, float y, int[] state) {
    if (!laidOut || paint == null) {
      return;
    }
    paint.setColor(colors.getColorForState(state, colors.getDefaultColor()));
    if (layout == null) {
      canvas.drawText(text, 0, text.length(), x, y + baseline, paint);
    } else {
      int saved = canvas.save();
      canvas.translate(x - left, y);
      layout.draw(canvas);
      canvas.restoreToCount(saved);
    }
  }

  private void wrap(TextPaint paint, int room, int maxLines) {
    TextDirectionHeuristic direction =
        laidOutRtl
            ? TextDirectionHeuristics.FIRSTSTRONG_RTL
            : TextDirectionHeuristics.FIRSTSTRONG_LTR;
    // Text runs its own way, but lines up with the view's start edge.
    boolean withView = direction.isRtl(text, 0, text.length()) == laidOutRtl;
    Layout.Alignment start =
        withView ? Layout.Alignment.ALIGN_NORMAL : Layout.Alignment.ALIGN_OPPOSITE;
    StaticLayout.Builder builder =
        StaticLayout.Builder.obtain(text, 0, text.length(), paint, room)
            .setTextDirection(direction)
            .setAlignment(laidOutCentered ? Layout.Alignment.ALIGN_CENTER : start)
            .setIncludePad(false)
            .setMaxLines(maxLines)
            .setEllipsize(TextUtils.TruncateAt.END);
    if (Build.VERSION.SDK_INT >= 28) {
      builder.setUseLineSpacingFromFallbacks(true);
    }
    layout = builder.build();
    height = layout.getHeight();
    float from = room;
    float to = 0;
    for (int i = 0; i < Math.min(layout.getLineCount(), maxLines); i++) {
      from = Math.min(from, layout.getLineLeft(i));
      to = Math.max(to, layout.getLineRight(i));
    }
    left = (int) Math.max(0, from);
    width = Math.max(0, Math.min(room, (int) Math.ceil(to)) - left);
  }
}
