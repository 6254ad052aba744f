package dev.anyselect.gallery;

import static com.google.common.truth.Truth.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.view.View;
import android.widget.Checkable;
import android.widget.EditText;
import android.widget.TextView;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Nodes;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.device.Windows;
import dev.anyselect.view.Selector;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/** Uses each screen as a person would. */
@RunWith(RobolectricTestRunner.class)
@Config(qualifiers = "w392dp-h1000dp")
public final class RecipesTest {
  private ActivityController<? extends Activity> screen;

  @Test
  public void homeOpensARecipe() {
    open(HomeActivity.class);
    tap("Triangle");
    assertThat(shadowOf(screen.get()).getNextStartedActivity().getComponent().getClassName())
        .isEqualTo(TriangleActivity.class.getName());
  }

  @Test
  public void theTriangleHasOneAnswer() {
    open(TriangleActivity.class);
    tap("Peaks", "City");
    assertThat(Views.bounds(view("Peaks")).bottom).isLessThan(Views.bounds(view("City")).top);
    assertSurvives("Next stop: City");
  }

  @Test
  public void theFourWayProfileDiffersInItsLayoutOnly() {
    assertThat(
            Stream.of(ProfileFourActivity.class.getDeclaredMethods())
                .map(method -> method.getName())
                .toList())
        .containsExactly("layout");
    Map.of(ProfileActivity.class, 6, ProfileFourActivity.class, 4)
        .forEach(
            (type, count) -> {
              open(type);
              TextView title = (TextView) view("Retired");
              TextView note = (TextView) view("Done with");
              List<Integer> before =
                  List.of(title.getCurrentTextColor(), note.getCurrentTextColor());
              tap("Student", "Retired");
              assertThat(Views.all(root(), Selector.class)).hasSize(count);
              assertThat(
                      List.of(
                          title.getCurrentTextColor(),
                          note.getCurrentTextColor(),
                          before.get(0),
                          before.get(1)))
                  .containsNoDuplicates();
              assertSurvives("Stored as “retired”");
            });
  }

  @Test
  public void theOrderAddsUp() {
    open(OrderActivity.class);
    tap("Miso", "Shoyu", "Katsu", "Egg", "Corn");
    assertSurvives("Total: $20.90");
  }

  @Test
  public void modesSwapWhileRunningAndComeBackTogether() {
    open(ModesActivity.class);
    tap("Tue", "Thu", "Any days", "Sun");
    screen = Restarts.killAndRestore(screen);
    assertThat(checked()).containsExactly("Any days, Each tap toggles", "Tue", "Wed", "Thu", "Sun");
    tap("One day");
    assertThat(checked()).containsExactly("One day, The newest choice stays", "Sun");
  }

  @Test
  public void theTeamFinderSendsIds() {
    open(TeamsActivity.class);
    tap("Weekends", "Tennis", "Rowing", "Mornings");
    screen = Restarts.killAndRestore(screen);
    tap("Find");
    assertThat(result()).isEqualTo("Sending sport/13, times/41, times/43");
  }

  @Test
  public void theMatrixStartsOnItsFirstAndTabsSwitchPages() {
    open(MatrixActivity.class);
    assertThat(checked()).containsExactly("A3", "Day");
    tap("Year");
    assertSurvives("This year: 3,140 pages printed");
  }

  @Test
  public void presetsAndTheFieldFollowEachOther() {
    open(PresetsActivity.class);
    EditText field = screen.get().findViewById(R.id.minutes);
    assertThat(checked()).containsExactly("25, min");
    tap("45");
    assertThat(field.getText().toString()).isEqualTo("45");
    Finger.tap(field);
    Keyboard.of(field).type("1");
    assertThat(checked()).isEmpty();
    field.selectAll();
    Keyboard.of(field).type("10");
    assertThat(checked()).containsExactly("10, min");
  }

  @Test
  public void thePlaygroundRearrangesItself() {
    open(PlaygroundActivity.class);
    tap("Down", "End", "Two columns", "Enabled");
    screen = Restarts.killAndRestore(screen);
    assertThat(view("Down").getTop()).isAtLeast(view("Across").getBottom());
    assertThat(view("Start").getLeft()).isGreaterThan(root().getWidth() / 2);
    assertThat(view("+11 more")).isNotNull();
    assertThat(view("Apple").isEnabled() || view("Clear").isEnabled()).isFalse();
  }

  @Test
  public void radioButtonsInNestedLayoutsAreOneChoice() {
    open(MigrationActivity.class);
    tap("Locker", "Wed");
    assertSurvives("Delivery: Wed");
    assertThat(checked()).containsExactly("Wed");
  }

  @Test
  public void theSurveyShowsErrorsUntilItIsComplete() {
    open(SurveyActivity.class);
    tap("Car", "Other", "Submit");
    assertThat(view("Choose an option")).isNotNull();
    assertThat(view("Type your answer")).isNotNull();
    tap("Garage", "Bike lanes", "More seats", "Lower fares");
    assertThat(result()).isEqualTo("Choose at most 3 options");
    Finger.tap(screen.get().findViewById(R.id.other));
    Keyboard.of(root()).type("Trams");
    screen = Restarts.killAndRestore(screen);
    tap("Submit");
    assertThat(result()).isEqualTo("Thank you. Sending car, garage, bike, more, Trams");
  }

