package dev.anyselect.gallery;

import android.os.Bundle;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.SelectorLayout;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.ChipSelector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mode written as a lambda, and a switch between modes while running. */
public final class ModesActivity extends RecipeActivity {
  /** Any choice fills in the days between the first and the last. A tap inside starts again. */
  private static final ChoiceMode STRETCH =
      (draft, option, selected) -> {
        Section days = option.getSection();
        if (!selected) {
          draft.clear(days);
          return;
        }
        draft.select(option);
        List<Option> ends = days.getSelectedInOptionOrder();
        for (int i = ends.get(0).getPosition(); i < ends.get(ends.size() - 1).getPosition(); i++) {
          draft.select(days.getOptions().get(i));
        }
      };

  private final Section days = new SelectorGroup().section("days");

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.modes);

    days.setMode(STRETCH);
    this.<SectionHeader>findViewById(R.id.question).bind(days);
    Selectors.fill(
        findViewById(R.id.days),
        days,
        words(R.array.modes_days),
        WORDS,
        parent -> new ChipSelector(this));

    SelectorLayout modes = findViewById(R.id.modes);
    modes.setOnCheckedChangeListener(
        (layout, id) ->
            days.setMode(
                id == R.id.single
                    ? ChoiceMode.single()
                    : id == R.id.multiple ? ChoiceMode.multiple() : STRETCH));
  }

  @Override
  protected void onPostCreate(@Nullable Bundle state) {
    super.onPostCreate(state);
    // By now the layout has restored the mode, which the saved days must come back under.
    SavedSelection.keep(this, "days", days.getGroup());
  }
}
