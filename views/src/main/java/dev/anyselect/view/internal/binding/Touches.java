package dev.anyselect.view.internal.binding;

import android.text.Layout;
import android.text.Spanned;
import android.text.method.LinkMovementMethod;
import android.text.style.ClickableSpan;
import android.view.View;
import android.view.ViewGroup;
import android.widget.Button;
import android.widget.Checkable;
import android.widget.EditText;
import android.widget.TextView;
import androidx.annotation.RestrictTo;
import org.jspecify.annotations.Nullable;

/** Hit testing for bound views and for links in text. */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class Touches {
  private Touches() {}

  /** Returns the deepest view at a point that is bound or clickable, or null. */
  public static @Nullable View targetAt(View view, float x, float y) {
    return find(view, x, y, /* wholeText= */ false);
  }

  /** Whether a {@code TextView} would consume a touch here only because it has a link elsewhere. */
  public static boolean isBesideLink(View view, float x, float y) {
    return !view.equals(find(view, x, y, /* wholeText= */ true))
        && view.equals(targetAt(view, x, y));
  }

  /** Whether a view is a {@code TextView} that is clickable only because it has links. */
  public static boolean isLinkedText(View view) {
    return view instanceof TextView text
        && text.getMovementMethod() instanceof LinkMovementMethod
        && !(view instanceof Button || view instanceof EditText || view instanceof Checkable)
        && !text.isTextSelectable()
        && !view.hasOnClickListeners();
  }

  /** Returns the link that is drawn at a point of a layout, or null. */
  public static @Nullable ClickableSpan linkAt(Layout layout, float x, float y) {
    int line = layout.getLineForVertical((int) y);
    if (!(layout.getText() instanceof Spanned text)
        || y < 0
        || y > layout.getHeight()
        || x < layout.getLineLeft(line)
        || x > layout.getLineRight(line)) {
      return null;
    }
    int offset = layout.getOffsetForHorizontal(line, x);
    ClickableSpan[] links = text.getSpans(offset, offset, ClickableSpan.class);
    return links.length == 0 ? null : links[0];
  }

  private static @Nullable View find(View view, float x, float y, boolean wholeText) {
    for (int i = view instanceof ViewGroup group ? group.getChildCount() - 1 : -1; i >= 0; i--) {
      View child = ((ViewGroup) view).getChildAt(i);
      float childX = x + view.getScrollX() - child.getX();
      float childY = y + view.getScrollY() - child.getY();
      boolean inside =
          childX >= 0 && childX < child.getWidth() && childY >= 0 && childY < child.getHeight();
      View target =
          inside && child.getVisibility() == View.VISIBLE
              ? find(child, childX, childY, wholeText)
              : null;
      if (target != null) {
        return target;
      }
    }
    if (isLinkedText(view)) {
      return wholeText || linkAt((TextView) view, x, y) != null ? view : null;
    }
    return view.isClickable() || Binding.of(view) != null ? view : null;
  }

  private static @Nullable ClickableSpan linkAt(TextView text, float x, float y) {
    Layout layout = text.getLayout();
    return layout == null
        ? null
        : linkAt(
            layout,
            x - text.getTotalPaddingLeft() + text.getScrollX(),
            y - text.getTotalPaddingTop() + text.getScrollY());
  }
}
