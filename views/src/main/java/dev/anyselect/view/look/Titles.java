package dev.anyselect.view.look;

import android.content.Context;
import android.content.res.TypedArray;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Typeface;
import android.text.TextUtils;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/** A stock look's text above its subtitle. */
final class Titles {
  final TextBlock title;
  final TextBlock subtitle;

  private int maxLines;
  private boolean centered;

  Titles(Context context, TypedArray a) {
    title =
        new TextBlock(
            Painter.colors(a, R.styleable.StockSelector_android_textColor, Color.GRAY),
            a.getDimension(R.styleable.StockSelector_android_textSize, 15));
    subtitle =
        new TextBlock(
            Painter.colors(a, R.styleable.StockSelector_selectorSubtitleColor, Color.GRAY),
            a.getDimension(R.styleable.StockSelector_selectorSubtitleSize, title.size()));
    title.setText(a.getText(R.styleable.StockSelector_android_text));
    subtitle.setText(a.getText(R.styleable.StockSelector_selectorSubtitle));
    setMaxLines(a.getInt(R.styleable.StockSelector_android_maxLines, Integer.MAX_VALUE));
    int style = a.getInt(R.styleable.StockSelector_android_textStyle, Typeface.NORMAL);
    Typeface family = family(context, a);
    if (family != null || style != Typeface.NORMAL) {
      setTypeface(Typeface.create(family, style));
    }
  }

  void setTypeface(@Nullable Typeface typeface) {
    title.setStyle(title.size(), typeface);
    subtitle.setStyle(
        subtitle.size(), typeface == null ? null : Typeface.create(typeface, Typeface.NORMAL));
  }

  int maxLines() {
    return maxLines;
  }

  void setMaxLines(int maxLines) {
    if (maxLines < 1) {
      throw new IllegalArgumentException("maxLines must be at least 1, not " + maxLines);
    }
    this.maxLines = maxLines;
    title.invalidate();
    subtitle.invalidate();
  }

  CharSequence spoken() {
    if (subtitle.text().length() == 0 || title.text().length() == 0) {
      return title.text().length() == 0 ? subtitle.text() : title.text();
    }
    return TextUtils.concat(title.text(), ", ", subtitle.text());
  }

  void layOut(int room, boolean rtl, boolean centered) {
    this.centered = centered;
    title.layOut(room, maxLines, rtl, centered);
    subtitle.layOut(room, maxLines, rtl, centered);
  }

  int width() {
    return Math.max(title.width(), subtitle.width());
  }

  int height() {
    return title.height() + subtitle.height();
  }

  /** Draws both in a box of {@link #width} whose left edge is {@code left}. */
  void draw(Canvas canvas, float left, float top, boolean rtl, int[] state) {
    float share = centered ? 0.5f : rtl ? 1 : 0;
    title.draw(canvas, left + share * (width() - title.width()), top, state);
    subtitle.draw(canvas, left + share * (width() - subtitle.width()), top + title.height(), state);
  }

  private static @Nullable Typeface family(Context context, TypedArray a) {
    String name = a.getString(R.styleable.StockSelector_android_fontFamily);
    if (name == null) {
      return null;
    }
    return name.startsWith("res/")
        ? androidx.core.content.res.ResourcesCompat.getFont(
            context, a.getResourceId(R.styleable.StockSelector_android_fontFamily, 0))
        : Typeface.create(name, Typeface.NORMAL);
  }
}
