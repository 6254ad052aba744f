package dev.anyselect.benchmarks;

import static dev.anyselect.benchmarks.Figure.atMost;
import static dev.anyselect.benchmarks.Figure.check;
import static dev.anyselect.benchmarks.Figure.heading;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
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

    heading("A migrated RadioGroup of 200: check(id), then getCheckedRadioButtonId()");
    Stage stage = new Stage();
    SelectorLayout ours = filled(new SelectorLayout(stage.activity));
    RadioGroup theirs = filled(new RadioGroup(stage.activity));
    stage.showColumn(ours, theirs);
    List<Figure> checking =
        new Race()
            .add("SelectorLayout", checks(ours::check, ours::getCheckedRadioButtonId))
            .add("RadioGroup", checks(theirs::check, theirs::getCheckedRadioButtonId))
            .run(40, CALLS);
    atMost("times RadioGroup's time", checking.get(0).median() / checking.get(1).median(), 1);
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
