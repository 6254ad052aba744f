package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.view.AppScreen.saying;
import static dev.anyselect.view.AppScreen.withId;

import android.animation.LayoutTransition;
import android.content.Context;
import android.os.Bundle;
import android.view.ContextThemeWrapper;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import androidx.fragment.app.Fragment;
import androidx.fragment.app.FragmentActivity;
import com.google.android.material.chip.Chip;
import com.google.android.material.transition.MaterialSharedAxis;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Time;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;

/** A view that is only being moved changes no answer. */
@RunWith(RobolectricTestRunner.class)
public final class MovedViewTest extends ScreenFixture {
  private final List<Integer> events = new ArrayList<>();

  /** A layout as a fragment's root, so that a transition handles each of its children alone. */
  public static final class Question extends Fragment {
    @Override
    public View onCreateView(LayoutInflater inflater, ViewGroup parent, Bundle state) {
      Context material =
          new ContextThemeWrapper(
              requireContext(), com.google.android.material.R.style.Theme_Material3_Light);
      SelectorLayout root = withId(id.layout, new SelectorLayout(material));
      for (int each : List.of(id.first, id.second)) {
        Chip chip = withId(each, saying(each == id.first ? "First" : "Second", new Chip(material)));
        chip.setCheckable(true);
        root.addView(chip);
      }
      return root;
    }
  }

  @Test
  public void aFragmentThatLeavesWithATransitionCallsNoListenerAndKeepsItsAnswer() {
    FragmentActivity host = Robolectric.buildActivity(FragmentActivity.class).setup().get();
    Question question = new Question();
    question.setExitTransition(new MaterialSharedAxis(MaterialSharedAxis.X, true));
    host.getSupportFragmentManager()
        .beginTransaction()
        .add(android.R.id.content, question)
        .commitNow();
    Time.settle();
    SelectorLayout root = (SelectorLayout) question.requireView();
    Finger.tap(root.findViewById(id.second));
    listenTo(root);
    host.getSupportFragmentManager()
        .beginTransaction()
        .setReorderingAllowed(true)
        .replace(android.R.id.content, new Fragment())
        .addToBackStack(null)
        .commit();
    for (int frame = 0; frame < 40; frame++) {
      Time.pass(16);
      assertThat(root.getCheckedRadioButtonId()).isEqualTo(id.second);
    }
    assertThat(events).isEmpty();
    host.getSupportFragmentManager().popBackStack();
    Time.settle();
    assertThat(checked(host)).containsExactly("Second");
  }

  @Test
  public void aMemberThatIsMovedToAnOverlayStaysSelected() {
    SelectorLayout radios = listenTo((SelectorLayout) stage.show(layout.radios));
    View first = view("First");
    radios.check(id.first);
    events.clear();
    ViewGroup content = activity.findViewById(android.R.id.content);
    content.getOverlay().add(first);
    Time.settle();
    assertThat(radios.getCheckedRadioButtonId()).isEqualTo(id.first);
    content.getOverlay().remove(first);
    radios.addView(first, 0);
    Time.settle();
    assertThat(events).isEmpty();
  }

  @Test
  public void theAppCanMoveTheAnswerAnywhereInItsLayout() {
    SelectorLayout radios = (SelectorLayout) stage.show(layout.radios);
    ViewGroup row = radios.findViewById(id.row);
    View first = view("First");
    tap("First");
    Option option = Selectors.getOption(first);
    listenTo(radios);
    for (ViewGroup parent : List.of(radios, row, row, radios)) {
      ((ViewGroup) first.getParent()).removeView(first);
      parent.addView(first);
      Time.settle();
    }
    radios.removeView(row);
    radios.addView(row);
    assertThat(Selectors.getOption(first)).isSameInstanceAs(option);
    assertThat(checked(activity)).containsExactly("First");
    assertThat(events).isEmpty();
  }

  @Test
  public void aViewThatTakesTheKeyOfOneThatWentIsANewQuestion() {
    SelectorLayout radios = listenTo((SelectorLayout) stage.show(layout.radios));
    tap("First");
    radios.removeViewAt(0);
    radios.addView(withId(id.first, saying("Again", new RadioButton(activity))));
    assertThat(Selectors.getOption(view("Again")).getKey()).isEqualTo("first");
    assertThat(events).containsExactly(id.first, View.NO_ID).inOrder();
  }

  @Test
  public void anItemFadesOutAsItLooked() {
    LinearLayout parent = stage.showColumn();
    Mapping<String> words = new Mapping<>(word -> word, word -> word);
    Selectors.fill(parent, section, List.of("a", "b"), words, each -> new RowSelector(activity));
    Time.settle();
    tap("b");
    RowSelector row = (RowSelector) view("b");
    parent.setLayoutTransition(new LayoutTransition());
    section.remove("b");
    assertThat(row.isAttachedToWindow()).isTrue();
    assertThat(row.getText().toString()).isEqualTo("b");
    assertThat(row.isEnabled() && row.isChecked()).isTrue();
    Time.pass(2000);
    assertThat(row.getOption()).isNull();
  }

  private SelectorLayout listenTo(SelectorLayout layout) {
    layout.setOnCheckedChangeListener((source, checkedId) -> events.add(checkedId));
    return layout;
  }
}
