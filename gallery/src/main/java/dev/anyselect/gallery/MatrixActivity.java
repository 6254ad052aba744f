package dev.anyselect.gallery;

import android.os.Bundle;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selector;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.RowSelector;
import org.jspecify.annotations.Nullable;

/** Choices in equal columns, with the first as the default, and the same rows as tabs. */
public final class MatrixActivity extends RecipeActivity {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.matrix);
    SelectorGroup group = new SelectorGroup();
    Section size = group.section("size");
    Section period = group.section("period");
    this.<SectionHeader>findViewById(R.id.size_question).bind(size);
    this.<SectionHeader>findViewById(R.id.period_question).bind(period);

    Selectors.fill(
        findViewById(R.id.sizes),
        size,
        words(R.array.matrix_sizes),
        WORDS,
        parent -> new RowSelector(this));
    Selectors.fill(
        findViewById(R.id.tabs), period, words(R.array.matrix_tabs), WORDS, parent -> newTab());
    group.addListener(
        change -> {
          Option tab = period.getLatestSelected();
          showResult(tab == null ? "" : words(R.array.matrix_pages).get(tab.getPosition()));
        });
    SavedSelection.keep(this, "matrix", group);
    size.selectFirstByDefault();
    period.selectFirstByDefault();
  }

  private Selector newTab() {
    RowSelector tab = new RowSelector(this);
    tab.setMarkShown(false);
    tab.setFollowsFocus(true);
    return tab;
  }
}
