package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.anyselect.view.AppScreen.column;
import static dev.anyselect.view.AppScreen.holding;
import static dev.anyselect.view.AppScreen.saying;
import static dev.anyselect.view.AppScreen.withId;
import static dev.anyselect.view.ScreenFixture.checked;

import android.app.Activity;
import android.content.Context;
import android.os.Bundle;
import android.os.Parcelable;
import android.util.SparseArray;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.FrameLayout;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import androidx.core.os.BundleCompat;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.test.R.id;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;

/** Each answer returns to its own question, whatever ids the app's views have. */
@RunWith(RobolectricTestRunner.class)
public final class SavedStateMatchingTest {
  private static final int NO_ID = View.NO_ID;

  @Test
  public void shiftedGeneratedIdsDoNotRestoreOneViewsStateToAnother() {
    Function<Activity, View> content =
        context -> {
          RowSelector row = new RowSelector(context);
          row.setKey("row");
          row.setText("Row");
          return holding(
              withId(id.layout, new SelectorLayout(context)),
              row,
              saying("Box", new CheckBox(context)));
        };
    for (int next : List.of(9, 11)) {
      Restarts.setNextGeneratedId(10);
      ActivityController<AppScreen> screen = AppScreen.start(content);
      screen.get().tap("Box");
      Restarts.setNextGeneratedId(next);
      assertThat(checked(AppScreen.restart(screen, content))).containsExactly("Box");
    }
  }

  @Test
  public void theListenerIsToldOnceOfARestoredAnswerWhoseViewComesLate() {
    Function<Activity, View> content =
        context ->
            holding(
                withId(id.layout, new SelectorLayout(context)),
                withId(id.first, new FlowLayout(context)));
    for (int parent : List.of(id.layout, id.first)) {
      for (boolean inBatch : List.of(false, true)) {
        ActivityController<AppScreen> screen = AppScreen.start(content);
        screen
            .get()
            .<ViewGroup>findViewById(parent)
            .addView(saying("Huge", new CheckBox(screen.get())));
        Time.settle();
        screen.get().tap("Huge");

        AppScreen restored = AppScreen.restart(screen, content);
        SelectorLayout layout = restored.findViewById(id.layout);
        List<Integer> heard = new ArrayList<>();
        layout.setOnCheckedChangeListener((view, checkedId) -> heard.add(checkedId));
        CheckBox late = saying("Huge", new CheckBox(restored));
        Runnable load = () -> restored.<ViewGroup>findViewById(parent).addView(late);
        if (inBatch) {
          layout.getGroup().batch(load);
        } else {
          load.run();
        }
        Time.settle();
        assertThat(late.isChecked()).isTrue();
        assertThat(heard).containsExactly(late.getId());
      }
    }
  }

  @Test
  public void layoutsThatShareAnIdKeepTheirOwnAnswers() {
    Function<Activity, View> content =
        context ->
            column(
                context,
                question(context, id.layout, "a", id.first, id.second),
                question(context, id.layout, "b", id.title, id.button));
    ActivityController<AppScreen> screen = AppScreen.start(content);
    screen.get().tap("a0");
    screen.get().tap("b1");
    assertThat(checked(AppScreen.restart(screen, content))).containsExactly("a0", "b1");
  }

  @Test
  public void answersFollowTheirQuestionsWhenThoseAreReorderedOrNew() {
    ActivityController<AppScreen> screen =
        AppScreen.start(
            context ->
                column(
                    context,
                    question(context, NO_ID, "a", 1, 2),
                    question(context, NO_ID, "b", 3, 4)));
    screen.get().tap("a0");
    screen.get().tap("b1");
    AppScreen restored =
        AppScreen.restart(
            screen,
            context ->
                column(
                    context,
                    question(context, NO_ID, "new", 5, 6),
                    question(context, NO_ID, "B", 3, 4),
                    question(context, NO_ID, "A", 1, 2)));
    assertThat(checked(restored)).containsExactly("A0", "B1");
  }

  @Test
  public void anotherQuestionWithTheSameButtonsGetsNoAnswer() {
    ActivityController<AppScreen> screen =
        AppScreen.start(context -> question(context, id.layout, "a", id.first, id.second));
    screen.get().tap("a0");
    assertThat(
            checked(
                AppScreen.restart(
                    screen, context -> question(context, id.nested, "a", id.first, id.second))))
        .isEmpty();
  }

