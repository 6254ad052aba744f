package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.anyselect.view.AppScreen.holding;
import static dev.anyselect.view.AppScreen.saying;
import static dev.anyselect.view.AppScreen.withId;

import android.content.Context;
import android.graphics.drawable.Drawable;
import android.graphics.drawable.StateListDrawable;
import android.view.ContextThemeWrapper;
import android.view.KeyEvent;
import android.view.View;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.CheckBox;
import android.widget.Checkable;
import android.widget.CheckedTextView;
import android.widget.CompoundButton;
import android.widget.RadioButton;
import android.widget.Switch;
import android.widget.TextView;
import androidx.core.view.AccessibilityDelegateCompat;
import androidx.core.view.ViewCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import com.google.android.material.button.MaterialButton;
import com.google.android.material.card.MaterialCardView;
import com.google.android.material.checkbox.MaterialCheckBox;
import com.google.android.material.chip.Chip;
import com.google.android.material.materialswitch.MaterialSwitch;
import dev.anyselect.Change;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.ScreenReader;
import dev.anyselect.device.Time;
import dev.anyselect.rule.Count;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;

/** The app's own buttons give up nothing when they are bound. */
@RunWith(RobolectricTestRunner.class)
public final class PlainButtonCompatibilityTest extends ScreenFixture {
  private final Context material =
      new ContextThemeWrapper(activity, com.google.android.material.R.style.Theme_Material3_Light);
  private final List<String> heard = new ArrayList<>();

  @Test
  public void everyListenerWorksWhetherItWasSetBeforeOrAfterTheButtonJoined() {
    for (Supplier<CompoundButton> kind : kinds()) {
      for (boolean before : List.of(true, false)) {
        CompoundButton a = saying("a", kind.get());
        CompoundButton b = saying("b", kind.get());
        SelectorLayout layout = new SelectorLayout(material);
        Runnable join = () -> holding(layout, a, b);
        Runnable listen = () -> List.of(a, b).forEach(this::listenTo);
        (before ? listen : join).run();
        (before ? join : listen).run();
        stage.show(layout);
        heard.clear();
        Finger.tap(a);
        b.setChecked(true);
        assertWithMessage("%s", a).that(checked(activity)).containsExactly("b");
        a.requestFocusFromTouch();
        Keyboard.of(a).press(KeyEvent.KEYCODE_MOVE_END);
        assertThat(heard)
            .containsExactly("a true", "a click", "a false", "b true", "a key", "b key")
            .inOrder();
        assertThat(b.isFocused()).isTrue();
        assertThat(Selectors.getOption(b).isSelected()).isTrue();
        assertThat(node(b).getTooltipText().toString()).isEqualTo("the app's");
        assertThat(node(b).getClassName().toString()).isEqualTo(RadioButton.class.getName());
      }
    }
  }

  @Test
  public void aKeyThatTheAppsListenerConsumesIsNotHandledAgain() {
    SelectorLayout radios = (SelectorLayout) stage.show(layout.radios);
    view("First").setOnKeyListener((source, code, event) -> true);
    view("First").requestFocusFromTouch();
    Keyboard.of(radios).press(KeyEvent.KEYCODE_MOVE_END, KeyEvent.KEYCODE_ENTER);
    assertThat(view("First").isFocused()).isTrue();
    assertThat(checked(activity)).containsExactly("Second");
  }

  @Test
  @Config(minSdk = 28)
  public void keysReachAButtonThatIsInNoLayout() {
    stage.showColumn(
        bound("a", new CheckBox(activity)),
        bound("b", new CheckBox(activity)),
        bound("c", new CheckBox(activity)));
    view("a").requestFocusFromTouch();
    Keyboard.of(view("a")).press(KeyEvent.KEYCODE_MOVE_END);
    assertThat(view("c").isFocused()).isTrue();
  }

  @Test
  public void aButtonStaysBoundAfterItsForegroundOrTextAppearanceIsSet() {
    CheckBox box = bound("a", new CheckBox(activity));
    Drawable foreground = new StateListDrawable();
    box.setTextAppearance(android.R.style.TextAppearance_Material_Large);
    box.setChecked(true);
    assertThat(selected()).containsExactly("a");
    box.setForeground(foreground);
    box.setChecked(false);
    assertThat(selected()).isEmpty();
    section.option("a").setSelected(true);
    assertThat(box.getForeground()).isSameInstanceAs(foreground);
    assertThat(foreground.getState()).asList().contains(android.R.attr.state_checked);
  }

