package dev.anyselect.view;

import android.animation.ValueAnimator;
import android.content.ContentResolver;
import android.graphics.Rect;
import android.os.Build;
import android.os.SystemClock;
import android.provider.Settings;
import android.view.View;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Runs a selector's effects towards its state. It steps on the view's own frames: a {@code
 * ValueAnimator} would cost more to start than the whole rest of a tap.
 */
final class EffectRunner implements Runnable {
  private static final int FIRST_STEP_MILLIS = 8;

  int durationMillis;

  private final Selector selector;
  private final List<SelectionEffect> effects = new CopyOnWriteArrayList<>();

  /** Moves at a steady rate, and is eased on the way out, so a reversal never jumps. */
  private float progress;

  private float target;
  private boolean posted;

  /** How long a whole run takes under the system's setting, or 0 before its first frame. */
  private float scaledMillis;

  private long lastFrameMillis;

  EffectRunner(Selector selector) {
    this.selector = selector;
  }

  void add(SelectionEffect effect) {
    effect.apply(selector, fraction());
    effects.add(effect);
  }

  void remove(SelectionEffect effect) {
    if (effects.remove(effect)) {
      effect.apply(selector, 0);
    }
  }

  void moveTo(boolean selected, boolean animate) {
    target = selected ? 1 : 0;
    if (!animate || effects.isEmpty() || !selector.isLaidOut()) {
      jump();
    } else if (!posted) {
      posted = true;
      scaledMillis = 0;
      selector.postOnAnimation(this);
    }
  }

  void jump() {
    if (posted) {
      posted = false;
      selector.removeCallbacks(this);
    }
    if (progress != target) {
      show(target);
    }
  }

  /** Draws the present state again, as new content needs. */
  void reapply() {
    show(progress);
  }

  @Override
  public void run() {
    long now = SystemClock.uptimeMillis();
    if (scaledMillis == 0) {
      // Nothing is drawn before the first frame, so these slower questions can wait until then.
      scaledMillis = isOnScreen() ? durationMillis * systemScale() : 0;
      lastFrameMillis = now - FIRST_STEP_MILLIS;
    }
    float step = scaledMillis > 0 ? (now - lastFrameMillis) / scaledMillis : 1;
    float next =
        target > progress ? Math.min(target, progress + step) : Math.max(target, progress - step);
    lastFrameMillis = now;
    posted = next != target;
    if (posted) {
      selector.postOnAnimation(this);
    }
    show(next);
  }

  private void show(float progress) {
    this.progress = progress;
    for (int i = 0; i < effects.size(); i++) {
      effects.get(i).apply(selector, fraction());
    }
  }

  private float fraction() {
    return progress * progress * (3 - 2 * progress);
  }

  private boolean isOnScreen() {
    return selector.getWindowVisibility() == View.VISIBLE
        && selector.isShown()
        && selector.getGlobalVisibleRect(new Rect());
  }

  private float systemScale() {
    if (Build.VERSION.SDK_INT >= 33) {
      return ValueAnimator.getDurationScale();
    } else if (Build.VERSION.SDK_INT >= 26 && !ValueAnimator.areAnimatorsEnabled()) {
      return 0; // The battery saver does this without changing the setting.
    }
    ContentResolver settings = selector.getContext().getContentResolver();
    return Settings.Global.getFloat(settings, Settings.Global.ANIMATOR_DURATION_SCALE, 1);
  }
}
