package dev.anyselect.device;

import android.graphics.Rect;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.List;

/** Finds things on a screen. */
public final class Views {
  private Views() {}

  /** Returns the views of a type at or below {@code root}, in tree order. */
  public static <T> List<T> all(View root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof ViewGroup group) {
      for (int i = 0; i < group.getChildCount(); i++) {
        found.addAll(all(group.getChildAt(i), type));
      }
    }
    return found;
  }

  /** Returns the first shown view whose text or description starts with the given words. */
  public static View withText(View root, String words) {
    for (View view : all(root, View.class)) {
      if (view.isShown() && textOf(view).startsWith(words)) {
        return view;
      }
    }
    throw new IllegalArgumentException("Nothing on screen says '" + words + "'.");
  }

  /** Returns what a view itself says to a screen reader. */
  public static String textOf(View view) {
    if (view instanceof TextView text && text.length() > 0) {
      return text.getText().toString();
    }
    AccessibilityNodeInfo node = view.createAccessibilityNodeInfo();
    CharSequence text = node.getText() != null ? node.getText() : node.getContentDescription();
    return text == null ? "" : text.toString();
  }

  /** Returns where a view is in its window, whether or not that is visible. */
  public static Rect bounds(View view) {
    int[] corner = new int[2];
    view.getLocationInWindow(corner);
    return new Rect(
        corner[0], corner[1], corner[0] + view.getWidth(), corner[1] + view.getHeight());
  }

  /** Scrolls a view into sight. */
  public static void reveal(View view) {
    view.requestRectangleOnScreen(new Rect(0, 0, view.getWidth(), view.getHeight()), true);
    Time.pass(32);
  }
}
