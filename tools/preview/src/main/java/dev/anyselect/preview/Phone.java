package dev.anyselect.preview;

import static java.util.Objects.requireNonNull;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.Intent;
import android.view.KeyEvent;
import android.view.View;
import android.widget.ScrollView;
import dev.anyselect.Option;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Nodes;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.device.Windows;
import dev.anyselect.view.Selectors;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;

/** A stack of the gallery's activities, which plays the part of the system. */
final class Phone {
  /** Replaces the gallery's own theme, unless it is 0. */
  private static int theme;

  private final Deque<ActivityController<? extends Activity>> stack = new ArrayDeque<>();

  Phone(Class<? extends Activity> first) {
    // A new phone has none of the settings that an earlier one has stored.
    RuntimeEnvironment.getApplication().deleteSharedPreferences("settings");
    Time.pass(0);
    open(first, null);
  }

  static void setTheme(int style) {
    theme = style;
  }

  Activity activity() {
    return stack.element().get();
  }

  /** Returns the root of the window in front, which may be a dialog's. */
  View root() {
    return Windows.front(activity());
  }

  /** Starts and finishes the activities that the app has asked to. */
  void followApp() throws ClassNotFoundException {
    Intent next = shadowOf(RuntimeEnvironment.getApplication()).getNextStartedActivity();
    if (next != null) {
      String name = requireNonNull(next.getComponent()).getClassName();
      open(Class.forName(name).asSubclass(Activity.class), next);
    } else if (activity().isFinishing() && stack.size() > 1) {
      stack.pop().close();
      // The device may have turned meanwhile.
      stack.element().configurationChange().visible();
      Time.settle();
    }
  }

  /** Presses the Back key, unless that would close the first screen. */
  void back() {
    if (stack.size() > 1) {
      Keyboard.of(root()).press(KeyEvent.KEYCODE_BACK);
    }
  }

  void rotate() {
    Restarts.rotate(stack.element());
  }

  void killAndRestore() {
    stack.push(Restarts.killAndRestore(stack.pop()));
  }

  void toggleDarkMode() {
    boolean dark = activity().getResources().getConfiguration().isNightModeActive();
    RuntimeEnvironment.setQualifiers(dark ? "+notnight" : "+night");
    stack.element().configurationChange().visible();
    Time.settle();
  }

  void close() {
    while (!stack.isEmpty()) {
      activity().finish();
      stack.pop().close();
    }
    Time.pass(48); // Compose keeps a frame callback across activities.
  }

  BufferedImage picture() {
    return Pictures.take(activity());
  }

  /** Makes the window tall enough that its page need not scroll, and takes a picture. */
  BufferedImage wholePage() {
    unroll();
    return picture();
  }

  void unroll() {
    for (ScrollView scroller : Views.all(root(), ScrollView.class)) {
      int hidden = Math.max(0, scroller.getChildAt(0).getHeight() - scroller.getHeight());
      int width = root().getWidth();
      int height = root().getHeight() + hidden;
      scroller.setVerticalScrollBarEnabled(false);
      root().measure(exactly(width), exactly(height));
      root().layout(0, 0, width, height);
      scroller.scrollTo(0, 0);
    }
  }

  /** Describes what is selected in the groups on screen. */
  String selection() {
    List<Option> selected =
        Views.all(root(), View.class).stream()
            .map(Selectors::getOption)
            .filter(Objects::nonNull)
            .map(option -> option.getSection().getGroup())
            .distinct()
            .flatMap(group -> group.getSelected().stream())
            .toList();
    if (selected.isEmpty()) {
      return Nodes.all(root()).stream()
          .filter(node -> node.info().isChecked())
          .map(Nodes.Node::words)
          .collect(Collectors.joining(", "));
    }
    String first =
        selected.stream().limit(7).map(Option::toString).collect(Collectors.joining(", "));
    return selected.size() > 7 ? first + " and " + (selected.size() - 7) + " more" : first;
  }

  private void open(Class<? extends Activity> type, @Nullable Intent intent) {
    ActivityController<? extends Activity> controller = Robolectric.buildActivity(type, intent);
    if (theme != 0) {
      controller.get().setTheme(theme);
    }
    stack.push(controller.setup());
    Keyboard.of(root()).setTouchMode(true);
    Time.settle();
  }

  private static int exactly(int size) {
    return View.MeasureSpec.makeMeasureSpec(size, View.MeasureSpec.EXACTLY);
  }
}
