package dev.anyselect.view.internal.binding;

import android.text.TextUtils;
import android.view.View;
import android.view.ViewGroup;
import android.view.ViewOverlay;
import android.widget.AdapterView;
import android.widget.FrameLayout;
import android.widget.TextView;
import androidx.core.view.ScrollingView;
import org.jspecify.annotations.Nullable;

/** Queries on the view hierarchy around a bound view. */
public final class ViewTree {
  private ViewTree() {}

  public static @Nullable View parentOf(View view) {
    return view.getParent() instanceof View parent ? parent : null;
  }

  /** Whether a view recycles its children, as a {@code ListView} or a {@code RecyclerView} does. */
  public static boolean isList(View view) {
    return view instanceof AdapterView
        || (view instanceof ScrollingView && !(view instanceof FrameLayout));
  }

  /** Whether a transition has moved the view, or an ancestor, into an overlay. */
  public static boolean isInOverlay(View view) {
    View parent = parentOf(view);
    return parent != null
        && (ViewOverlay.class.equals(parent.getClass().getEnclosingClass()) || isInOverlay(parent));
  }

  /** Returns all the text in and below a view. */
  public static CharSequence textOf(View view) {
    CharSequence text = view.getContentDescription();
    if (!TextUtils.isEmpty(text)) {
      return text;
    } else if (view instanceof TextView textView) {
      return textView.getText();
    }
    Binding binding = Binding.of(view);
    text = binding != null ? binding.drawnText() : "";
    for (int i = 0; view instanceof ViewGroup group && i < group.getChildCount(); i++) {
      View child = group.getChildAt(i);
      if (child.getVisibility() == View.VISIBLE && !child.isFocusable()) {
        text = join(text, textOf(child));
      }
    }
    return text;
  }

  /** Joins two phrases with a comma, unless one is empty. */
  public static CharSequence join(@Nullable CharSequence first, CharSequence second) {
    if (first == null || first.length() == 0) {
      return second;
    }
    return second.length() == 0 ? first : first + ", " + second;
  }
}
