package dev.anyselect.view;

import android.app.Activity;
import android.content.Context;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.TextView;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import java.util.function.Function;
import org.robolectric.Robolectric;
import org.robolectric.android.controller.ActivityController;

/** An activity whose content a test builds, again after each restart. */
public final class AppScreen extends Activity {
  private static Function<Activity, View> content;

  static ActivityController<AppScreen> start(Function<Activity, View> content) {
    AppScreen.content = content;
    Time.pass(0);
    ActivityController<AppScreen> screen = Robolectric.buildActivity(AppScreen.class).setup();
    Time.settle();
    return screen;
  }

  /** Kills the process, and brings the screen back with what may be other content. */
  static AppScreen restart(ActivityController<AppScreen> screen, Function<Activity, View> content) {
    byte[] state = Restarts.save(screen);
    AppScreen.content = content;
    return Restarts.restore(screen, state).get();
  }

  static LinearLayout column(Context context, View... children) {
    LinearLayout column = new LinearLayout(context);
    column.setOrientation(LinearLayout.VERTICAL);
    return holding(column, children);
  }

  static <G extends ViewGroup> G holding(G parent, View... children) {
    for (View child : children) {
      parent.addView(child);
    }
    return parent;
  }

  static <V extends View> V withId(int id, V view) {
    view.setId(id);
    return view;
  }

  static <V extends TextView> V saying(String text, V view) {
    view.setText(text);
    return view;
  }

  @Override
  protected void onCreate(Bundle state) {
    setTheme(com.google.android.material.R.style.Theme_Material3_Light_NoActionBar);
    super.onCreate(state);
    setContentView(content.apply(this));
  }

  View root() {
    return findViewById(android.R.id.content);
  }

  void tap(String words) {
    Finger.tap(Views.withText(root(), words));
  }
}
