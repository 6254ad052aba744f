package dev.anyselect.view.look;

import static com.google.common.truth.Truth.assertThat;

import android.graphics.Rect;
import android.view.ContextThemeWrapper;
import android.view.View;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.test.R.layout;
import dev.anyselect.view.test.R.style;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class LookTest {
  private final Stage stage = new Stage();

  @Test
  public void selectingNeverChangesASizeOrAsksForLayout() {
    View root = stage.show(layout.looks);
    for (StockSelector look : Views.all(root, StockSelector.class)) {
      Rect before = Views.bounds(look);
      look.setChecked(true);
      assertThat(root.isLayoutRequested()).isFalse();
      look.requestLayout();
      Time.settle();
      assertThat(Views.bounds(look)).isEqualTo(before);
    }
  }

  @Test
  public void aThemeAttributeRestylesALook() {
    ChipSelector chip = new ChipSelector(new ContextThemeWrapper(stage.activity, style.BigChips));
    assertThat(chip.getTextSize()).isEqualTo(30f);
    assertThat(chip.getFillColor().getDefaultColor()).isEqualTo(0xFF123456);
  }

  @Test
  public void aLabelOutranksTheViewsOwnText() {
    Section section = new SelectorGroup().section("s");
    ChipSelector chip = new ChipSelector(stage.activity);
    chip.setText("Own");
    chip.bind(section.option("a"));
    section.option("a").setLabel("Label");
    assertThat(chip.getText().toString()).isEqualTo("Label");
    chip.bind(section.option("b"));
    assertThat(chip.getText().toString()).isEqualTo("Own");
  }

  @Test
  public void aRankClosesUpWhenAnEarlierChoiceGoes() {
    Section section = new SelectorGroup().section("s");
    section.setMode(ChoiceMode.multiple());
    RowSelector row = new RowSelector(stage.activity);
    row.setText("Tea");
    row.setRankShown(true);
    row.bind(section.option("tea"));
    stage.showColumn(row);
    section.option("coffee").choose();
    Finger.tap(row);
    assertThat(Views.textOf(row)).isEqualTo("Tea, choice 2");
    section.option("coffee").choose();
    assertThat(Views.textOf(row)).isEqualTo("Tea, choice 1");
  }
}
