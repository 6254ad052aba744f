package dev.anyselect.gallery;

import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.ColorFilter;
import android.graphics.Paint;
import android.graphics.Path;
import android.graphics.PixelFormat;
import android.graphics.drawable.Drawable;
import androidx.core.graphics.ColorUtils;
import org.jspecify.annotations.Nullable;

/** Stands in for a photograph: hills under a sun, different for each number. */
final class Landscape extends Drawable {
  private final Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
  private final Path path = new Path();
  private final int number;

  Landscape(int number) {
    this.number = number;
  }

  @Override
  public void draw(Canvas canvas) {
    float width = getBounds().width();
    float height = getBounds().height();
    int saved = canvas.save();
    path.rewind();
    path.addRoundRect(0, 0, width, height, height / 11, height / 11, Path.Direction.CW);
    canvas.clipPath(path);
    canvas.drawColor(shade(0.85f));
    paint.setColor(Color.WHITE);
    canvas.drawCircle(width * (0.2f + 0.6f * vary(1)), height * 0.28f, height / 9, paint);
    for (int hill = 0; hill < 2; hill++) {
      float base = height * (0.6f + 0.2f * hill);
      path.rewind();
      path.moveTo(0, base);
      path.cubicTo(
          width / 3,
          base - height * 0.45f * vary(2 + hill),
          width * 2 / 3,
          base + height / 6,
          width,
          base - height * 0.2f * vary(4 + hill));
      path.lineTo(width, height);
      path.lineTo(0, height);
      paint.setColor(shade(0.6f - 0.2f * hill));
      canvas.drawPath(path, paint);
    }
    canvas.restoreToCount(saved);
  }

  @Override
  public void setAlpha(int alpha) {}

  @Override
  public void setColorFilter(@Nullable ColorFilter filter) {
    paint.setColorFilter(filter);
  }

  @SuppressWarnings("deprecation") // It is still abstract.
  @Override
  public int getOpacity() {
    return PixelFormat.TRANSLUCENT;
  }

  private int shade(float lightness) {
    return ColorUtils.HSLToColor(new float[] {(150 + number * 47) % 360, 0.42f, lightness});
  }

  private float vary(int aspect) {
    return number * (17 + aspect * 12) % 97 / 97f;
  }
}
