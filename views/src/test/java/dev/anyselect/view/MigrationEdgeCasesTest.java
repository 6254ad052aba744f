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
import android.os.Parcel;
import android.os.Parcelable;
import android.util.SparseArray;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityEvent;
import android.widget.CheckBox;
import android.widget.FrameLayout;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import androidx.core.view.AccessibilityDelegateCompat;
import androidx.core.view.ViewCompat;
import com.google.android.material.button.MaterialButton;
import com.google.android.material.button.MaterialButtonToggleGroup;
import com.google.android.material.checkbox.MaterialCheckBox;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.test.R.id;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;

/** What an existing app does around its buttons: saving, pooling, analytics and nested calls. */
@RunWith(RobolectricTestRunner.class)
public final class MigrationEdgeCasesTest {
  private final Stage stage = new Stage(com.google.android.material.R.style.Theme_Material3_Light);
  private final Context context = stage.activity;
  private final SelectorGroup group = new SelectorGroup();
  private final List<String> heard = new ArrayList<>();
  private boolean muted;

  @Test
  public void aChangeInsideTheListenerIsDispatchedImmediatelyAsInARadioGroup() {
    for (ViewGroup radios :
        List.of(radios(new RadioGroup(context)), radios(new SelectorLayout(context)))) {
      Runnable clear =
          radios instanceof RadioGroup old
              ? old::clearCheck
              : ((SelectorLayout) radios)::clearCheck;
      Runnable advance =
          () -> {
            if (!muted) {
              heard.add("advance");
              muted = true;
              clear.run();
              muted = false;
            }
          };
      if (radios instanceof RadioGroup old) {
        old.setOnCheckedChangeListener((view, checked) -> advance.run());
      } else {
        ((SelectorLayout) radios).setOnCheckedChangeListener((view, checked) -> advance.run());
      }
      stage.show(radios);
      heard.clear();
      Finger.tap(radios.getChildAt(0));
      Finger.tap(radios.getChildAt(1));
      assertThat(heard).containsExactly("advance", "advance");
      assertThat(checked(stage.activity)).isEmpty();
    }
  }

  @Test
  public void eachChangeIsReportedOnceWhenSeveralListenersMakeThem() {
    SelectorLayout layout = stage.show(radios(new SelectorLayout(context)));
    layout.setOnCheckedChangeListener(
        (view, checked) -> {
          heard.add(checked == id.first ? "a" : checked == id.second ? "b" : "none");
          if (checked == id.first) {
            layout.check(id.second);
          }
        });
    layout
        .getGroup()
        .addListener(
            change -> {
              if (change.isFromUser()) {
                layout.clearCheck();
              }
            });
    Finger.tap(layout.getChildAt(0));
    assertThat(heard).containsExactly("a", "b", "none").inOrder();
  }

  @Test
  public void savingAgainIntoOneArrayReplacesTheEarlierAnswer() {
    SparseArray<Parcelable> array = new SparseArray<>();
    SelectorLayout row = radios(new SelectorLayout(context));
    List<Integer> sizes = new ArrayList<>();
    for (SelectorLayout each : List.of(row, row, radios(new SelectorLayout(context)))) {
      each.check(sizes.size() == 1 ? id.second : id.first);
      each.saveHierarchyState(array);
      SelectorLayout next = radios(new SelectorLayout(context));
      next.restoreHierarchyState(array);
      assertThat(next.getCheckedRadioButtonId()).isEqualTo(each.getCheckedRadioButtonId());
      Parcel parcel = Parcel.obtain();
      parcel.writeSparseArray(array);
      sizes.add(parcel.dataSize());
      parcel.recycle();
    }
    assertThat(sizes.get(2)).isEqualTo(sizes.get(0));
  }

