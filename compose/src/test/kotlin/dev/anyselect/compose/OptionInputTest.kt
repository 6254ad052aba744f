package dev.anyselect.compose

import android.view.KeyEvent
import android.view.accessibility.AccessibilityNodeInfo.ACTION_CLICK
import android.view.accessibility.AccessibilityNodeInfo.ACTION_FOCUS
import android.view.accessibility.AccessibilityNodeInfo.ACTION_LONG_CLICK
import androidx.compose.foundation.clickable
import androidx.compose.foundation.combinedClickable
import androidx.compose.foundation.gestures.detectTapGestures
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.foundation.text.BasicText
import androidx.compose.foundation.text.BasicTextField
import androidx.compose.material3.FilterChip
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveableStateHolder
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.input.pointer.pointerInput
import androidx.compose.ui.unit.dp
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.rule.Rules
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.Config
import org.robolectric.annotation.GraphicsMode
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements

/** What a tap, a long press and typing do on one option. */
@RunWith(RobolectricTestRunner::class)
@Config(shadows = [NoMagnifier::class])
@GraphicsMode(GraphicsMode.Mode.NATIVE)
class OptionInputTest : Screen() {
  private val letters = listOf("a", "b", "c")
  private val heard = mutableListOf<String>()

  @Test
  fun aScreenReaderOpensWithAClickAndSelectsWithALongClick() {
    showOpeningRows()
    val labels = node("a").info.actionList.associate { it.id to it.label?.toString() }
    assertThat(labels).containsAtLeast(ACTION_CLICK, "open", ACTION_LONG_CLICK, "select")
    node("a").perform(ACTION_CLICK)
    node("b").perform(ACTION_LONG_CLICK)
    node("c").perform(ACTION_CLICK)
    assertThat(heard).containsExactly("a")
    assertThat(checked()).containsExactly("b", "c")
    assertThat(node("a").info.isLongClickable).isFalse()
  }

  @Test
  fun enterOpensAndSpaceSelects() {
    showOpeningRows()
    Keyboard.of(root).setTouchMode(false)
    node("b").perform(ACTION_FOCUS)
    press(KeyEvent.KEYCODE_ENTER, KeyEvent.KEYCODE_SPACE)
    assertThat(heard).containsExactly("b")
    assertThat(checked()).containsExactly("b")
    assertThat(focused()).isEqualTo("b")
  }

  @Test
  fun theLongPressThatBeginsASelectionCanGoOnAsADrag() {
    showOpeningRows()
    val end = node("c").bounds()
    update { longPress("a").moveTo(end.exactCenterX(), end.exactCenterY()).up() }
    assertThat(checked()).containsExactly("a", "b", "c")
    assertThat(heard).isEmpty()
  }

  @Test
  fun onChooseFollowsEachTapThatIsNotRefused() {
    show {
      val picks = rememberSelection(letters, section = section)
      Column {
        for (letter in letters) {
          BasicText(letter, Modifier.option(picks, letter) { heard += letter }.size(50.dp))
        }
      }
    }
    group.addRule(Rules.onlyWhen(section.option("c")) { false })
    listOf("a", "a", "c", "b").forEach { node(it).tap() }
    assertThat(heard).containsExactly("a", "a", "b").inOrder()
  }

  @Test
  fun aComposableThatIsGivenTheModifierIsSkipped() {
    offer(1)
    var tick by mutableIntStateOf(0)
    show {
      heard += "parent $tick"
      val state = rememberOptionState(section.option("0"))
      Child(Modifier.option(state))
      Child(Modifier.option(state, onOpen = {}, onChoose = {}))
    }
    update { tick++ }
    assertThat(heard).containsExactly("parent 0", "child", "child", "parent 1")
  }

