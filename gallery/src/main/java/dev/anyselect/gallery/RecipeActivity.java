package dev.anyselect.gallery;

import static java.util.Arrays.asList;

import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import androidx.activity.ComponentActivity;
import androidx.annotation.ArrayRes;
import androidx.annotation.LayoutRes;
import dev.anyselect.Mapping;
import java.util.List;

/** Puts a title bar around a recipe. Nothing about selection is in here. */
public abstract class RecipeActivity extends ComponentActivity {
  /** Options whose keys and labels are the same words. */
  static final Mapping<String> WORDS = new Mapping<>(word -> word, word -> word);

  @Override
  public void setContentView(@LayoutRes int layout) {
    super.setContentView(R.layout.frame);
    this.<TextView>findViewById(R.id.title).setText(getTitle());
    findViewById(R.id.back).setOnClickListener(view -> finish());
    getLayoutInflater().inflate(layout, this.<ViewGroup>findViewById(R.id.recipe));
  }

  final List<String> words(@ArrayRes int array) {
    return asList(getResources().getStringArray(array));
  }

  final void showResult(CharSequence text) {
    TextView result = findViewById(R.id.result);
    result.setText(text);
    result.setVisibility(View.VISIBLE);
  }
}