  @Test
  public void aNestedButtonIsBoundOnDemandBeforeTheNextLayoutPass() {
    FlowLayout flow = new FlowLayout(material);
    SelectorLayout layout = holding(new SelectorLayout(material), flow);
    Chip chip = withId(id.first, new Chip(material));
    flow.addView(chip);
    assertThat(Selectors.getOption(chip)).isNull();
    chip.setCheckable(true);
    layout.check(id.first);
    assertThat(chip.isChecked()).isTrue();
    RadioButton deep = new RadioButton(material);
    flow.addView(deep);
    assertThat(Selectors.getOption(deep).getSection()).isSameInstanceAs(layout.getSection());
  }

  @Test
  public void aChipThatGainsACloseIconKeepsItsRoleAndReportsClicksAsFromUser() {
    for (boolean frameFirst : List.of(true, false)) {
      Chip chip = bound("chip" + frameFirst, new Chip(material));
      chip.setCloseIconVisible(true);
      stage.showColumn(chip);
      chip.setOnCloseIconClickListener(view -> heard.add("close"));
      if (frameFirst) {
        chip.invalidate();
        Time.settle();
      }
      assertThat(node(chip).getClassName().toString()).isEqualTo(RadioButton.class.getName());
      ScreenReader.click(chip);
      chip.getAccessibilityNodeProvider()
          .performAction(1, AccessibilityNodeInfo.ACTION_CLICK, null);
    }
    assertThat(changes.stream().map(Change::isFromUser).toList()).containsExactly(true, true);
    assertThat(heard).containsExactly("close", "close");
  }

  @Test
  public void anyCheckableViewCanBeBound() {
    MaterialCardView card =
        holding(new MaterialCardView(material), saying("card", new TextView(material)));
    MaterialCardView toggled =
        holding(new MaterialCardView(material), saying("toggled", new TextView(material)));
    Selectors.bind(card, section.option("card"));
    Selectors.bind(toggled, section.option("toggled"));
    toggled.setOnClickListener(view -> toggled.toggle());
    List<View> views =
        List.of(
            card,
            toggled,
            bound("button", new MaterialButton(material)),
            bound("text", new CheckedTextView(material)));
    stage.showColumn(views.toArray(View[]::new));
    for (View view : views) {
      Finger.tap(view);
      assertThat(views.stream().filter(each -> ((Checkable) each).isChecked()).toList())
          .containsExactly(view);
      assertThat(Selectors.getOption(view).isSelected()).isTrue();
    }
    assertThat(changes.stream().map(Change::isFromUser).toList())
        .containsExactly(true, true, true, true);
    section.setEnabled(false);
    section.option("card").setSelected(true);
    assertThat(card.isChecked()).isTrue();
    Selectors.unbind(card);
    assertThat(card.isClickable() || card.isChecked()).isFalse();
  }

  @Test
  public void aLayoutDoesNotAutomaticallyBindOtherCheckableViews() {
    MaterialButton button = new MaterialButton(material);
    button.setCheckable(true);
    SelectorLayout layout =
        holding(new SelectorLayout(material), button, new CheckedTextView(material));
    assertThat(layout.getSection().getOptions()).isEmpty();
  }

  @Test
  public void aButtonListenerCannotOverrideARule() {
    CheckBox box = bound("a", new CheckBox(activity));
    stage.showColumn(box);
    group.addRule(Count.atMost(0));
    box.setOnCheckedChangeListener((source, checked) -> box.setChecked(true));
    tap("a");
    assertThat(box.isChecked()).isFalse();
    assertThat(changes).isEmpty();
  }

  private List<Supplier<CompoundButton>> kinds() {
    return List.of(
        () -> new RadioButton(material),
        () -> new Switch(material),
        () -> new MaterialCheckBox(material),
        () -> new MaterialSwitch(material),
        () -> {
          Chip chip = new Chip(material);
          chip.setCheckable(true);
          return chip;
        });
  }

  private void listenTo(CompoundButton button) {
    button.setOnCheckedChangeListener(
        (source, checked) -> heard.add(button.getText() + " " + checked));
    button.setOnClickListener(source -> heard.add(button.getText() + " click"));
    button.setOnKeyListener((source, code, event) -> !heard.add(button.getText() + " key"));
    ViewCompat.setAccessibilityDelegate(
        button,
        new AccessibilityDelegateCompat() {
          @Override
          public void onInitializeAccessibilityNodeInfo(
              View host, AccessibilityNodeInfoCompat node) {
            super.onInitializeAccessibilityNodeInfo(host, node);
            node.setTooltipText("the app's");
          }
        });
  }

  private <V extends TextView & Checkable> V bound(String key, V view) {
    Selectors.bind(saying(key, view), section.option(key));
    return view;
  }

  private static AccessibilityNodeInfoCompat node(View view) {
    return AccessibilityNodeInfoCompat.wrap(view.createAccessibilityNodeInfo());
  }
}
