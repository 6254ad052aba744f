package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Arrays.asList;
import static org.robolectric.Shadows.shadowOf;

import android.annotation.SuppressLint;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityManager;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.CheckBox;
import android.widget.CompoundButton;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Subset;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import dev.anyselect.view.look.ChipSelector;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.shadows.ShadowAccessibilityManager;

/** Holds our nodes and events to those of the platform's own buttons, on the same API level. */
@RunWith(RobolectricTestRunner.class)
public final class ScreenReaderTest extends ScreenFixture {
  private final List<String> events = new ArrayList<>();

  @Before
  public void turnAScreenReaderOn() {
    ShadowAccessibilityManager manager =
        shadowOf(activity.getSystemService(AccessibilityManager.class));
    manager.setEnabled(true);
    manager.setTouchExplorationEnabled(true);
  }

  @Test
  public void aSingleChoiceMatchesARadioGroup() {
    RadioGroup theirs = new RadioGroup(activity);
    SelectorLayout ours = new SelectorLayout(activity);
    for (String text : List.of("a", "b", "c")) {
      theirs.addView(labelled(new RadioButton(activity), text));
      RowSelector row = new RowSelector(activity);
      row.setText(text);
      ours.addView(row);
    }
    List<String> expected = play(theirs);
    // A RadioGroup's order within one swap differs between API levels, so only the events must
    // match.
    assertThat(play(ours)).containsExactlyElementsIn(expected);
    assertThat(expected.toString()).contains("TYPE_WINDOW_CONTENT_CHANGED");
    assertThat(node(ours).getClassName().toString())
        .isEqualTo(theirs.getAccessibilityClassName().toString());
  }

  @Test
  public void aMultipleChoiceMatchesCheckBoxes() {
    section.setMode(ChoiceMode.multiple());
    LinearLayout theirs = new LinearLayout(activity);
    LinearLayout ours = new LinearLayout(activity);
    for (String text : List.of("a", "b", "c")) {
      theirs.addView(labelled(new CheckBox(activity), text));
      ours.addView(row(text));
    }
    assertThat(play(ours)).containsExactlyElementsIn(play(theirs)).inOrder();
  }

  @Test
  public void aLayoutIsTheCollectionThatARadioGroupIs() {
    SelectorLayout ours = (SelectorLayout) stage.show(layout.radios);
    assertThat(node(ours).getCollectionInfo().getRowCount()).isEqualTo(3);
    assertThat(node(ours).getCollectionInfo().getSelectionMode())
        .isEqualTo(AccessibilityNodeInfo.CollectionInfo.SELECTION_MODE_SINGLE);
    assertThat(node(view("Second")).getCollectionItemInfo().getRowIndex()).isEqualTo(1);
    assertThat(node(view("Second")).getCollectionItemInfo().isSelected()).isTrue();
    assertThat(node(view("Third")).getTooltipText()).isNull();
    ours.setOrientation(LinearLayout.HORIZONTAL);
    assertThat(node(view("Third")).getCollectionItemInfo().getColumnIndex()).isEqualTo(2);
  }

  @Test
  public void anOptionIsOneStopAndItsControlsAreOthers() {
    Selector card = new Selector(activity);
    card.setContent(layout.content);
    RowSelector row = row("Title");
    row.setSubtitle("Description");
    LinearLayout root = stage.showColumn(card, row);
    List<View> stops =
        Views.all(root, View.class).stream()
            .filter(view -> node(view).isFocusable() || node(view).isClickable())
            .toList();
    assertThat(stops)
        .containsExactly(card, card.findViewById(id.button), card.findViewById(id.field), row);
    assertThat(node(card).getContentDescription()).isNull();
    assertThat(card.findViewById(id.title).isImportantForAccessibility()).isTrue();
    assertThat(Views.textOf(row)).isEqualTo("Title, Description");
  }

