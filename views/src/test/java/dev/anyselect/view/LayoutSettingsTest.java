package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;

import android.content.Context;
import android.content.ContextWrapper;
import android.os.Parcelable;
import android.util.SparseArray;
import android.view.ContextThemeWrapper;
import android.view.View;
import android.widget.EditText;
import android.widget.RadioButton;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.ChoiceMode;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import dev.anyselect.view.look.RowSelector;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

/** What a layout does to its group, and what it must leave alone. */
@RunWith(RobolectricTestRunner.class)
public final class LayoutSettingsTest extends ScreenFixture {
  @Test
  public void readingTheModeCreatesNoSection() {
    SelectorLayout layout = new SelectorLayout(activity);
    layout.setCount(Count.atLeast(1));
    RowSelector member = member("a");
    member.setSectionName("named");
    layout.addView(member);
    stage.show(layout);

    assertThat(layout.getMode()).isEqualTo(ChoiceMode.single());
    tap("a");

    assertThat(layout.getGroup().isComplete()).isTrue();
  }

  @Test
  public void aNewLayoutReplacesTheCountOfAnEarlierOneOnARetainedGroup() {
    for (int maximum : List.of(2, 3)) {
      SelectorLayout layout = new SelectorLayout(activity);
      layout.setGroup(group);
      layout.setMode(ChoiceMode.multiple());
      List.of("a", "b", "c", "d").forEach(key -> layout.addView(member(key)));
      layout.setCount(Count.atMost(maximum));
      stage.show(layout);
    }

    tap("a", "b", "c", "d");

    assertThat(selected()).hasSize(3);
  }

  @Test
  public void anOptionWithNoLabelIsNamedByItsMemberWhoseTextStaysItsOwn() {
    SelectorLayout layout = new SelectorLayout(activity);
    RowSelector row = member("Soup");
    row.setSubtitle("with bread");
    RadioButton button = new RadioButton(activity);
    button.setText(android.R.string.ok);
    layout.addView(row);
    layout.addView(button);
    stage.show(layout);

    String label = "Green salad";
    button.setText(label);
    tap(label);

    assertThat(row.getOption().getLabel().toString()).isEqualTo("Soup");
    assertThat(Selectors.getOption(button).getLabel().toString()).isEqualTo("Green salad");
    assertThat(row.getOption().hasLabel()).isFalse();
  }

  @Test
  public void aRequiredChipGroupShowsItsDefaultUntilItsSavedChipIsAdded() {
    Context material =
        new ContextThemeWrapper(
            activity, com.google.android.material.R.style.Theme_Material3_Light);
    ChipGroup before = chips(material, "a", "b");
    tap("b");
    SparseArray<Parcelable> state = new SparseArray<>();
    ((View) before.getParent()).saveHierarchyState(state);

    ChipGroup after = chips(material, "a");
    ((View) after.getParent()).restoreHierarchyState(state);
    Time.settle();
    assertThat(checked(activity)).containsExactly("a");
    after.addView(chip(material, "b"));
    Time.settle();

    assertThat(checked(activity)).containsExactly("b");
  }

  @Test
  public void aSmallSelectionIsSavedRestoredAndFinishedWithNoFileAndNoThread() {
    List<String> calls = new ArrayList<>();
    Context watched =
        new ContextWrapper(activity) {
          @Override
          public Context getApplicationContext() {
            return this;
          }

          @Override
          public File getNoBackupFilesDir() {
            calls.add(Thread.currentThread().getName());
            return super.getNoBackupFilesDir();
          }
        };
    section.option("a").choose();
    long threads = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();

    SavedSelection saved = new SavedSelection(watched, group, null);
    new SavedSelection(watched, new SelectorGroup(), saved.saveState()).close();
    saved.close();

    assertThat(calls).isEmpty();
    assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount()).isEqualTo(threads);
    section.option("a").setText("x".repeat(20_000));
    saved.saveState();
    assertThat(calls).isNotEmpty();
  }

  private ChipGroup chips(Context context, String... names) {
    ChipGroup chips = new ChipGroup(context);
    chips.setSingleSelection(true);
    chips.setSelectionRequired(true);
    for (String name : names) {
      chips.addView(chip(context, name));
    }
    chips.check(chips.getChildAt(0).getId());
    SelectorLayout layout = new SelectorLayout(context);
    layout.setId(android.R.id.list);
    layout.addView(chips);
    stage.show(layout);
    return chips;
  }

  private static Chip chip(Context context, String name) {
    Chip chip = new Chip(context);
    chip.setText(name);
    chip.setCheckable(true);
    return chip;
  }

  private RowSelector member(String key) {
    RowSelector row = new RowSelector(activity);
    row.setKey(key);
    row.setText(key);
    return row;
  }

  @Test
  public void xmlCanAskForTheRequiredMarkAndATextField() {
    activity.setContentView(dev.anyselect.view.test.R.layout.other_row);
    SelectorLayout layout =
        Views.all(activity.getWindow().getDecorView(), SelectorLayout.class).get(0);
    layout.getGroup().addRule(Rules.required(layout.getGroup().section("travel")));
    Time.settle();

    assertThat(view("Required").isShown()).isTrue();
    assertThat(Views.all(layout, EditText.class).get(0).getHint().toString())
        .isEqualTo("Please say");
  }
}
