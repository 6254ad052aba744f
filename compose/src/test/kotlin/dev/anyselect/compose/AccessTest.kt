package dev.anyselect.compose

import android.os.Build
import android.view.KeyEvent
import android.view.accessibility.AccessibilityManager
import android.view.accessibility.AccessibilityNodeInfo
import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.semantics.collectionItemInfo
import androidx.compose.ui.semantics.stateDescription
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.device.ScreenReader
import dev.anyselect.rule.Count
import dev.anyselect.rule.Rules
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf

@RunWith(RobolectricTestRunner::class)
class AccessTest : Screen() {
  @Test
  fun aNodeHasRoleStateQuestionErrorAndItsPlaceInAGrid() {
    offer(4)
    section.label = "Size"
    show { Choices(section) }
    node("2").perform(AccessibilityNodeInfo.ACTION_CLICK)
    section.error = "Sold out"
    Nodes.settle(root)

    assertThat(checked()).containsExactly("2")
    assertThat(stateOf("2")).endsWith(", Size, 3 of 4")
    assertThat(node("2").info.error.toString()).isEqualTo("Sold out")
    assertThat(Nodes.all(root).map { it.info.className }).contains("android.widget.RadioButton")
    assertThat(List(4) { node("$it").info.collectionItemInfo.rowIndex })
      .containsExactly(0, 1, 2, 3)
      .inOrder()
  }

  @Test
  fun aLazyRowHasOnePositionWhichLeavesOutHeaders() {
    offer(100)
    show {
      LazyColumn(state = rememberLazyListState(50)) {
        item { BasicText("Header") }
        items(section.options) { Choice(it) }
      }
    }
    assertThat(stateOf("50")).endsWith("51 of 100")
    assertThat(node("50").info.collectionItemInfo).isNull()
  }

  @Test
  fun aRefusalIsToldAndReadOnlyTakesNoClick() {
    offer(2, ChoiceMode.multiple())
    group.addRule(Count.atMost(1))
    ScreenReader.turnOn(RuntimeEnvironment.getApplication())
    show { Choices(section) }
    node("0").tap()
    node("1").tap()
    val told =
      shadowOf(screen.get().getSystemService(AccessibilityManager::class.java))
        .sentAccessibilityEvents
        .flatMap { it.text }
    assertThat(if (Build.VERSION.SDK_INT < 36) told else listOf(node("1").info.error))
      .contains("Choose at most 1 option")

    section.isReadOnly = true
    Nodes.settle(root)

    assertThat(stateOf("0")).contains("read-only")
    assertThat(node("0").info.run { listOf(isEnabled, isClickable) })
      .containsExactly(true, false)
      .inOrder()
  }

  @Test
  fun aSingleSectionIsOneTabStopWithArrowsHomeAndEnd() {
    offer(4)
    section.option("1").choose()
    show {
      Column {
        BasicText("before", Modifier.clickable {})
        Choices(section)
        BasicText("after", Modifier.clickable {})
      }
    }
    Keyboard.of(root).setTouchMode(false)
    node("before").perform(AccessibilityNodeInfo.ACTION_FOCUS)

    val path =
      listOf(
          KeyEvent.KEYCODE_TAB,
          KeyEvent.KEYCODE_DPAD_DOWN,
          KeyEvent.KEYCODE_DPAD_LEFT,
          KeyEvent.KEYCODE_MOVE_END,
          KeyEvent.KEYCODE_MOVE_HOME,
          KeyEvent.KEYCODE_ENTER,
          KeyEvent.KEYCODE_TAB,
        )
        .map {
          press(it)
          focused()
        }

    assertThat(path).containsExactly("1", "3", "2", "3", "0", "0", "after").inOrder()
    assertThat(checked()).containsExactly("0")
  }

  @Test
  fun homeAndEndCrossALongListAndShiftExtends() {
    offer(10_000, ChoiceMode.multiple())
    show {
      val list = rememberLazyListState()
      LazyColumn(Modifier.optionList(list), list) {
        item { BasicText("Header") }
        items(section.options) { Choice(it) }
      }
    }
    Keyboard.of(root).setTouchMode(false)
    node("2").perform(AccessibilityNodeInfo.ACTION_FOCUS)

    press(KeyEvent.KEYCODE_MOVE_END)
    assertThat(focused()).isEqualTo("9999")
    press(KeyEvent.KEYCODE_MOVE_HOME)
    press(KeyEvent.KEYCODE_DPAD_DOWN, meta = KeyEvent.META_SHIFT_ON)

    assertThat(section.selectedKeys).containsExactly("1")
  }

  @Test
  fun aFollowUpThatAnOwnerOpensInTheFirstFrameIsAvailable() {
    val why = group.section("why").apply { option("late") }
    group.addRule(Rules.onlyWhen(why, section.option("no")))
    show {
      OwnedSelection(section, listOf("no")) {}
      Choices(why)
    }
    assertThat(stateOf("late")).doesNotContain("unavailable")
  }

  @Test
  fun aContainerTakesThePositionOutOfTheState() {
    offer(3)
    show { Choices(section, Modifier.optionGroup(section)) }
    update { section.option("3") }
    assertThat(collectionSizes()).containsExactly(4)
    assertThat(node("1").info.collectionItemInfo.rowIndex).isEqualTo(1)
    assertThat(stateOf("1")).doesNotContain(" of ")
  }

  @Test
  fun aListIsSuchAContainerWhileItShowsOneSection() {
    offer(100)
    val other = group.section("other").option("x")
    var mixed by mutableStateOf(false)
    show {
      val list = rememberLazyListState()
      LazyColumn(Modifier.optionList(list), list) {
        item { if (mixed) Choice(other) else BasicText("Header") }
        items(section.options) { Choice(it) }
      }
    }
    assertThat(collectionSizes()).containsExactly(100)
    assertThat(node("1").info.collectionItemInfo.rowIndex).isEqualTo(1)
    assertThat(stateOf("1")).doesNotContain(" of ")
    update { mixed = true }
    assertThat(node("1").info.collectionItemInfo).isNull()
    assertThat(stateOf("1")).endsWith("2 of 100")
  }

  private fun collectionSizes() = Nodes.all(root).mapNotNull { it.info.collectionInfo?.rowCount }

  private fun stateOf(words: String) =
    AccessibilityNodeInfoCompat.wrap(node(words).info).stateDescription.toString()
}
