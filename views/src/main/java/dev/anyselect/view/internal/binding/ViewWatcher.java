package dev.anyselect.view.internal.binding;

import android.view.View;
import dev.anyselect.Watcher;

/** A watcher that is on screen while a view is, so that changes from other threads are rejected. */
public abstract class ViewWatcher extends Watcher implements View.OnAttachStateChangeListener {
  protected ViewWatcher(View view) {
    view.addOnAttachStateChangeListener(this);
    setOnScreen(view.isAttachedToWindow());
  }

  @Override
  public final void onViewAttachedToWindow(View view) {
    setOnScreen(true);
  }

  @Override
  public final void onViewDetachedFromWindow(View view) {
    setOnScreen(false);
  }
}
