package dev.anyselect.device;

import android.app.Activity;
import android.graphics.Rect;
import android.view.KeyEvent;
import android.view.View;
import android.view.accessibility.AccessibilityNodeInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;

/**
 * Uses a screen at random, from a seed. After each step nothing may have thrown, and each option on
 * screen must show what its selection says. A failure names the seed and the steps so far.
 *
 * @param <A> the screen's activity
 */
public final class RandomUser<A extends Activity> {
  /** What the user, the system or the app's data can do. */
  public enum Step {
    TAP(10),
    LONG_PRESS(4),
    DRAG(2),
    FLING(5),
    TYPE(2),
    BACK(1),
    ROTATE(1),
    KILL(1),
    RELOAD(3);

    private final int weight;

    Step(int weight) {
      this.weight = weight;
    }
  }

  private final Class<A> type;
  private final long seed;
  private final Random random;
  private final List<Step> choices = new ArrayList<>();
  private final List<Step> taken = new ArrayList<>();
  private BiConsumer<A, Random> reload = (activity, random) -> {};
  private Consumer<A> check = activity -> {};
  private ActivityController<A> screen;

  /** Opens the screen, upright. */
  public RandomUser(Class<A> type, long seed) {
    this.type = type;
    this.seed = seed;
    random = new Random(seed);
    for (Step step : Step.values()) {
      choices.addAll(Collections.nCopies(step.weight, step));
    }
    RuntimeEnvironment.setQualifiers("+port");
    Time.pass(0);
    screen = Robolectric.buildActivity(type).setup();
  }

  /** Returns a few seeds, or many with {@code -Dthorough}. {@code -Dseed=N} repeats one. */
  public static List<Long> seeds() {
    Long only = Long.getLong("seed");
    int count = System.getProperty("thorough") != null ? 10 : 2;
    return only != null ? List.of(only) : LongStream.rangeClosed(1, count).boxed().toList();
  }

  /** Sets how the screen's data changes. That also happens while a finger is down. */
  public RandomUser<A> reloading(BiConsumer<A, Random> reload) {
    this.reload = reload;
    return this;
  }

  /** Sets a further check, which runs after each step. */
  public RandomUser<A> checking(Consumer<A> check) {
    this.check = check;
    return this;
  }

  /** Leaves out a kind of step. */
  public RandomUser<A> without(Step step) {
    choices.removeIf(step::equals);
    return this;
  }

  /** Takes this many steps, and closes the screen. */
  public void run(int steps) {
    try {
      settle();
      while (taken.size() < steps) {
        Step step = pick(choices);
        taken.add(step);
        take(step);
        settle();
        List<String> faults = ShownOptions.faults(root());
        if (!faults.isEmpty()) {
          throw new AssertionError(faults);
        }
        check.accept(screen.get());
      }
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          type.getSimpleName() + " failed with seed " + seed + " after " + taken + ": " + e, e);
    }
    screen.get().finish();
    screen.close();
    Time.pass(48); // Compose keeps a frame callback across activities.
  }

  private void take(Step step) {
    switch (step) {
      case TAP -> lift(pressAControl());
      case LONG_PRESS -> lift(pressAControl().hold());
      case DRAG -> lift(pressAControl().hold().slideBy(0, distance()).hold());
      case FLING -> fling();
      case TYPE -> type();
      case BACK -> Keyboard.of(root()).press(KeyEvent.KEYCODE_BACK);
      case ROTATE -> Restarts.rotate(screen);
      case KILL -> screen = Restarts.killAndRestore(screen);
      case RELOAD -> reload.accept(screen.get(), random);
    }
    if (screen.get().isFinishing()) {
      screen.close();
      screen = Robolectric.buildActivity(type).setup();
    }
  }

  private Finger pressAControl() {
    List<Rect> controls = find(info -> info.isClickable() || info.isCheckable());
    Rect place = controls.isEmpty() ? Views.bounds(root()) : pick(controls);
    return new Finger(root()).down(place.exactCenterX(), place.exactCenterY());
  }

  private void lift(Finger finger) {
    if (random.nextInt(6) == 0) {
      reload.accept(screen.get(), random);
      Time.pass(48);
    }
    finger.up();
  }

  /** Mostly scrolls on, so that a long list gets far from its start. */
  private void fling() {
    View root = root();
    float distance = -Math.abs(distance()) * (random.nextInt(4) == 0 ? -1 : 1);
    lift(new Finger(root).down(root.getWidth() / 2f, root.getHeight() * 0.7f).slideBy(0, distance));
    settle();
  }

  private void type() {
    List<Rect> fields = find(AccessibilityNodeInfo::isEditable);
    if (!fields.isEmpty()) {
      Rect field = pick(fields);
      new Finger(root()).down(field.exactCenterX(), field.exactCenterY()).up();
      settle();
      Keyboard keyboard = Keyboard.of(root());
      keyboard.press(KeyEvent.KEYCODE_MOVE_END, KeyEvent.KEYCODE_DEL, KeyEvent.KEYCODE_DEL);
      keyboard.type(pick(List.of("", "e", "1", "ry", "77", "zq")));
    }
  }

  /** Returns the visible bounds of the views and composables that pass a test, from the top. */
  private List<Rect> find(Predicate<AccessibilityNodeInfo> test) {
    List<Rect> found = new ArrayList<>();
    for (View view : Views.all(root(), View.class)) {
      Rect bounds = new Rect();
      if (view.isShown()
          && view.getGlobalVisibleRect(bounds)
          && test.test(view.createAccessibilityNodeInfo())) {
        found.add(bounds);
      }
    }
    for (Nodes.Node node : Nodes.all(root())) {
      if (test.test(node.info()) && !node.bounds().isEmpty()) {
        found.add(node.bounds());
      }
    }
    found.sort(Comparator.<Rect>comparingInt(rect -> rect.top).thenComparingInt(rect -> rect.left));
    return found;
  }

  private float distance() {
    return (random.nextFloat() * 1.4f - 0.7f) * root().getHeight();
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private View root() {
    return Windows.front(screen.get());
  }

  private void settle() {
    Nodes.settle(screen.get().getWindow().getDecorView());
    Nodes.draw(root());
  }
}
