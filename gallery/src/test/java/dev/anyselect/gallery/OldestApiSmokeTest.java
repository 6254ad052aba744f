package dev.anyselect.gallery;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import android.app.Activity;
import android.view.View;
import android.view.accessibility.AccessibilityNodeInfo;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Nodes;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.device.Windows;
import java.util.List;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/**
 * Runs Views, RecyclerView and Compose on the oldest API level that the build has a framework for.
 */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 24, qualifiers = "w392dp-h1000dp")
public final class OldestApiSmokeTest {
  private ActivityController<? extends Activity> screen;

  @After
  public void closeScreen() {
    if (screen != null) {
      screen.close();
      Time.pass(48); // Compose keeps a frame callback across activities.
    }
  }

  @Test
  public void everyScreenDrawsAndHasOptionsForAScreenReader() {
    for (Recipe recipe : Recipe.values()) {
      closeScreen();
      open(recipe);
      if (recipe == Recipe.SETTINGS) {
        Nodes.settle(root());
        Nodes.withText(root(), "Check for mailEvery hour").tap();
      }
      assertWithMessage(recipe.name()).that(checkedStates()).isNotEmpty();
    }
  }

  @Test
  public void aTapOnAViewSurvivesProcessDeath() {
    open(Recipe.TRIANGLE);
    assertChangesAndSurvives(() -> Finger.tap(Views.withText(root(), "City")));
  }

  @Test
  public void aTapInARecyclerViewSurvivesProcessDeath() {
    open(Recipe.PARTS);
    assertChangesAndSurvives(() -> Finger.tap(Views.withText(root(), "Nut")));
  }

  @Test
  public void aTapInComposeSurvivesProcessDeath() {
    open(Recipe.COMPOSE_SURVEY);
    assertChangesAndSurvives(() -> Nodes.withText(root(), "Arvel").tap());
  }

  private void assertChangesAndSurvives(Runnable tap) {
    List<Boolean> before = checkedStates();
    tap.run();
    List<Boolean> after = checkedStates();
    assertThat(after).isNotEqualTo(before);
    screen = Restarts.killAndRestore(screen);
    assertThat(checkedStates()).isEqualTo(after);
  }

  private void open(Recipe recipe) {
    screen = Robolectric.buildActivity(recipe.activity).setup();
  }

  /** Draws the screen, and returns the state of each checkable accessibility node. */
  private List<Boolean> checkedStates() {
    Nodes.settle(root());
    return Stream.concat(
            Views.all(root(), View.class).stream().map(View::createAccessibilityNodeInfo),
            Nodes.all(root()).stream().map(Nodes.Node::info))
        .filter(AccessibilityNodeInfo::isCheckable)
        .map(AccessibilityNodeInfo::isChecked)
        .toList();
  }

  private View root() {
    return Windows.front(screen.get());
  }
}
