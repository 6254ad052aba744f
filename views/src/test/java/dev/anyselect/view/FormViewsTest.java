package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.rule.Condition.selected;
import static dev.anyselect.view.ScreenFixture.checked;

import android.text.InputType;
import android.view.KeyEvent;
import android.view.View;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.RadioButton;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.fragment.app.FragmentActivity;
import dev.anyselect.Change;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.Proposal;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Subset;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Rules;
import dev.anyselect.view.look.RowSelector;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.GraphicsMode;

@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public final class FormViewsTest extends ScreenFixture {
  @Test
  public void aFollowUpsViewShowsOnlyWhileItApplies() {
    Section why = group.section("why");
    group.addRule(Rules.onlyWhen(why, Condition.selected(section, "no")));
    View followUp = new View(activity);
    Selectors.showWhileApplicable(followUp, why);
    stage.showColumn(row("yes"), row("no"), followUp);
    assertThat(followUp.isShown()).isFalse();
    tap("no");
    assertThat(followUp.isShown()).isTrue();
    group.removeSection("why");
    assertThat(followUp.isShown()).isFalse();
  }

  @Test
  public void theViewsOfARemovedSectionTakeTapsAndTypingWithoutHarm() {
    CheckBox box = AppScreen.saying("box", new CheckBox(activity));
    Selectors.bind(box, section.option("box"));
    RowSelector all = row("all");
    all.bind(Subset.of(section));
    EditText field = new EditText(activity);
    Selectors.bindText(field, section.option("row"));
    SectionHeader header = new SectionHeader(activity);
    header.bind(section);
    stage.showColumn(row("row"), box, all, field, header);
    tap("row");

    group.removeSection("s");
    tap("row", "box", "all");
    AppScreen.saying("late", field);
    header.setText("late");
    header.bind(section);

    assertThat(checked(activity)).isEmpty();
    assertThat(changes).hasSize(2);
    assertThat(group.getSections()).isEmpty();
  }

  @Test
  public void aBoundFieldIsEmptiedWithItsTextEvenWhileItsOptionIsNotSelected() {
    EditText field = new EditText(activity);
    Option other = section.option("other");
    Selectors.bindText(field, other);
    stage.showColumn(row("other"), row("b"), field);
    byte[] blank = group.saveState();
    for (Runnable reset :
        List.<Runnable>of(group::clear, () -> group.restoreState(blank), () -> other.setText(""))) {
      field.requestFocus();
      Keyboard.of(field).type("tram");
      other.setSelected(false);
      assertThat(field.getText().toString()).isEqualTo("tram");
      reset.run();
      assertThat(field.getText().toString()).isEmpty();
    }
  }

  @Test
  public void aFieldThatTheAppDisabledStaysDisabled() {
    EditText field = new EditText(activity);
    Selectors.bindText(field, section.option("a"));
    stage.showColumn(row("a"), field);
    field.setEnabled(false);
    tap("a");
    assertThat(field.isEnabled()).isFalse();

    field.setEnabled(true);
    section.setEnabled(false);
    assertThat(field.isEnabled()).isFalse();
    Selectors.unbindText(field);
    assertThat(field.isEnabled()).isTrue();
  }

  @Test
  public void aLayoutOutlivesItsSection() {
    SelectorLayout layout = (SelectorLayout) stage.show(dev.anyselect.view.test.R.layout.radios);
    layout.addView(new SectionHeader(activity), 0);
    View button = Views.all(layout, RadioButton.class).get(0);
    Finger.tap(button);

    layout.getGroup().removeSection(layout.getSection().getName());
    layout.requestLayout();
    Time.settle();
    Finger.tap(button);
    layout.check(button.getId());
    layout.clearCheck();
    layout.setMode(ChoiceMode.multiple());
    assertThat(checked(activity)).isEmpty();
    layout.removeAllViews();

    assertThat(layout.getGroup().getSections()).isEmpty();
  }

  @Test
  public void readOnlyViewsKeepTheirAppearanceIgnoreInputAndAreAnnounced() {
    section.setMode(ChoiceMode.multiple());
    CheckBox box = AppScreen.saying("box", new CheckBox(activity));
    List<Boolean> heard = new ArrayList<>();
    box.setOnCheckedChangeListener((button, checked) -> heard.add(checked));
    Selectors.bind(box, section.option("box"));
    EditText field = new EditText(activity);
    Selectors.bindText(field, section.option("a"));
    stage.showColumn(row("a"), row("b"), box, field);
    tap("a");
    BufferedImage editable = Pictures.take(view("a"));

    section.setReadOnly(true);
    tap("a", "b", "box");
    Keyboard.of(box).press(KeyEvent.KEYCODE_TAB, KeyEvent.KEYCODE_SPACE);
    field.requestFocus();
    Keyboard.of(box).type("x");

    assertThat(selected()).containsExactly("a");
    assertThat(heard).isEmpty();
    assertThat(field.length()).isEqualTo(0);
    assertThat(Pictures.difference(editable, Pictures.take(view("a")))).isEqualTo(0);
    for (View view : List.of(view("a"), box)) {
      AccessibilityNodeInfoCompat node =
          AccessibilityNodeInfoCompat.wrap(view.createAccessibilityNodeInfo());
      assertThat(node.getStateDescription().toString()).endsWith("read-only");
      assertThat(List.of(node.isEnabled(), node.isClickable())).isEqualTo(List.of(true, false));
    }
    section.setReadOnly(false);
    tap("box");
    assertThat(selected()).containsExactly("a", "box");
  }

  @Test
  public void aSelectAllThatTheAppDisabledStaysDisabled() {
    section.setMode(ChoiceMode.multiple());
    RowSelector early = new RowSelector(activity);
    early.setText("early");
    early.setEnabled(false);
    early.bind(Subset.of(section));
    RowSelector late = new RowSelector(activity);
    late.setText("late");
    late.bind(Subset.of(section));
    late.setEnabled(false);
    stage.showColumn(early, late, row("a"), row("b"));
    tap("a", "early", "late");
    assertThat(selected()).containsExactly("a");

    section.setEnabled(false);
    late.setEnabled(true);
    assertThat(late.isEnabled()).isFalse();
    section.setEnabled(true);
    tap("late");
    assertThat(selected()).containsExactly("a", "b");
    assertThat(early.isEnabled()).isFalse();
  }

  @Test
  public void theSettersOfASelectorDoNothingOnceItsSectionIsRemoved() {
    RowSelector row = row("a");
    RowSelector all = row("all");
    all.bind(Subset.of(section));
    stage.showColumn(row, all);
    group.removeSection("s");
    for (Selector selector : List.of(row, all)) {
      selector.setEnabled(false);
      selector.setEnabled(true);
      selector.toggle();
      Finger.tap(selector);
      assertThat(selector.isEnabled()).isFalse();
    }
    assertThat(checked(activity)).isEmpty();
  }

  @Test
  public void aFieldKeepsItsInputTypeThroughReadOnly() {
    EditText field = new EditText(activity);
    Selectors.bindText(field, section.option("a"));
    stage.showColumn(field);
    int email = InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_EMAIL_ADDRESS;
    int password = InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_PASSWORD;
    int pin = InputType.TYPE_CLASS_NUMBER | InputType.TYPE_NUMBER_VARIATION_PASSWORD;
    for (int type : List.of(email, password, pin)) {
      field.setInputType(type);
      section.setReadOnly(true);
      section.setReadOnly(false);
      assertThat(field.getInputType()).isEqualTo(type);
    }

    section.setReadOnly(true);
    field.setInputType(email);
    section.setReadOnly(false);
    field.requestFocus();
    Keyboard.of(field).type("a@b");
    assertThat(field.getInputType()).isEqualTo(email);
    assertThat(section.option("a").getText()).isEqualTo("a@b");
  }

  @Test
  public void aListenerWithTwoLifecycleOwnersIsCalledUntilBothAreDestroyed() {
    ActivityController<FragmentActivity> first =
        Robolectric.buildActivity(FragmentActivity.class).create();
    ActivityController<FragmentActivity> second =
        Robolectric.buildActivity(FragmentActivity.class).create();
    List<Change> heard = new ArrayList<>();
    SelectorGroup.OnChangeListener listener = heard::add;
    Selectors.observe(first.get(), group, listener);
    Selectors.observe(second.get(), group, listener);
    stage.showColumn(row("a"), row("b"));
    tap("a");
    assertThat(heard).hasSize(1);
    first.destroy();
    tap("b");
    assertThat(heard).hasSize(2);
    second.destroy();
    tap("a");
    assertThat(heard).hasSize(2);
  }

  @Test
  public void aButtonStaysUncheckedUntilItsProposalIsApplied() {
    RadioButton button = AppScreen.saying("a", new RadioButton(activity));
    Selectors.bind(button, section.option("a"));
    List<Proposal> proposals = new ArrayList<>();
    section.setOnProposalListener(proposals::add);
    stage.showColumn(button);
    List<Boolean> afterClick = new ArrayList<>();
    button.setOnClickListener(view -> afterClick.add(button.isChecked()));

    tap("a");

    assertThat(afterClick).containsExactly(false);
    assertThat(proposals).hasSize(1);
    section.setSelectedKeys(proposals.get(0).getSelectedKeys().get(section));
    assertThat(button.isChecked()).isTrue();
  }
}
