package dev.anyselect.view;

import android.content.res.ColorStateList;
import android.graphics.Color;
import android.view.View;
import android.widget.ImageView;
import android.widget.TextView;
import androidx.annotation.ColorInt;
import androidx.annotation.IdRes;
import androidx.core.graphics.ColorUtils;
import androidx.core.view.ViewCompat;

/**
 * Animates a {@link Selector} between its unselected and selected states. It can be a lambda:
 *
 * <pre>{@code
 * card.addEffect((selector, fraction) -> selector.setRotation(5 * fraction));
 * }</pre>
 *
 * <p>An effect is stateless: it only applies a fraction. The selector animates that fraction, and
 * reverses from the current value if the state changes midway. It skips the animation when the view
 * is being bound or restored, when it is off screen, and when system animations are off.
 */
@FunctionalInterface
public interface SelectionEffect {
  /** Updates the selector for {@code fraction}, which is 0 when unselected and 1 when selected. */
  void apply(Selector selector, float fraction);

  /** Fades a view inside the selector in as it is selected, and out again. */
  static SelectionEffect fade(@IdRes int viewId) {
    return (selector, fraction) -> ViewCompat.requireViewById(selector, viewId).setAlpha(fraction);
  }

  /** Scales the selector around its centre, without moving its neighbours. */
  static SelectionEffect scale(float unselected, float selected) {
    return (selector, fraction) -> {
      float scale = unselected + (selected - unselected) * fraction;
      selector.setScaleX(scale);
      selector.setScaleY(scale);
    };
  }

  /**
   * Blends the colour of a view inside the selector: a {@code TextView}'s text, an {@code
   * ImageView}'s tint, or any other view's background tint.
   */
  static SelectionEffect color(
      @IdRes int viewId, @ColorInt int unselected, @ColorInt int selected) {
    return (selector, fraction) -> {
      View view = ViewCompat.requireViewById(selector, viewId);
      int color = ColorUtils.blendARGB(unselected, selected, fraction);
      if (view instanceof TextView text) {
        text.setTextColor(color);
      } else if (view instanceof ImageView image) {
        image.setImageTintList(ColorStateList.valueOf(color));
      } else if (view.getBackground() != null) {
        view.setBackgroundTintList(ColorStateList.valueOf(color));
      } else {
        view.setBackgroundColor(Color.WHITE);
        view.setBackgroundTintList(ColorStateList.valueOf(color));
      }
    };
  }
}
