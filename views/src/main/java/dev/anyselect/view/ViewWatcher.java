package dev.anyselect.view;

import android.view.View;
import dev.anyselect.Watcher;

/** A watcher that is on screen while a view is, so that changes from other threads are rejected. */
abstract class ViewWatcher extends Watcher implements View.OnAttachStateChangeListener {
  ViewWatcher(View view) {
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
