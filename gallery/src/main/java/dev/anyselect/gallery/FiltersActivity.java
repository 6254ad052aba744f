package dev.anyselect.gallery;

import android.os.Bundle;
import android.widget.Button;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Subset;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorLayout;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.RowSelector;
import org.jspecify.annotations.Nullable;

/** A filter sheet with a three-state select all. */
public final class FiltersActivity extends RecipeActivity {
  private final SelectorGroup filters = new SelectorGroup();

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.filters);
    Section brands = filters.section("brand");
    brands.setMode(ChoiceMode.multiple());
    this.<SectionHeader>findViewById(R.id.brand_question).bind(brands);
    Selectors.fill(
        findViewById(R.id.brands),
        brands,
        words(R.array.filters_brand_names),
        WORDS,
        parent -> new RowSelector(this));
    brands.getOptions().get(3).setEnabled(false);
    this.<Selector>findViewById(R.id.all_brands).bind(Subset.of(brands));
    // The layout has an id, so it saves the whole group.
    this.<SelectorLayout>findViewById(R.id.price).setGroup(filters);

    findViewById(R.id.reset).setOnClickListener(view -> filters.clear());
    findViewById(R.id.apply).setOnClickListener(view -> finish());
    filters.addListener(change -> showCount());
    showCount();
  }

  private void showCount() {
    int count = filters.getSelectedCount();
    this.<Button>findViewById(R.id.apply)
        .setText(getResources().getQuantityString(R.plurals.filters_apply, count, count));
  }
}
