package dev.anyselect.view;

import android.app.Activity;
import android.view.View;
import android.widget.Checkable;
import dev.anyselect.Change;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Views;
import dev.anyselect.view.look.RowSelector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An empty screen, and a group whose changes are recorded. */
abstract class ScreenFixture {
  final Stage stage = new Stage();
  final Activity activity = stage.activity;
  final SelectorGroup group = new SelectorGroup();
  final Section section = group.section("s");
  final List<Change> changes = new ArrayList<>();

  ScreenFixture() {
    group.addListener(changes::add);
  }

  /** Returns a row that is bound to the option with this key, and says the key. */
  final RowSelector row(String key) {
    RowSelector row = new RowSelector(activity);
    row.setText(key);
    row.bind(section.option(key));
    return row;
  }

  /** Finds a view by the words that it starts with. */
  final View view(String words) {
    return Views.withText(activity.getWindow().getDecorView(), words);
  }

  final void tap(String... words) {
    for (String each : words) {
      Finger.tap(view(each));
    }
  }

  final List<String> selected() {
    return keys(group);
  }

  static List<String> keys(SelectorGroup group) {
    return group.getSelected().stream().map(Option::getKey).toList();
  }

  /** Returns the words of every view that is painted as checked. */
  static List<String> checked(Activity activity) {
    return Views.all(activity.getWindow().getDecorView(), View.class).stream()
        .filter(view -> view instanceof Checkable && hasState(view, android.R.attr.state_checked))
        .map(Views::textOf)
        .toList();
  }

  static boolean hasState(View view, int state) {
    return Arrays.stream(view.getDrawableState()).anyMatch(each -> each == state);
  }
}
