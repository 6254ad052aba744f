package dev.anyselect.gallery;

import android.os.Bundle;
import android.text.TextUtils;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.RowSelector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Choice order as a ranking. */
public final class RankingActivity extends RecipeActivity {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.ranking);
    SelectorGroup group = new SelectorGroup();
    Section values = group.section("values");
    values.setMode(ChoiceMode.multiple());
    group.addRule(Count.atMost(3).whenFull(Overflow.MAKE_UNAVAILABLE));
    this.<SectionHeader>findViewById(R.id.question).bind(values);
    Selectors.fill(
        findViewById(R.id.values),
        values,
        words(R.array.ranking_values),
        WORDS,
        parent -> {
          RowSelector row = new RowSelector(this);
          row.setRankShown(true);
          return row;
        });
    group.addListener(change -> show(values));
    show(values);
    SavedSelection.keep(this, "ranking", group);
  }

  private void show(Section values) {
    List<String> lines = new ArrayList<>();
    for (Option value : values.getSelected()) {
      lines.add(value.getRank() + ". " + value.getLabel());
    }
    showResult(lines.isEmpty() ? getString(R.string.ranking_none) : TextUtils.join("\n", lines));
  }
}
