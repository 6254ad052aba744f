package dev.anyselect.preview;

import android.view.View;
import android.view.ViewGroup;
import android.widget.EditText;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Nodes;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.gallery.Recipe;
import dev.anyselect.view.look.RowSelector;
import java.util.List;
import org.robolectric.RuntimeEnvironment;

/** What a finger does on each screen. */
final class Tour {
  private Tour() {}

  static void play(Recipe recipe, Phone phone) {
    boolean composed = recipe.name().startsWith("COMPOSE_") || recipe == Recipe.SETTINGS;
    Nodes.settle(phone.root());
    for (String words : taps(recipe)) {
      if (composed) {
        Nodes.withText(phone.root(), words).tap();
        Nodes.settle(phone.root()); // The tap may have opened a dialog.
        continue;
      }
      View view = Views.withText(phone.root(), words);
      Views.reveal(view);
      Finger.tap(view);
    }
    if (recipe == Recipe.PHOTOS) {
      ViewGroup grid = Views.all(phone.root(), RecyclerView.class).get(0);
      new Finger(grid).down(grid.getChildAt(1)).hold().slideTo(grid.getChildAt(5)).up();
    } else if (recipe == Recipe.INBOX) {
      new Finger(phone.root()).down(Views.withText(phone.root(), "City library")).hold().up();
    } else if (recipe == Recipe.COMPOSE_INBOX) {
      Nodes.all(phone.root()).stream()
          .filter(node -> node.info().isLongClickable() && node.info().isCheckable())
          .toList()
          .get(1)
          .press()
          .hold()
          .up();
    }
    Time.pass(2000);
    Nodes.settle(phone.root());
  }

  /** Goes on to the household survey's "Other" row, and types in its field. */
  static void playOther(Phone phone) {
    RecyclerView list = Views.all(phone.root(), RecyclerView.class).get(0);
    while (Views.all(list, RowSelector.class).stream()
        .allMatch(row -> row.getFieldHint() == null)) {
      list.scrollBy(0, list.getHeight() / 2);
      Time.settle();
    }
    List<EditText> fields = Views.all(list, EditText.class);
    EditText field = fields.get(fields.size() - 1);
    Views.reveal(field);
    Finger.tap(field);
    Keyboard.of(field).type("The river");
    Time.settle();
  }

  static List<String> taps(Recipe recipe) {
    return switch (recipe) {
      case TRIANGLE -> List.of("Peaks", "City", "Coast");
      case PROFILE, PROFILE_FOUR -> List.of("Student", "Freelance");
      case ORDER -> List.of("Miso", "Shoyu", "Katsu", "Egg", "Corn");
      case MODES -> List.of("Tue", "Fri");
      case TEAMS -> List.of("Rowing", "Regular", "In town", "Evenings", "Weekends", "Find a team");
      case MATRIX -> List.of("B4", "Week");
      case PRESETS -> List.of("45");
      case TRIP -> List.of("Return", "Dunmar", "Saver");
      case PLAYGROUND -> List.of("Middle", "Centred", "Fig");
      case MIGRATION -> List.of("Locker", "Wed");
      case SURVEY -> List.of("Car", "Lower fares", "Other", "Submit");
      case SHIRTS -> List.of("Red", "M", "Blue", "Long");
      case RANKING -> List.of("Kind", "Useful", "Good pay");
      case FILTERS -> List.of("All brands", "Birch", "Mid-range");
      case PARTS -> List.of("Select all", "Nut", "Spring");
      case PHOTOS, INBOX, COMPOSE_INBOX -> List.of();
      case SETTINGS -> List.of("Check for mailEvery hour", "Once a day");
      case QUESTIONS -> List.of("Fair", "Good");
      case COMPOSE_PHOTOS -> List.of(pictureName(2), pictureName(3));
      case MIXED -> List.of("Dunmar");
      case HOUSEHOLD -> List.of("Rent", "Submit");
      case COMPOSE_SURVEY -> List.of("Arvel", "Submit");
    };
  }

  /** The digits depend on the language. */
  private static String pictureName(int number) {
    return RuntimeEnvironment.getApplication()
        .getString(dev.anyselect.gallery.R.string.photos_name, number);
  }
}
