package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.anyselect.view.AppScreen.holding;
import static dev.anyselect.view.AppScreen.saying;
import static dev.anyselect.view.AppScreen.withId;
import static dev.anyselect.view.ScreenFixture.checked;

import android.app.Activity;
import android.content.Context;
import android.graphics.RectF;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CompoundButton;
import android.widget.FrameLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import com.google.android.material.button.MaterialButton;
import com.google.android.material.button.MaterialButtonToggleGroup;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.Change;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Count;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;

/** Runs each story on the peer, and on each way that the manual gives of migrating from it. */
@RunWith(RobolectricTestRunner.class)
public final class MigrationTest {
  private final List<String> heard = new ArrayList<>();
  private ActivityController<AppScreen> screen;
  private Function<Activity, View> content;

  /** The calls that {@code RadioGroup} and {@code SelectorLayout} share by name. */
  private record Radios(ViewGroup view, IntConsumer check, IntSupplier checkedId) {}

  private enum Chips {
    PEER,
    WRAPPED,
    REPLACED
  }

  @Test
  public void radioButtonsAreTappedCheckedAndRestored() {
    for (boolean peer : List.of(true, false)) {
      Radios radios = radios(peer);
      screen.get().tap("b");
      assertThat(radios.checkedId.getAsInt()).isEqualTo(id.second);
      assertThat(heard).containsExactly("b true", "group b");
      heard.clear();
      radios.check.accept(id.first);
      assertThat(heard)
          .containsExactlyElementsIn(
              peer
                  ? List.of("b false", "group b", "a true", "group a", "group a")
                  : List.of("b false", "a true", "group a"));
      radios.view.<RadioButton>findViewById(id.second).setChecked(true);
      assertThat(checked(screen.get())).containsExactly("b");
      assertThat(checked(AppScreen.restart(screen, content))).containsExactly("b");
    }
  }

  @Test
  public void listenersAreCalledInADifferentOrderThanInARadioGroup() {
    for (boolean peer : List.of(true, false)) {
      radios(peer).check.accept(id.first);
      heard.clear();
      screen.get().tap("b");
      assertThat(heard)
          .isEqualTo(
              peer
                  ? List.of("b true", "a false", "group b")
                  : List.of("a false", "group b", "b true"));
    }
  }

  @Test
  public void anIdThatNoButtonHasClearsAndIsRemembered() {
    for (boolean peer : List.of(true, false)) {
      Radios radios = radios(peer);
      for (int unknown : List.of(0, id.title, View.NO_ID)) {
        radios.check.accept(id.first);
        radios.check.accept(unknown);
        assertThat(checked(screen.get())).isEmpty();
        assertThat(radios.checkedId.getAsInt()).isEqualTo(unknown);
        assertThat(heard.get(heard.size() - 1)).isEqualTo("group " + unknown);
      }
      radios.check.accept(id.title);
      RadioButton late = withId(id.title, new RadioButton(screen.get()));
      radios.view.addView(late);
      assertThat(late.isChecked()).isEqualTo(!peer);
    }
  }

  @Test
  public void removingTheCheckedButtonClearsASelectorLayoutButNotARadioGroup() {
    for (boolean peer : List.of(true, false)) {
      Radios radios = radios(peer);
      radios.check.accept(id.first);
      radios.view.removeViewAt(0);
      assertThat(radios.checkedId.getAsInt()).isEqualTo(peer ? id.first : View.NO_ID);
    }
  }

  @Test
  public void twoWayDataBindingSettlesOnEachValue() {
    for (boolean peer : List.of(true, false)) {
      Radios radios = radios(peer);
      // What the adapter of android:checkedButton does, from a model that starts at 0.
      for (int model : List.of(0, 0, id.second, id.second)) {
        if (model != radios.checkedId.getAsInt()) {
          radios.check.accept(model);
        }
        assertThat(radios.checkedId.getAsInt()).isEqualTo(model);
      }
      assertThat(heard.stream().filter("group 0"::equals).count()).isEqualTo(1);
    }
  }

