package dev.anyselect.view.look;

import android.content.res.ColorStateList;
import android.content.res.TypedArray;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.RectF;
import android.graphics.drawable.Drawable;
import android.util.StateSet;
import android.view.View;
import androidx.annotation.ColorInt;
import dev.anyselect.Option;
import dev.anyselect.view.R;
import dev.anyselect.view.SelectionEffect;
import dev.anyselect.view.Selector;
import java.text.NumberFormat;
import org.jspecify.annotations.Nullable;

/**
 * Draws the parts of a {@link StockSelector} in its current state. Callers give positions from the
 * start edge, and this mirrors them in right-to-left layouts.
 */
final class Painter implements SelectionEffect {
  private static final float DISABLED_OPACITY = 0.38f;
  private static final int[] UNAVAILABLE = {R.attr.selectorStateUnavailable};

  final Brush brush;
  final Surface surface;
  ColorStateList markColor;

  boolean markShown;

  /** False while a chip or segment is too narrow for its mark. Only {@link Pill} writes it. */
  boolean markFits = true;

  int rank;

  @Nullable Drawable icon;
  @Nullable ColorStateList iconTint;
  int iconSize;

  /** The progress of the animation, from 0 for unselected to 1 for selected. */
  float fraction;

  private final StockSelector view;
  private final RectF box = new RectF();

  Painter(StockSelector view, TypedArray a, LookTheme theme) {
    this.view = view;
    brush = theme.brush;
    surface = new Surface(view, brush, a, theme);
    markColor = theme.colors(a, R.styleable.StockSelector_selectorMarkColor, Color.GRAY);
    markShown = a.getBoolean(R.styleable.StockSelector_selectorMarkShown, true);
    iconSize = a.getDimensionPixelSize(R.styleable.StockSelector_selectorIconSize, 0);
    iconTint = a.getColorStateList(R.styleable.StockSelector_selectorIconTint);
    setIcon(a.getDrawable(R.styleable.StockSelector_android_icon));
  }

  @Override
  public void apply(Selector selector, float fraction) {
    if (this.fraction != fraction) {
      this.fraction = fraction;
      selector.invalidate();
    }
  }

  boolean hasMark() {
    return markShown && markFits;
  }

  void setIcon(@Nullable Drawable next) {
    if (icon != null) {
      icon.setCallback(null);
    }
    icon = next == null ? null : next.mutate();
    if (icon != null) {
      icon.setCallback(view);
      if (iconTint != null) {
        icon.setTintList(iconTint);
      }
    }
  }

  void setIconTint(@Nullable ColorStateList tint) {
    iconTint = tint;
    if (icon != null) {
      icon.setTintList(tint);
    }
  }

  /** Draws a surface that fills the view. */
  void surface(Canvas canvas) {
    surface.place(0, 0, 0);
    surface.draw(canvas, view.isChecked() ? 2 : 1);
  }

  void feedback(Canvas canvas) {
    surface.drawFeedback(canvas, contentColor());
  }

  void titles(Canvas canvas) {
    view.titles.draw(canvas, titlesLeft(), view.titlesTop(view.getHeight()));
  }

  int titlesLeft() {
    return Math.round(left(view.titlesStart(), view.titles.width()));
  }

  @ColorInt
  int contentColor() {
    return color(view.titles.title.colors());
  }

  /** Draws a chip's close icon, shaded while it is pressed. */
  void cross(Canvas canvas, float start, float top, int size, boolean pressed) {
    square(start, top, size);
    brush.cross(canvas, box, contentColor());
    if (pressed) {
      box.inset(-size / 4f, -size / 4f);
      brush.fill(canvas, box, size, Brush.fade(contentColor(), 0.16f));
    }
  }

  /** Draws a vertical line at the left edge, in the outline's colour. */
  void divider(Canvas canvas, int verticalInset) {
    int top = verticalInset + brush.dp(1);
    box.set(0, top, brush.dp(1), view.getHeight() - top);
    brush.fill(canvas, box, 0, color(surface.strokeColor));
  }

  /** Draws the icon, scaled to fit its square. */
  void icon(Canvas canvas, float start, float top, float opacity) {
    if (icon == null) {
      return;
    }
    float aspect =
        icon.getIntrinsicWidth() > 0 && icon.getIntrinsicHeight() > 0
            ? (float) icon.getIntrinsicWidth() / icon.getIntrinsicHeight()
            : 1;
    square(start, top, iconSize);
    box.inset(
        iconSize * (1 - Math.min(1, aspect)) / 2, iconSize * (1 - Math.min(1, 1 / aspect)) / 2);
    drawable(
        canvas, icon, view.isEnabled() || iconTint != null ? opacity : opacity * DISABLED_OPACITY);
  }

