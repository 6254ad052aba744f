package dev.anyselect.view.look;

import android.content.res.ColorStateList;
import android.content.res.TypedArray;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.RectF;
import android.graphics.drawable.Drawable;
import android.graphics.drawable.GradientDrawable;
import android.graphics.drawable.RippleDrawable;
import android.util.StateSet;
import android.view.View;
import androidx.annotation.ColorInt;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/** The shape behind a {@link StockSelector}: its fill, outline, ripple and focus ring. */
final class Surface {
  private static final float RIPPLE_OPACITY = 0.12f;
  private static final int[] PRESSED = {android.R.attr.state_enabled, android.R.attr.state_pressed};

  ColorStateList fillColor;
  ColorStateList strokeColor;
  float cornerRadius;

  private final View view;
  private final Brush brush;
  private final RectF box = new RectF();

  /** Created on the first press, with a mask that matches the shape. */
  private @Nullable RippleDrawable ripple;

  private @Nullable GradientDrawable mask;
  private float maskRadius;
  private float touchX = -1;
  private float touchY = -1;

  Surface(View view, Brush brush, TypedArray a, LookTheme theme) {
    this.view = view;
    this.brush = brush;
    fillColor = theme.colors(a, R.styleable.StockSelector_selectorFillColor, Color.TRANSPARENT);
    strokeColor = theme.colors(a, R.styleable.StockSelector_selectorStrokeColor, Color.TRANSPARENT);
    cornerRadius = theme.cornerRadius(a, R.styleable.StockSelector_selectorCornerRadius);
  }

  /** Sets the shape's bounds, which can be inset vertically and extend past either side. */
  void place(int verticalInset, float pastLeft, float pastRight) {
    box.set(
        -pastLeft, verticalInset, view.getWidth() + pastRight, view.getHeight() - verticalInset);
  }

  void draw(Canvas canvas, float strokeDp) {
    brush.fill(canvas, box, radius(), Painter.color(view, fillColor));
    brush.outline(
        canvas,
        box,
        radius(),
        Painter.color(view, strokeColor),
        strokeDp,
        Painter.isUnavailable(view));
  }

  /** Draws the pressed, hovered and focused states in the colour of the content. */
  void drawFeedback(Canvas canvas, @ColorInt int color) {
    brush.stateLayer(canvas, view, box, radius(), color);
    if (ripple != null && mask != null) {
      if (maskRadius != radius()) { // Setting it asks for another frame.
        maskRadius = radius();
        mask.setCornerRadius(maskRadius);
      }
      ripple.setBounds((int) box.left, (int) box.top, (int) box.right, (int) box.bottom);
      ripple.draw(canvas);
    }
    if (view.isFocused()) {
      box.intersect(0, 0, view.getWidth(), view.getHeight());
      brush.outline(canvas, box, radius(), color, 3, /* dashed= */ false);
    }
  }

  void onStateChanged(ColorStateList content) {
    if (ripple == null && view.isPressed()) {
      mask = new GradientDrawable();
      mask.setColor(Color.WHITE);
      ripple = new RippleDrawable(content, null, mask);
      ripple.setCallback(view);
      ripple.setBounds(0, 0, view.getWidth(), view.getHeight());
    }
    if (ripple != null) {
      if (view.isPressed()) {
        ripple.setColor(
            ColorStateList.valueOf(Brush.fade(Painter.color(view, content), RIPPLE_OPACITY)));
        ripple.setHotspot(
            touchX < 0 ? view.getWidth() / 2f : touchX,
            touchY < 0 ? view.getHeight() / 2f : touchY);
      }
      ripple.setState(view.isPressed() ? PRESSED : StateSet.WILD_CARD);
    }
  }

  void onTouchedAt(float x, float y) {
    touchX = x;
    touchY = y;
  }

  void jump() {
    if (ripple != null) {
      ripple.jumpToCurrentState();
    }
  }

  boolean owns(Drawable drawable) {
    return drawable.equals(ripple);
  }

  private float radius() {
    return Math.min(cornerRadius, Math.min(box.width(), box.height()) / 2);
  }
}
