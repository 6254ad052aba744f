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
 * Animates a selector's effects towards its checked state. It uses {@code postOnAnimation}, because
 * starting a {@code ValueAnimator} would cost more than all the rest of a tap.
 */
final class EffectRunner implements Runnable {
  private static final int FIRST_STEP_MILLIS = 8;

  int durationMillis;

  private final Selector selector;
  private final List<SelectionEffect> effects = new CopyOnWriteArrayList<>();

  /** Linear progress. Easing is applied only in {@link #fraction}, so reversing never jumps. */
  private float progress;

  private float target;
  private boolean posted;

  /** The duration times the system's animator scale, or 0 before the first frame. */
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

  /** Applies the effects again at the current progress, after the content has changed. */
  void reapply() {
    show(progress);
  }

  @Override
  public void run() {
    long now = SystemClock.uptimeMillis();
    if (scaledMillis == 0) {
      // These checks are slow, and nothing is drawn before the first frame, so defer them until
      // then.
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
