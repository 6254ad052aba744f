package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.view.AppScreen.column;
import static dev.anyselect.view.AppScreen.holding;
import static dev.anyselect.view.AppScreen.saying;
import static dev.anyselect.view.ScreenFixture.checked;

import android.app.Activity;
import android.content.Context;
import android.os.Bundle;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CheckBox;
import android.widget.CompoundButton;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import androidx.fragment.app.Fragment;
import androidx.fragment.app.FragmentActivity;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import dev.anyselect.Mapping;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.look.ChipSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;

/** Views that are recycled, rebuilt, or left behind by a screen that has ended. */
@RunWith(RobolectricTestRunner.class)
public final class ReusedViewTest {
  private static final Mapping<String> KEYS = new Mapping<>(key -> key, key -> key);

  private final SelectorGroup group = new SelectorGroup();
  private final Section first = group.section("first");
  private final Section second = group.section("second");
  private final List<String> heard = new ArrayList<>();

  /** Shows whatever the test gives it. */
  public static final class Page extends Fragment {
    Function<Context, View> content;

    @Override
    public View onCreateView(LayoutInflater inflater, ViewGroup parent, Bundle state) {
      return content.apply(requireContext());
    }
  }

  @Test
  public void aDestroyedActivitysViewsCallNoListener() {
    ActivityController<AppScreen> screen = AppScreen.start(this::listeningViews);
    View old = screen.get().root();
    Restarts.rotate(screen);
    assertThatEachIsHeardOnce();
    assertThat(old.isAttachedToWindow()).isFalse(); // It is held until here.
  }

  @Test
  public void theOldViewsOfAFragmentOnTheBackStackCallNoListener() {
    FragmentActivity activity = Robolectric.buildActivity(FragmentActivity.class).setup().get();
    Page page = new Page();
    page.content = this::listeningViews;
    activity
        .getSupportFragmentManager()
        .beginTransaction()
        .add(android.R.id.content, page)
        .commitNow();
    View old = page.requireView();
    activity
        .getSupportFragmentManager()
        .beginTransaction()
        .remove(page)
        .addToBackStack(null)
        .commit();
    activity.getSupportFragmentManager().popBackStackImmediate();
    Time.settle();
    assertThatEachIsHeardOnce();
    assertThat(page.requireView()).isNotSameInstanceAs(old);
  }

  @Test
  public void aRecycledChipGroupOrRadioGroupKeepsBothQuestionsAnswers() {
    for (Function<Activity, View> row :
        List.<Function<Activity, View>>of(ReusedViewTest::chips, ReusedViewTest::radios)) {
      AppScreen screen = AppScreen.start(row).get();
      first.option("b").setSelected(true);
      second.option("a").setSelected(true);
      for (Section shown : List.of(first, second, group.section("empty"), second, first)) {
        bind(screen, shown);
        Time.settle();
        assertThat(checked(screen)).isEqualTo(shown.getSelectedKeys());
        assertThat(ScreenFixture.keys(group)).containsExactly("b", "a");
      }
      Views.all(screen.root(), CompoundButton.class).forEach(Selectors::unbind);
    }
  }

  @Test
  public void buttonsThatStayInARadioGroupSurviveARefusalAndAClear() {
    AppScreen screen = AppScreen.start(ReusedViewTest::radios).get();
    bind(screen, first);
    screen.tap("a");
    first.setOnProposalListener(proposal -> heard.add("asked"));
    screen.tap("b");
    assertThat(heard).containsExactly("asked");
    assertThat(checked(screen)).containsExactly("a");
    assertThat(first.getSelectedKeys()).containsExactly("a");

    first.setOnProposalListener(null);
    first.clear();
    Time.settle();
    screen.tap("a");
    assertThat(first.getSelectedKeys()).containsExactly("a");
    Views.all(screen.root(), RadioGroup.class).get(0).clearCheck();
    assertThat(first.getSelectedKeys()).isEmpty();
  }

  @Test
  public void aRecycledLayoutClearsOnlyTheQuestionThatItShows() {
    AppScreen screen = AppScreen.start(SelectorLayout::new).get();
    SelectorLayout row = Views.all(screen.root(), SelectorLayout.class).get(0);
    row.setGroup(group);
    for (Section shown : List.of(first, second)) {
      Selectors.fill(row, shown, List.of("a", "b"), KEYS, parent -> new ChipSelector(screen));
      Time.settle();
      screen.tap("a");
    }
    row.clearCheck();
    assertThat(group.getSelected()).containsExactly(first.option("a"));
    assertThat(row.getAccessibilityClassName().toString()).isEqualTo(RadioGroup.class.getName());
  }

  @Test
  public void buttonsThatAreRebuiltAfterARestoreAreAsTheAppChecksThem() {
    ActivityController<AppScreen> screen =
        AppScreen.start(context -> holding(new SelectorLayout(context), radio(context, "a")));
    screen.get().tap("a");
    Restarts.rotate(screen);
    SelectorLayout layout = Views.all(screen.get().root(), SelectorLayout.class).get(0);

    layout.removeAllViews();
    RadioButton fresh = radio(screen.get(), "b");
    fresh.setChecked(true);
    holding(layout, radio(screen.get(), "a"), fresh);
    Time.settle();

    assertThat(checked(screen.get())).containsExactly("b");
  }

  private View listeningViews(Context context) {
    SelectorLayout layout = new SelectorLayout(context);
    layout.setGroup(group);
    ChipSelector chip = new ChipSelector(context);
    chip.bind(first.option("a"));
    layout.addView(chip);
    CheckBox box = new CheckBox(context);
    Selectors.bind(box, first.option("a"));
    layout.setOnCheckedChangeListener((view, id) -> heard.add("layout"));
    chip.addOnCheckedChangeListener((view, checked) -> heard.add("chip"));
    box.setOnCheckedChangeListener((view, checked) -> heard.add("box"));
    FlowLayout flow = new FlowLayout(context);
    Selectors.fill(
        flow,
        second,
        List.<String>of(),
        KEYS,
        parent -> {
          heard.add("factory");
          return new ChipSelector(context);
        });
    return column(context, layout, box, flow);
  }

  private void assertThatEachIsHeardOnce() {
    first.option("a").setSelected(true);
    second.setOptions(List.of("new"), KEYS);
    assertThat(heard).containsExactly("layout", "chip", "box", "factory");
  }

  private static void bind(AppScreen screen, Section section) {
    for (CompoundButton button : Views.all(screen.root(), CompoundButton.class)) {
      Selectors.bind(button, section.option(button.getText().toString()));
    }
  }

  private static View chips(Context context) {
    ChipGroup chips = new ChipGroup(context);
    chips.setSingleSelection(true);
    return holding(chips, saying("a", new Chip(context)), saying("b", new Chip(context)));
  }

  private static View radios(Context context) {
    return holding(new RadioGroup(context), radio(context, "a"), radio(context, "b"));
  }

  private static RadioButton radio(Context context, String text) {
    return saying(text, new RadioButton(context));
  }
}
