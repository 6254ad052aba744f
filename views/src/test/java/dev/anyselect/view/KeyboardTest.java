package dev.anyselect.view;

import static android.view.KeyEvent.KEYCODE_A;
import static android.view.KeyEvent.KEYCODE_DPAD_CENTER;
import static android.view.KeyEvent.KEYCODE_DPAD_DOWN;
import static android.view.KeyEvent.KEYCODE_DPAD_LEFT;
import static android.view.KeyEvent.KEYCODE_DPAD_RIGHT;
import static android.view.KeyEvent.KEYCODE_DPAD_UP;
import static android.view.KeyEvent.KEYCODE_ENTER;
import static android.view.KeyEvent.KEYCODE_MOVE_END;
import static android.view.KeyEvent.KEYCODE_MOVE_HOME;
import static android.view.KeyEvent.KEYCODE_SPACE;
import static android.view.KeyEvent.KEYCODE_TAB;
import static com.google.common.truth.Truth.assertThat;

import android.view.KeyEvent;
import android.view.View;
import android.widget.Button;
import android.widget.EditText;
import android.widget.FrameLayout;
import android.widget.LinearLayout;
import dev.anyselect.Change;
import dev.anyselect.ChoiceMode;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class KeyboardTest extends ScreenFixture {
  private final LinearLayout column =
      stage.showColumn(button("before"), row("a"), row("b"), row("c"), row("d"), button("after"));
  private final Keyboard keyboard = Keyboard.of(column);

  @Test
  public void aSingleSectionIsOneTabStopEnteredAtItsAnswer() {
    assertThat(walk("before", KEYCODE_TAB, KEYCODE_TAB)).containsExactly("a", "after").inOrder();
    section.option("c").setSelected(true);
    assertThat(walk("before", KEYCODE_TAB, KEYCODE_DPAD_UP, KEYCODE_TAB))
        .containsExactly("c", "b", "after")
        .inOrder();
    keyboard.pressWith(KeyEvent.META_SHIFT_ON, KEYCODE_TAB);
    assertThat(focused()).isEqualTo("c");
  }

  @Test
  public void plainButtonsInALayoutAreOneTabStopToo() {
    stage.show(layout.radios);
    assertThat(walk("Inner", KEYCODE_TAB, KEYCODE_DPAD_UP, KEYCODE_TAB))
        .containsExactly("Second", "First", "Inner")
        .inOrder();
  }

  @Test
  public void eachOptionOfAMultipleSectionIsATabStop() {
    section.setMode(ChoiceMode.multiple());
    assertThat(walk("before", KEYCODE_TAB, KEYCODE_TAB)).containsExactly("a", "b").inOrder();
  }

  @Test
  public void arrowsHomeAndEndSkipWhatIsDisabledOrHidden() {
    section.option("b").setEnabled(false);
    view("d").setVisibility(View.INVISIBLE);
    assertThat(walk("a", KEYCODE_DPAD_DOWN, KEYCODE_MOVE_HOME, KEYCODE_MOVE_END))
        .containsExactly("c", "a", "c")
        .inOrder();
    assertThat(selected()).isEmpty();
  }

  @Test
  public void arrowsFollowATriangleEvenPastAViewInLine() {
    FrameLayout frame = new FrameLayout(activity);
    place(frame, row("top"), 100, 0);
    place(frame, row("left"), 20, 80);
    place(frame, row("right"), 180, 80);
    place(frame, button("aside"), 250, 0);
    stage.show(frame);
    assertThat(walk("top", KEYCODE_DPAD_RIGHT, KEYCODE_DPAD_LEFT, KEYCODE_DPAD_UP))
        .containsExactly("right", "left", "top")
        .inOrder();
  }

  @Test
  public void arrowsFollowAGridRightToLeft() {
    FlowLayout grid = new FlowLayout(activity);
    grid.setColumns(2);
    grid.setLayoutDirection(View.LAYOUT_DIRECTION_RTL);
    List.of("w", "x", "y", "z").forEach(key -> grid.addView(row(key)));
    stage.show(grid);
    assertThat(walk("w", KEYCODE_DPAD_LEFT, KEYCODE_DPAD_DOWN, KEYCODE_DPAD_RIGHT))
        .containsExactly("x", "z", "y")
        .inOrder();
  }

  @Test
  public void spaceEnterAndTheCentreChoose() {
    section.setMode(ChoiceMode.multiple());
    walk(
        "a",
        KEYCODE_SPACE,
        KEYCODE_DPAD_DOWN,
        KEYCODE_ENTER,
        KEYCODE_DPAD_DOWN,
        KEYCODE_DPAD_CENTER);
    assertThat(selected()).containsExactly("a", "b", "c").inOrder();
    assertThat(changes.stream().allMatch(Change::isFromUser)).isTrue();
  }

  @Test
  public void aDpadMovesWithoutSelectingAndCanAlwaysLeave() {
    view("c").requestFocusFromTouch();
    Keyboard dpad = Keyboard.dpadOf(column);
    dpad.press(KEYCODE_DPAD_DOWN);
    assertThat(selected()).isEmpty();
    dpad.press(KEYCODE_DPAD_CENTER, KEYCODE_DPAD_DOWN);
    assertThat(selected()).containsExactly("d");
    assertThat(focused()).isEqualTo("after");
  }

  @Test
  public void aControlBetweenOptionsIsNotSkipped() {
    column.addView(button("middle"), 2);
    assertThat(walk("a", KEYCODE_DPAD_DOWN, KEYCODE_DPAD_DOWN))
        .containsExactly("middle", "b")
        .inOrder();
  }

  @Test
  public void selectionFollowsFocusIfAsked() {
    SelectorLayout radios = (SelectorLayout) stage.show(layout.radios);
    radios.setFollowsFocus(true);
    walk("Second", KEYCODE_DPAD_RIGHT);
    assertThat(checked(activity)).containsExactly("Third");
  }

  @Test
  public void shiftArrowsAndCtrlAWorkInAMultipleSectionOnly() {
    walk("a");
    keyboard.pressWith(KeyEvent.META_CTRL_ON, KEYCODE_A);
    assertThat(selected()).isEmpty();
    section.setMode(ChoiceMode.multiple());
    keyboard.pressWith(KeyEvent.META_SHIFT_ON, KEYCODE_DPAD_DOWN);
    keyboard.pressWith(KeyEvent.META_SHIFT_ON, KEYCODE_MOVE_END);
    assertThat(selected()).containsExactly("b", "c", "d");
    keyboard.pressWith(KeyEvent.META_CTRL_ON, KEYCODE_A);
    assertThat(selected()).hasSize(4);
  }

  @Test
  public void theAppsNextFocusWins() {
    view("after").setId(id.button);
    view("d").setId(id.title);
    view("a").setNextFocusDownId(id.button);
    view("before").setNextFocusForwardId(id.title);
    assertThat(walk("a", KEYCODE_DPAD_DOWN)).containsExactly("after");
    assertThat(walk("before", KEYCODE_TAB)).containsExactly("d");
  }

  @Test
  public void aTextFieldInsideKeepsItsKeys() {
    section.setMode(ChoiceMode.multiple());
    Selector card = new Selector(activity);
    card.setContent(layout.content);
    card.bind(section.option("card"));
    stage.showColumn(row("a"), card);
    EditText field = card.findViewById(id.field);
    field.requestFocusFromTouch();
    keyboard.type("abc");
    keyboard.press(KEYCODE_SPACE, KEYCODE_MOVE_HOME);
    assertThat(field.getText().toString()).isEqualTo("abc ");
    keyboard.pressWith(KeyEvent.META_CTRL_ON, KEYCODE_A);
    assertThat(field.isFocused()).isTrue();
    assertThat(selected()).isEmpty();
  }

  /** Focuses a view, presses keys, and returns where focus was after each. */
  private List<String> walk(String start, int... keys) {
    Time.settle();
    view(start).requestFocusFromTouch();
    List<String> stops = new ArrayList<>();
    for (int key : keys) {
      keyboard.press(key);
      stops.add(focused());
    }
    return stops;
  }

  private String focused() {
    return Views.textOf(activity.getWindow().getDecorView().findFocus());
  }

  private Button button(String text) {
    Button button = new Button(activity);
    button.setAllCaps(false);
    button.setText(text);
    return button;
  }

  private static void place(FrameLayout frame, View view, int x, int y) {
    FrameLayout.LayoutParams params = new FrameLayout.LayoutParams(70, 60);
    params.setMargins(x, y, 0, 0);
    frame.addView(view, params);
  }
}
