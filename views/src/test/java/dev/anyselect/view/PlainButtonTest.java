package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;

import android.content.Context;
import android.view.ContextThemeWrapper;
import android.view.KeyEvent;
import android.view.View;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.CheckBox;
import android.widget.Checkable;
import android.widget.CompoundButton;
import android.widget.RadioButton;
import android.widget.Switch;
import com.google.android.material.chip.Chip;
import dev.anyselect.Change;
import dev.anyselect.ChoiceMode;
import dev.anyselect.device.Keyboard;
import dev.anyselect.rule.Count;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class PlainButtonTest extends ScreenFixture {
  private final Context material =
      new ContextThemeWrapper(activity, com.google.android.material.R.style.Theme_Material3_Light);

  @Before
  public void showOneOfEach() {
    Chip chip = new Chip(material);
    chip.setCheckable(true);
    stage.showColumn(
        bound(new RadioButton(activity), "radio"),
        bound(new CheckBox(activity), "box"),
        bound(new Switch(activity), "switch"),
        bound(chip, "chip"));
  }

  @Test
  public void allKindsOfCompoundButtonShareOneSingleChoice() {
    for (String key : List.of("radio", "box", "switch", "chip")) {
      tap(key, key);
      assertThat(checked(activity)).containsExactly(key);
    }
    assertThat(changes.stream().map(Change::isFromUser).toList())
        .containsExactly(true, true, true, true);
  }

  @Test
  public void setCheckedIsCodeButAKeyOrAScreenReaderIsTheUser() {
    ((Checkable) view("box")).setChecked(true);
    view("switch").performAccessibilityAction(AccessibilityNodeInfo.ACTION_CLICK, null);
    view("radio").requestFocusFromTouch();
    Keyboard.of(view("radio")).press(KeyEvent.KEYCODE_ENTER);
    assertThat(changes.stream().map(Change::isFromUser).toList())
        .containsExactly(false, true, true)
        .inOrder();
    assertThat(checked(activity)).containsExactly("radio");
  }

  @Test
  public void aRadioButtonCanBeClearedWhereTheModeAllows() {
    section.setMode(ChoiceMode.singleOrNone());
    tap("radio", "radio");
    assertThat(checked(activity)).isEmpty();
    assertThat(changes).hasSize(2);
  }

  @Test
  public void aRefusedTapIsPutBackBeforeTheClickListenerRuns() {
    List<Boolean> seen = new ArrayList<>();
    view("box").setOnClickListener(view -> seen.add(((Checkable) view).isChecked()));
    group.addRule(Count.atMost(0));
    tap("box");
    assertThat(seen).containsExactly(false);
  }

  @Test
  public void theAppsOwnDisablingOutlastsTheSections() {
    view("box").setEnabled(false);
    section.setEnabled(false);
    assertThat(view("radio").isEnabled()).isFalse();
    section.setEnabled(true);
    assertThat(view("radio").isEnabled()).isTrue();
    assertThat(view("box").isEnabled()).isFalse();
  }

  @Test
  public void anUnboundButtonIsOrdinaryAgain() {
    Selectors.unbind((CompoundButton) view("box"));
    tap("box", "radio");
    assertThat(checked(activity)).containsExactly("radio", "box");
    assertThat(selected()).containsExactly("radio");
  }

  @Test
  public void aSingleChoiceChipIsARadioButton() {
    assertThat(view("chip").createAccessibilityNodeInfo().getClassName().toString())
        .isEqualTo(RadioButton.class.getName());
  }

  @Test
  public void aRecycledButtonCarriesNoAnswerToItsNextOption() {
    tap("box");
    Selectors.unbind((CompoundButton) view("box"));
    Selectors.bind((CompoundButton) view("box"), group.section("next").option("x"));
    assertThat(selected()).containsExactly("box");
  }

  @Test
  public void aClickListenerCanUndoTheTap() {
    view("radio").setOnClickListener(view -> ((Checkable) view).setChecked(false));
    tap("radio");
    assertThat(changes.stream().map(Change::isFromUser).toList())
        .containsExactly(true, false)
        .inOrder();
    assertThat(checked(activity)).isEmpty();
  }

  private View bound(CompoundButton button, String key) {
    button.setText(key);
    Selectors.bind(button, section.option(key));
    return button;
  }
}
