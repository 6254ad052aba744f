package dev.anyselect.compose

import android.net.Uri
import androidx.compose.foundation.layout.Column
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.rule.Rules
import java.util.UUID
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** The screen shows the value that the app passes, whatever has happened before. */
@RunWith(RobolectricTestRunner::class)
class HoistedSelectionTest : Screen() {
  @JvmInline private value class RowId(val number: Int)

  private data class Secret(val number: Int) {
    override fun toString() = "hidden"
  }

  private var rows by mutableStateOf(listOf(1, 2, 3, 4))
  private var value by mutableStateOf(setOf(1, 4))
  private val asked = mutableListOf<Any>()
  private lateinit var picks: Selection<Int>

  @Test
  fun aKeyThatTheAppKeepsIsCheckedWhenItsRowReturns() {
    showRows { rememberSelection(rows, value, mode = ChoiceMode.multiple()) { asked.add(it) } }

    update { rows = listOf(1, 2, 3) }
    update { rows = listOf(1, 2, 3, 4) }
    node("2").tap()

    assertThat(checked()).containsExactly("1", "4")
    assertThat(asked).containsExactly(setOf(1), setOf(1, 4, 2)).inOrder()
  }

  @Test
  fun aClearThatTheAppRejectsLeavesItsValueShown() {
    showRows { rememberSelection(rows, value, mode = ChoiceMode.multiple()) { asked.add(it) } }

    update { picks.section.clear() }
    assertThat(checked()).containsExactly("1", "4")
    update { picks.clear() }

    assertThat(checked()).containsExactly("1", "4")
    assertThat(asked).containsExactly(emptySet<Int>(), emptySet<Int>())
  }

  @Test
  fun aChangeByCodeThatTheAppAcceptsIsOneChange() {
    showRows {
      rememberSelection(rows, value, mode = ChoiceMode.multiple(), section = section) { value = it }
    }
    changes.clear()

    update { section.option("2").setSelected(true) }

    assertThat(value).containsExactly(1, 4, 2)
    assertThat(changes).hasSize(1)
  }

  @Test
  fun aStoredValueThatIsNoLongerOfferedIsNotOverwritten() {
    rows = emptyList()
    showRows { rememberSelection(rows, setOf(9)) { asked += it.single() } }

    update { rows = listOf(1, 2) }
    rotate()

    assertThat(checked()).isEmpty()
    assertThat(asked).isEmpty()
  }

  @Test
  fun withASlowStoreTheLastTapWinsEvenIfItIsOnTheShownAnswer() {
    showRows { rememberSelection(rows, setOf(1)) { asked += it.single() } }

    node("2").tap()
    node("1").tap()

    assertThat(asked).containsExactly(2, 1).inOrder()
  }

  @Test
  fun aSingleSelectionCallsBackForEachTapAndNeverByItself() {
    var stored by mutableIntStateOf(9)
    showRows { rememberSingleSelection(rows, stored) { stored = it.also(asked::add) } }

    listOf("2", "2").forEach { node(it).tap() }
    update { picks.section.clear() }
    update { picks.clear() }
    assertThat(checked()).containsExactly("2")
    update { rows = listOf(1) }
    update { rows = listOf(1, 2) }

    assertThat(checked()).containsExactly("2")
    assertThat(asked).containsExactly(2, 2)
  }

  @Test
  fun aKeyThatTheLimitLeftOutIsShownWhenTheLimitRises() {
    var max by mutableIntStateOf(1)
    showRows { rememberSelection(rows, value, mode = ChoiceMode.multiple(), max = max) {} }
    assertThat(checked()).containsExactly("1")

    update { max = 2 }

    assertThat(checked()).containsExactly("1", "4")
  }

  @Test
  fun aNewListModeLimitAndValueAreOneChange() {
    var many by mutableStateOf(false)
    showRows {
      rememberSelection(
        items = rows,
        selectedKeys = if (many) setOf(5, 6) else setOf(1),
        mode = if (many) ChoiceMode.multiple() else ChoiceMode.single(),
        max = if (many) 2 else 1,
        section = section,
      ) {
        asked.add(it)
      }
    }
    changes.clear()

    update {
      many = true
      rows = listOf(4, 5, 6)
    }

    assertThat(checked()).containsExactly("5", "6")
    assertThat(changes).hasSize(1)
    assertThat(asked).isEmpty()
  }

  @Test
  fun keysOfAnyTypeWork() {
    val types =
      listOf(::RowId, ::Secret, { UUID(0, it.toLong()) }, { Uri.fromParts("mail", "$it", null) })
    var keyOf: (Int) -> Any by mutableStateOf(types.first())
    showRows {
      key(keyOf) {
        rememberSelection(rows, setOf(keyOf(1)), keyOf, ChoiceMode.multiple()) { asked.add(it) }
      }
    }

    for (type in types) {
      update { keyOf = type }
      node("3").tap()
      assertThat(checked()).containsExactly("1")
      assertThat(asked.last()).isEqualTo(setOf(type(1), type(3)))
    }
  }

  @Test
  fun twoValuesThatARuleForbidsTogetherComeToRest() {
    val other = group.section("other")
    group.addRule(Rules.excludes(section.option("1"), other.option("x")))
    var second by mutableStateOf(emptyList<String>())
    showRows {
      OwnedSelection(other, second) { asked.add(it) }
      rememberSelection(rows, setOf(1), section = section) { asked.add(it) }
    }

    update { second = listOf("x") }
    changes.clear()
    update {}

    assertThat(changes).isEmpty()
    assertThat(group.selectedCount).isEqualTo(1)
  }

  @Test
  fun whenALaterScreenLeavesTheEarlierOneShowsItsOwnValueAgain() {
    var isCovered by mutableStateOf(false)
    showRows {
      val own = rememberSelection(rows, setOf(1), section = section) { asked.add(it) }
      if (isCovered) OwnedSelection(section, listOf("2")) {}
      own
    }

    update { isCovered = true }
    assertThat(checked()).containsExactly("2")
    update { isCovered = false }

    assertThat(checked()).containsExactly("1")
    assertThat(asked).isEmpty()
  }

  private fun showRows(holder: @Composable () -> Selection<Int>) = show {
    picks = holder()
    Column { rows.forEach { Item(picks, it) } }
  }
}
