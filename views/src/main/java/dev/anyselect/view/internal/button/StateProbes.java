package dev.anyselect.view.internal.button;

import android.annotation.SuppressLint;
import android.content.res.ColorStateList;
import android.graphics.drawable.Drawable;
import android.graphics.drawable.DrawableWrapper;
import android.view.View;
import android.widget.TextView;
import org.jspecify.annotations.Nullable;

/**
 * Detects changes of a view's drawable state without setting a listener. {@code setChecked}
 * refreshes that state just before it calls the app's listener, and the view passes the state to
 * its foreground and its text colours. A probe wraps one of those.
 *
 * <p>The app may replace either at any time, so a {@code TextView} gets both probes, and the
 * remaining one reinstalls the other. A foreground that the app has set is wrapped only on other
 * views, which have no hint colours.
 */
final class StateProbes {
  private final View view;
  private final Runnable onChange;
  private boolean installing;

  StateProbes(View view, Runnable onChange) {
    this.view = view;
    this.onChange = onChange;
  }

  /** Installs the probes that are missing. */
  void install() {
    if (installing) {
      return;
    }
    installing = true;
    try {
      if (view instanceof TextView text && !isOurs(text.getHintTextColors())) {
        text.setHintTextColor(new ColorProbe(text.getHintTextColors()));
      }
      Drawable foreground = view.getForeground();
      if (foreground == null
          || !(view instanceof TextView || foreground instanceof ForegroundProbe)) {
        view.setForeground(null); // A drawable that is replaced loses its callback, so do it first.
        view.setForeground(new ForegroundProbe(foreground));
      }
    } finally {
      installing = false;
    }
  }

  void remove() {
    if (view instanceof TextView text && text.getHintTextColors() instanceof ColorProbe probe) {
      text.setHintTextColor(probe.colors);
    }
    if (view.getForeground() instanceof ForegroundProbe probe) {
      view.setForeground(probe.getDrawable());
    }
  }

  private boolean isOurs(@Nullable ColorStateList colors) {
    return colors instanceof ColorProbe probe && probe.owner() == this;
  }

  private void dispatchChange() {
    if (!installing) {
      onChange.run();
    }
  }

  /** Wraps the hint colours, which a button does not use. */
  @SuppressLint("ParcelCreator") // It is never parcelled as itself.
  private final class ColorProbe extends ColorStateList {
    final @Nullable ColorStateList colors;

    ColorProbe(@Nullable ColorStateList colors) {
      super(new int[][] {{}}, new int[] {colors == null ? 0 : colors.getDefaultColor()});
      this.colors = colors;
    }

    StateProbes owner() {
      return StateProbes.this;
    }

    @Override
    public boolean isStateful() {
      return true;
    }

    @Override
    public int getColorForState(int @Nullable [] state, int fallback) {
      dispatchChange();
      return colors == null ? fallback : colors.getColorForState(state, fallback);
    }
  }

  private final class ForegroundProbe extends DrawableWrapper {
    ForegroundProbe(@Nullable Drawable foreground) {
      super(foreground);
    }

    @Override
    public boolean isStateful() {
      return true;
    }

    @Override
    public boolean setState(int[] state) {
      boolean changed = super.setState(state);
      dispatchChange();
      return changed;
    }

    @Override
    public void jumpToCurrentState() {
      Drawable foreground = getDrawable();
      if (foreground != null) {
        foreground.jumpToCurrentState();
      }
    }
  }
}