  @Test
  fun typingSelectsOtherAndItsTextOutlastsDeselectionAndProcessDeath() {
    lateinit var picks: Selection<String>
    show {
      picks = rememberSelection(letters)
      Column {
        letters.forEach { Item(picks, it) }
        OtherField(picks["c"])
      }
    }
    Nodes.all(root).single { it.info.isEditable }.tap()
    update { Keyboard.of(root).type("tram") }
    assertThat(picks.selected).containsExactly("c")
    assertThat(picks["c"].text).isEqualTo("tram")
    node("a").tap()
    killAndRestore()
    assertThat(checked()).containsExactly("a")
    assertThat(words()).contains("tram")
    assertThat(picks["c"].text).isEmpty()
    node("c").tap()
    assertThat(picks["c"].text).isEqualTo("tram")
  }

  @Test
  fun aFieldDoesNotBringBackTextThatWasClearedWhileItWasAway() {
    val other = section.option("other").apply { text = "tram" }
    var shown by mutableStateOf(true)
    show {
      val pages = rememberSaveableStateHolder()
      if (shown) pages.SaveableStateProvider("page") { OtherField(rememberOptionState(other)) }
    }
    update { shown = false }
    other.text = ""
    update { shown = true }
    assertThat(words()).doesNotContain("tram")
  }

  @Test
  fun aListLeavesALongPressToAnyContentThatHandlesIt() {
    offer(4, ChoiceMode.multiple())
    section.setSelectedKeys(listOf("1", "2", "3"))
    show {
      val list = rememberLazyListState()
      val (own, field, raw, foreign) = section.options.map { rememberOptionState(it) }
      LazyColumn(Modifier.optionList(list), list) {
        item {
          val click = Modifier.combinedClickable(onLongClick = own::choose) {}
          BasicText("cell", Modifier.option(own, clickable = false).then(click).size(60.dp))
        }
        item { Row(Modifier.option(field).padding(20.dp)) { BasicTextField("field", {}) } }
        item {
          val press =
            Modifier.pointerInput(Unit) { detectTapGestures(onLongPress = { heard += "raw" }) }
          Row(Modifier.option(raw).padding(20.dp)) { BasicText("raw", press.size(60.dp)) }
        }
        item {
          Row(Modifier.option(foreign, clickable = false).clickable {}.padding(20.dp)) {
            BasicText("menu", Modifier.combinedClickable(onLongClick = { heard += "menu" }) {})
          }
        }
      }
    }
    listOf("cell", "raw", "menu", "field").forEach { update { longPress(it).up() } }
    assertThat(section.selectedKeys).containsExactly("1", "2", "3", "0").inOrder()
    assertThat(heard).containsExactly("raw", "menu")
    assertThat(focused()).isEqualTo("field")
  }

  @Test
  fun aListTakesALongPressFromAControlThatOnlyClicks() {
    show {
      val picks = rememberSelection(letters, mode = ChoiceMode.multiple())
      val list = rememberLazyListState()
      LazyColumn(Modifier.optionList(list), list) {
        items(letters) {
          val choice = Modifier.option(picks, it, clickable = false)
          FilterChip(it in picks, { picks.choose(it) }, { Text(it) }, choice)
        }
      }
    }
    val end = node("c").bounds()
    update { longPress("a").moveTo(end.exactCenterX(), end.exactCenterY()).up() }
    assertThat(checked()).containsExactly("a", "b", "c")
  }

  private fun showOpeningRows() = show {
    val picks = rememberSelection(letters, mode = ChoiceMode.multiple())
    val list = rememberLazyListState()
    LazyColumn(Modifier.optionList(list), list) {
      items(letters) {
        BasicText(it, Modifier.option(picks, it, onOpen = { heard += it }).size(60.dp))
      }
    }
  }

  @Composable
  private fun Child(modifier: Modifier = Modifier) {
    heard += "child"
    Box(modifier)
  }

  @Composable
  private fun OtherField(state: OptionState) {
    var other by rememberOptionText(state)
    BasicTextField(other, { other = it })
  }
}

/**
 * A long press in a text field shows the magnifier, which needs a surface that Robolectric lacks.
 */
@Implements(className = "android.widget.Magnifier", minSdk = 28)
class NoMagnifier {
  @Implementation fun show(sourceX: Float, sourceY: Float, x: Float, y: Float) = Unit
}
