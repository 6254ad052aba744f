package dev.anyselect.gallery;

import android.os.Bundle;
import android.text.TextUtils;
import android.view.View;
import android.view.ViewGroup;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.ChipSelector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** A form whose sections and options come from a server's reply. */
public final class TeamsActivity extends RecipeActivity {
  private static final Mapping<JSONObject> OPTIONS =
      new Mapping<>(json -> json.optString("id"), json -> json.optString("name"));

  private final SelectorGroup search = new SelectorGroup();

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.teams);
    // Saved answers wait here until the reply brings their options.
    SavedSelection.keep(this, "search", search);
    try (Scanner reply = new Scanner(getAssets().open("teams.json"), "UTF-8")) {
      for (JSONObject json :
          objects(new JSONObject(reply.useDelimiter("\\A").next()), "sections")) {
        addSection(json);
      }
    } catch (IOException | JSONException e) {
      showResult(getString(R.string.teams_failed, e.getMessage()));
    }
    findViewById(R.id.find)
        .setOnClickListener(
            view ->
                showResult(
                    getString(
                        R.string.teams_chosen,
                        TextUtils.join(", ", search.getSelectedInOptionOrder()))));
  }

  private void addSection(JSONObject json) throws JSONException {
    ViewGroup form = findViewById(R.id.form);
    View view = getLayoutInflater().inflate(R.layout.teams_section, form, false);
    form.addView(view);

    Section section = search.section(json.getString("id"));
    section.setLabel(json.getString("title"));
    section.setMode(json.getBoolean("multiple") ? ChoiceMode.multiple() : ChoiceMode.single());
    view.<SectionHeader>findViewById(R.id.question).bind(section);
    Selectors.fill(
        view.findViewById(R.id.options),
        section,
        objects(json, "options"),
        OPTIONS,
        parent -> new ChipSelector(this));
  }

  private static List<JSONObject> objects(JSONObject parent, String name) throws JSONException {
    JSONArray array = parent.getJSONArray(name);
    List<JSONObject> objects = new ArrayList<>();
    for (int i = 0; i < array.length(); i++) {
      objects.add(array.getJSONObject(i));
    }
    return objects;
  }
}