  @Test
  public void scatteredOptionsSayTheirPositionAndHiddenOnesDoNotCount() {
    FlowLayout flow = new FlowLayout(activity);
    flow.setColumns(2);
    flow.setMaxRows(1);
    View a = row("a");
    List.of("b", "c", "d").forEach(key -> flow.addView(row(key)));
    stage.showColumn(a, flow, row("e"));
    section.setLabel("Size");
    section.setError("Pick one");
    assertThat(node(view("e")).getTooltipText().toString()).isEqualTo("4 of 4");
    a.setVisibility(View.GONE);
    assertThat(node(view("c")).getTooltipText().toString()).isEqualTo("2 of 3");
    assertThat(node(view("c")).getCollectionItemInfo().getRowIndex()).isEqualTo(1);
    assertThat(node(view("b")).getHintText().toString()).isEqualTo("Size, Pick one");
    assertThat(node(view("b")).getTooltipText().toString()).isEqualTo("1 of 3");
  }

  @Test
  public void partialAndUnavailableAreSaidAndARefusalIsAnnouncedOnce() {
    section.setMode(ChoiceMode.multiple());
    group.addRule(Count.atMost(1).whenFull(Overflow.MAKE_UNAVAILABLE));
    RowSelector all = new RowSelector(activity);
    all.bind(Subset.of(section));
    record(stage.showColumn(all, row("a"), row("b")));
    tap("a", "b");
    assertThat(node(all).getStateDescription().toString()).isEqualTo("partly checked");
    assertThat(node(view("b")).getStateDescription().toString()).endsWith("unavailable");
    List<String> announced =
        events.stream().filter(event -> event.startsWith("TYPE_ANNOUNCEMENT")).toList();
    assertThat(announced).hasSize(1);
    assertThat(announced.get(0)).contains("Choose at most 1 option");
  }

  @SuppressLint("AccessibilityFocus") // The test plays the screen reader.
  @Test
  public void itsFocusStaysPutWhenOptionsReorder() {
    LinearLayout parent = stage.showColumn();
    Mapping<String> words = new Mapping<>(word -> word, word -> word);
    Selectors.fill(parent, section, List.of("a", "b"), words, each -> new ChipSelector(activity));
    Time.settle();
    view("a").performAccessibilityAction(AccessibilityNodeInfo.ACTION_ACCESSIBILITY_FOCUS, null);
    Selectors.fill(parent, section, List.of("b", "a"), words, each -> new ChipSelector(activity));
    Time.settle();
    assertThat(parent.getChildAt(1).isAccessibilityFocused()).isTrue();
  }

  /** Clicks through the options as a screen reader does, and returns all that it would learn. */
  private List<String> play(ViewGroup parent) {
    stage.show(parent);
    parent.getChildAt(2).setEnabled(false);
    Time.settle();
    record(parent);
    events.clear();
    List<View> views = IntStream.range(0, 3).mapToObj(parent::getChildAt).toList();
    for (View view : List.of(views.get(0), views.get(1), views.get(1))) {
      view.performAccessibilityAction(AccessibilityNodeInfo.ACTION_CLICK, null);
      Time.settle();
      views.forEach(each -> events.add(describe(node(each))));
    }
    return List.copyOf(events);
  }

  /**
   * Records events as they leave the window, after the framework has merged those that it merges.
   */
  private void record(View view) {
    view.getRootView()
        .setAccessibilityDelegate(
            new View.AccessibilityDelegate() {
              @Override
              public boolean onRequestSendAccessibilityEvent(
                  ViewGroup host, View child, AccessibilityEvent event) {
                events.add(
                    "%s %s %s checked=%s changes=%d"
                        .formatted(
                            AccessibilityEvent.eventTypeToString(event.getEventType()),
                            event.getClassName(),
                            event.getText(),
                            event.isChecked(),
                            event.getContentChangeTypes()));
                return true;
              }
            });
  }

  private static String describe(AccessibilityNodeInfoCompat node) {
    boolean clickAction =
        node.getActionList()
            .contains(AccessibilityNodeInfoCompat.AccessibilityActionCompat.ACTION_CLICK);
    return asList(
            node.getClassName(),
            node.getText(),
            node.isCheckable(),
            node.isChecked(),
            node.getStateDescription(),
            node.isEnabled(),
            node.isFocusable(),
            node.isClickable(),
            clickAction)
        .toString();
  }

  private static AccessibilityNodeInfoCompat node(View view) {
    return AccessibilityNodeInfoCompat.wrap(view.createAccessibilityNodeInfo());
  }

  private static View labelled(CompoundButton button, String text) {
    button.setText(text);
    return button;
  }
}