  @Test
  public void aMemberKeepsItsInstanceStateUnlessSavingIsDisabled() {
    for (boolean plain : List.of(true, false)) {
      Function<Activity, View> content =
          activity -> {
            LinearLayout parent = plain ? column(activity) : new SelectorLayout(activity);
            if (parent instanceof SelectorLayout layout) {
              layout.setMode(ChoiceMode.multiple());
            }
            CheckBox unsaved = withId(id.second, saying("b", new CheckBox(activity)));
            holding(
                parent,
                withId(id.first, saying("a", new MaterialCheckBox(activity))),
                unsaved,
                withId(id.title, saying("c", new CheckBox(activity))));
            unsaved.setSaveEnabled(false);
            return parent;
          };
      ActivityController<AppScreen> screen = AppScreen.start(content);
      screen
          .get()
          .<MaterialCheckBox>findViewById(id.first)
          .setCheckedState(MaterialCheckBox.STATE_INDETERMINATE);
      List.of("b", "c").forEach(screen.get()::tap);
      AppScreen next = AppScreen.restart(screen, content);
      assertThat(checked(next)).containsExactly("c");
      assertThat(next.<MaterialCheckBox>findViewById(id.first).getCheckedState())
          .isEqualTo(MaterialCheckBox.STATE_INDETERMINATE);
    }
  }

  @Test
  public void aChipThatIsAddedCheckedAfterARestoreStaysChecked() {
    ActivityController<AppScreen> screen =
        AppScreen.start(
            each ->
                holding(new SelectorLayout(each), holding(new ChipGroup(each), chip(each, "a"))));
    for (String label : List.of("b", "c")) {
      Restarts.rotate(screen);
      Chip late = chip(screen.get(), label);
      late.setChecked(true);
      Views.all(screen.get().root(), ChipGroup.class).get(0).addView(late);
      Time.settle();
      assertThat(checked(screen.get())).containsExactly(label);
    }
  }

  @Test
  public void togglesThatCodeHasCheckedShowTheRestoredAnswerOnceBound() {
    Section span = group.section("span");
    span.option("b").setSelected(true);
    for (int way = 0; way < 16; way++) {
      MaterialButtonToggleGroup toggles = new MaterialButtonToggleGroup(context);
      toggles.setSingleSelection(true);
      toggles.setSelectionRequired(way % 2 == 0);
      List<MaterialButton> buttons =
          Stream.of("a", "b", "c")
              .map(label -> saying(label, new MaterialButton(context)))
              .toList();
      buttons.forEach(button -> button.setCheckable(true));
      MaterialButton initial = buttons.get(way / 2 % 2 * 2);
      Runnable add = () -> buttons.forEach(toggles::addView);
      Runnable bind =
          () ->
              buttons.forEach(each -> Selectors.bind(each, span.option(each.getText().toString())));
      Runnable check = () -> initial.setChecked(true);
      Runnable inTurn =
          () -> {
            for (MaterialButton each : buttons) {
              toggles.addView(each);
              Selectors.bind(each, span.option(each.getText().toString()));
            }
          };
      List.of(
              List.of(add, check, bind),
              List.of(check, add, bind),
              List.of(check, bind, add),
              List.of(check, inTurn))
          .get(way / 4)
          .forEach(Runnable::run);
      stage.show(toggles);
      assertWithMessage("way %s", way).that(checked(stage.activity)).containsExactly("b");
      assertWithMessage("way %s", way)
          .that(toggles.getCheckedButtonId())
          .isEqualTo(buttons.get(1).getId());
    }
  }

  @Test
  public void aPooledRowWorksForTheNextFragmentAndIsSilentUntilThen() {
    SelectorLayout row = radios(new SelectorLayout(context));
    row.setGroup(group);
    RadioButton button = row.findViewById(id.second);
    row.setOnCheckedChangeListener((view, checked) -> heard.add("row"));
    button.setOnCheckedChangeListener((view, checked) -> heard.add("button"));
    Recycler list = new Recycler(context);
    FragmentScreen screen = FragmentScreen.start(each -> holding(list, row)).get();
    list.recycle(row);
    screen.leave();
    Selectors.getOption(button).setSelected(true);
    Selectors.getOption(button).setSelected(false);
    assertThat(heard).isEmpty();

    row.clearCheck();
    button.setChecked(true);
    assertThat(row.getCheckedRadioButtonId()).isEqualTo(id.second);
    assertThat(button.isChecked()).isTrue();
    assertThat(heard).containsExactly("row", "button");
  }

