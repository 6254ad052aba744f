package dev.anyselect.device;

import android.app.Activity;
import android.content.Context;
import android.content.ContextWrapper;
import android.graphics.Point;
import android.view.View;
import android.view.WindowManager;
import android.view.WindowManagerGlobal;
import java.util.List;
import java.util.stream.Stream;
import org.robolectric.util.ReflectionHelpers;

/** Finds the windows of an activity. A dialog or a menu has one of its own. */
public final class Windows {
  private Windows() {}

  /** Returns the root views of the activity and of its open dialogs, from back to front. */
  public static List<View> of(Activity activity) {
    View decor = activity.getWindow().getDecorView();
    Object manager = ReflectionHelpers.callStaticMethod(WindowManagerGlobal.class, "getInstance");
    List<View> roots = ReflectionHelpers.getField(manager, "mViews");
    return Stream.concat(
            Stream.of(decor),
            roots.stream().filter(root -> root != decor && isDialogOf(activity, root)))
        .toList();
  }

  /** Returns the root view of the window that takes the user's input. */
  public static View front(Activity activity) {
    List<View> roots = of(activity);
    return roots.get(roots.size() - 1);
  }

  /** Returns where one of an activity's windows is on the screen. Dialogs are in the middle. */
  public static Point cornerOf(Activity activity, View root) {
    View screen = activity.getWindow().getDecorView();
    return new Point(
        (screen.getWidth() - root.getWidth()) / 2, (screen.getHeight() - root.getHeight()) / 2);
  }

  private static boolean isDialogOf(Activity activity, View root) {
    Context context = root.getContext();
    while (context != activity && context instanceof ContextWrapper wrapper) {
      context = wrapper.getBaseContext();
    }
    int flags = ((WindowManager.LayoutParams) root.getLayoutParams()).flags;
    return context == activity
        && root.isShown()
        && (flags & WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE) == 0;
  }
}
