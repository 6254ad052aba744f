package dev.anyselect.view.internal.binding;

import android.view.View;
import dev.anyselect.Watcher;

/** A watcher that calls {@link #setOnScreen} as a view is attached and detached. */
public abstract class ViewWatcher extends Watcher implements View.OnAttachStateChangeListener {
  protected ViewWatcher(View view) {
    view.addOnAttachStateChangeListener(this);
    setOnScreen(view.isAttachedToWindow());
  }

  @Override
  public final void onViewAttachedToWindow(View view) {
    setOnScreen(true);
    ViewLifecycles.onAttached(view);
    onAttached();
  }

  @Override
  public final void onViewDetachedFromWindow(View view) {
    setOnScreen(false);
  }

  /** Called when the view is attached, which can happen even after its host is destroyed. */
  protected void onAttached() {}
}
