package dev.anyselect.compose.gestures

import android.view.KeyEvent
import android.view.MotionEvent
import android.view.View
import android.view.accessibility.AccessibilityNodeInfo
import androidx.activity.ComponentActivity
import com.google.common.truth.Truth.assertThat
import dev.anyselect.device.Finger
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.device.Time
import dev.anyselect.device.Views
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner

/** Gives Views and Compose the same inputs, with `recyclerview-selection` as a control. */
@RunWith(RobolectricTestRunner::class)
class GestureTableTest {
  private data class Outcome(
    val selected: Set<Int> = emptySet(),
    val opened: List<Int> = emptyList(),
  )

  private class Case(
    val name: String,
    val expected: Outcome,
    val setup: Setup = Setup(),
    val input: User.() -> Unit,
  )

  private val nothing = Outcome()
  private val selecting = Setup(selected = listOf(1))
  private val scrolled = Setup(firstRow = 40)
  private val readOnly = Setup(selected = listOf(1), isReadOnly = true)

  private val cases =
    listOf(
      Case("a tap opens", opens(2)) { finger(2).up() },
      Case("a tap that slides along its row opens", opens(2)) { finger(2).slideBy(40f, 0f).up() },
      Case("a tap toggles while selecting", selects(1, 2), selecting) { finger(2).up() },
      Case("a long press selects", selects(2)) { finger(2).hold().up() },
      Case("a long press deselects", nothing, selecting) { finger(1).hold().up() },
      Case("a drag selects a range", selects(2, 3, 4)) { finger(2).hold().slideBy(0f, 100f).up() },
      Case("a swipe only scrolls", nothing) { finger(6).slideBy(0f, -200f).hold().up() },
      Case("a still long press on the top row", selects(40), scrolled) {
        finger(0).hold().hold().up()
      },
      Case("the same with a tremor", selects(40), scrolled) {
        finger(0).hold().slideBy(0f, -1f).hold().up()
      },
      Case("a slow drag away from the top edge", selects(40, 41), scrolled) {
        finger(0).hold().slideBy(0f, 40f).hold().up()
      },
      Case("a bar pushes the list down", selects(3), Setup(hasBar = true)) {
        finger(3).hold().slideBy(0f, 1f).hold().up()
      },
      Case(
        "a drag to the visible edge scrolls",
        Outcome((85..99).toSet()),
        Setup(firstRow = 85, isUnderAppBar = true),
      ) {
        dragToTheBottom()
      },
      Case("a click opens", opens(2)) { mouse(2).up() },
      Case("a right click does nothing", nothing) { mouse(2, MotionEvent.BUTTON_SECONDARY).up() },
      Case("nor while selecting", selects(1), selecting) {
        mouse(2, MotionEvent.BUTTON_SECONDARY).up()
      },
      Case("a middle click does nothing", nothing) { mouse(2, MotionEvent.BUTTON_TERTIARY).up() },
      Case("Ctrl+click selects", selects(2)) { mouse(2, modifiers = KeyEvent.META_CTRL_ON).up() },
      Case("Ctrl+click deselects", nothing, selecting) {
        mouse(1, modifiers = KeyEvent.META_CTRL_ON).up()
      },
      Case("a first Shift+click selects", selects(2)) { shiftClick(2) },
      Case("a second one extends", selects(2, 3, 4)) { listOf(2, 4).forEach(::shiftClick) },
      Case("a row that was opened starts no range", Outcome(setOf(4), listOf(1))) {
        finger(1).up()
        shiftClick(4)
      },
      Case("OK opens", opens(0)) { remote().press(KeyEvent.KEYCODE_DPAD_CENTER) },
      Case("a long OK selects", selects(0)) { remote().hold(KeyEvent.KEYCODE_DPAD_CENTER) },
      Case("OK toggles while selecting", selects(0, 1), selecting) {
        remote().press(KeyEvent.KEYCODE_DPAD_CENTER)
      },
      Case("Enter opens", opens(0)) { remote().press(KeyEvent.KEYCODE_ENTER) },
      Case("Space selects", selects(0)) { remote().press(KeyEvent.KEYCODE_SPACE) },
      Case("a screen reader's click opens", opens(2)) {
        perform(2, AccessibilityNodeInfo.ACTION_CLICK)
      },
      Case("its long click selects", selects(2)) {
        perform(2, AccessibilityNodeInfo.ACTION_LONG_CLICK)
      },
      Case("read-only: a tap opens", Outcome(setOf(1), listOf(2)), readOnly) { finger(2).up() },
      Case("read-only: OK opens", Outcome(setOf(1), listOf(0)), readOnly) {
        remote().press(KeyEvent.KEYCODE_DPAD_CENTER)
      },
      Case("read-only: a screen reader opens", Outcome(setOf(1), listOf(2)), readOnly) {
        perform(2, AccessibilityNodeInfo.ACTION_CLICK)
      },
      Case("read-only: a long press does nothing", selects(1), readOnly) { finger(2).hold().up() },
    )

