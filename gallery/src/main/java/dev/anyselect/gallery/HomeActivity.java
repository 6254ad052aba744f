package dev.anyselect.gallery;

import android.content.Intent;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import androidx.activity.ComponentActivity;
import androidx.core.view.ViewCompat;
import org.jspecify.annotations.Nullable;

/** Lists the recipes. */
public final class HomeActivity extends ComponentActivity {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.home);
    ViewGroup list = findViewById(R.id.recipes);
    int chapter = 0;
    for (Recipe recipe : Recipe.values()) {
      if (recipe.chapter != chapter) {
        chapter = recipe.chapter;
        TextView heading =
            (TextView) getLayoutInflater().inflate(R.layout.home_heading, list, false);
        heading.setText(chapter);
        ViewCompat.setAccessibilityHeading(heading, true);
        list.addView(heading);
      }
      View entry = getLayoutInflater().inflate(R.layout.home_entry, list, false);
      entry.<TextView>findViewById(R.id.title).setText(recipe.title);
      entry.<TextView>findViewById(R.id.summary).setText(recipe.summary);
      entry.setOnClickListener(view -> startActivity(new Intent(this, recipe.activity)));
      list.addView(entry);
    }
  }
}
