package dev.anyselect.view.internal.text;

import android.graphics.RectF;
import android.os.Build;
import android.text.BoringLayout;
import android.text.TextDirectionHeuristics;
import android.text.TextPaint;
import android.view.View;
import android.widget.TextView;
import org.jspecify.annotations.Nullable;

/**
 * Measures one line of plain text as a {@code TextView} does, with a {@code Paint} that many views
 * share. It is used only for styles where that gives the same result.
 */
final class QuickText {
  private static final String PROBE = "Probe, jiggly";

  final TextPaint paint;
  private final boolean includesPadding;
  private final boolean usesFallbackSpacing;
  private final boolean usesBounds;

  private QuickText(TextView model) {
    paint = model.getPaint();
    includesPadding = model.getIncludeFontPadding();
    usesFallbackSpacing = Build.VERSION.SDK_INT >= 33 && model.isFallbackLineSpacing();
    usesBounds = Build.VERSION.SDK_INT >= 35 && model.getUseBoundsForWidth();
  }

  /** Returns null if {@code model} transforms or decorates its text, or measures differently. */
  static @Nullable QuickText of(TextView model) {
    model.setText(PROBE);
    model.measure(View.MeasureSpec.UNSPECIFIED, View.MeasureSpec.UNSPECIFIED);
    QuickText quick = new QuickText(model);
    Line line = quick.measure(PROBE);
    boolean plain =
        model.getTransformationMethod() == null
            && model.getAutoLinkMask() == 0
            && model.getFilters().length == 0
            && model.getMaxEms() < 0
            && model.getShadowRadius() == 0;
    return plain
            && line != null
            && line.width == model.getMeasuredWidth()
            && line.height == model.getMeasuredHeight()
        ? quick
        : null;
  }

  /** Returns null for text that needs a full {@code Layout}. */
  @Nullable Line measure(String text) {
    BoringLayout.Metrics metrics =
        Build.VERSION.SDK_INT >= 33
            ? BoringLayout.isBoring(
                text, paint, TextDirectionHeuristics.FIRSTSTRONG_LTR, usesFallbackSpacing, null)
            : BoringLayout.isBoring(text, paint);
    if (metrics == null) {
      return null;
    }
    int width = metrics.width;
    if (Build.VERSION.SDK_INT >= 35 && usesBounds) {
      RectF ink = metrics.getDrawingBoundingBox();
      width = (int) Math.ceil(Math.max(ink.right, width) - Math.min(ink.left, 0));
    }
    int top = includesPadding ? metrics.top : metrics.ascent;
    return new Line(width, (includesPadding ? metrics.bottom : metrics.descent) - top, -top);
  }

  /** The size of a line. */
  static final class Line {
    final int width;
    final int height;
    final int baseline;

    Line(int width, int height, int baseline) {
      this.width = width;
      this.height = height;
      this.baseline = baseline;
    }
  }
}