  /** What the control does instead of the expected outcome. */
  private val controlDifferences =
    mapOf(
      // It uses a GestureDetector, for which a finger that has passed the touch slop is no tap.
      "a tap that slides along its row opens" to nothing,
      // Its drags only ever select. Ours can also deselect, so a long press toggles.
      "a long press deselects" to selects(1),
      // It has no touch slop after a long press, and takes the list's edge for the visible one.
      "a bar pushes the list down" to selects(2, 3),
      "a drag to the visible edge scrolls" to Outcome((85..92).toSet()),
      // It treats a mouse as a file manager does: a click only focuses, and a double click opens.
      // Ours treats a click as a tap, like every other Android list.
      "a click opens" to nothing,
      // It moves the selection to the row under a context menu, which loses what was selected.
      "a right click does nothing" to selects(2),
      "nor while selecting" to selects(2),
      // Its Shift+click needs a range that has already begun.
      "a first Shift+click selects" to nothing,
      "a second one extends" to nothing,
      "a row that was opened starts no range" to opens(1),
      // It leaves keys and screen readers to the app.
      "OK opens" to nothing,
      "a long OK selects" to nothing,
      "OK toggles while selecting" to selects(1),
      "Enter opens" to nothing,
      "Space selects" to nothing,
      "a screen reader's click opens" to nothing,
      "its long click selects" to nothing,
    )

  @Test fun views() = assertOutcomes(cases, ::ViewsList) { it.expected }

  @Test fun compose() = assertOutcomes(cases, ::ComposeList) { it.expected }

  /** The control has no read-only state. */
  @Test
  fun control() =
    assertOutcomes(cases.filterNot { it.setup.isReadOnly }, ::TrackerList) {
      controlDifferences[it.name] ?: it.expected
    }

  private fun assertOutcomes(
    cases: List<Case>,
    create: (Setup) -> GestureList,
    expected: (Case) -> Outcome,
  ) {
    val faults = cases.mapNotNull { case ->
      val actual = outcomeOf(case, create(case.setup))
      "${case.name}: $actual\n".takeIf { actual != expected(case) }
    }
    assertThat(faults).isEmpty()
  }

  private fun outcomeOf(case: Case, list: GestureList): Outcome {
    Time.pass(0)
    val screen = Robolectric.buildActivity(ComponentActivity::class.java).setup()
    val view = list.createView(screen.get())
    screen.get().setContentView(if (list.setup.isUnderAppBar) underAnOpenAppBar(view) else view)
    Nodes.settle(view)
    screen.windowFocusChanged(true)
    Nodes.settle(view)
    case.input(User(view, list))
    Nodes.settle(view)
    screen.close()
    Time.pass(48)
    return Outcome(list.selected, list.opened)
  }

  private fun opens(row: Int) = Outcome(opened = listOf(row))

  private fun selects(vararg rows: Int) = Outcome(rows.toSet())

  /** A `place` counts the rows on screen, from 0 at the top. */
  private class User(private val view: View, private val list: GestureList) {
    fun finger(place: Int): Finger = press(Finger(view), place)

    fun mouse(place: Int, button: Int = MotionEvent.BUTTON_PRIMARY, modifiers: Int = 0): Finger =
      press(Finger(view).asMouse(button).holding(modifiers), place)

    fun shiftClick(place: Int) {
      Nodes.settle(view)
      mouse(place, modifiers = KeyEvent.META_SHIFT_ON).up()
    }

    fun dragToTheBottom() {
      val finger = finger(0).hold().slideBy(0f, 100f).moveTo(100f, view.rootView.height - 1f)
      repeat(4) { Nodes.settle(view) }
      finger.up()
    }

    /** Returns a remote control, with the focus on the first row. */
    fun remote(): Keyboard {
      val remote = Keyboard.dpadOf(view)
      remote.setTouchMode(false)
      view.requestFocus()
      Nodes.settle(view)
      return remote
    }

    fun perform(row: Int, action: Int) = list.perform(view, row, action)

    private fun press(finger: Finger, place: Int) =
      finger.down(100f, Views.bounds(view).top + (place + 0.5f) * ROW_HEIGHT)
  }
}
