package dev.anyselect.gallery;

import android.os.Bundle;
import android.view.ViewGroup;
import android.widget.ImageView;
import android.widget.TextView;
import androidx.recyclerview.widget.GridLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.recycler.RangeSelection;
import dev.anyselect.recycler.SelectorAdapter;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.SelectionEffect;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorFactory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grid of custom content with effects, and drag selection. */
public final class PhotosActivity extends RecipeActivity implements SelectorFactory {
  private static final int CELL_DP = 100;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.photos);
    Section photos = new SelectorGroup().section("photos");
    photos.setMode(ChoiceMode.multiple());
    Mapping<Integer> mapping =
        new Mapping<>(String::valueOf, number -> getString(R.string.photos_name, number));
    SelectorAdapter<Integer> adapter = new SelectorAdapter<>(photos, mapping, this);
    List<Integer> numbers = new ArrayList<>();
    while (numbers.size() < 300) {
      numbers.add(numbers.size() + 1);
    }
    adapter.submitList(numbers);

    RecyclerView grid = findViewById(R.id.list);
    grid.setLayoutManager(
        new GridLayoutManager(this, getResources().getConfiguration().screenWidthDp / CELL_DP));
    grid.setAdapter(adapter);
    new RangeSelection().attachToRecyclerView(grid);

    photos.getGroup().addListener(change -> showCount(photos.getSelectedCount()));
    showCount(0);
    SavedSelection.keep(this, "photos", photos.getGroup());
  }

  @Override
  public Selector create(ViewGroup parent) {
    Selector cell = (Selector) getLayoutInflater().inflate(R.layout.photos_cell, parent, false);
    cell.addEffect(SelectionEffect.scale(1, 0.88f));
    cell.addEffect(SelectionEffect.fade(R.id.badge));
    return cell;
  }

  @Override
  public void onBind(Selector cell, Option photo) {
    cell.setContentDescription(photo.getLabel());
    cell.<ImageView>findViewById(R.id.picture)
        .setImageDrawable(new Landscape(photo.getItem(Integer.class)));
  }

  private void showCount(int count) {
    this.<TextView>findViewById(R.id.count)
        .setText(getResources().getQuantityString(R.plurals.photos_count, count, count));
  }
}