  @Test
  public void chipsObeySingleSelectionAndSelectionRequired() {
    for (Chips way : Chips.values()) {
      assertWithMessage("%s", way).that(play(way, true, true)).isEqualTo("[a][b][b][a][a]");
      assertWithMessage("%s", way).that(play(way, true, false)).isEqualTo("[a][b][][a][]");
      assertWithMessage("%s", way).that(play(way, false, true)).isEqualTo("[a][a, b][a][a][a]");
      assertWithMessage("%s", way).that(play(way, false, false)).isEqualTo("[a][a, b][a][][a]");
    }
  }

  @Test
  public void aWrappedChipGroupCallsItsListenerExactlyAsAPlainOneDoes() {
    for (boolean single : List.of(true, false)) {
      for (boolean required : List.of(true, false)) {
        List<List<String>> told = new ArrayList<>();
        for (Chips way : List.of(Chips.PEER, Chips.WRAPPED)) {
          play(way, single, required);
          ChipGroup group = screen.get().findViewById(id.row);
          group.check(id.second);
          group.clearCheck();
          group.addView(chip(screen.get(), id.title, "c"));
          group.check(id.title);
          group.<Chip>findViewById(id.first).setChecked(true);
          group.removeViewAt(1);
          assertSectionAgrees();
          told.add(heard.stream().filter(line -> !line.startsWith("change")).toList());
        }
        assertThat(told.get(1)).isEqualTo(told.get(0));
      }
    }
  }

  @Test
  public void eachTapOnAWrappedChipIsOneChangeOrNone() {
    play(Chips.WRAPPED, true, true);
    assertThat(heard.stream().filter(line -> line.startsWith("change")).toList())
        .containsExactly("change [a]", "change [b]", "change [a]")
        .inOrder();
    play(Chips.WRAPPED, false, true);
    assertThat(heard.stream().filter(line -> line.startsWith("change")).count()).isEqualTo(3);
  }

  @Test
  public void aWrappedChipGroupGainsRulesAndSavedState() {
    chips(Chips.WRAPPED, false, true);
    SelectorLayout layout = screen.get().findViewById(id.layout);
    ChipGroup group = screen.get().findViewById(id.row);
    layout.setCount(Count.atMost(1));
    screen.get().tap("b");
    screen.get().tap("a");
    assertThat(group.getCheckedChipIds()).containsExactly(id.second);
    layout.clearCheck();
    assertThat(group.getCheckedChipIds()).isEmpty();
    assertThat(group.isSelectionRequired()).isTrue();
    layout.check(id.first);
    assertThat(
            AppScreen.restart(screen, content).<ChipGroup>findViewById(id.row).getCheckedChipIds())
        .containsExactly(id.first);
  }

  @Test
  public void aChipGroupFromXmlKeepsItsCheckedChipSpacingAndSelectionMode() {
    screen =
        AppScreen.start(
            context ->
                context
                    .getLayoutInflater()
                    .inflate(layout.wrapped_chips, new FrameLayout(context), false));
    ChipGroup group = screen.get().findViewById(id.row);
    assertThat(checked(screen.get())).containsExactly("b");
    assertThat(group.getChildAt(1).getLeft() - group.getChildAt(0).getRight()).isEqualTo(30);
    group.setSingleSelection(false);
    screen.get().tap("a");
    screen.get().tap("b");
    assertThat(group.getCheckedChipIds()).containsExactly(id.first, id.second);
    assertSectionAgrees();
  }

  @Test
  public void aToggleGroupKeepsItsShapesAndItsListenerWhenItsButtonsAreBound() {
    List<List<String>> told = new ArrayList<>();
    Section section = new SelectorGroup().section("s");
    List<Change> changes = new ArrayList<>();
    section.getGroup().addListener(changes::add);
    for (boolean bound : List.of(false, true)) {
      heard.clear();
      screen =
          AppScreen.start(
              context ->
                  holding(
                      withId(id.row, new MaterialButtonToggleGroup(context)),
                      withId(id.first, saying("a", new MaterialButton(context))),
                      withId(id.second, saying("b", new MaterialButton(context)))));
      MaterialButtonToggleGroup group = screen.get().findViewById(id.row);
      group.setSingleSelection(true);
      group.setSelectionRequired(true);
      group.addOnButtonCheckedListener(
          (source, button, checked) -> heard.add(name(button) + checked));
      List<MaterialButton> buttons = Views.all(group, MaterialButton.class);
      if (bound) {
        buttons.forEach(button -> Selectors.bind(button, section.option(name(button.getId()))));
      }
      List.of("a", "b", "b", "a").forEach(screen.get()::tap);
      group.check(id.second);
      assertThat(checked(screen.get())).containsExactly("b");
      heard.add(
          "corner "
              + buttons
                  .get(0)
                  .getShapeAppearanceModel()
                  .getTopRightCornerSize()
                  .getCornerSize(new RectF(0, 0, 99, 40)));
      told.add(List.copyOf(heard));
    }
    assertThat(told.get(1)).isEqualTo(told.get(0));
    assertThat(
            changes.stream().map(change -> change.getAdded() + " " + change.isFromUser()).toList())
        .containsExactly("[s/a] true", "[s/b] true", "[s/a] true", "[s/b] false")
        .inOrder();
  }

