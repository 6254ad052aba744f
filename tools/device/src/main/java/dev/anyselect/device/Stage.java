package dev.anyselect.device;

import android.app.Activity;
import android.view.View;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import org.robolectric.Robolectric;
import org.robolectric.android.controller.ActivityController;

/** Puts views on screen, in an activity of their own. */
public final class Stage {
  /** The activity, which is resumed and visible. */
  public final Activity activity;

  /** Opens an empty activity under the manifest's theme. */
  public Stage() {
    this(0);
  }

  /** Opens an empty activity under a theme. */
  public Stage(int theme) {
    Time.pass(0);
    ActivityController<Activity> controller = Robolectric.buildActivity(Activity.class);
    if (theme != 0) {
      controller.get().setTheme(theme);
    }
    activity = controller.setup().get();
  }

  /** Shows a view in place of any before it. */
  public <V extends View> V show(V view) {
    activity.setContentView(view);
    Time.settle();
    Keyboard.of(view).setTouchMode(true);
    return view;
  }

  /** Shows a layout, and returns its root. */
  public View show(int layout) {
    ViewGroup content = activity.findViewById(android.R.id.content);
    return show(activity.getLayoutInflater().inflate(layout, content, false));
  }

  /** Shows views one above another, and returns their parent. */
  public LinearLayout showColumn(View... views) {
    LinearLayout column = new LinearLayout(activity);
    column.setOrientation(LinearLayout.VERTICAL);
    for (View view : views) {
      column.addView(view);
    }
    return show(column);
  }
}
