package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;

import android.animation.ValueAnimator;
import android.graphics.Color;
import android.provider.Settings;
import android.widget.TextView;
import dev.anyselect.Option;
import dev.anyselect.device.Time;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

@RunWith(RobolectricTestRunner.class)
public final class EffectTest extends ScreenFixture {
  private final List<Float> fractions = new ArrayList<>();
  private final Selector selector = row("a");
  private final Option option = section.option("a");

  @Before
  public void record() {
    selector.addEffect((view, fraction) -> fractions.add(fraction));
    fractions.clear();
  }

  @After
  public void turnAnimationsOn() {
    setAnimationScale(1);
  }

  @Test
  public void anEffectReversesFromWhereItIs() {
    stage.showColumn(selector);
    option.setSelected(true);
    Time.pass(112);
    int turn = fractions.size();
    float peak = fractions.get(turn - 1);
    option.setSelected(false);
    Time.settle();
    assertThat(peak).isWithin(0.3f).of(0.5f);
    assertThat(fractions.subList(0, turn)).isInOrder();
    assertThat(fractions.subList(turn - 1, fractions.size())).isInOrder(Comparator.reverseOrder());
    assertThat(fractions.get(turn)).isWithin(0.15f).of(peak);
    assertThat(fractions.get(fractions.size() - 1)).isEqualTo(0f);
  }

  @Test
  public void anEffectSkipsItsAnimationWhenNotYetOnScreen() {
    option.setSelected(true);
    stage.showColumn(selector);
    assertThat(fractions).containsExactly(1f);
  }

  @Test
  public void anEffectSkipsItsAnimationWhenScrolledOutOfSight() {
    stage.showColumn(selector).scrollTo(0, 1000);
    option.setSelected(true);
    Time.pass(32);
    assertThat(fractions).containsExactly(1f);
  }

  @Test
  public void anEffectSkipsItsAnimationWhenBoundOrRestored() {
    stage.showColumn(selector);
    section.option("b").setSelected(true);
    byte[] saved = group.saveState();
    selector.bind(section.option("b"));
    selector.bind(option);
    option.setSelected(true);
    Time.settle();
    assertThat(fractions.subList(0, 2)).containsExactly(1f, 0f).inOrder();
    fractions.clear();
    group.restoreState(saved);
    assertThat(fractions).containsExactly(0f);
  }

  @Test
  public void anEffectSkipsItsAnimationWhenSystemAnimationsAreOff() {
    stage.showColumn(selector);
    setAnimationScale(0);
    option.setSelected(true);
    Time.pass(32);
    assertThat(fractions).containsExactly(1f);
  }

  @Test
  public void stockEffectsReachBothEnds() {
    Selector card = new Selector(activity);
    card.setContent(layout.content);
    card.addEffect(SelectionEffect.fade(id.title));
    card.addEffect(SelectionEffect.scale(0.9f, 1));
    card.addEffect(SelectionEffect.color(id.title, Color.BLUE, Color.GREEN));
    TextView title = card.findViewById(id.title);
    stage.showColumn(card);
    assertThat(List.of(title.getAlpha(), card.getScaleX(), title.getCurrentTextColor()))
        .isEqualTo(List.of(0f, 0.9f, Color.BLUE));
    tap("Description");
    assertThat(List.of(title.getAlpha(), card.getScaleX(), title.getCurrentTextColor()))
        .isEqualTo(List.of(1f, 1f, Color.GREEN));
  }

  /** Does what the window manager does when the user changes the setting. */
  private void setAnimationScale(float scale) {
    Settings.Global.putFloat(
        activity.getContentResolver(), Settings.Global.ANIMATOR_DURATION_SCALE, scale);
    ReflectionHelpers.callStaticMethod(
        ValueAnimator.class, "setDurationScale", ClassParameter.from(float.class, scale));
  }
}
