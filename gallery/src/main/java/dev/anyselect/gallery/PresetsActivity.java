package dev.anyselect.gallery;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.widget.EditText;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.SelectorLayout;
import org.jspecify.annotations.Nullable;

/** Presets and a number field that follow each other. Each preset's key is its value. */
public final class PresetsActivity extends RecipeActivity {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.presets);
    Section presets = this.<SelectorLayout>findViewById(R.id.presets).getSection();
    EditText minutes = findViewById(R.id.minutes);
    minutes.setText(requireNonNull(presets.getLatestSelected()).getKey());

    presets
        .getGroup()
        .addListener(
            change -> {
              if (change.isFromUser()) {
                minutes.setText(change.getAdded().get(0).getKey());
              }
            });
    minutes.addTextChangedListener(
        (AfterTextChanged)
            text -> {
              Option match = presets.findOption(text.toString());
              if (match != null) {
                match.setSelected(true);
              } else {
                presets.clear();
              }
            });
  }
}
