package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import android.view.View;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import dev.anyselect.device.Time;
import dev.anyselect.rule.Count;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class SelectorLayoutTest extends ScreenFixture {
  private final SelectorLayout radios = (SelectorLayout) stage.show(layout.radios);
  private final List<Integer> events = new ArrayList<>();

  @Before
  public void listen() {
    radios.setOnCheckedChangeListener((view, checkedId) -> events.add(checkedId));
  }

  @Test
  public void itHasRadioGroupsDefaults() {
    assertThat(radios.getOrientation()).isEqualTo(LinearLayout.VERTICAL);
    assertThat(view("First").getLayoutParams().width)
        .isEqualTo(ViewGroup.LayoutParams.WRAP_CONTENT);
    assertThat(radios.getCheckedRadioButtonId()).isEqualTo(id.second);
    assertThat(checked(activity)).containsExactly("Second");
  }

  @Test
  public void eachChangeIsOneEvent() {
    radios.check(id.first);
    radios.check(id.first);
    tap("Third", "Third");
    radios.clearCheck();
    assertThat(events).containsExactly(id.first, view("Third").getId(), View.NO_ID).inOrder();
    assertThat(checked(activity)).isEmpty();
  }

  @Test
  public void anUnknownIdIsNamed() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> radios.check(id.title)))
        .hasMessageThat()
        .contains("the id title");
  }

  @Test
  public void aNestedLayoutKeepsItsOwn() {
    tap("Inner");
    assertThat(checked(activity)).containsExactly("Second", "Inner");
    assertThat(events).isEmpty();
  }

  @Test
  public void aMemberThatJoinsSelectedWithNoIdGivesWayToATap() {
    tap("Third");
    RadioButton late = radio("Late");
    late.setChecked(true);
    radios.addView(late, 0);
    Time.settle();
    assertThat(checked(activity)).containsExactly("Late");
    assertThat(Selectors.getOption(late).getPosition()).isEqualTo(0);
    tap("First");
    assertThat(checked(activity)).containsExactly("First");
  }

  @Test
  public void membersComeAndGoAtAnyDepth() {
    ViewGroup row = radios.findViewById(id.row);
    RadioButton deep = radio("Deep");
    row.addView(deep);
    Time.settle();
    tap("Deep");
    assertThat(checked(activity)).containsExactly("Deep");
    row.removeView(deep);
    Time.settle();
    assertThat(events).containsExactly(deep.getId(), View.NO_ID).inOrder();
    radios.removeView(row);
    assertThat(radios.getSection().getOptions().toString()).isEqualTo("[default/first]");
  }

  @Test
  public void aMemberCanMoveToAnotherLayout() {
    View third = view("Third");
    ((ViewGroup) third.getParent()).removeView(third);
    radios.<SelectorLayout>findViewById(id.nested).addView(third);
    Time.settle();
    tap("Inner", "Third");
    assertThat(checked(activity)).containsExactly("Second", "Third");
  }

  @Test
  public void theAppsHierarchyListenersKeepWorking() {
    List<View> seen = new ArrayList<>();
    ViewGroup.OnHierarchyChangeListener listener =
        new ViewGroup.OnHierarchyChangeListener() {
          @Override
          public void onChildViewAdded(View parent, View child) {
            seen.add(child);
          }

          @Override
          public void onChildViewRemoved(View parent, View child) {}
        };
    ViewGroup row = new LinearLayout(activity);
    row.setOnHierarchyChangeListener(listener);
    radios.setOnHierarchyChangeListener(listener);
    radios.addView(row);
    row.addView(radio("Late"));
    Time.settle();
    tap("Late");
    assertThat(seen).containsExactly(row, view("Late"));
    assertThat(checked(activity)).containsExactly("Late");
  }

  @Test
  public void orientationAndWeightsChangeWhileRunning() {
    radios.setOrientation(LinearLayout.HORIZONTAL);
    radios.removeViews(1, 2);
    radios.addView(radio("Wide"), new LinearLayout.LayoutParams(0, 48, 1));
    Time.settle();
    assertThat(view("Wide").getRight()).isEqualTo(radios.getWidth());
  }

  @Test
  public void xmlSetsModeSectionsAndCounts() {
    SelectorLayout form = (SelectorLayout) stage.show(layout.sections);
    assertThat(form.getGroup().getProblems().keySet().toString()).isEqualTo("[sides]");
    tap("Ham");
    assertThat(checked(activity)).containsExactly("Ham");
    tap("+2 more", "Nori", "Corn", "Other");
    assertThat(form.getGroup().getSelected().toString())
        .isEqualTo("[toppings/#1, toppings/#2, sides/other]");
    assertThat(form.getSection().getLabel().toString()).isEqualTo("Toppings");
    form.setCount(Count.atMost(1));
    assertThat(form.getSection().getSelectedCount()).isEqualTo(1);
  }

  @Test
  public void aHeaderShowsAnErrorUntilItIsMended() {
    SelectorLayout form = (SelectorLayout) stage.show(layout.sections);
    form.clearCheck();
    form.getGroup().validate(reason -> Messages.describe(activity, reason));
    Time.settle();
    View error = view("Choose at least 1 option");
    tap("Egg");
    assertThat(error.isShown()).isFalse();
  }

  @Test
  public void aSuppliedGroupKeepsItsAnswerAndItsOptions() {
    radios.setGroup(group);
    assertThat(selected()).containsExactly("second");
    tap("First");
    SelectorLayout again = (SelectorLayout) stage.show(layout.radios);
    again.setGroup(group);
    assertThat(checked(activity)).containsExactly("First");
    again.removeAllViews();
    assertThat(selected()).containsExactly("first");
  }

  private RadioButton radio(String text) {
    RadioButton button = new RadioButton(activity);
    button.setText(text);
    return button;
  }
}
