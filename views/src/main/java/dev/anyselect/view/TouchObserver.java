package dev.anyselect.view;

import android.annotation.SuppressLint;
import android.view.MotionEvent;
import android.view.View;

/**
 * Passes every touch event to the app's listener, but ignores its result so that the click still
 * selects. If the listener calls {@code performClick} itself, the view's own click is cancelled.
 */
final class TouchObserver implements View.OnTouchListener {
  private final View.OnTouchListener listener;
  private final SelectorBinding binding;
  private boolean clicked;

  TouchObserver(View.OnTouchListener listener, SelectorBinding binding) {
    this.listener = listener;
    this.binding = binding;
  }

  @SuppressLint("ClickableViewAccessibility") // The view's own onTouchEvent still clicks.
  @Override
  public boolean onTouch(View view, MotionEvent event) {
    int clicks = binding.clicks;
    listener.onTouch(view, event);
    clicked =
        (clicked && event.getActionMasked() != MotionEvent.ACTION_DOWN) || binding.clicks != clicks;
    if (clicked) {
      MotionEvent cancel = MotionEvent.obtain(event);
      cancel.setAction(MotionEvent.ACTION_CANCEL);
      view.onTouchEvent(cancel);
      cancel.recycle();
    }
    return clicked;
  }
}
