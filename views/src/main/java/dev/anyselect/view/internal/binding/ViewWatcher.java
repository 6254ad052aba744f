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
    ViewHost.onAttached(view);
    onAttached();
  }

  @Override
  public final void onViewDetachedFromWindow(View view) {
    setOnScreen(false);
  }

  /** Called when the view is in a window, which an app may do even after its screen has ended. */
  protected void onAttached() {}
}
