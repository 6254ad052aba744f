package dev.anyselect.view.look;

import android.content.res.ColorStateList;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.Typeface;
import android.os.Build;
import android.text.BoringLayout;
import android.text.Layout;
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
  private @Nullable Layout layout;

  /** Kept for the next label, as a recycled row gets many. */
  private @Nullable BoringLayout oneLine;

  /** What {@link #layout} was made for. */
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
    layout = null;
    return true;
  }

  void setStyle(float size, @Nullable Typeface typeface) {
    this.size = size;
    this.typeface = typeface;
    paint = null;
    layout = null;
  }

  void invalidate() {
    layout = null;
  }

  int width() {
    return layout == null ? 0 : width;
  }

  int height() {
    return layout == null ? 0 : layout.getHeight();
  }

  void layOut(int room, int maxLines, boolean rtl, boolean centered) {
    room = Math.max(0, Math.min(room, UNBOUNDED));
    boolean fits = wrapped ? room == laidOutRoom : room >= width;
    if (text.length() == 0
        || (layout != null && fits && rtl == laidOutRtl && centered == laidOutCentered)) {
      return;
    }
    laidOutRoom = room;
    laidOutRtl = rtl;
    laidOutCentered = centered;
    if (paint == null) {
      paint = new TextPaint(Paint.ANTI_ALIAS_FLAG);
      paint.setTextSize(size);
      paint.setTypeface(typeface);
    }
    // Most labels are one short left-to-right line, which needs no line breaker.
    BoringLayout.Metrics line = rtl ? null : BoringLayout.isBoring(text, paint);
    wrapped = line == null || line.width > room;
    if (line != null && !wrapped) {
      Layout.Alignment normal = Layout.Alignment.ALIGN_NORMAL;
      oneLine =
          oneLine == null
              ? BoringLayout.make(text, paint, line.width, normal, 1, 0, line, false)
              : oneLine.replaceOrMake(text, paint, line.width, normal, 1, 0, line, false);
      layout = oneLine;
      left = 0;
      width = line.width;
    } else {
      wrap(paint, room, maxLines);
    }
  }

  /** Draws with the text's left edge at {@code x}. */
  void draw(Canvas canvas, float x, float y, int[] state) {
    if (layout != null && paint != null) {
      paint.setColor(colors.getColorForState(state, colors.getDefaultColor()));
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
