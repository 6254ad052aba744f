package dev.anyselect.view;

import android.animation.ValueAnimator;
import android.content.ContentResolver;
import android.graphics.Rect;
import android.os.Build;
import android.provider.Settings;
import android.view.View;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Runs a selector's effects towards its state. */
final class EffectRunner implements ValueAnimator.AnimatorUpdateListener {
  int durationMillis;

  private final Selector selector;
  private final List<SelectionEffect> effects = new CopyOnWriteArrayList<>();
  private @Nullable ValueAnimator animator;

  /** Moves at a steady rate, and is eased on the way out, so a reversal never jumps. */
  private float progress;

  private float start;
  private float target;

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
    if (!animate || effects.isEmpty() || !animationsAreOn() || !isOnScreen()) {
      jump();
      return;
    }
    if (animator == null) {
      animator = ValueAnimator.ofFloat(0, 1);
      animator.setInterpolator(null);
      animator.addUpdateListener(this);
    }
    animator.cancel();
    start = progress;
    animator.setDuration(Math.round(durationMillis * Math.abs(target - start))).start();
  }

  void jump() {
    if (animator != null && animator.isStarted()) {
      animator.cancel();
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
  public void onAnimationUpdate(ValueAnimator animation) {
    float elapsed = animation.getAnimatedFraction();
    show(elapsed == 1 ? target : start + (target - start) * elapsed);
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
    return selector.isLaidOut()
        && selector.getWindowVisibility() == View.VISIBLE
        && selector.isShown()
        && selector.getGlobalVisibleRect(new Rect());
  }

  private boolean animationsAreOn() {
    if (Build.VERSION.SDK_INT >= 26) {
      return ValueAnimator.areAnimatorsEnabled();
    }
    ContentResolver settings = selector.getContext().getContentResolver();
    return Settings.Global.getFloat(settings, Settings.Global.ANIMATOR_DURATION_SCALE, 1) > 0;
  }
}
