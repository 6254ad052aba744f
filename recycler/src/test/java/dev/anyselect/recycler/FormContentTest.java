package dev.anyselect.recycler;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import android.graphics.Rect;
import android.view.View;
import android.view.ViewGroup;
import android.widget.EditText;
import androidx.recyclerview.widget.ConcatAdapter;
import androidx.recyclerview.widget.GridLayoutManager;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import androidx.recyclerview.widget.StaggeredGridLayoutManager;
import com.google.android.flexbox.FlexboxLayoutManager;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Transcript;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Rules;
import dev.anyselect.view.FlowLayout;
import dev.anyselect.view.Messages;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorFactory;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.ChipSelector;
import dev.anyselect.view.look.RowSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/** Forms with more in them than rows of radio buttons, under every layout manager. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = 35, qualifiers = "w360dp-h640dp")
public final class FormContentTest {
  private static final Mapping<String> WORDS = new Mapping<>(word -> word, word -> word);
  private static final String OTHER = "Other (please specify, in as many words as you need)";

  private final Stage stage = new Stage();
  private final SelectorGroup form = new SelectorGroup();
  private final RecyclerView list = new RecyclerView(stage.activity);
  private final List<String> binds = new ArrayList<>();

  @org.junit.Rule public final Transcript transcript = new Transcript(list::getRootView);

  private final SelectorFactory rows =
      new SelectorFactory() {
        @Override
        public Selector create(ViewGroup parent) {
          return new RowSelector(parent.getContext());
        }

        @Override
        public void onBind(Selector row, Option option) {
          binds.add(option.getLabel().toString());
          ((RowSelector) row)
              .setFieldHint(option.getKey().startsWith("Other") ? "Please say" : null);
        }
      };

  private final SectionViewFactory chips =
      new SectionViewFactory() {
        @Override
        public View create(ViewGroup parent) {
          return new FlowLayout(parent.getContext());
        }

        @Override
        public void onBind(View view, Section section) {
          Selectors.fill(
              (ViewGroup) view, section, parent -> new ChipSelector(parent.getContext()));
        }
      };

  private final SectionViewFactory ownField =
      new SectionViewFactory() {
        @Override
        public View create(ViewGroup parent) {
          return new EditText(parent.getContext());
        }

        @Override
        public void onBind(View view, Section section) {
          view.setEnabled(!section.isReadOnly());
        }
      };

  @Test
  public void eachAdapterWorksUnderEachLayoutManagerWithItsHeadersOnALineOfTheirOwn() {
    Section first = ask("first", "a", "b", "c");
    ask("second", "d", "e");
    List<Supplier<RecyclerView.LayoutManager>> managers =
        List.of(
            () -> new LinearLayoutManager(stage.activity),
            () -> new GridLayoutManager(stage.activity, 3),
            () -> new StaggeredGridLayoutManager(3, RecyclerView.VERTICAL),
            () -> new FlexboxLayoutManager(stage.activity));
    List<Supplier<RecyclerView.Adapter<?>>> adapters =
        List.of(
            () ->
                new ConcatAdapter(
                    new SectionHeaderAdapter(first), new SelectorAdapter<>(first, WORDS, rows)),
            () -> new FormAdapter(form, rows),
            this::withChips);
    for (Supplier<RecyclerView.LayoutManager> manager : managers) {
      for (Supplier<RecyclerView.Adapter<?>> adapter : adapters) {
        form.clear();
        RecyclerView each = new RecyclerView(stage.activity);
        each.setAdapter(adapter.get());
        each.setLayoutManager(manager.get());
        stage.show(each);
        Finger.tap(Views.withText(each, "b"));

        String which = each.getLayoutManager() + " " + each.getAdapter();
        assertWithMessage(which).that(first.getSelectedKeys()).containsExactly("b");
        for (int i = 0; i < each.getChildCount(); i++) {
          if (!(each.getChildAt(i) instanceof Selector)) {
            assertWithMessage(which).that(each.getChildAt(i).getWidth()).isEqualTo(each.getWidth());
          }
        }
      }
    }
  }

  @Test
  public void headersSpanAGridThatReplacesAColumnOnScreen() {
    ask("first", "a", "b", "c");
    show(new FormAdapter(form, rows));

    list.setLayoutManager(new GridLayoutManager(stage.activity, 3));
    Time.settle();

    assertThat(list.getChildAt(0).getWidth()).isEqualTo(list.getWidth());
    assertThat(view("a").getTop()).isEqualTo(view("c").getTop());
  }

  @Test
  public void aSectionViewPutsChipsOnOneLineAndKeepsEachAnswerThroughRecycling() {
    for (int i = 0; i < 40; i++) {
      ask("q" + i, "yes " + i, "no " + i, "maybe");
    }
    form.addRule(Rules.required(form.section("q30")));
    FormAdapter adapter = show(withChips());
    assertThat(Views.bounds(view("yes 0")).top).isEqualTo(Views.bounds(view("maybe")).top);

    Finger.tap(view("maybe"));
    for (int i = 0; i < 10; i++) {
      list.scrollBy(0, 300);
      Time.settle();
    }
    assertThat(Views.all(list, Selector.class).stream().filter(Selector::isChecked).count())
        .isEqualTo(0);
    list.scrollToPosition(0);
    form.section("q0").remove("no 0");
    Time.settle();

    assertThat(((Selector) view("maybe")).isChecked()).isTrue();
    assertThat(Views.all(list.getChildAt(1), Selector.class)).hasSize(2);
    assertThat(adapter.positionOfFirstProblem()).isEqualTo(60);
  }

  @Test
  public void theFieldOfOtherIsBelowItsLabelIsNamedAndShowsItsError() {
    Section travel = ask("travel", "Bus", OTHER);
    form.addRule(Rules.textRequired(travel.option(OTHER)));
    show(new FormAdapter(form, rows));
    RowSelector row = (RowSelector) view(OTHER);

    assertThat(field().getTop()).isGreaterThan(row.getBaseline() + (int) row.getTextSize());
    assertThat(field().createAccessibilityNodeInfo().getHintText().toString())
        .isEqualTo(OTHER + ", Please say");
    new Finger(row).down(20, Views.bounds(row).top + 20).up();
    form.validate(reason -> Messages.describe(stage.activity, reason));
    assertThat(field().getError().toString()).isEqualTo("Type your answer");
    Finger.tap(field());
    Keyboard.of(list).type("tram");

    assertThat(field().getError()).isNull();
    assertThat(travel.option(OTHER).getText()).isEqualTo("tram");
  }

  @Test
  public void onlyTheFieldWhoseTextIsRequiredShowsTheError() {
    Section travel = ask("travel", "Other bus", "Other train");
    travel.setMode(ChoiceMode.multiple());
    form.addRule(Rules.textRequired(travel.option("Other train")));
    show(new FormAdapter(form, rows));
    travel.selectAll();
    travel.option("Other train").setText("\u3000");

    form.validate(reason -> Messages.describe(stage.activity, reason));

    assertThat(Views.all(list, EditText.class).stream().map(each -> each.getError() != null))
        .containsExactly(false, true)
        .inOrder();
  }

  @Test
  public void theTwoListenersSeeEveryLetterOfADraft() {
    Option other = ask("travel", "Bus", OTHER).option(OTHER);
    List<String> drafts = new ArrayList<>();
    form.addListener(change -> drafts.add(other.getText()));
    form.addTextListener(option -> drafts.add(option.getText()));
    show(new FormAdapter(form, rows));

    Finger.tap(field());
    List.of("t", "r", "a", "m").forEach(Keyboard.of(list)::type);

    assertThat(drafts).containsAtLeast("t", "tr", "tra", "tram").inOrder();
  }

  @Test
  public void aFollowUpAboveTheFocusedFieldLeavesTheTappedRowInPlace() {
    Section travel = ask("travel", "Bus", "Car");
    Section parking = ask("parking", "Street", "Garage");
    parking.setHiddenUnlessApplicable(true);
    form.addRule(Rules.onlyWhen(parking, Condition.selected(travel, "Car")));
    for (int i = 0; i < 30; i++) {
      ask("q" + i, "Yes", OTHER);
    }
    show(new FormAdapter(form, rows));
    Finger.tap(field());
    Keyboard.of(list).type("boat");
    assertThat(field().isFocused()).isTrue();
    Rect before = Views.bounds(view("Car"));

    Finger.tap(view("Car"));
    Time.settle();

    assertThat(view("Garage").isShown()).isTrue();
    assertThat(Views.bounds(view("Car"))).isEqualTo(before);
    list.scrollBy(0, 2000);
    Time.settle();
    assertThat(
            Views.all(list, EditText.class).stream()
                .map(each -> each.getText().toString())
                .distinct()
                .toList())
        .containsExactly("");
  }

  @Test
  public void requiredAndTheHintAreShownAndSaidOnceWithTheQuestionAndThePositionLast() {
    Section size = ask("Size", "Small", "Medium");
    size.setHint("For the main course");
    form.addRule(Rules.required(size));
    FormAdapter adapter = new FormAdapter(form, rows);
    adapter.setRequiredShown(true);
    show(adapter);

    assertThat(view("Required · For the main course").isShown()).isTrue();
    assertThat(transcript.swipes())
        .containsExactly(
            "Size, Required, For the main course, Heading",
            "not selected, Small, Radio button, 1 of 2",
            "not selected, Medium, Radio button, 2 of 2")
        .inOrder();
  }

  @Test
  public void anOptionSaysItsErrorEvenIfAnotherHeaderShowsTheSameWords() {
    Section first = ask("first", "a");
    Section second = ask("second", "b");
    first.setError("Choose");
    second.setError("Choose");
    list.setLayoutManager(new LinearLayoutManager(stage.activity));
    list.setAdapter(
        new ConcatAdapter(
            new SelectorAdapter<>(first, WORDS, rows), new SectionHeaderAdapter(second)));
    stage.show(list);

    assertThat(transcript.swipes().get(0)).contains("Choose");
  }

  @Test
  public void aNewLabelRunsTheFactorysOnBind() {
    Section travel = ask("travel", "Bus", "Car");
    show(new FormAdapter(form, rows));
    binds.clear();

    travel.option("Bus").setLabel("Coach");
    Finger.tap(view("Car"));

    assertThat(binds).containsExactly("Coach");
  }

  @Test
  public void aFieldOfTheAppsOwnFollowsItsSection() {
    Section travel = ask("travel", "Bus", "Car");
    Section miles = ask("miles");
    miles.setHiddenUnlessApplicable(true);
    form.addRule(Rules.onlyWhen(miles, Condition.selected(travel, "Car")));
    FormAdapter adapter = new FormAdapter(form, rows);
    adapter.setSectionViews(section -> section == miles ? ownField : null);
    show(adapter);
    assertThat(adapter.getItemCount()).isEqualTo(3);

    Finger.tap(view("Car"));
    Time.settle();
    assertThat(field().isEnabled()).isTrue();
    miles.setReadOnly(true);
    Time.settle();

    assertThat(field().isEnabled()).isFalse();
  }

  @Test
  public void aFieldOfTheAppsOwnKeepsTheFocusWhenTypingChoosesAnOptionInItsRow() {
    Section tip = ask("tip", "None", "Custom");
    FormAdapter adapter = show(withChips());
    EditText amount = new EditText(stage.activity);
    ((ViewGroup) view("Custom").getParent()).addView(amount, 100, 48);
    Time.settle();
    Finger.tap(amount);

    tip.option("Custom").choose();

    assertThat(adapter.getItemCount()).isEqualTo(2);
    assertThat(amount.isFocused()).isTrue();
  }

  @Test
  public void aPositionCountsTheRowsThatAreShown() {
    List<Section> asChips = new ArrayList<>();
    FormAdapter adapter = new FormAdapter(form, rows);
    adapter.setSectionViews(section -> asChips.contains(section) ? chips : null);
    show(adapter);
    Section first = ask("first", "a", "b", "c");
    Section second = ask("second", "d");

    asChips.add(first);
    Time.settle();

    assertThat(adapter.positionOf(second))
        .isEqualTo(list.getChildAdapterPosition(list.findContainingItemView(view("second"))));
  }

  private FormAdapter withChips() {
    FormAdapter adapter = new FormAdapter(form, rows);
    adapter.setSectionViews(section -> chips);
    return adapter;
  }

  private Section ask(String name, String... answers) {
    Section section = form.section(name);
    section.setLabel(name);
    section.setOptions(List.of(answers), WORDS);
    return section;
  }

  private FormAdapter show(FormAdapter adapter) {
    list.setLayoutManager(new LinearLayoutManager(stage.activity));
    list.setAdapter(adapter);
    stage.show(list);
    return adapter;
  }

  private View view(String words) {
    return Views.withText(list, words);
  }

  private EditText field() {
    return Views.all(list, EditText.class).stream().filter(View::isShown).findFirst().orElseThrow();
  }
}
