package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.view.AppScreen.holding;
import static dev.anyselect.view.AppScreen.saying;

import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

/** A wrapped {@code ChipGroup} whose listeners meet the layout's rules. */
@RunWith(RobolectricTestRunner.class)
public final class WrappedChipGroupTest {
  private final Stage stage = new Stage(com.google.android.material.R.style.Theme_Material3_Light);
  private final ChipGroup chips = new ChipGroup(stage.activity);
  private final SelectorLayout layout = holding(new SelectorLayout(stage.activity), chips);
  private final Chip a = chip("a");
  private final Chip b = chip("b");
  private final Chip c = chip("c");

  @Test
  public void theChipGroupsListenerNeverReceivesASelectionThatARuleForbids() {
    stage.show(layout).setCount(Count.atMost(2).whenFull(Overflow.DROP_OLDEST));
    List<List<Integer>> heard = new ArrayList<>();
    chips.setOnCheckedStateChangeListener((group, ids) -> heard.add(ids));

    List.of(a, b, c).forEach(Finger::tap);

    assertThat(heard.stream().map(List::size).toList()).containsExactly(1, 2, 1, 2).inOrder();
    assertThat(chips.getCheckedChipIds()).containsExactly(b.getId(), c.getId());
  }

  @Test
  public void aChipThatUnchecksItselfInARequiredGroupDoesNotLoop() {
    chips.setSingleSelection(true);
    chips.setSelectionRequired(true);
    stage.show(layout).check(a.getId());
    List<Boolean> heard = new ArrayList<>();
    c.setOnCheckedChangeListener(
        (chip, checked) -> {
          heard.add(checked);
          assertThat(heard.size()).isAtMost(2);
          chip.setChecked(false);
        });

    Finger.tap(c);
    Time.settle();

    assertThat(c.isChecked()).isFalse();
    assertThat(Selectors.getOption(c).isSelected()).isFalse();
  }

  private Chip chip(String text) {
    Chip chip = saying(text, new Chip(stage.activity));
    chip.setCheckable(true);
    chips.addView(chip);
    return chip;
  }
}
