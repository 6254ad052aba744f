package dev.anyselect.compose

import android.view.KeyEvent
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
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.device.ScreenReader
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Rules
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment

@RunWith(RobolectricTestRunner::class)
class SemanticsAndKeyboardTest : Screen() {
  @Test
  fun aStateDescriptionHoldsOnlyState() {
    offer(4)
    section.label = "Size"
    section.error = "Sold out"
    show { Choices(section) }
    assertThat(stateOf("2")).isEqualTo("Not selected")
    assertThat(List(4) { node("$it").info.collectionItemInfo.rowIndex })
      .containsExactly(0, 1, 2, 3)
      .inOrder()
  }

  @Test
  fun aLazyListThatCountsHeadersGivesNoPosition() {
    offer(100)
    show {
      LazyColumn(state = rememberLazyListState(50)) {
        item { BasicText("Header") }
        items(section.options) { Choice(it) }
      }
    }
    assertThat(node("50").info.collectionItemInfo).isNull()
  }

  @Test
  fun anOptionThatIsOnlyTextKeepsItsNameBeforeTheQuestion() {
    section.label = "Size"
    val small = section.option("small")
    show { BasicText("Small", Modifier.option(rememberOptionState(small))) }
    update { ScreenReader.turnOn(RuntimeEnvironment.getApplication()) }
    assertThat(Nodes.all(root).map { "${it.info.contentDescription}" }).contains("Small, Size")
  }

  @Test
  fun aReadOnlyOptionSaysSoAndTakesNoClick() {
    offer(2, ChoiceMode.multiple())
    show { Choices(section) }
    update { section.isReadOnly = true }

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
    section.option("no")
    val why = group.section("why").apply { option("late") }
    group.addRule(Rules.onlyWhen(why, Condition.selected(section, "no")))
    show {
      OwnedSelection(section, listOf("no")) {}
      Choices(why)
    }
    assertThat(stateOf("late")).doesNotContain("unavailable")
  }

  @Test
  fun aContainerGivesEachOptionItsPosition() {
    offer(3)
    show { Choices(section, Modifier.optionGroup(section)) }
    update { section.option("3") }
    assertThat(collectionSizes()).containsExactly(4)
    assertThat(node("1").info.collectionItemInfo.rowIndex).isEqualTo(1)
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
    update { mixed = true }
    assertThat(node("1").info.collectionItemInfo).isNull()
  }

  @Test
  fun aPartialListGivesNoPosition() {
    offer(100)
    section.isKeepMissingAnswers = true
    show {
      val list = rememberLazyListState()
      LazyColumn(Modifier.optionList(list), list) {
        items(section.options) { Choice(it) }
        items(400) { BasicText("Placeholder") }
      }
    }
    assertThat(collectionSizes()).doesNotContain(100)
    assertThat(node("1").info.collectionItemInfo).isNull()
  }

  @Test
  fun aContainerCountsAListThatWasEmptyWhileItLoaded() {
    var items by mutableStateOf(emptyList<String>())
    show {
      rememberSelection(items, section = section)
      Choices(section, Modifier.optionGroup(section))
    }
    update { items = listOf("a", "b") }
    assertThat(collectionSizes()).containsExactly(2)
  }

  private fun collectionSizes() = Nodes.all(root).mapNotNull { it.info.collectionInfo?.rowCount }
}
