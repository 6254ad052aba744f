package dev.anyselect.compose

import android.widget.CheckBox
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.state.ToggleableState
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Reason
import dev.anyselect.view.Selectors
import dev.anyselect.view.look.ChipSelector
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** Lists that load in pages, reload and are searched, and the actions of a selection bar. */
@RunWith(RobolectricTestRunner::class)
class PartialListTest : Screen() {
  private var rows by mutableStateOf(pages(2))
  private var ids by mutableStateOf(emptySet<Int>())
  private val multiple = ChoiceMode.multiple()
  private lateinit var picks: Selection<Int>

  @Test
  fun aHoistedValueKeepsTheKeysOutsideTheLoadedRows() {
    ids = setOf(70, 1)
    showRows { rememberSelection(rows, ids, mode = multiple, keepMissing = true) { ids = it } }

    update { rows = pages(1) }
    node("2").tap()
    killAndRestore()

    assertThat(ids).containsExactly(70, 1, 2).inOrder()
    assertThat(picks.count).isEqualTo(3)
    assertThat(picks.selected).containsExactly(1, 2)
    update { rows = listOf(69, 70) }
    assertThat(checked()).containsExactly("70")
  }

  @Test
  fun itsOwnStateKeepsThemThroughProcessDeathAndCountsThemWhileLoading() {
    showRows { rememberSelection(rows, mode = multiple, keepMissing = true) }
    update { listOf(70, 1).forEach(picks::choose) }

    update { rows = emptyList() }
    killAndRestore()
    assertThat(picks.count).isEqualTo(2)
    update { rows = pages(1) }
    assertThat(picks.count).isEqualTo(2)
    update { rows = pages(2) }

    assertThat(picks.selected).containsExactly(70, 1).inOrder()
  }

  @Test
  fun clearDropsRestoredAnswersBeforeTheFirstPageHasLoaded() {
    showRows { rememberSelection(rows, mode = multiple, keepMissing = true) }
    node("1").tap()
    update { rows = emptyList() }
    killAndRestore()
    assertThat(picks.count).isEqualTo(1)

    update { picks.clear() }

    assertThat(picks.count).isEqualTo(0)
  }

  @Test
  fun anInitialKeyIsSelectedWhenItsPageLoads() {
    rows = pages(1)
    showRows { rememberSelection(rows, mode = multiple, initialKeys = listOf(1, 70)) }

    update { rows = pages(2) }

    assertThat(picks.selected).containsExactly(1, 70)
  }

  @Test
  fun anInitialKeyOnALaterPageDoesNotReturnAfterClear() {
    rows = pages(1)
    showRows { rememberSelection(rows, mode = multiple, initialKeys = listOf(1, 70)) }

    update { picks.clear() }
    update { rows = pages(2) }

    assertThat(picks.count).isEqualTo(0)
  }

  @Test
  fun inAPartialListAnInitialKeyIsAnAnswerFromTheStart() {
    rows = pages(1)
    showRows {
      rememberSelection(rows, mode = multiple, initialKeys = listOf(1, 70), keepMissing = true)
    }

    listOf("1", "2").forEach { node(it).tap() }
    assertThat(picks.count).isEqualTo(2)
    update { rows = pages(2) }

    assertThat(picks.selected).containsExactly(70, 2)
  }

  @Test
  fun deletingEveryRowCanEmptyTheSelection() {
    showRows { rememberSelection(rows, ids, mode = multiple, keepMissing = false) { ids = it } }
    update { picks.selectAll() }
    assertThat(ids).hasSize(100)

    update { rows = emptyList() }

    assertThat(ids).isEmpty()
    assertThat(picks.count).isEqualTo(0)
  }

  @Test
  fun aLimitOfTheListsSizeKeepsTheAnswersThroughAReload() {
    showRows { rememberSelection(rows, mode = multiple, max = rows.size) }
    node("1").tap()

    update { rows = emptyList() }
    update { rows = pages(1) }

    assertThat(checked()).containsExactly("1")
  }

