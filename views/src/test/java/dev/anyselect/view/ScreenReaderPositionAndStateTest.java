package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.view.AppScreen.holding;
import static dev.anyselect.view.AppScreen.saying;

import android.content.Context;
import android.view.ContextThemeWrapper;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.CheckBox;
import android.widget.LinearLayout;
import android.widget.ListView;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import android.widget.TextView;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Subset;
import dev.anyselect.device.Finger;
import dev.anyselect.device.ScreenReader;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.test.R.layout;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.util.ReflectionHelpers;

/** What a service is really given, on each API level. */
@RunWith(RobolectricTestRunner.class)
public final class ScreenReaderPositionAndStateTest extends ScreenFixture {
  private final Context material =
      new ContextThemeWrapper(activity, com.google.android.material.R.style.Theme_Material3_Light);

  @Before
  public void turnAScreenReaderOn() {
    ScreenReader.turnOn(activity);
  }

  @Test
  @Config(minSdk = 30)
  public void aRadioGroupGivesOnePosition() {
    stage.show(holding(new RadioGroup(activity, null), radio("a"), radio("b"), radio("c")));
    assertThat(ScreenReader.positionsOf(view("b"))).containsExactly("2 of 3");
  }

  @Test
  public void aLayoutGivesOnePositionWhateverElseItHolds() {
    stage.show(layout.radios);
    assertThat(ScreenReader.positionsOf(view("Second"))).containsExactly("2 of 3");
    assertThat(ScreenReader.positionsOf(view("Third"))).containsExactly("3 of 3");
    SelectorLayout across =
        stage.show(holding(new SelectorLayout(activity), radio("a"), radio("b")));
    across.setOrientation(LinearLayout.HORIZONTAL);
    assertThat(ScreenReader.positionsOf(view("b"))).containsExactly("2 of 2");
  }

  @Test
  public void anUnimportantLayoutGivesOnePosition() {
    SelectorLayout hidden = holding(new SelectorLayout(activity), radio("a"), radio("b"));
    hidden.setImportantForAccessibility(View.IMPORTANT_FOR_ACCESSIBILITY_NO);
    stage.show(hidden);
    assertThat(ScreenReader.positionsOf(view("b"))).containsExactly("2 of 2");
  }

  @Test
  public void aChipGroupInALayoutGivesOnePosition() {
    ChipGroup chips = new ChipGroup(material);
    for (int i = 1; i <= 12; i++) {
      Chip chip = saying("Chip " + i, new Chip(material));
      chip.setCheckable(true);
      chips.addView(chip);
    }
    stage.show(holding(new SelectorLayout(material), chips));
    assertThat(ScreenReader.positionsOf(view("Chip 9"))).containsExactly("9 of 12");
  }

  @Test
  public void aListViewWithAHeaderGivesOnePosition() {
    ListView list = new ListView(activity);
    List<View> rows = List.of(saying("Header", new TextView(activity)), row("a"), row("b"));
    list.setAdapter(
        new ArrayAdapter<>(activity, 0, rows) {
          @Override
          public View getView(int position, View old, ViewGroup parent) {
            return rows.get(position);
          }
        });
    stage.show(list);
    assertThat(ScreenReader.positionsOf(view("a"))).containsExactly("1 of 2");
  }

  @Test
  public void anUnavailableOptionStillSaysWhetherItIsChecked() {
    section.setMode(ChoiceMode.multiple());
    group.addRule(Count.atMost(0).whenFull(Overflow.MAKE_UNAVAILABLE));
    CheckBox box = new CheckBox(activity);
    Selectors.bind(box, section.option("box"));
    stage.showColumn(row("a"), box);
    for (View view : List.of(view("a"), box)) {
      assertThat(
              AccessibilityNodeInfoCompat.wrap(view.createAccessibilityNodeInfo())
                  .getStateDescription()
                  .toString())
          .isEqualTo("not checked, unavailable");
    }
  }

  @Test
  @Config(minSdk = 36)
  public void partialIsThePlatformsOwnPropertyButRequiredIsNot() {
    section.setMode(ChoiceMode.multiple());
    RowSelector all = new RowSelector(activity);
    all.bind(Subset.of(section));
    stage.showColumn(all, row("a"), row("b"));
    group.addRule(Count.atLeast(1).forSection(section));
    tap("a");
    // TalkBack would say it for every option, and add "not checked" to a radio button.
    assertThat(property(view("a"), "isFieldRequired")).isEqualTo(false);
    assertThat(property(all, "getChecked")).isEqualTo(2);
  }

  @Test
  @Config(minSdk = 30)
  public void aChipInASingleChoiceHasOneWordForItsStateBeforeAndAfterATap() {
    Chip chip =
        new Chip(
            new ContextThemeWrapper(
                activity, com.google.android.material.R.style.Theme_Material3_Light));
    chip.setCheckable(true);
    Selectors.bind(chip, section.option("a"));
    stage.showColumn(chip);
    assertThat(chip.createAccessibilityNodeInfo().getStateDescription().toString())
        .isEqualTo("not selected");

    Finger.tap(chip);

    assertThat(chip.createAccessibilityNodeInfo().getStateDescription().toString())
        .isEqualTo("selected");
  }

  private static Object property(View view, String getter) {
    return ReflectionHelpers.callInstanceMethod(view.createAccessibilityNodeInfo(), getter);
  }

  private RadioButton radio(String text) {
    return saying(text, new RadioButton(activity));
  }
}