  @Test
  public void aViewThatAFragmentKeepsWorksBeforeItIsShownAgain() {
    SelectorLayout kept = radios(new SelectorLayout(context));
    kept.setOnCheckedChangeListener((view, checked) -> heard.add("checked"));
    FragmentScreen screen = FragmentScreen.start(each -> kept).get();
    screen.leave();
    kept.check(id.second);
    assertThat(kept.<RadioButton>findViewById(id.second).isChecked()).isTrue();
    assertThat(heard).containsExactly("checked");
    kept.getSection().clear(); // A call such as a reset in onDestroyView does not bring it back.
    assertThat(heard).hasSize(1);
  }

  @Test
  public void analyticsThatWrapsEachDelegateOnEveryLayoutCountsATapOnce() {
    for (ViewGroup radios :
        List.of(radios(new RadioGroup(context)), radios(new SelectorLayout(context)))) {
      View button = stage.show(radios).getChildAt(0);
      for (int i = 0; i < 20; i++) {
        AccessibilityDelegateCompat old = ViewCompat.getAccessibilityDelegate(button);
        if (!(old instanceof Counter)) {
          ViewCompat.setAccessibilityDelegate(button, new Counter(old));
        }
        button.requestLayout();
        Time.pass(32);
      }
      heard.clear();
      Finger.tap(button);
      assertThat(heard).containsExactly("click");
      assertThat(checked(stage.activity)).containsExactly("a");
    }
  }

  @Test
  public void theWindowIndexIsReleasedAfterTheLastButtonIsRemoved() {
    View decor = stage.show(radios(new SelectorLayout(context))).getRootView();
    WeakReference<Object> index = new WeakReference<>(decor.getTag(R.id.anyselect_window));
    assertThat(index.get()).isNotNull();
    stage.show(new View(context));
    for (int i = 0; i < 5 && index.get() != null; i++) {
      System.gc();
    }
    assertThat(index.get()).isNull();
  }

  @Test
  public void wrappedChipsBecomeRadioButtonsWithSingleSelection() {
    Chip chip = chip(context, "a");
    ChipGroup chips = holding(new ChipGroup(context), chip);
    stage.show(holding(new SelectorLayout(context), chips));
    chips.setSingleSelection(true);
    assertThat(chip.createAccessibilityNodeInfo().getClassName().toString())
        .isEqualTo(RadioButton.class.getName());
  }

  private <G extends ViewGroup> G radios(G parent) {
    return holding(
        withId(id.layout, parent),
        withId(id.first, saying("a", new RadioButton(context))),
        withId(id.second, saying("b", new RadioButton(context))));
  }

  private static Chip chip(Context context, String label) {
    Chip chip = saying(label, new Chip(context));
    chip.setCheckable(true);
    return chip;
  }

  /** Removes a row as a {@code RecyclerView} with no item animator does: parent first. */
  private static final class Recycler extends FrameLayout {
    Recycler(Context context) {
      super(context);
    }

    void recycle(View row) {
      detachViewFromParent(row);
      removeDetachedView(row, false);
    }
  }

  /** Passes on only what it needs, as analytics libraries do. */
  private final class Counter extends AccessibilityDelegateCompat {
    private final AccessibilityDelegateCompat inner;

    Counter(AccessibilityDelegateCompat inner) {
      this.inner = inner != null ? inner : new AccessibilityDelegateCompat();
    }

    @Override
    public void sendAccessibilityEvent(View host, int eventType) {
      if (eventType == AccessibilityEvent.TYPE_VIEW_CLICKED) {
        heard.add("click");
      }
      inner.sendAccessibilityEvent(host, eventType);
    }
  }
}
