package dev.anyselect.benchmarks;

import android.content.Context;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import android.widget.TextView;
import com.google.android.material.button.MaterialButton;
import com.google.android.material.button.MaterialButtonToggleGroup;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.Mapping;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.FlowLayout;
import dev.anyselect.view.SelectorFactory;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.ChipSelector;
import dev.anyselect.view.look.RowSelector;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The contenders. Each is a single choice among the same labels, with one listener. */
enum Control {
  CHIPS("AnySelect chips"),
  ROWS("AnySelect rows"),
  CHIP_GROUP("ChipGroup"),
  RADIO_GROUP("RadioGroup"),
  TOGGLE_GROUP("MaterialButtonToggleGroup");

  private static final Mapping<String> LABELS = new Mapping<>(label -> label, label -> label);

  final String title;

  Control(String title) {
    this.title = title;
  }

  static List<String> labels(int count) {
    return IntStream.range(0, count).mapToObj(Control::label).toList();
  }

  static String label(int index) {
    return "Option " + index;
  }

  ViewGroup build(Context context, List<String> labels, Runnable listener) {
    return switch (this) {
      case CHIPS ->
          ours(new FlowLayout(context), labels, listener, parent -> new ChipSelector(context));
      case ROWS -> {
        LinearLayout column = new LinearLayout(context);
        column.setOrientation(LinearLayout.VERTICAL);
        yield ours(column, labels, listener, parent -> new RowSelector(context));
      }
      case CHIP_GROUP -> {
        ChipGroup group = new ChipGroup(context);
        group.setSingleSelection(true);
        group.setOnCheckedStateChangeListener((source, ids) -> listener.run());
        yield theirs(
            group,
            labels,
            () -> {
              Chip chip = new Chip(context);
              chip.setCheckable(true);
              return chip;
            });
      }
      case RADIO_GROUP -> {
        RadioGroup group = new RadioGroup(context);
        group.setOnCheckedChangeListener((source, id) -> listener.run());
        yield theirs(group, labels, () -> new RadioButton(context));
      }
      case TOGGLE_GROUP -> {
        MaterialButtonToggleGroup group = new MaterialButtonToggleGroup(context);
        group.setOrientation(LinearLayout.VERTICAL);
        group.setSingleSelection(true);
        group.addOnButtonCheckedListener((source, id, checked) -> listener.run());
        yield theirs(group, labels, () -> new MaterialButton(context));
      }
    };
  }

  private static ViewGroup ours(
      ViewGroup parent, List<String> labels, Runnable listener, SelectorFactory factory) {
    SelectorGroup group = new SelectorGroup();
    group.addListener(change -> listener.run());
    Selectors.fill(parent, group.section("options"), labels, LABELS, factory);
    return parent;
  }

  private static ViewGroup theirs(
      ViewGroup parent, List<String> labels, Supplier<TextView> factory) {
    for (String label : labels) {
      TextView view = factory.get();
      view.setText(label);
      parent.addView(view);
    }
    return parent;
  }
}