  /** Taps a, b, b, a and a, and returns what is checked after each. */
  private String play(Chips way, boolean single, boolean required) {
    chips(way, single, required);
    StringBuilder states = new StringBuilder();
    for (String each : List.of("a", "b", "b", "a", "a")) {
      screen.get().tap(each);
      states.append(checked(screen.get()));
      assertSectionAgrees();
    }
    return states.toString();
  }

  private void assertSectionAgrees() {
    SelectorLayout layout = screen.get().findViewById(id.layout);
    for (Chip chip : layout == null ? List.<Chip>of() : Views.all(layout, Chip.class)) {
      assertThat(Selectors.getOption(chip).isSelected()).isEqualTo(chip.isChecked());
    }
  }

  private void chips(Chips way, boolean single, boolean required) {
    start(
        context -> {
          SelectorLayout layout = withId(id.layout, new SelectorLayout(context));
          View[] chips = {chip(context, id.first, "a"), chip(context, id.second, "b")};
          if (way == Chips.REPLACED) {
            layout.setMode(
                !single
                    ? ChoiceMode.multiple()
                    : required ? ChoiceMode.single() : ChoiceMode.singleOrNone());
            layout.setCount(required ? Count.atLeast(1) : null);
            return holding(layout, holding(new FlowLayout(context), chips));
          }
          ChipGroup group = holding(withId(id.row, new ChipGroup(context)), chips);
          group.setSingleSelection(single);
          group.setSelectionRequired(required);
          group.setOnCheckedStateChangeListener((source, ids) -> heard.add("group " + ids));
          layout
              .getGroup()
              .addListener(
                  change ->
                      heard.add(
                          "change "
                              + group.getCheckedChipIds().stream()
                                  .map(MigrationTest::name)
                                  .toList()));
          return way == Chips.PEER ? group : holding(layout, group);
        });
  }

  private Chip chip(Context context, int chipId, String text) {
    Chip chip = listened(withId(chipId, saying(text, new Chip(context))));
    chip.setCheckable(true);
    return chip;
  }

  private Radios radios(boolean peer) {
    start(
        context ->
            holding(
                withId(id.layout, peer ? new RadioGroup(context) : new SelectorLayout(context)),
                listened(withId(id.first, saying("a", new RadioButton(context)))),
                listened(withId(id.second, saying("b", new RadioButton(context))))));
    if (screen.get().findViewById(id.layout) instanceof RadioGroup group) {
      group.setOnCheckedChangeListener((source, checked) -> heard.add("group " + name(checked)));
      return new Radios(group, group::check, group::getCheckedRadioButtonId);
    }
    SelectorLayout group = screen.get().findViewById(id.layout);
    group.setOnCheckedChangeListener((source, checked) -> heard.add("group " + name(checked)));
    return new Radios(group, group::check, group::getCheckedRadioButtonId);
  }

  private void start(Function<Activity, View> content) {
    this.content = content;
    screen = AppScreen.start(content);
    heard.clear();
  }

  private <B extends CompoundButton> B listened(B button) {
    button.setOnCheckedChangeListener(
        (source, checked) -> heard.add(button.getText() + " " + checked));
    return button;
  }

  private static String name(int button) {
    return button == id.first ? "a" : button == id.second ? "b" : Integer.toString(button);
  }
}
