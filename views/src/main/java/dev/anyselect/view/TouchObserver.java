package dev.anyselect.view;

import android.annotation.SuppressLint;
import android.view.MotionEvent;
import android.view.View;

/**
 * Lets an app's touch listener see every event, without letting it swallow the click that selects.
 * A listener that performs the click itself is taken at its word.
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
