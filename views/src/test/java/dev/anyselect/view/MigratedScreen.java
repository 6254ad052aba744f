package dev.anyselect.view;

import static dev.anyselect.view.AppScreen.holding;
import static dev.anyselect.view.AppScreen.saying;
import static dev.anyselect.view.AppScreen.withId;

import android.content.Context;
import android.view.View;
import android.view.ViewGroup;
import android.widget.Checkable;
import android.widget.FrameLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import android.widget.TextView;
import com.google.android.material.button.MaterialButton;
import com.google.android.material.button.MaterialButtonToggleGroup;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.rule.Count;
import dev.anyselect.view.test.R.id;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One app's screen, built on an old widget or on a way of migrating it, behind the same calls. */
final class MigratedScreen {
  enum Way {
    RADIO_GROUP,
    RADIOS_IN_LAYOUT,
    CHIP_GROUP,
    WRAPPED_CHIP_GROUP,
    CHIPS_IN_FLOW,
    TOGGLE_GROUP,
    BOUND_TOGGLE_GROUP
  }

  static final int QUESTIONS = 3;

  /** Ids that {@code generateViewId} does not reach in a test. */
  private static final int FIRST_ID = 0xF00000;

  // The app's model, which outlasts its views.
  final List<Integer> numbers = new ArrayList<>(List.of(0, 1, 2));
  boolean single = true;
  boolean required;
  Runnable onNextChange;

  private final Way way;
  private final Map<Integer, List<Integer>> answers = new HashMap<>();
  private int question;
  private SelectorGroup store = new SelectorGroup();

  private ViewGroup page;
  private ViewGroup outer;
  private ViewGroup parent;

  MigratedScreen(Way way) {
    this.way = way;
  }

  View build(Context context) {
    parent =
        switch (way) {
          case RADIO_GROUP -> new RadioGroup(context);
          case RADIOS_IN_LAYOUT -> new SelectorLayout(context);
          case CHIP_GROUP, WRAPPED_CHIP_GROUP -> new ChipGroup(context);
          case CHIPS_IN_FLOW -> new FlowLayout(context);
          case TOGGLE_GROUP, BOUND_TOGGLE_GROUP -> new MaterialButtonToggleGroup(context);
        };
    boolean wrapped = way == Way.WRAPPED_CHIP_GROUP || way == Way.CHIPS_IN_FLOW;
    outer = withId(id.layout, wrapped ? holding(new SelectorLayout(context), parent) : parent);
    applySettings();
    numbers.forEach(number -> addView(number, false));
    if (parent instanceof RadioGroup radios) {
      radios.setOnCheckedChangeListener((view, checked) -> onChange());
    } else if (parent instanceof ChipGroup chips) {
      chips.setOnCheckedStateChangeListener((view, checked) -> onChange());
    } else if (outer instanceof SelectorLayout layout) {
      layout.setOnCheckedChangeListener((view, checked) -> onChange());
    } else {
      // A change inside this listener leaves even a plain group at odds with its own buttons.
      toggles().addOnButtonCheckedListener((view, button, checked) -> view.post(this::onChange));
    }
    page = holding(new FrameLayout(context), outer);
    return page;
  }

  View button(int number) {
    return parent.findViewById(FIRST_ID + number);
  }

  List<Integer> checked() {
    return numbers.stream().filter(number -> ((Checkable) button(number)).isChecked()).toList();
  }

  /** Returns what the container, or the section behind it, says is checked. */
  List<Integer> reported() {
    if (parent instanceof RadioGroup radios) {
      return numbers.stream()
          .filter(n -> FIRST_ID + n == radios.getCheckedRadioButtonId())
          .toList();
    } else if (way == Way.CHIP_GROUP || way == Way.TOGGLE_GROUP) {
      return checked();
    }
    return numbers.stream().filter(n -> Selectors.getOption(button(n)).isSelected()).toList();
  }

  void check(int number) {
    if (parent instanceof RadioGroup radios) {
      radios.check(FIRST_ID + number);
    } else if (parent instanceof ChipGroup chips) {
      chips.check(FIRST_ID + number);
    } else if (outer instanceof SelectorLayout layout) {
      layout.check(FIRST_ID + number);
    } else {
      toggles().check(FIRST_ID + number);
    }
  }

