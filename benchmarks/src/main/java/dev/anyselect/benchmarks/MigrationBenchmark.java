package dev.anyselect.benchmarks;

import static dev.anyselect.benchmarks.Figure.atMost;
import static dev.anyselect.benchmarks.Figure.check;
import static dev.anyselect.benchmarks.Figure.heading;

import android.animation.ValueAnimator;
import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.view.View;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import android.widget.ScrollView;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.benchmarks.Race.Lap;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.view.SelectorLayout;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** The same 200 radio buttons in a {@code RadioGroup}, and in the layout that replaces it. */
final class MigrationBenchmark {
  private static final int COUNT = 200;
  private static final int CALLS = 1000;
  private static final int FIRST_ID = 1000;

  private MigrationBenchmark() {}

  static void run() {
    heading("A migrated RadioGroup of 200: build, attach, lay out and draw");
    List<Figure> opening =
        new Race()
            .add("SelectorLayout", opens(SelectorLayout::new))
            .add("RadioGroup", opens(RadioGroup::new))
            .run(80, 1);
    atMost("times RadioGroup's time", opening.get(0).median() / opening.get(1).median(), 1.25);

    float scale = ValueAnimator.getDurationScale();
    for (int animations = 0; animations <= 1; animations++) {
      ValueAnimator.setDurationScale(animations);
      heading("A migrated RadioGroup of 200: check(id) and read it, animations at " + animations);
      checking();
    }
    ValueAnimator.setDurationScale(scale);
    heading("A frame in which 200 radio buttons only scroll");
    scrolling(
        0,
        context -> filled(new SelectorLayout(context)),
        context -> filled(new RadioGroup(context)));
    heading("A frame in which 200 chips only scroll");
    Function<Context, View> wrapped =
        context -> {
          SelectorLayout layout = new SelectorLayout(context);
          layout.addView(chips(context));
          return layout;
        };
    scrolling(
        com.google.android.material.R.style.Theme_Material3_Light,
        wrapped,
        MigrationBenchmark::chips);
  }

  private static void scrolling(
      int theme, Function<Context, View> ours, Function<Context, View> theirs) {
    List<Figure> frames =
        new Race()
            .add("SelectorLayout", frames(new Stage(theme), ours))
            .add("the old widget", frames(new Stage(theme), theirs))
            .run(40, 20);
    atMost("times the old widget's time", frames.get(0).median() / frames.get(1).median(), 1.1);
    atMost(
        "more bytes for each button", (frames.get(0).bytes() - frames.get(1).bytes()) / COUNT, 0.5);
  }

  /** Runs the window's own frame, pre-draw listeners included, and then draws it. */
  private static Supplier<Lap> frames(Stage stage, Function<Context, View> content) {
    ScrollView scroller = new ScrollView(stage.activity);
    scroller.setVerticalScrollBarEnabled(false);
    scroller.addView(content.apply(stage.activity));
    stage.show(scroller);
    Canvas canvas = new Canvas(Bitmap.createBitmap(400, 800, Bitmap.Config.ARGB_8888));
    Runnable work =
        () -> {
          for (int i = 1; i <= 20; i++) {
            scroller.scrollTo(0, i * 10);
            Time.pass(16);
            scroller.draw(canvas);
          }
        };
    return () -> new Lap(work, () -> check(scroller.getScrollY() == 200, "it scrolled"));
  }

  private static ChipGroup chips(Context context) {
    ChipGroup group = new ChipGroup(context);
    for (int i = 0; i < COUNT; i++) {
      Chip chip = new Chip(context);
      chip.setCheckable(true);
      chip.setText(Control.label(i));
      group.addView(chip);
    }
    return group;
  }

  private static void checking() {
    Stage stage = new Stage();
    SelectorLayout ours = filled(new SelectorLayout(stage.activity));
    RadioGroup theirs = filled(new RadioGroup(stage.activity));
    stage.showColumn(ours, theirs);
    new Race()
        .add("SelectorLayout", checks(ours::check, ours::getCheckedRadioButtonId))
        .add("RadioGroup", checks(theirs::check, theirs::getCheckedRadioButtonId))
        .run(40, CALLS);
  }

  private static Supplier<Lap> opens(Function<Context, ViewGroup> group) {
    LinearLayout host = new Stage().showColumn();
    Canvas canvas = new Canvas(Bitmap.createBitmap(400, COUNT * 56, Bitmap.Config.ARGB_8888));
    return () ->
        new Lap(
            () -> {
              ViewGroup view = filled(group.apply(host.getContext()));
              host.addView(view);
              ViewBenchmarks.layOut(view, canvas.getWidth());
              view.draw(canvas);
            },
            () -> {
              check(
                  host.findViewById(FIRST_ID + COUNT - 1).getTop() > 0, "the buttons were placed");
              host.removeAllViews();
              Time.pass(32);
            });
  }

  private static Supplier<Lap> checks(IntConsumer check, IntSupplier checkedId) {
    int[] wrong = new int[1];
    return () ->
        new Lap(
            () -> {
              for (int i = 0; i < CALLS; i++) {
                int id = FIRST_ID + i * 37 % COUNT;
                check.accept(id);
                wrong[0] += checkedId.getAsInt() == id ? 0 : 1;
              }
            },
            () -> {
              check(wrong[0] == 0, "each id was checked");
              Time.settle();
            });
  }

  private static <G extends ViewGroup> G filled(G group) {
    for (int i = 0; i < COUNT; i++) {
      RadioButton button = new RadioButton(group.getContext());
      button.setId(FIRST_ID + i);
      button.setText(Control.label(i));
      group.addView(button);
    }
    return group;
  }
}