  @Test
  fun aLimitCountsMissingAnswers() {
    ids = setOf(500)
    showRows {
      rememberSelection(rows, ids, mode = multiple, max = 1, keepMissing = true) { ids = it }
    }

    node("1").tap()

    assertThat(picks.refusal?.reason).isInstanceOf(Reason.TooMany::class.java)
  }

  @Test
  fun aRetainedSectionForgetsTheSearchAndTheLoadingOfAScreenThatHasLeft() {
    var isShown by mutableStateOf(true)
    var matches: List<Int>? by mutableStateOf(listOf(3))
    show {
      if (isShown)
        picks = rememberSelection(rows, mode = multiple, shown = matches ?: rows, section = section)
    }

    update { isShown = false }
    assertThat(section.filter).isNull()
    matches = null
    update { rows = emptyList() }
    update { isShown = true }
    update { isShown = false }
    rows = pages(1)
    update { isShown = true }
    update { picks.selectAll() }

    assertThat(picks.count).isEqualTo(50)
  }

  @Test
  fun aScreenCanLeaveAfterItsGroupHasClosed() {
    var isShown by mutableStateOf(true)
    show { if (isShown) rememberSelection(rows, shown = listOf(3), section = section) }

    group.close()
    update { isShown = false }

    assertThat(section.shown).hasSize(1)
  }

  @Test
  fun aNewListIsAppliedEvenIfARuleRefusesEveryRemoval() {
    showRows { rememberSelection(rows, section = section) }
    node("1").tap()
    group.addRule { if (it.removed.isNotEmpty()) it.refuse(Reason("Final")) }

    update { rows = listOf(7) }

    assertThat(section.options.map { it.key }).containsExactly("7")
  }

  @Test
  fun boundViewsKeepTheirTextWhenTheItemsAreNotStrings() {
    showRows { rememberSelection(rows, section = section) }
    val chip = ChipSelector(screen.get()).apply { setText("One") }
    val box = CheckBox(screen.get()).apply { setText(android.R.string.ok) }
    chip.bind(section.option("1"))
    Selectors.bind(box, section.option("2"))

    update { rows = pages(1) }

    assertThat(listOf("${chip.text}", "${box.text}")).containsExactly("One", "OK")
  }

  @Test
  fun eachActionOfABarIsOneChangeAndOnlyClearDropsMissingAnswers() {
    rows = listOf(1, 2, 3)
    ids = setOf(500, 1)
    showRows {
      rememberSelection(rows, ids, mode = multiple, section = section, keepMissing = true) {
        ids = it
      }
    }
    changes.clear()

    update { picks.invert() }
    assertThat(ids).containsExactly(500, 2, 3)
    update { picks.selectAll() }
    assertThat(ids).containsExactly(500, 1, 2, 3)
    update { picks.clear() }

    assertThat(ids).isEmpty()
    assertThat(changes).hasSize(3)
  }

  @Test
  fun aSubsetFollowsTheListAndMayBeEmpty() {
    rows = pages(1)
    showRows { rememberSelection(rows, mode = multiple, keepMissing = true) }
    val day = picks.subset(listOf(49, 50))
    val later = picks.subset(listOf(70))
    assertThat(later.enabled).isFalse()

    update { listOf(day, later).forEach(SubsetState::choose) }
    assertThat(day.value).isEqualTo(ToggleableState.On)
    update { rows = pages(2) }

    assertThat(day.value).isEqualTo(ToggleableState.Indeterminate)
    assertThat(later.enabled).isTrue()
    assertThat(picks.selected).containsExactly(49)
  }

  @Test
  fun aNewPageKeepsTheOrderAndBringsBackAMissingAnswerInItsPlace() {
    rows = listOf(1, 2)
    showRows { rememberSelection(rows, setOf(4), section = section, keepMissing = true) {} }

    update { rows = rows + listOf(3, 4, 5) }

    assertThat(section.shown.map { it.item }).isEqualTo(rows)
    assertThat(checked()).containsExactly("4")
  }

  private fun pages(count: Int) = List(50 * count) { it }

  private fun showRows(holder: @Composable () -> Selection<Int>) = show {
    picks = holder()
    LazyColumn { items(rows, key = { it }) { Item(picks, it) } }
  }
}
