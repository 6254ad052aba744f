package dev.anyselect.benchmarks;

import static dev.anyselect.benchmarks.Figure.atLeast;
import static dev.anyselect.benchmarks.Figure.atMost;
import static dev.anyselect.benchmarks.Figure.check;
import static dev.anyselect.benchmarks.Figure.heading;

import android.animation.ValueAnimator;
import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.view.View;
import android.view.View.MeasureSpec;
import android.view.ViewGroup;
import android.widget.Checkable;
import android.widget.LinearLayout;
import android.widget.ScrollView;
import com.google.android.flexbox.FlexWrap;
import com.google.android.flexbox.FlexboxLayout;
import dev.anyselect.benchmarks.Race.Lap;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Sandbox;
import dev.anyselect.device.ScreenReader;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.FlowLayout;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** The benchmarks that need the Android framework. Every view is attached to a window. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(qualifiers = "w400dp-h800dp-mdpi")
public final class ViewBenchmarks {
  private static final int WIDTH = 400;
  private static final int TAPS = 1000;

  private final Stage stage = new Stage();
  private final Context context = stage.activity;

  /** Robolectric starts only for a test, so this is one. */
  @Test
  public void run() {
    for (String name : Sandbox.arguments()) {
      switch (name) {
        case "build" -> build();
        case "tap" -> List.of(false, true).forEach(this::tap);
        case "migration" -> MigrationBenchmark.run();
        case "compose" -> withAndWithoutAccessibility(ComposeBenchmark::run);
        case "lists" -> withAndWithoutAccessibility(LongListBenchmark::run);
        case "flow" -> flow();
        case "touch" -> touch();
        case "ours", "theirs" -> ColdBenchmark.openOnce(name.equals("ours"));
        default -> ScrollBenchmark.run();
      }
    }
  }

  private void withAndWithoutAccessibility(Runnable benchmark) {
    heading("With accessibility off");
    benchmark.run();
    heading("With a screen reader on");
    ScreenReader.turnOn(context);
    benchmark.run();
    ScreenReader.turnOff(context);
  }

  private void build() {
    heading("Build, attach, lay out and draw 200 options");
    List<String> labels = Control.labels(200);
    LinearLayout host = stage.showColumn();
    Bitmap bitmap = Bitmap.createBitmap(WIDTH, 200 * 56, Bitmap.Config.ARGB_8888);
    Canvas canvas = new Canvas(bitmap);
    Race race = new Race();
    for (Control control : Control.values()) {
      race.add(
          control.title,
          () -> {
            bitmap.eraseColor(Color.TRANSPARENT);
            return new Lap(
                () -> {
                  ViewGroup view = control.build(context, labels, () -> {});
                  host.addView(view);
                  layOut(view, WIDTH);
                  view.draw(canvas);
                },
                () -> {
                  View last = ((ViewGroup) host.getChildAt(0)).getChildAt(199);
                  check(
                      last.isAttachedToWindow() && hasInk(bitmap, last),
                      control + " drew its last option");
                  host.removeAllViews();
                  Time.pass(32);
                });
          });
    }
    List<Figure> figures = race.run(80, 1);
    atLeast(
        "chips, times as fast as ChipGroup", figures.get(2).median() / figures.get(0).median(), 10);
    atLeast("chips, times less allocation", figures.get(2).bytes() / figures.get(0).bytes(), 10);
    atLeast(
        "rows, times as fast as RadioGroup", figures.get(3).median() / figures.get(1).median(), 1);
  }

  private void tap(boolean animated) {
    heading(
        "One click among 200: "
            + (animated ? "from rest, with animations on" : "in a burst, with animations off"));
    int clicks = animated ? 1 : TAPS;
    ReflectionHelpers.callStaticMethod(
        ValueAnimator.class,
        "setDurationScale",
        ClassParameter.from(float.class, animated ? 1f : 0f));
    Race race = new Race();
    Set<Control> askedForLayout = new HashSet<>();
    for (Control control : Control.values()) {
      race.add(control.title, taps(control, 200, clicks, askedForLayout));
    }
    race.add("AnySelect chips, among 20", taps(Control.CHIPS, 20, clicks, askedForLayout));
    race.add("AnySelect chips, among 2,000", taps(Control.CHIPS, 2000, clicks, askedForLayout));
    List<Figure> figures = race.run(animated ? 150 : 30, clicks);
    askedForLayout.retainAll(List.of(Control.CHIPS, Control.ROWS));
    atMost("selectors that asked for layout", askedForLayout.size(), 0);
    atMost("2,000 against 20", figures.get(6).median() / figures.get(5).median(), 1.5);
  }

