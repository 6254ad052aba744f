package dev.anyselect.view;

import android.content.Context;
import android.graphics.Rect;
import android.util.AttributeSet;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewGroup;
import android.view.ViewTreeObserver;
import android.widget.Checkable;
import android.widget.HorizontalScrollView;
import org.jspecify.annotations.Nullable;

/**
 * A horizontal scroll view that scrolls its first checked descendant into view when it is attached.
 * That includes an option that is restored or loaded later, unless the user has already touched the
 * view.
 */
public class SelectorScrollView extends HorizontalScrollView {
  private final ViewTreeObserver.OnPreDrawListener revealer = this::reveal;
  private boolean settled;

  /** Creates the view from code. */
  public SelectorScrollView(Context context) {
    this(context, null);
  }

  /** Creates the view from XML. */
  public SelectorScrollView(Context context, @Nullable AttributeSet attrs) {
    super(context, attrs);
  }

  @Override
  public boolean dispatchTouchEvent(MotionEvent event) {
    settled = true;
    return super.dispatchTouchEvent(event);
  }

  @Override
  protected void onAttachedToWindow() {
    super.onAttachedToWindow();
    settled = false;
    getViewTreeObserver().addOnPreDrawListener(revealer);
  }

  @Override
  protected void onDetachedFromWindow() {
    getViewTreeObserver().removeOnPreDrawListener(revealer);
    super.onDetachedFromWindow();
  }

  private boolean reveal() {
    View answer = settled || getWidth() == 0 ? null : firstChecked(this);
    if (answer != null && answer.getWidth() > 0) {
      settled = true;
      Rect bounds = new Rect(0, 0, answer.getWidth(), answer.getHeight());
      offsetDescendantRectToMyCoords(answer, bounds);
      if (bounds.left < getScrollX() || bounds.right > getScrollX() + getWidth()) {
        scrollTo(bounds.centerX() - getWidth() / 2, 0);
      }
    }
    return true;
  }

  private static @Nullable View firstChecked(View view) {
    if (view.getVisibility() != VISIBLE) {
      return null;
    }
    View found = view instanceof Checkable checkable && checkable.isChecked() ? view : null;
    for (int i = 0;
        found == null && view instanceof ViewGroup group && i < group.getChildCount();
        i++) {
      found = firstChecked(group.getChildAt(i));
    }
    return found;
  }
}
