package dev.anyselect.compose

import android.view.HapticFeedbackConstants
import android.view.View
import androidx.compose.foundation.clickable
import androidx.compose.foundation.gestures.detectTapGestures
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.foundation.text.BasicText
import androidx.compose.material3.Card
import androidx.compose.material3.FilterChip
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.input.pointer.pointerInput
import androidx.compose.ui.platform.LocalView
import androidx.compose.ui.semantics.clearAndSetSemantics
import androidx.compose.ui.semantics.text
import androidx.compose.ui.text.AnnotatedString
import androidx.compose.ui.unit.dp
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.device.Finger
import dev.anyselect.device.Nodes
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.launch
import org.junit.Assert.assertThrows
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf

/** A scrolled list keeps detached rows for reuse. These tests change it while it has some. */
@RunWith(RobolectricTestRunner::class)
class LongListTest : Screen() {
  private var rows by mutableStateOf(List(60) { it })
  private lateinit var picks: Selection<Int>

  @Test
  fun anExceptionInACoroutineFailsTheTest() {
    val failure =
      assertThrows(AssertionError::class.java) {
        show { LaunchedEffect(Unit) { crashElsewhere() } }
      }

    assertThat(failure).hasMessageThat().contains("out of soup")
  }

  @Test
  fun aScrolledListTakesAnotherPage() {
    showScrolled()

    update { rows = List(120) { it } }
    val row = Nodes.all(root).filter { it.info.isCheckable }[2]
    row.tap()

    assertThat(checked()).containsExactly(row.words)
  }

  @Test
  fun aScrolledListTakesSelectAll() {
    showScrolled()

    update { picks.all.choose() }

    assertThat(checked()).isEqualTo(Nodes.all(root).filter { it.info.isCheckable }.map { it.words })
    assertThat(picks.selected).hasSize(60)
  }

  @Test
  fun aScrolledListTakesALabelAnErrorAndANewOrder() {
    showScrolled()

    update { picks.section.label = "Which?" }
    update { picks.section.error = "Choose one" }
    update { picks.section.isReadOnly = true }
    update { rows = rows.reversed() }
    update { rows = listOf(7) }

    assertThat(stateOf("7")).contains("read-only")
  }

  @Test
  fun aScrolledListOfMaterialChipsTakesSelectAllAndANewOrder() {
    showScrolled { row ->
      FilterChip(
        selected = row in picks,
        onClick = { picks.choose(row) },
        label = { BasicText("$row") },
        modifier = Modifier.option(picks, row, clickable = false).fillMaxWidth(),
      )
    }

    update { picks.selectAll() }
    update { rows = rows.reversed() }

    assertThat(checked()).isEqualTo(Nodes.all(root).filter { it.info.isCheckable }.map { it.words })
  }

  @Test
  fun aScrolledListOfMaterialCardsThatAreGroupsTakesANewOrder() {
    showScrolled { row ->
      Card(onClick = {}, Modifier.optionGroup(picks).fillMaxWidth()) { Item(picks, row) }
    }

    update { rows = rows.reversed() }
    val row = Nodes.all(root).filter { it.info.isCheckable }[2]
    row.tap()

    assertThat(checked()).containsExactly(row.words)
  }

  @Test
  fun aLongPressSelectsARowThatHasAClickOfItsOwn() {
    val opened = mutableListOf<Int>()
    show {
      picks = rememberSelection(rows, mode = ChoiceMode.multiple())
      val list = rememberLazyListState()
      LazyColumn(Modifier.fillMaxSize().optionList(list), list) {
        items(rows) { row ->
          val option = Modifier.option(picks[row], clickable = false)
          val open = { opened += row }
          val control =
            when (row) {
              0 -> option.clickable(onClick = open)
              1 -> Modifier.clickable(onClick = open).then(option)
              2 -> option.padding(4.dp).clickable(onClick = open)
              3 -> option.pointerInput(row) { detectTapGestures { open() } }
              else ->
                option.clickable(onClick = open).clearAndSetSemantics {
                  text = AnnotatedString("$row")
                }
            }
          Row(control.fillMaxWidth().padding(16.dp)) { BasicText("$row") }
        }
      }
    }

    for (row in 0..4) update { longPress("$row").up() }

    assertThat(opened).isEmpty()
    assertThat(picks.selected).containsExactly(0, 1, 2, 3, 4)
  }

  private fun showScrolled(content: @Composable (Int) -> Unit = { Item(picks, it) }) {
    show {
      picks = rememberSelection(rows, mode = ChoiceMode.multiple())
      LazyColumn(Modifier.fillMaxSize().optionGroup(picks)) {
        items(rows, key = { it }) { content(it) }
      }
    }
    repeat(3) {
      Finger(root).down(20f, 400f).slideBy(0f, -330f).hold().up()
      Nodes.settle(root)
    }
    assertThat(words()).doesNotContain("0")
  }

  /** Its own scope, because a failed effect would also stop the composition of later tests. */
  private fun crashElsewhere() {
    CoroutineScope(Dispatchers.Unconfined).launch { error("out of soup") }
  }

  @Test
  fun aLongPressVibratesEvenIfTheValueIsHoisted() {
    var ids by mutableStateOf(emptySet<Int>())
    lateinit var view: View
    show {
      view = LocalView.current
      picks = rememberSelection(rows, ids, mode = ChoiceMode.multiple()) { ids = it }
      val list = rememberLazyListState()
      LazyColumn(Modifier.optionList(list), list) { items(rows) { Item(picks, it) } }
    }

    longPress("2").up()

    assertThat(ids).containsExactly(2)
    assertThat(shadowOf(view).lastHapticFeedbackPerformed())
      .isEqualTo(HapticFeedbackConstants.LONG_PRESS)
  }
}
