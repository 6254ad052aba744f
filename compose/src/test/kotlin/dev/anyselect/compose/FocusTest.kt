package dev.anyselect.compose

import android.view.KeyEvent.KEYCODE_A
import android.view.KeyEvent.KEYCODE_DPAD_DOWN
import android.view.KeyEvent.KEYCODE_MOVE_END
import android.view.KeyEvent.KEYCODE_MOVE_HOME
import android.view.KeyEvent.KEYCODE_TAB
import android.view.KeyEvent.META_CTRL_ON
import android.view.KeyEvent.META_SHIFT_ON
import android.view.accessibility.AccessibilityNodeInfo
import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.foundation.text.BasicText
import androidx.compose.foundation.text.BasicTextField
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.focus.FocusRequester
import androidx.compose.ui.focus.focusRequester
import androidx.compose.ui.focus.onFocusChanged
import androidx.compose.ui.focus.requestFocus
import androidx.compose.ui.layout.layout
import androidx.compose.ui.unit.dp
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.device.Keyboard
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.GraphicsMode

@RunWith(RobolectricTestRunner::class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
class FocusTest : Screen() {
  @Test
  fun theDpadVisitsEachOptionPastAButton() {
    showSplitSection()
    assertThat(path(KEYCODE_DPAD_DOWN, 6))
      .containsExactly("0", "1", "button", "2", "3", "after")
      .inOrder()
  }

  @Test
  fun tabStopsOnceAtTheAnswerOnEitherSideOfAButton() {
    showSplitSection()
    val paths = listOf("1" to listOf("1", "button", "after"), "3" to listOf("button", "3", "after"))
    for ((answer, forward) in paths) {
      section.option(answer).choose()
      focus("before")
      assertThat(path(KEYCODE_TAB, 3)).isEqualTo(forward)
      assertThat(path(KEYCODE_TAB, 3, META_SHIFT_ON))
        .isEqualTo(forward.reversed().drop(1) + "before")
    }
  }

  @Test
  fun tabGoesStraightFromOneSectionToTheAnswerOfTheNext() {
    val visited = mutableListOf<String>()
    val next = group.section("next").apply { listOf("x", "y", "z").forEach(::option) }
    next.option("z").choose()
    offer(2)
    show {
      Column {
        for (option in section.options + next.options) {
          Choice(option, Modifier.onFocusChanged { if (it.isFocused) visited += option.key })
        }
      }
    }
    focus("0")
    visited.clear()
    press(KEYCODE_TAB)
    assertThat(visited).containsExactly("z")
  }

  @Test
  fun anAnswerThatIsComposedButNotLaidOutDoesNotHideItsSectionFromTab() {
    offer(3)
    section.option("2").choose()
    show {
      Column {
        Stop("before")
        Choice(section.option("0"))
        Choice(section.option("1"))
        Box(Modifier.layout { _, _ -> layout(0, 0) {} }) { Choice(section.option("2")) }
        Stop("after")
      }
    }
    focus("before")
    assertThat(path(KEYCODE_TAB, 2)).containsExactly("0", "after").inOrder()
  }

  @Test
  fun aFocusRequesterReachesAnyOption() {
    val requester = FocusRequester()
    offer(2)
    show {
      Column {
        Choice(section.option("0"))
        Choice(section.option("1"), Modifier.focusRequester(requester))
      }
    }
    focus("0")
    update { requester.requestFocus() }
    assertThat(focused()).isEqualTo("1")
  }

  @Test
  fun aTapReachesAFieldInsideAnyOption() {
    offer(2)
    show {
      Column {
        Choice(section.option("0"))
        Row(Modifier.option(rememberOptionState(section.option("1")))) {
          BasicText("Other")
          BasicTextField("field", {})
        }
      }
    }
    node("field").tap()
    assertThat(focused()).isEqualTo("field")
  }

  @Test
  fun anOptionKeepsFocusAsReadOnlyComesAndGoes() {
    showSplitSection()
    focus("2")
    for (readOnly in listOf(true, false)) {
      update { section.isReadOnly = readOnly }
      assertThat(focused()).isEqualTo("2")
    }
  }

  @Test
  fun homeAndEndFindTheirRowsAmongHeadersAndOtherSections() {
    offer(260, ChoiceMode.multiple())
    val others = group.section("others").setOptions(List(400) { "x$it" }, Mapping({ it }, { it }))
    show {
      val list = rememberLazyListState(initialFirstVisibleItemIndex = 200)
      LazyColumn(Modifier.optionList(list), list) {
        items(others.take(100)) { Choice(it) }
        for (letter in section.options.chunked(10)) {
          item { BasicText("Header") }
          items(letter) { Choice(it) }
        }
        items(others.drop(100)) { Choice(it) }
      }
    }
    focus("91")
    assertThat(path(KEYCODE_MOVE_END, 1) + path(KEYCODE_MOVE_HOME, 1)).isEqualTo(listOf("259", "0"))
  }

  @Test
  fun shiftAndCtrlSelectAsTheyDoInViews() {
    offer(5, ChoiceMode.multiple())
    section.option("4").isEnabled = false
    show { Column { section.options.forEach { Choice(it) } } }
    focus("0")
    press(KEYCODE_A, meta = META_CTRL_ON or META_SHIFT_ON)
    press(KEYCODE_DPAD_DOWN, meta = META_SHIFT_ON)
    assertThat(checked()).containsExactly("1")
    press(KEYCODE_MOVE_END, meta = META_SHIFT_ON)
    assertThat(checked()).containsExactly("1", "2", "3")
    assertThat(focused()).isEqualTo("3")
    press(KEYCODE_A, meta = META_CTRL_ON)
    assertThat(checked()).containsExactly("0", "1", "2", "3")
  }

  private fun showSplitSection() {
    offer(4)
    show {
      Column {
        Stop("before")
        section.options.take(2).forEach { Choice(it) }
        Stop("button")
        section.options.drop(2).forEach { Choice(it) }
        Stop("after")
      }
    }
    focus("before")
  }

  private fun focus(words: String) {
    Keyboard.of(root).setTouchMode(false)
    node(words).perform(AccessibilityNodeInfo.ACTION_FOCUS)
  }

  private fun path(key: Int, presses: Int, meta: Int = 0) =
    List(presses) {
      press(key, meta = meta)
      focused()
    }

  @Composable
  private fun Stop(words: String) {
    BasicText(words, Modifier.size(50.dp).clickable {})
  }
}
