package dev.anyselect.benchmarks;

import android.content.Context;
import android.view.View;
import android.view.ViewGroup;
import android.widget.FrameLayout;
import android.widget.TextView;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Subset;
import dev.anyselect.benchmarks.Race.Lap;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.Selector;
import dev.anyselect.view.look.RowSelector;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Scrolls 100,000 rows with and without selection. Nothing is drawn, which would hide the gap. */
final class ScrollBenchmark {
  private static final List<String> LABELS = Control.labels(100_000);
  private static final int STEPS = 50;
  private static final int STEP_PIXELS = 120;

  private ScrollBenchmark() {}

  static void run() {
    Figure.heading("Scroll a list of 100,000 by 120 px, with every third row selected");
    Section section = new SelectorGroup().section("rows");
    section.setMode(ChoiceMode.multiple());
    List<Option> options =
        section.setOptions(LABELS, new Mapping<>(label -> label, label -> label));
    Subset.of(options.stream().filter(option -> option.getPosition() % 3 == 0).toList())
        .setSelected(true);

    List<Figure> figures =
        new Race()
            .add(
                "stock rows, bound",
                list(0, RowSelector::new, (row, position) -> row.bind(options.get(position))))
            .add(
                "stock rows, only labelled",
                list(
                    20_000, RowSelector::new, (row, position) -> row.setText(LABELS.get(position))))
            .add(
                "a TextView in a bound Selector",
                list(
                    40_000,
                    context -> withText(new Selector(context)),
                    (row, position) -> {
                      row.bind(options.get(position));
                      label(row, position);
                    }))
            .add(
                "a TextView in a pressable FrameLayout",
                list(60_000, context -> withText(pressable(context)), ScrollBenchmark::label))
            .run(150, STEPS);
    Figure.atMost(
        "stock rows, against no selection", figures.get(0).median() / figures.get(1).median(), 1.2);
    Figure.atMost(
        "own content, against no selection",
        figures.get(2).median() / figures.get(3).median(),
        1.2);
  }

  private static <V extends View> Supplier<Lap> list(
      int start, Function<Context, V> create, ObjIntConsumer<V> bind) {
    Stage stage = new Stage();
    RecyclerView list = new RecyclerView(stage.activity);
    LinearLayoutManager manager = new LinearLayoutManager(stage.activity);
    list.setLayoutManager(manager);
    list.setAdapter(
        new RecyclerView.Adapter<Holder<V>>() {
          @Override
          public Holder<V> onCreateViewHolder(ViewGroup parent, int viewType) {
            return new Holder<>(create.apply(stage.activity));
          }

          @Override
          public void onBindViewHolder(Holder<V> holder, int position) {
            bind.accept(holder.row, position);
          }

          @Override
          public int getItemCount() {
            return LABELS.size();
          }
        });
    stage.show(list);
    // Text layout is cached, so lists that showed the same labels would favour whichever came
    // second.
    list.scrollToPosition(start);
    Time.settle();
    return () -> {
      int expected = manager.findFirstVisibleItemPosition() + STEPS * STEP_PIXELS / 48;
      return new Lap(
          () -> IntStream.range(0, STEPS).forEach(step -> list.scrollBy(0, STEP_PIXELS)),
          () -> {
            Views.withText(list, LABELS.get(expected));
            Time.pass(32);
          });
    };
  }

  /** The same row but for selection: it takes clicks and focus, and shows the same feedback. */
  private static FrameLayout pressable(Context context) {
    FrameLayout row =
        new FrameLayout(context, null, 0, dev.anyselect.view.R.style.Widget_AnySelect_Selector);
    row.setClickable(true);
    row.setFocusable(true);
    return row;
  }

  private static <V extends FrameLayout> V withText(V row) {
    row.addView(new TextView(row.getContext()));
    return row;
  }

  private static void label(FrameLayout row, int position) {
    ((TextView) row.getChildAt(0)).setText(LABELS.get(position));
  }

  private static final class Holder<V extends View> extends RecyclerView.ViewHolder {
    final V row;

    Holder(V row) {
      super(row);
      this.row = row;
      row.setLayoutParams(new RecyclerView.LayoutParams(ViewGroup.LayoutParams.MATCH_PARENT, 48));
    }
  }
}
