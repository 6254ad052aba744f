package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import android.content.Context;
import android.os.Parcelable;
import android.util.SparseArray;
import android.view.ContextThemeWrapper;
import android.view.View;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Subset;
import dev.anyselect.device.Time;
import dev.anyselect.rule.Count;
import dev.anyselect.view.look.ChipSelector;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

@RunWith(RobolectricTestRunner.class)
public final class SelectorLayoutTest extends ScreenFixture {
  private final SelectorLayout radios = (SelectorLayout) stage.show(layout.radios);
  private final List<Integer> events = new ArrayList<>();

  @Before
  public void listen() {
    radios.setOnCheckedChangeListener((view, checkedId) -> events.add(checkedId));
  }

  @Test
  public void itHasRadioGroupsDefaults() {
    assertThat(radios.getOrientation()).isEqualTo(LinearLayout.VERTICAL);
    assertThat(view("First").getLayoutParams().width)
        .isEqualTo(ViewGroup.LayoutParams.WRAP_CONTENT);
    assertThat(radios.getCheckedRadioButtonId()).isEqualTo(id.second);
    assertThat(checked(activity)).containsExactly("Second");
  }

  @Test
  public void eachChangeIsOneEvent() {
    radios.check(id.first);
    radios.check(id.first);
    tap("Third", "Third");
    radios.clearCheck();
    assertThat(events).containsExactly(id.first, view("Third").getId(), View.NO_ID).inOrder();
    assertThat(checked(activity)).isEmpty();
  }

  @Test
  public void thePeersSendTheEventsThatTheManualSays() {
    Context material =
        new ContextThemeWrapper(
            activity, com.google.android.material.R.style.Theme_Material3_Light);
    RadioGroup radioGroup = new RadioGroup(activity);
    ChipGroup chipGroup = new ChipGroup(material);
    chipGroup.setSingleSelection(true);
    for (int each : List.of(id.first, id.second)) {
      Chip chip = new Chip(material);
      chip.setId(each);
      chip.setCheckable(true);
      chipGroup.addView(chip);
      RadioButton button = radio("");
      button.setId(each);
      radioGroup.addView(button);
    }
    radioGroup.check(id.first);
    chipGroup.check(id.first);
    List<String> heard = new ArrayList<>();
    radioGroup.setOnCheckedChangeListener((source, checkedId) -> heard.add("radio"));
    chipGroup.setOnCheckedStateChangeListener((source, ids) -> heard.add("chip"));
    radioGroup.check(id.second);
    chipGroup.check(id.second);
    assertThat(heard).containsExactly("radio", "radio", "radio", "chip");
  }

  @Test
  public void aNestedLayoutKeepsItsOwn() {
    tap("Inner");
    assertThat(checked(activity)).containsExactly("Second", "Inner");
    assertThat(events).isEmpty();
  }

  @Test
  public void aMemberThatJoinsSelectedWithNoIdGivesWayToATap() {
    tap("Third");
    RadioButton late = radio("Late");
    late.setChecked(true);
    radios.addView(late, 0);
    Time.settle();
    assertThat(checked(activity)).containsExactly("Late");
    assertThat(Selectors.getOption(late).getPosition()).isEqualTo(0);
    tap("First");
    assertThat(checked(activity)).containsExactly("First");
  }

  @Test
  public void membersComeAndGoAtAnyDepth() {
    ViewGroup row = radios.findViewById(id.row);
    RadioButton deep = radio("Deep");
    row.addView(deep);
    Time.settle();
    tap("Deep");
    assertThat(checked(activity)).containsExactly("Deep");
    row.removeView(deep);
    Time.settle();
    assertThat(events).containsExactly(deep.getId(), View.NO_ID).inOrder();
    radios.removeView(row);
    assertThat(radios.getSection().getOptions().toString()).isEqualTo("[default/first]");
  }

  @Test
  public void aMemberCanMoveToAnotherLayout() {
    View third = view("Third");
    ((ViewGroup) third.getParent()).removeView(third);
    radios.<SelectorLayout>findViewById(id.nested).addView(third);
    Time.settle();
    tap("Inner", "Third");
    assertThat(checked(activity)).containsExactly("Second", "Third");
  }

  @Test
  public void theAppsHierarchyListenersKeepWorking() {
    List<View> seen = new ArrayList<>();
    ViewGroup.OnHierarchyChangeListener listener =
        new ViewGroup.OnHierarchyChangeListener() {
          @Override
          public void onChildViewAdded(View parent, View child) {
            seen.add(child);
          }

          @Override
          public void onChildViewRemoved(View parent, View child) {}
        };
    ViewGroup row = new LinearLayout(activity);
    row.setOnHierarchyChangeListener(listener);
    radios.setOnHierarchyChangeListener(listener);
    radios.addView(row);
    row.addView(radio("Late"));
    Time.settle();
    tap("Late");
    assertThat(seen).containsExactly(row, view("Late"));
    assertThat(checked(activity)).containsExactly("Late");
  }

  @Test
  public void orientationAndWeightsChangeWhileRunning() {
    radios.setOrientation(LinearLayout.HORIZONTAL);
    radios.removeViews(1, 2);
    radios.addView(radio("Wide"), new LinearLayout.LayoutParams(0, 48, 1));
    Time.settle();
    assertThat(view("Wide").getRight()).isEqualTo(radios.getWidth());
  }