  @Test
  public void fixedIdsMatchAnswersAfterLabelsAreTranslated() {
    ActivityController<AppScreen> screen =
        AppScreen.start(context -> question(context, id.layout, "yes", 101, 102));
    screen.get().tap("yes1");
    assertThat(
            checked(
                AppScreen.restart(screen, context -> question(context, id.layout, "ja", 101, 102))))
        .containsExactly("ja1");
  }

  @Test
  public void fixedIdsMatchAnswersForButtonsThatAreAddedAfterTheRestore() {
    ActivityController<AppScreen> screen =
        AppScreen.start(context -> question(context, id.layout, "yes", 101, 102));
    screen.get().tap("yes1");
    AppScreen restored = AppScreen.restart(screen, context -> question(context, id.layout, ""));
    holding(
        restored.<ViewGroup>findViewById(id.layout),
        withId(101, saying("ja0", new RadioButton(restored))),
        withId(102, saying("ja1", new RadioButton(restored))));
    Time.settle();
    assertThat(checked(restored)).containsExactly("ja1");
  }

  @Test
  public void withNoIdsANewLanguageKeepsTheAnswerAndNewDataDoesNot() {
    ActivityController<AppScreen> screen =
        AppScreen.start(context -> question(context, NO_ID, "yes", NO_ID, NO_ID));
    screen.get().tap("yes1");
    assertThat(
            checked(
                AppScreen.restart(
                    screen, context -> question(context, NO_ID, "other", NO_ID, NO_ID))))
        .isEmpty();

    screen = AppScreen.start(context -> question(context, NO_ID, "yes", NO_ID, NO_ID));
    screen.get().tap("yes1");
    byte[] state = Restarts.save(screen);
    RuntimeEnvironment.setQualifiers("+de");
    AppScreen.start(context -> question(context, NO_ID, "ja", NO_ID, NO_ID));
    assertThat(checked(Restarts.restore(screen, state).get())).containsExactly("ja1");
  }

  @Test
  public void libraryViewsDoNotOverwriteTheStateOfAViewWithTheSameId() {
    Function<Activity, View> content =
        context -> {
          RowSelector alone = withId(id.layout, new RowSelector(context));
          alone.setText("Alone");
          return withId(
              id.layout,
              column(
                  context,
                  withId(id.layout, new FlowLayout(context)),
                  withId(id.layout, new SectionHeader(context)),
                  alone,
                  question(context, id.layout, "a", id.field, id.second),
                  withId(id.field, new EditText(context))));
        };
    ActivityController<AppScreen> screen = AppScreen.start(content);
    screen.get().tap("Alone");
    screen.get().tap("a0");
    saying("Mine", Views.all(screen.get().root(), EditText.class).get(0));
    AppScreen restored = AppScreen.restart(screen, content);
    assertThat(checked(restored)).containsExactly("Alone", "a0");
    assertThat(Views.all(restored.root(), EditText.class).get(0).getText().toString())
        .isEqualTo("Mine");
  }

  @Test
  public void aLayoutSavedInASeparateContainerGetsItsOwnAnswer() {
    Function<Activity, View> content =
        context ->
            column(
                context,
                question(context, id.layout, "q", id.first, id.second),
                holding(
                    withId(id.row, new SavesApart(context)),
                    question(context, id.layout, "q", id.first, id.second)),
                question(context, id.layout, "q", id.first, id.second));
    ActivityController<AppScreen> screen = AppScreen.start(content);
    List<SelectorLayout> questions = Views.all(screen.get().root(), SelectorLayout.class);
    questions.get(1).check(id.first);
    questions.get(2).check(id.second);
    assertThat(
            Views.all(AppScreen.restart(screen, content).root(), SelectorLayout.class).stream()
                .map(SelectorLayout::getCheckedRadioButtonId)
                .toList())
        .containsExactly(NO_ID, id.first, id.second)
        .inOrder();
  }

