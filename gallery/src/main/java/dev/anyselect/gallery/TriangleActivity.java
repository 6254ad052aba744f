package dev.anyselect.gallery;

import android.os.Bundle;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.look.TileSelector;
import org.jspecify.annotations.Nullable;

/** Three tiles anywhere in a layout, coordinated by a group that is not a view. */
public final class TriangleActivity extends RecipeActivity {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.triangle);
    showResult(getString(R.string.triangle_none));

    SelectorGroup trip = new SelectorGroup();
    Section place = trip.section("place");
    for (int id : new int[] {R.id.mountains, R.id.coast, R.id.city}) {
      TileSelector tile = findViewById(id);
      tile.bind(place.option(getResources().getResourceEntryName(id)));
      tile.addOnCheckedChangeListener(
          (selector, checked) -> {
            if (checked) {
              showResult(getString(R.string.triangle_chosen, tile.getText()));
            }
          });
    }
    SavedSelection.keep(this, "trip", trip);
  }
}
