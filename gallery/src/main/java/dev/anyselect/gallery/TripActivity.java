package dev.anyselect.gallery;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.ChipSelector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Segments and rows from XML, and two kinds of chips from data. */
public final class TripActivity extends RecipeActivity {
  private static final String STOPS = "stops";

  private final SelectorGroup trip = new SelectorGroup();
  private final Section stops = trip.section(STOPS);

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.trip);
    List<Integer> days = new ArrayList<>();
    while (days.size() < 31) {
      days.add(days.size() + 1);
    }
    Mapping<Integer> dates =
        new Mapping<>(String::valueOf, day -> getString(R.string.trip_date, day));
    Selectors.fill(
        findViewById(R.id.days),
        trip.section("day"),
        days,
        dates,
        parent -> new ChipSelector(this));
    trip.section("day").option("17").selectByDefault();

    stops.setMode(ChoiceMode.multiple());
    List<String> towns =
        state == null ? words(R.array.trip_towns) : requireNonNull(state.getStringArrayList(STOPS));
    Selectors.fill(findViewById(R.id.stops), stops, towns, WORDS, parent -> closableChip());
    SavedSelection.keep(this, "trip", trip);
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    ArrayList<String> towns = new ArrayList<>();
    for (Option stop : stops.getOptions()) {
      towns.add(stop.getKey());
    }
    state.putStringArrayList(STOPS, towns);
  }

  private ChipSelector closableChip() {
    ChipSelector chip = new ChipSelector(this);
    chip.setOnCloseListener(view -> stops.remove(requireNonNull(chip.getOption()).getKey()));
    return chip;
  }
}