  @Test
  public void randomScreensRestoreCorrectlyEvenWhereRadioGroupDoesNot() {
    int controlRight = 0;
    int seeds = 60;
    for (int seed = 0; seed < seeds; seed++) {
      assertWithMessage("seed %s", seed).that(comesBackRight(seed, SelectorLayout::new)).isTrue();
      try {
        controlRight += comesBackRight(seed, RadioGroup::new) ? 1 : 0;
      } catch (ClassCastException | IllegalArgumentException e) {
        // The platform has handed one view another's state.
      }
    }
    assertThat(controlRight).isIn(com.google.common.collect.Range.open(0, seeds));
  }

  private static boolean comesBackRight(int seed, Function<Context, ViewGroup> group) {
    Random random = new Random(~seed);
    RuntimeEnvironment.setQualifiers("+en");
    Restarts.setNextGeneratedId(1 + random.nextInt(6));
    ActivityController<AppScreen> screen =
        AppScreen.start(context -> new RandomScreen(context, seed, group).tree(0));
    for (RadioButton button : Views.all(screen.get().root(), RadioButton.class)) {
      if (random.nextInt(3) == 0) {
        button.performClick();
      }
    }
    List<Boolean> before = states(screen.get());
    byte[] state = Restarts.save(screen);
    RuntimeEnvironment.setQualifiers(random.nextBoolean() ? "+en" : "+fr");
    Restarts.setNextGeneratedId(1 + random.nextInt(6));
    ActivityController<AppScreen> restored = Restarts.restore(screen, state);
    List<Boolean> after = states(restored.get());
    restored.pause().stop().destroy();
    return after.equals(before);
  }

  private static List<Boolean> states(AppScreen screen) {
    return Views.all(screen.root(), RadioButton.class).stream()
        .map(RadioButton::isChecked)
        .toList();
  }

  private static SelectorLayout question(Context context, int layoutId, String stem, int... ids) {
    SelectorLayout question = withId(layoutId, new SelectorLayout(context));
    for (int i = 0; i < ids.length; i++) {
      question.addView(withId(ids[i], saying(stem + i, new RadioButton(context))));
    }
    return question;
  }

  /**
   * Nested questions and wrappers, each with no id, a shared one, a small one or a generated one.
   */
  private static final class RandomScreen {
    private static final int[] SHARED = {id.layout, id.first, id.second, id.row};

    private final Context context;
    private final Random random;
    private final Function<Context, ViewGroup> group;

    RandomScreen(Context context, int seed, Function<Context, ViewGroup> group) {
      this.context = context;
      this.random = new Random(seed * 7919L);
      this.group = group;
    }

    View tree(int depth) {
      if (depth == 0 || (depth < 3 && random.nextInt(3) == 0)) {
        LinearLayout wrapper = withId(id(random.nextInt(4), random.nextInt(4)), column(context));
        for (int i = random.nextInt(3); i >= 0; i--) {
          wrapper.addView(tree(depth + 1));
        }
        return wrapper;
      }
      ViewGroup question = withId(id(random.nextInt(4), random.nextInt(4)), group.apply(context));
      int kind = random.nextInt(4);
      String stem =
          context.getResources().getConfiguration().getLocales().get(0).getLanguage()
              + random.nextInt(2);
      for (int i = 1 + random.nextInt(3); i >= 0; i--) {
        question.addView(withId(id(kind, i), saying(stem + i, new RadioButton(context))));
      }
      return question;
    }

    private int id(int kind, int index) {
      return switch (kind) {
        case 0 -> NO_ID;
        case 1 -> SHARED[index];
        case 2 -> index + 1;
        default -> View.generateViewId();
      };
    }
  }

  /** The usual cure for shared ids in a compound view. */
  private static final class SavesApart extends FrameLayout {
    SavesApart(Context context) {
      super(context);
    }

    @Override
    protected void dispatchSaveInstanceState(SparseArray<Parcelable> container) {
      SparseArray<Parcelable> own = new SparseArray<>();
      getChildAt(0).saveHierarchyState(own);
      Bundle state = new Bundle();
      state.putSparseParcelableArray("children", own);
      container.put(getId(), state);
    }

    @Override
    protected void dispatchRestoreInstanceState(SparseArray<Parcelable> container) {
      getChildAt(0)
          .restoreHierarchyState(
              BundleCompat.getSparseParcelableArray(
                  (Bundle) container.get(getId()), "children", Parcelable.class));
    }
  }
}