  /** Draws a drawable over the whole view, fading it in with the selection. */
  void highlight(Canvas canvas, Drawable highlight) {
    box.set(0, 0, view.getWidth(), view.getHeight());
    drawable(canvas, highlight, view.isEnabled() ? fraction : fraction * DISABLED_OPACITY);
  }

  /** Draws a check, bar or rank with no background. */
  void glyph(Canvas canvas, float start, float top, int size) {
    square(start, top, size);
    glyph(canvas, color(markColor));
  }

  /** Draws a disc with a check, bar or rank in it, fading it in with the selection. */
  void badge(Canvas canvas, float start, float top, int size) {
    square(start, top, size);
    solid(canvas, size / 2f);
  }

  /** Draws a radio button or a checkbox, to match the option's mode. */
  void control(Canvas canvas, float start, float top, int size) {
    Option option = view.getOption();
    boolean radio = option != null && option.getSection().getMode().isSingle();
    float radius = radio || view.isRankShown() ? size / 2f : size / 9f;
    square(start, top, size);
    if (radius < size / 2f) {
      box.inset(size / 20f, size / 20f); // A square looks larger than a circle.
    }
    if (fraction < 1 || radio) {
      brush.outline(canvas, box, radius, color(markColor), 2, isUnavailable(view));
    }
    if (radio && rank == 0) {
      float inset = size * (0.5f - 0.25f * fraction);
      box.inset(inset, inset);
      brush.fill(canvas, box, radius, color(markColor));
    } else {
      solid(canvas, radius);
    }
  }

  /** Draws a tab's underline, which grows from the middle. */
  void underline(Canvas canvas) {
    float half = fraction * (view.getWidth() - view.getPaddingLeft() - view.getPaddingRight()) / 2;
    float middle = view.getWidth() / 2f;
    box.set(middle - half, view.getHeight() - brush.dp(3), middle + half, view.getHeight());
    brush.fill(canvas, box, brush.dp(2), color(markColor));
  }

  /** Returns how much of a mark shows. A partial selection has no animation. */
  float markFraction() {
    return view.isPartial() ? 1 : fraction;
  }

  private void solid(Canvas canvas, float radius) {
    int color = color(markColor);
    brush.fill(canvas, box, radius, Brush.fade(color, markFraction()));
    if (rank == 0) {
      box.inset(box.width() / 14, box.height() / 14);
    }
    glyph(canvas, view.theme.onMark(color));
  }

  private void glyph(Canvas canvas, @ColorInt int color) {
    if (view.isPartial()) {
      brush.bar(canvas, box, color);
    } else if (rank > 0) {
      brush.number(canvas, box, color, NumberFormat.getInstance().format(rank));
    } else if (!view.isRankShown()) {
      brush.check(canvas, box, color, fraction);
    }
  }

  private void drawable(Canvas canvas, Drawable drawable, float opacity) {
    drawable.setState(view.getDrawableState());
    drawable.setLayoutDirection(view.getLayoutDirection());
    drawable.setBounds(
        Math.round(box.left), Math.round(box.top), Math.round(box.right), Math.round(box.bottom));
    if (opacity >= 1) {
      drawable.draw(canvas);
    } else if (opacity > 0) {
      // Use a layer, as setAlpha would overwrite the drawable's own alpha and invalidate mid-draw.
      int saved = canvas.saveLayerAlpha(box, Math.round(255 * opacity));
      drawable.draw(canvas);
      canvas.restoreToCount(saved);
    }
  }

  static boolean isUnavailable(View view) {
    return StateSet.stateSetMatches(UNAVAILABLE, view.getDrawableState());
  }

  static @ColorInt int color(View view, ColorStateList colors) {
    return colors.getColorForState(view.getDrawableState(), colors.getDefaultColor());
  }

  private @ColorInt int color(ColorStateList colors) {
    return color(view, colors);
  }

  private void square(float start, float top, int size) {
    float left = left(start, size);
    box.set(left, top, left + size, top + size);
  }

  float left(float start, float width) {
    return view.isRtl() ? view.getWidth() - start - width : start;
  }
}