  @Test
  public void theShirtPickerFindsStock() {
    open(ShirtsActivity.class);
    tap("Red", "M", "Green");
    assertThat(view("Add").isEnabled()).isFalse();
    tap("XL", "Long");
    assertSurvives("1 left in stock");
    assertThat(view("Add").isEnabled()).isTrue();
  }

  @Test
  public void theRankingStopsAtThree() {
    open(RankingActivity.class);
    tap("Kind", "Useful", "Good", "Short", "Kind");
    assertSurvives("1. Useful work\n2. Good pay");
  }

  @Test
  public void selectAllSkipsTheSoldOutBrand() {
    open(FiltersActivity.class);
    tap("All brands", "Budget");
    screen = Restarts.killAndRestore(screen);
    assertThat(view("Apply 4 filters")).isNotNull();
  }

  @Test
  public void selectAllMeansWhatTheSearchShows() {
    open(PartsActivity.class);
    Finger.tap(screen.get().findViewById(R.id.search));
    Keyboard.of(root()).type("nut");
    tap("Select all");
    screen = Restarts.killAndRestore(screen);
    assertThat(Views.textOf(view("Select all"))).endsWith("14,286 of 100,000");
  }

  @Test
  public void aDragSelectsPictures() {
    open(PhotosActivity.class);
    new Finger(root()).down(view("Picture 2")).hold().slideTo(view("Picture 7")).up();
    Restarts.rotate(screen);
    assertThat(view("6 pictures selected")).isNotNull();
  }

  @Test
  public void recycledQuestionsKeepTheirOwnAnswers() {
    open(QuestionsActivity.class);
    tap("Fair");
    RecyclerView list = screen.get().findViewById(R.id.list);
    list.scrollToPosition(100);
    Time.settle();
    assertThat(checked()).isEmpty();
    list.scrollToPosition(0);
    Time.settle();
    assertThat(checked()).containsExactly("Fair");
  }

  @Test
  public void theHouseholdSurveyLeadsToEachProblemAndEndsReadOnly() {
    open(HouseholdActivity.class);
    tap("Rent", "Submit");
    assertThat(view("Type a number").isShown()).isTrue();
    Finger.tap(Views.all(screen.get().getWindow().getDecorView(), EditText.class).get(0));
    Keyboard.of(view("Submit")).type("4");
    tap("Submit", "Dunmar", "Dunmar Hills", "Dunmar Hills Mill", "Add member");
    screen = Restarts.killAndRestore(screen);
    tap("Remove last");
    RecyclerView list = screen.get().findViewById(R.id.list);
    list.scrollToPosition(200);
    Time.settle();

    tap("Submit");
    assertThat(Views.bounds(view("How old is member 1")).top - Views.bounds(list).top)
        .isLessThan(40);
    tap("5 to 17", "At work");
    assertThat(checked()).doesNotContain("At work");
    tap("At school", "Under 5", "5 to 17", "Submit", "At home");

    assertThat(result()).startsWith("Thank you");
    assertThat(checked()).containsAtLeast("5 to 17", "At school");
  }

  @Test
  public void theHouseholdsSegmentsAndScaleEachShareOneLine() {
    open(HouseholdActivity.class);

    assertThat(Views.bounds(view("Neither")).top).isEqualTo(Views.bounds(view("Own")).top);
    assertThat(Views.bounds(view("Rent")).left).isAtMost(Views.bounds(view("Own")).right);
    assertThat(Views.bounds(view("5")).top).isEqualTo(Views.bounds(view("2")).top);
  }

  @Test
  public void theSettingsDialogStoresItsChoice() {
    open(SettingsActivity.class);
    for (String words :
        List.of("Check for mailEvery hour", "Only when I ask", "Once a day", "Done")) {
      Nodes.settle(Windows.front(screen.get()));
      Nodes.withText(Windows.front(screen.get()), words).tap();
    }

    screen = Restarts.killAndRestore(screen);
    Nodes.settle(root());

    assertThat(Nodes.all(root()).stream().map(Nodes.Node::words)).contains("Once a day");
    screen.close();
    Time.pass(48);
  }

  private void assertSurvives(String result) {
    assertThat(result()).isEqualTo(result);
    screen = Restarts.killAndRestore(screen);
    assertThat(result()).isEqualTo(result);
  }

  private void open(Class<? extends Activity> type) {
    screen = Robolectric.buildActivity(type).setup();
    Time.settle();
  }

  private void tap(String... words) {
    for (String each : words) {
      Views.reveal(view(each));
      Finger.tap(view(each));
    }
  }

  private View view(String words) {
    return Views.withText(root(), words);
  }

  private View root() {
    return screen.get().getWindow().getDecorView();
  }

  private String result() {
    return Views.textOf(screen.get().findViewById(R.id.result));
  }

  private List<String> checked() {
    return Views.all(root(), Checkable.class).stream()
        .filter(Checkable::isChecked)
        .map(view -> Views.textOf((View) view))
        .toList();
  }
}
