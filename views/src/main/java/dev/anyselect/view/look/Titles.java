package dev.anyselect.view.look;

import android.content.res.ColorStateList;
import android.content.res.Configuration;
import android.content.res.TypedArray;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Typeface;
import android.text.TextUtils;
import android.text.style.ClickableSpan;
import android.util.AttributeSet;
import android.util.TypedValue;
import android.view.View;
import androidx.annotation.StyleRes;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.text.TextBlock;
import dev.anyselect.view.internal.text.TextStyle;
import org.jspecify.annotations.Nullable;

/** The text and subtitle of a {@link StockSelector}. */
final class Titles {
  final TextBlock title;
  int maxWidth;

  private final View host;
  private final LookTheme theme;
  private final ColorStateList subtitleColors;
  private final float subtitleSize;

  /** Created lazily, because most selectors have none. */
  private @Nullable TextBlock subtitle;

  private boolean centered;

  Titles(View host, @Nullable AttributeSet attrs, TypedArray a, LookTheme theme) {
    this.host = host;
    this.theme = theme;
    TextStyle style = theme.titleStyle(host.getContext(), attrs);
    maxWidth = style.maxWidth;
    boolean colorsAreDefault =
        a.getResourceId(R.styleable.StockSelector_android_textColor, 0) == R.color.anyselect_text;
    title =
        new TextBlock(
            host,
            style,
            attrs,
            colorsAreDefault && style.colors != null
                ? style.colors
                : theme.colors(a, R.styleable.StockSelector_android_textColor, Color.GRAY));
    subtitleColors = theme.colors(a, R.styleable.StockSelector_selectorSubtitleColor, Color.GRAY);
    subtitleSize = theme.subtitleSize(a, R.styleable.StockSelector_selectorSubtitleSize);
    setMaxLines(a.getInt(R.styleable.StockSelector_android_maxLines, Integer.MAX_VALUE));
    title.setText(a.getText(R.styleable.StockSelector_android_text));
    if (a.hasValue(R.styleable.StockSelector_selectorSubtitle)) {
      subtitle().setText(a.getText(R.styleable.StockSelector_selectorSubtitle));
    }
  }

  /** Returns the subtitle. Outside Material 3 themes, it takes the title's font family. */
  TextBlock subtitle() {
    if (subtitle != null) {
      return subtitle;
    }
    subtitle = new TextBlock(host, theme.subtitleStyle(host.getContext()), null, subtitleColors);
    subtitle.setMaxLines(title.maxLines());
    if (subtitleSize > 0 && subtitleSize != subtitle.paint().getTextSize()) {
      subtitle.restyle().setTextSize(TypedValue.COMPLEX_UNIT_PX, subtitleSize);
    }
    Typeface face = title.paint().getTypeface();
    if (theme.material == null && face != null && !face.equals(subtitle.paint().getTypeface())) {
      subtitle.restyle().setTypeface(Typeface.create(face, Typeface.NORMAL));
    }
    return subtitle;
  }

  void setTypeface(@Nullable Typeface typeface) {
    title.restyle().setTypeface(typeface);
    subtitle()
        .restyle()
        .setTypeface(typeface == null ? null : Typeface.create(typeface, Typeface.NORMAL));
  }

  void setTextAppearance(@StyleRes int appearance) {
    title.setAppearance(appearance);
    ColorStateList colors = TextStyle.colorsOf(host.getContext(), appearance);
    if (colors != null) {
      title.setColors(colors);
    }
  }

  void setMaxLines(int maxLines) {
    if (maxLines < 1) {
      throw new IllegalArgumentException("maxLines must be at least 1, not " + maxLines);
    }
    title.setMaxLines(maxLines);
    if (subtitle != null) {
      subtitle.setMaxLines(maxLines);
    }
  }

  void onConfigurationChanged(Configuration configuration) {
    title.onConfigurationChanged(configuration);
    if (subtitle != null) {
      subtitle.onConfigurationChanged(configuration);
    }
  }

  CharSequence spoken() {
    return subtitle == null ? title.linkedText() : join(title.linkedText(), subtitle.text());
  }

  /** Joins two texts with a comma, and keeps their spans. */
  static CharSequence join(CharSequence first, CharSequence second) {
    return first.length() == 0
        ? second
        : second.length() == 0 ? first : TextUtils.concat(first, ", ", second);
  }

  void layOut(int room, boolean centered) {
    this.centered = centered;
    title.layOut(room, centered);
    if (subtitle != null) {
      subtitle.layOut(room, centered);
    }
  }

  int width() {
    return Math.max(title.width(), subtitle == null ? 0 : subtitle.width());
  }

  int height() {
    return title.height() + (subtitle == null ? 0 : subtitle.height());
  }

  /** Draws both in a box of {@link #width} whose left edge is {@code left}. */
  void draw(Canvas canvas, int left, int top) {
    title.draw(canvas, left + indentOf(title), top);
    if (subtitle != null) {
      subtitle.draw(canvas, left + indentOf(subtitle), top + title.height());
    }
  }

  /** Returns the link at a point relative to the top left corner of the titles, or null. */
  @Nullable ClickableSpan linkAt(float x, float y) {
    return subtitle == null || y < title.height()
        ? title.linkAt(x - indentOf(title), y)
        : subtitle.linkAt(x - indentOf(subtitle), y - title.height());
  }

  private int indentOf(TextBlock block) {
    int slack = width() - block.width();
    return centered
        ? slack / 2
        : host.getLayoutDirection() == View.LAYOUT_DIRECTION_RTL ? slack : 0;
  }
}
