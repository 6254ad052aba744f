package dev.anyselect.gallery;

import android.os.Bundle;
import android.view.Gravity;
import android.widget.LinearLayout;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.FlowLayout;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorLayout;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.ChipSelector;
import org.jspecify.annotations.Nullable;

/** Options that change their own containers, a flow's settings, and other widgets. */
public final class PlaygroundActivity extends RecipeActivity {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.playground);

    SelectorLayout direction = findViewById(R.id.direction);
    this.<SectionHeader>findViewById(R.id.direction_question).bind(direction.getSection());
    direction.setOnCheckedChangeListener(
        (layout, id) ->
            layout.setOrientation(
                id == R.id.down ? LinearLayout.VERTICAL : LinearLayout.HORIZONTAL));

    SelectorLayout gravity = findViewById(R.id.gravity);
    this.<SectionHeader>findViewById(R.id.gravity_question).bind(gravity.getSection());
    gravity.setOnCheckedChangeListener(
        (layout, id) ->
            layout.setGravity(
                id == R.id.to_middle
                    ? Gravity.CENTER
                    : id == R.id.to_end ? Gravity.END : Gravity.START));

    FlowLayout flow = findViewById(R.id.fruit);
    Section fruit = new SelectorGroup().section("fruit");
    fruit.setMode(ChoiceMode.multiple());
    Selectors.fill(
        flow, fruit, words(R.array.playground_fruit), WORDS, parent -> new ChipSelector(this));
    SavedSelection.keep(this, "fruit", fruit.getGroup());
    findViewById(R.id.clear).setOnClickListener(view -> fruit.clear());

    for (int id : new int[] {R.id.alignment, R.id.switches}) {
      this.<SelectorLayout>findViewById(id)
          .setOnCheckedChangeListener((layout, checkedId) -> tune(flow, fruit));
    }
    tune(flow, fruit);
  }

  private void tune(FlowLayout flow, Section fruit) {
    flow.setAlignment(
        isOn(R.id.align_center)
            ? FlowLayout.ALIGN_CENTER
            : isOn(R.id.align_justify) ? FlowLayout.ALIGN_JUSTIFY : FlowLayout.ALIGN_START);
    flow.setColumns(isOn(R.id.columns) ? 2 : 0);
    flow.setMaxRows(isOn(R.id.limit) ? 2 : 0);
    fruit.setEnabled(isOn(R.id.enabled));
    findViewById(R.id.clear).setEnabled(isOn(R.id.enabled));
  }

  private boolean isOn(int id) {
    return this.<Selector>findViewById(id).isChecked();
  }
}