  /** Clicks in turn the first ten options, which are the ones on screen. */
  private static Supplier<Lap> taps(
      Control control, int count, int clicks, Set<Control> askedForLayout) {
    Stage own = new Stage();
    int[] events = new int[1];
    int[] clicked = new int[1];
    ViewGroup view =
        own.show(control.build(own.activity, Control.labels(count), () -> events[0]++));
    return () -> {
      events[0] = 0;
      return new Lap(
          () -> {
            for (int i = 0; i < clicks; i++) {
              view.getChildAt(++clicked[0] % 10).performClick();
            }
          },
          () -> {
            List<Checkable> checked =
                Views.all(view, Checkable.class).stream().filter(Checkable::isChecked).toList();
            check(
                events[0] >= clicks && checked.equals(List.of(view.getChildAt(clicked[0] % 10))),
                control + " followed each click");
            if (view.isLayoutRequested()) {
              askedForLayout.add(control);
            }
            Time.settle();
          });
    };
  }

  private static void touch() {
    heading("From a real touch to the drawn frame, among 200");
    Race race = new Race();
    Canvas canvas = new Canvas(Bitmap.createBitmap(WIDTH, 800, Bitmap.Config.ARGB_8888));
    for (Control control : Control.values()) {
      Stage own = new Stage();
      ViewGroup view = control.build(own.activity, Control.labels(200), () -> {});
      ScrollView page = new ScrollView(own.activity);
      page.addView(view);
      own.show(page);
      int[] turn = new int[1];
      race.add(
          control.title,
          () -> {
            View target = view.getChildAt(++turn[0] % 10);
            return new Lap(
                () -> {
                  new Finger(page).down(target).up();
                  page.draw(canvas);
                },
                () -> {
                  check(((Checkable) target).isChecked(), control + " followed the touch");
                  Time.settle();
                });
          });
    }
    race.run(150, 1);
  }

  private void flow() {
    heading("Measure and lay out 1,000 children at a new width");
    FlexboxLayout flexbox = new FlexboxLayout(context);
    flexbox.setFlexWrap(FlexWrap.WRAP);
    Race race = new Race();
    List<ViewGroup> layouts = List.of(new FlowLayout(context), flexbox);
    stage.showColumn(layouts.toArray(View[]::new));
    for (ViewGroup layout : layouts) {
      for (int i = 0; i < 1000; i++) {
        layout.addView(new View(context), 30 + i * 7 % 60, 20 + i % 3 * 5);
      }
      Runnable work =
          () -> {
            for (int i = 0; i < 10; i++) {
              layout.forceLayout();
              layOut(layout, WIDTH - i % 2 * 40);
            }
          };
      race.add(
          layout.getClass().getSimpleName(),
          () ->
              new Lap(
                  work,
                  () -> check(layout.getChildAt(999).getTop() > 4000, "the children wrapped")));
    }
    List<Figure> figures = race.run(60, 10);
    atMost("bytes allocated, the framework's included", figures.get(0).bytes(), 0);
  }

  static void layOut(View view, int width) {
    view.measure(MeasureSpec.makeMeasureSpec(width, MeasureSpec.EXACTLY), MeasureSpec.UNSPECIFIED);
    view.layout(0, 0, view.getMeasuredWidth(), view.getMeasuredHeight());
  }

  private static boolean hasInk(Bitmap bitmap, View view) {
    int y = (view.getTop() + view.getBottom()) / 2;
    return IntStream.range(view.getLeft(), view.getRight())
        .anyMatch(x -> bitmap.getPixel(x, y) != 0);
  }
}