  @Test
  public void xmlSetsModeSectionsAndCounts() {
    SelectorLayout form = (SelectorLayout) stage.show(layout.sections);
    assertThat(form.getGroup().getProblems().keySet().toString()).isEqualTo("[sides]");
    tap("Ham");
    assertThat(checked(activity)).containsExactly("Ham");
    tap("+2 more", "Nori", "Corn", "Other");
    assertThat(form.getGroup().getSelected().toString())
        .isEqualTo("[toppings/#1, toppings/#2, sides/other]");
    assertThat(form.getSection().getLabel().toString()).isEqualTo("Toppings");
    form.setCount(Count.atMost(1));
    assertThat(form.getSection().getSelectedCount()).isEqualTo(1);
  }

  @Test
  public void aHeaderShowsAnErrorUntilItIsMended() {
    SelectorLayout form = (SelectorLayout) stage.show(layout.sections);
    form.clearCheck();
    form.getGroup().validate(reason -> Messages.describe(activity, reason));
    Time.settle();
    View error = view("Choose at least 1 option");
    tap("Egg");
    assertThat(error.isShown()).isFalse();
  }

  @Test
  public void aSuppliedGroupKeepsItsAnswerAndItsOptions() {
    radios.setGroup(group);
    assertThat(selected()).containsExactly("second");
    tap("First");
    SelectorLayout again = (SelectorLayout) stage.show(layout.radios);
    again.setGroup(group);
    assertThat(checked(activity)).containsExactly("First");
    again.removeAllViews();
    assertThat(selected()).containsExactly("first");
  }

  @Test
  public void aRecycledLayoutCarriesNoAnswerToItsNextGroupAndSaysSo() {
    radios.setGroup(group);
    tap("First");
    SelectorGroup next = new SelectorGroup();
    radios.setGroup(next);
    assertThat(next.getSelected()).isEmpty();
    radios.setGroup(group);
    assertThat(events).containsExactly(id.first, View.NO_ID, id.first).inOrder();
  }

  @Test
  public void anXmlDefaultYieldsToAnAnswerThatCodeLoaded() {
    group.section("default").option("first").setSelected(true);
    radios.setGroup(group);
    assertThat(checked(activity)).containsExactly("First");
  }

  @Test
  public void aGroupSuppliedAfterTheRestoreStillGetsIt() {
    radios.setMode(ChoiceMode.multiple());
    tap("Third", "First");
    radios.getGroup().section("late").option("x").choose();
    SelectorLayout again = restoredCopy();
    again.setGroup(group);
    group.section("late").option("x");
    assertThat(selected()).containsExactly("second", "#1", "first", "x").inOrder();
  }

  @Test
  public void movingTheCheckedMemberKeepsTheAnswerEvenAfterARestore() {
    tap("First");
    SelectorLayout again = restoredCopy();
    View first = view("First");
    again.removeView(first);
    again.addView(first);
    assertThat(again.getCheckedRadioButtonId()).isEqualTo(id.first);
  }

  @Test
  public void aListenerMayAskTheLayoutWhileSeveralChildrenAreRemoved() {
    tap("First");
    events.clear();
    radios.setOnCheckedChangeListener(
        (view, checkedId) -> events.add(view.getCheckedRadioButtonId()));
    radios.removeViews(0, 2);
    assertThat(events).containsExactly(View.NO_ID);
    assertThat(radios.getSection().getOptions()).isEmpty();
  }

  @Test
  public void viewsFromDataAreMembersButCannotEvictOthers() {
    Mapping<String> words = new Mapping<>(word -> word, word -> word);
    Runnable fill =
        () ->
            Selectors.fill(
                radios,
                radios.getSection(),
                List.of("a", "b"),
                words,
                parent -> new RowSelector(activity));
    assertThat(assertThrows(IllegalArgumentException.class, fill::run))
        .hasMessageThat()
        .contains("member 'first'");
    radios.removeAllViews();
    events.clear();
    fill.run();
    Time.settle();
    tap("b");
    assertThat(events).containsExactly(view("b").getId());
    assertThat(radios.getAccessibilityClassName().toString()).isEqualTo(RadioGroup.class.getName());
  }

  @Test
  public void aMoreViewAndAnActionChipAreNoMembers() {
    FlowLayout flow = new FlowLayout(activity);
    radios.addView(flow);
    flow.setMoreView(new ChipSelector(activity));
    flow.addView(
        new Chip(
            new ContextThemeWrapper(
                activity, com.google.android.material.R.style.Theme_Material3_Light)));
    assertThat(radios.getSection().getOptions()).hasSize(3);
  }

  @Test
  public void aMemberThatBecomesSelectAllLeavesNoOptionBehind() {
    radios.setMode(ChoiceMode.multiple());
    radios.setGroup(group);
    ((Selector) view("Third")).bind(Subset.of(radios.getSection()));
    tap("Third");
    assertThat(selected()).containsExactly("first", "second");
  }

  @Test
  public void bindingAMemberToItsOwnOptionChangesNothing() {
    Selector third = (Selector) view("Third");
    third.bind(third.getOption());
    tap("Third");
    assertThat(events).containsExactly(third.getId());
  }

  private SelectorLayout restoredCopy() {
    SparseArray<Parcelable> state = new SparseArray<>();
    radios.saveHierarchyState(state);
    SelectorLayout copy = (SelectorLayout) stage.show(layout.radios);
    copy.setMode(radios.getMode());
    copy.restoreHierarchyState(state);
    return copy;
  }

  private RadioButton radio(String text) {
    RadioButton button = new RadioButton(activity);
    button.setText(text);
    return button;
  }

  @Test
  public void anExactCountDoesNotSayAtLeast() {
    SelectorGroup form = new SelectorGroup();
    Section two = form.section("two");
    two.setMode(ChoiceMode.multiple());
    form.addRule(Count.exactly(2).forSection(two));

    form.validate(reason -> Messages.describe(RuntimeEnvironment.getApplication(), reason));

    assertThat(two.getError().toString()).isEqualTo("Choose 2 options");
  }
}
