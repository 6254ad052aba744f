package dev.anyselect.view.look;

import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.DashPathEffect;
import android.graphics.Paint;
import android.graphics.PathEffect;
import android.graphics.RectF;
import android.graphics.Typeface;
import android.view.View;
import androidx.annotation.ColorInt;
import androidx.core.graphics.ColorUtils;

/** Draws the shapes that the built-in selectors share: surfaces, state layers and marks. */
final class Brush {
  private static final float PRESSED_ALPHA = 0.10f;
  private static final float HOVERED_ALPHA = 0.06f;

  private final float density;
  private final Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
  private final PathEffect dashes;

  Brush(float density) {
    this.density = density;
    dashes = new DashPathEffect(new float[] {3 * density, 3 * density}, 0);
  }

  int dp(float dp) {
    return Math.round(dp * density);
  }

  void fill(Canvas canvas, RectF box, float radius, @ColorInt int color) {
    if (Color.alpha(color) > 0) {
      paint.setStyle(Paint.Style.FILL);
      paint.setColor(color);
      canvas.drawRoundRect(box, radius, radius, paint);
    }
  }

  /** Draws an outline that stays inside the box. */
  void outline(
      Canvas canvas, RectF box, float radius, @ColorInt int color, float widthDp, boolean dashed) {
    if (Color.alpha(color) == 0) {
      return;
    }
    float half = dp(widthDp) / 2f;
    float r = Math.max(0, radius - half);
    stroke(color, dp(widthDp));
    if (dashed) {
      paint.setPathEffect(dashes);
    }
    canvas.drawRoundRect(
        box.left + half, box.top + half, box.right - half, box.bottom - half, r, r, paint);
    if (dashed) {
      paint.setPathEffect(null);
    }
  }

  /** Shades a pressed, hovered or focused view. */
  void stateLayer(Canvas canvas, View view, RectF box, float radius, @ColorInt int color) {
    if (view.isPressed() || view.isHovered() || view.isFocused()) {
      fill(canvas, box, radius, fade(color, view.isPressed() ? PRESSED_ALPHA : HOVERED_ALPHA));
    }
  }

  /** Draws a check mark in a square, {@code fraction} of the way along its stroke. */
  void check(Canvas canvas, RectF box, @ColorInt int color, float fraction) {
    if (fraction <= 0) {
      return;
    }
    float size = box.width();
    float x = box.left + 0.39f * size;
    float y = box.top + 0.72f * size;
    stroke(fade(color, Math.min(1, 3 * fraction)), size / 10);
    paint.setStrokeCap(Paint.Cap.ROUND);
    canvas.drawLine(x - 0.22f * size, y - 0.22f * size, x, y, paint);
    canvas.drawLine(x, y, x + 0.44f * size * fraction, y - 0.44f * size * fraction, paint);
    paint.setStrokeCap(Paint.Cap.BUTT);
  }

  /** Draws a cross in a square. */
  void cross(Canvas canvas, RectF box, @ColorInt int color) {
    float inset = 0.25f * box.width();
    stroke(color, box.width() / 12);
    canvas.drawLine(
        box.left + inset, box.top + inset, box.right - inset, box.bottom - inset, paint);
    canvas.drawLine(
        box.left + inset, box.bottom - inset, box.right - inset, box.top + inset, paint);
  }

  /** Draws the bar of a partial selection in a square. */
  void bar(Canvas canvas, RectF box, @ColorInt int color) {
    float inset = box.width() / 4;
    stroke(color, box.width() / 9);
    canvas.drawLine(box.left + inset, box.centerY(), box.right - inset, box.centerY(), paint);
  }

  /** Draws a number in a square, as large as fits. */
  void number(Canvas canvas, RectF box, @ColorInt int color, String digits) {
    paint.setStyle(Paint.Style.FILL);
    paint.setColor(color);
    paint.setTypeface(Typeface.DEFAULT_BOLD);
    paint.setTextAlign(Paint.Align.CENTER);
    paint.setTextSize(box.width() * Math.min(0.65f, 1.2f / digits.length()));
    canvas.drawText(
        digits, box.centerX(), box.centerY() - (paint.ascent() + paint.descent()) / 2, paint);
  }

  static @ColorInt int fade(@ColorInt int color, float opacity) {
    return ColorUtils.setAlphaComponent(color, Math.round(Color.alpha(color) * opacity));
  }

  /** Returns black or white, whichever reads better on a colour. */
  static @ColorInt int contrasting(@ColorInt int color) {
    return ColorUtils.calculateLuminance(color) > 0.3 ? Color.BLACK : Color.WHITE;
  }

  private void stroke(@ColorInt int color, float width) {
    paint.setStyle(Paint.Style.STROKE);
    paint.setStrokeWidth(width);
    paint.setColor(color);
  }
}
