package dev.anyselect.gallery;

import android.app.Application;
import android.os.Bundle;
import android.widget.EditText;
import androidx.lifecycle.AndroidViewModel;
import androidx.lifecycle.SavedStateHandle;
import androidx.lifecycle.ViewModelProvider;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Subset;
import dev.anyselect.recycler.RangeSelection;
import dev.anyselect.recycler.SelectorAdapter;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.RowSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A searchable list of 100,000 options, whose group lives in a view model. */
public final class PartsActivity extends RecipeActivity {
  private static final int SIZE = 100_000;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.parts);
    Section parts = new ViewModelProvider(this).get(Model.class).parts;

    RecyclerView list = findViewById(R.id.list);
    list.setLayoutManager(new LinearLayoutManager(this));
    list.setAdapter(new SelectorAdapter<>(parts, WORDS, parent -> new RowSelector(this)));
    new RangeSelection().attachToRecyclerView(list);

    RowSelector all = findViewById(R.id.all);
    all.bind(Subset.shownIn(parts));
    Runnable showCount =
        () -> all.setSubtitle(getString(R.string.parts_count, parts.getSelectedCount(), SIZE));
    Selectors.observe(this, parts.getGroup(), change -> showCount.run());
    showCount.run();

    this.<EditText>findViewById(R.id.search)
        .addTextChangedListener((AfterTextChanged) text -> filter(parts, text.toString()));
  }

  private static void filter(Section parts, String query) {
    Pattern pattern = Pattern.compile(query, Pattern.LITERAL | Pattern.CASE_INSENSITIVE);
    parts.setFilter(part -> pattern.matcher(part.getKey()).find());
  }

  /** Holds the options through rotation, and their selection through process death. */
  public static final class Model extends AndroidViewModel {
    final Section parts = new SelectorGroup().section("parts");

    /** Called by the default view model factory. */
    public Model(Application app, SavedStateHandle handle) {
      super(app);
      String[] kinds = app.getResources().getStringArray(R.array.parts_kinds);
      List<String> names = new ArrayList<>();
      for (int i = 0; i < SIZE; i++) {
        names.add(kinds[i % kinds.length] + " " + (i + 1));
      }
      parts.setMode(ChoiceMode.multiple());
      parts.setOptions(names, WORDS);

      SavedSelection saved = new SavedSelection(app, parts.getGroup(), handle.get("parts"));
      handle.setSavedStateProvider("parts", saved);
      addCloseable(saved);
    }
  }
}
