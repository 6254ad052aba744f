package dev.anyselect.gallery;

import static android.view.ViewGroup.LayoutParams.WRAP_CONTENT;

import android.content.res.Resources;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.EditText;
import android.widget.LinearLayout;
import androidx.annotation.ArrayRes;
import androidx.annotation.StringRes;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.recycler.FormAdapter;
import dev.anyselect.recycler.SectionViewFactory;
import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorFactory;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.ChipSelector;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.look.SegmentSelector;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the household survey that is not rows of radio buttons, with the views for it. */
final class HomeQuestions {
  private static final String OTHER = "other";

  private final SelectorGroup group;
  private final Resources resources;
  private final Map<Section, SectionViewFactory> views = new HashMap<>();

  /** AnySelect stores no numbers, so the activity saves this one. */
  private String rooms;

  HomeQuestions(SelectorGroup group, Resources resources, String rooms) {
    this.group = group;
    this.resources = resources;
    this.rooms = rooms;

    Section title = ask("title", R.string.home_title);
    title.setHint(resources.getString(R.string.home_note));

    Section tenure = ask("tenure", R.string.home_tenure, R.array.home_tenures);
    views.put(tenure, new Segments());
    group.addRule(Rules.required(tenure));

    Section count = ask("rooms", R.string.home_rooms);
    views.put(count, new RoomsField());
    group.addRule(new RoomsRequired(count));
    group.addRule(Rules.onlyWhen(count, Condition.answered(tenure)));

    Section heating = ask("heating", R.string.home_heating, R.array.home_fuels);
    heating.setMode(ChoiceMode.multiple());
    heating.setHint(resources.getString(R.string.home_up_to_two));
    views.put(heating, new Chips());
    group.addRule(Count.atMost(2).forSection(heating));

    Section comfort = ask("comfort", R.string.home_comfort, R.array.home_scale);
    comfort.setHint(resources.getString(R.string.home_scale_ends));
    views.put(comfort, views.get(tenure));

    Section water = ask("water", R.string.home_water, R.array.home_sources);
    Option other = water.option(OTHER);
    other.setLabel(resources.getString(R.string.home_other));
    group.addRule(Rules.textRequired(other));
  }

  String rooms() {
    return rooms;
  }

  @SuppressWarnings("NullAway") // It does not read the nullness of type arguments.
  FormAdapter newAdapter() {
    FormAdapter adapter = new FormAdapter(group, rows());
    adapter.setSectionViews(views::get);
    return adapter;
  }

  /** Returns the factory for the survey's rows. Only "Other" has a text field. */
  private SelectorFactory rows() {
    return new SelectorFactory() {
      @Override
      public Selector create(ViewGroup parent) {
        return new RowSelector(parent.getContext());
      }

      @Override
      public void onBind(Selector row, Option option) {
        boolean isOther = option.getKey().equals(OTHER);
        ((RowSelector) row).setFieldHint(isOther ? resources.getString(R.string.home_say) : null);
      }
    };
  }

  private Section ask(String name, @StringRes int question) {
    Section section = group.section("home-" + name);
    section.setLabel(resources.getString(question));
    section.setHiddenUnlessApplicable(true);
    return section;
  }

  private Section ask(String name, @StringRes int question, @ArrayRes int answers) {
    Section section = ask(name, question);
    section.setOptions(Arrays.asList(resources.getStringArray(answers)), RecipeActivity.WORDS);
    return section;
  }

  private static final class Chips implements SectionViewFactory {
    @Override
    public View create(ViewGroup parent) {
      return LayoutInflater.from(parent.getContext())
          .inflate(R.layout.household_chips, parent, false);
    }

    @Override
    public void onBind(View view, Section section) {
      Selectors.fill((ViewGroup) view, section, parent -> new ChipSelector(parent.getContext()));
    }
  }

  private static final class Segments implements SectionViewFactory {
    @Override
    public View create(ViewGroup parent) {
      return new LinearLayout(parent.getContext());
    }

    @Override
    public void onBind(View view, Section section) {
      Selectors.fill((ViewGroup) view, section, Segments::segment);
    }

    private static Selector segment(ViewGroup parent) {
      Selector segment = new SegmentSelector(parent.getContext());
      segment.setLayoutParams(new LinearLayout.LayoutParams(0, WRAP_CONTENT, /* weight= */ 1));
      return segment;
    }
  }

  private final class RoomsField implements SectionViewFactory {
    @Override
    public View create(ViewGroup parent) {
      EditText field =
          (EditText)
              LayoutInflater.from(parent.getContext())
                  .inflate(R.layout.household_number, parent, false);
      field.addTextChangedListener((AfterTextChanged) text -> setRooms(text.toString()));
      return field;
    }

    @Override
    public void onBind(View view, Section section) {
      ((EditText) view).setText(rooms);
      view.setEnabled(!section.isReadOnly());
    }

    private void setRooms(String typed) {
      if (!typed.equals(rooms)) {
        rooms = typed;
        group.recheck(); // RoomsRequired reads it.
      }
    }
  }

  /** Validates the app's own field, so that it has an error as any other question does. */
  private final class RoomsRequired implements Rule {
    private final Section section;
    private final Reason missing = new Reason(resources.getString(R.string.home_rooms_missing));

    RoomsRequired(Section section) {
      this.section = section;
    }

    @Override
    public void apply(Draft draft) {}

    @Override
    public boolean isRequired(Section governed) {
      return true;
    }

    @Override
    public @Nullable Reason getProblem(Section governed) {
      return rooms.isEmpty() ? missing : null;
    }

    @Override
    public List<Section> getSectionsGoverned() {
      return Collections.singletonList(section);
    }
  }
}