  void clear() {
    if (parent instanceof RadioGroup radios) {
      radios.clearCheck();
    } else if (parent instanceof ChipGroup chips) {
      chips.clearCheck();
    } else if (outer instanceof SelectorLayout layout) {
      layout.clearCheck();
    } else {
      toggles().clearChecked();
    }
  }

  void add(int number, boolean checked) {
    numbers.add(number);
    addView(number, checked);
  }

  void remove(int number) {
    View button = button(number);
    numbers.remove((Integer) number);
    answers.replaceAll((each, old) -> old.stream().filter(numbers::contains).toList());
    parent.removeView(button);
    sections().forEach(section -> section.remove("" + number));
  }

  void applySettings() {
    if (parent instanceof ChipGroup chips) {
      chips.setSingleSelection(single);
      chips.setSelectionRequired(required);
    } else if (parent instanceof MaterialButtonToggleGroup toggles) {
      toggles.setSingleSelection(single);
      toggles.setSelectionRequired(required);
      section().setMode(mode());
    } else if (way == Way.CHIPS_IN_FLOW) {
      ((SelectorLayout) outer).setMode(mode());
      ((SelectorLayout) outer).setCount(required ? Count.atLeast(1) : null);
    }
  }

  /** Other questions' answers may not fit new settings, so the app forgets them. */
  void forgetOtherQuestions() {
    answers.clear();
    sections().filter(each -> each != section()).forEach(Section::clear);
  }

  /** Takes the row off screen, and shows another question in it, as an adapter would. */
  void recycle(int next, boolean unbind) {
    answers.put(question, checked());
    page.removeView(outer);
    question = next;
    if (way == Way.BOUND_TOGGLE_GROUP) {
      section().setMode(mode());
      if (unbind) {
        numbers.forEach(number -> Selectors.unbind((MaterialButton) button(number)));
      }
      numbers.forEach(this::bind);
    } else {
      clear();
      answers.getOrDefault(next, List.of()).forEach(this::check);
    }
    page.addView(outer);
  }

  /** Keeps nothing of the group but its bytes. */
  void restartProcess() {
    byte[] saved = store.saveState();
    store = new SelectorGroup();
    store.restoreState(saved);
  }

  private void addView(int number, boolean checked) {
    Context context = parent.getContext();
    TextView button =
        switch (way) {
          case RADIO_GROUP, RADIOS_IN_LAYOUT -> new RadioButton(context);
          case TOGGLE_GROUP, BOUND_TOGGLE_GROUP -> new MaterialButton(context);
          default -> new Chip(context);
        };
    if (button instanceof Chip chip) {
      chip.setCheckable(true);
    } else if (button instanceof MaterialButton toggle) {
      toggle.setCheckable(true);
      toggle.setMinWidth(0);
      toggle.setMinimumWidth(0);
      toggle.setPadding(20, 0, 20, 0);
    }
    withId(FIRST_ID + number, saying("" + number, button));
    ((Checkable) button).setChecked(checked);
    parent.addView(button);
    if (way == Way.BOUND_TOGGLE_GROUP) {
      // To a section, a button that is bound checked is only a default.
      if (checked) {
        section().option("" + number).setSelected(true);
      }
      bind(number);
    }
  }

  private void bind(int number) {
    Selectors.bind((MaterialButton) button(number), section().option("" + number));
  }

  private void onChange() {
    Runnable reaction = onNextChange;
    onNextChange = null;
    if (reaction != null) {
      reaction.run();
    }
  }

  private ChoiceMode mode() {
    return !single
        ? ChoiceMode.multiple()
        : required ? ChoiceMode.single() : ChoiceMode.singleOrNone();
  }

  private Stream<Section> sections() {
    return IntStream.range(0, QUESTIONS).mapToObj(each -> store.section("q" + each));
  }

  private Section section() {
    return store.section("q" + question);
  }

  private MaterialButtonToggleGroup toggles() {
    return (MaterialButtonToggleGroup) parent;
  }
}
