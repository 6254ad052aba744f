package dev.anyselect.gallery;

import android.os.Bundle;
import androidx.annotation.LayoutRes;
import dev.anyselect.Option;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.Selectors;
import org.jspecify.annotations.Nullable;

/** Options whose look, number and keys all live in the layout. */
public class ProfileActivity extends RecipeActivity {
  @LayoutRes
  int layout() {
    return R.layout.profile;
  }

  @Override
  protected final void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(layout());
    showResult(getString(R.string.profile_none));

    SelectorGroup profile = new SelectorGroup();
    Selectors.bindAll(findViewById(R.id.scroller), profile);
    profile.addListener(
        change -> {
          for (Option answer : change.getAdded()) {
            showResult(getString(R.string.profile_chosen, answer.getKey()));
          }
        });
    SavedSelection.keep(this, "profile", profile);
  }
}
