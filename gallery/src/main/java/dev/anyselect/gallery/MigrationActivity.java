package dev.anyselect.gallery;

import android.os.Bundle;
import android.widget.RadioButton;
import dev.anyselect.view.SelectorLayout;
import org.jspecify.annotations.Nullable;

/** Code written for a {@code RadioGroup}, over buttons that one could not reach. */
public final class MigrationActivity extends RecipeActivity {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.migration);
    SelectorLayout delivery = findViewById(R.id.delivery);
    delivery.setOnCheckedChangeListener((group, checkedId) -> show(checkedId));
    show(delivery.getCheckedRadioButtonId());
  }

  private void show(int checkedId) {
    RadioButton button = findViewById(checkedId);
    showResult(getString(R.string.migration_chosen, button.getText()));
  }
}
