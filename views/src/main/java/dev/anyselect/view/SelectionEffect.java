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
 * How a {@link Selector} moves between states. A lambda can be one:
 *
 * <pre>{@code
 * card.addEffect((selector, fraction) -> selector.setRotation(5 * fraction));
 * }</pre>
 *
 * <p>An effect holds no state: it draws a fraction. The selector runs that fraction, reverses it
 * from wherever it is, and makes it jump when the view is bound, restored or off screen, or when
 * the system's animations are off.
 */
@FunctionalInterface
public interface SelectionEffect {
  /** Shows the selector at {@code fraction} of the way from unselected, 0, to selected, 1. */
  void apply(Selector selector, float fraction);

  /** Fades a view inside the selector in as it is selected, and out again. */
  static SelectionEffect fade(@IdRes int viewId) {
    return (selector, fraction) -> ViewCompat.requireViewById(selector, viewId).setAlpha(fraction);
  }

  /** Scales the selector about its middle, without moving its neighbours. */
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
