package dev.anyselect.compose

import androidx.compose.foundation.layout.Column
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableStateListOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.device.Nodes
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Rules
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

@RunWith(RobolectricTestRunner::class)
class OwnedSelectionTest : Screen() {
  @Test
  fun aDelayedOrRejectedUpdateCausesNoFlicker() {
    offer(3)
    var keys by mutableStateOf(listOf("0"))
    val asked = mutableListOf<List<String>>()
    show {
      OwnedSelection(section, keys) { asked += it }
      Choices(section)
    }

    node("1").tap()
    node("2").tap()
    assertThat(asked).containsExactly(listOf("1"), listOf("2")).inOrder()
    assertThat(composed).isEmpty()
    keys = asked.last()
    Nodes.settle(root)

    assertThat(checked()).containsExactly("2")
    assertThat(asked).hasSize(2)
  }

  @Test
  fun theCallbackRunsWhenAHoistedFollowUpCloses() {
    offer(2)
    val why = group.section("why")
    why.option("a")
    group.addRule(Rules.onlyWhen(why, Condition.selected(section, "0")))
    section.option("0").choose()
    var keys by mutableStateOf(listOf("a"))
    show {
      OwnedSelection(why, keys) { keys = it }
      Choices(section)
    }
    node("1").tap()
    assertThat(keys).isEmpty()
  }

  @Test
  fun valuesThatChangeTogetherAreAppliedTogether() {
    val town = group.section("town")
    offer(2)
    offer(2, into = town)
    group.addRule(Rules.dependsOn(town, section) { it.key })
    var record by mutableStateOf(listOf("0"))
    val told = mutableListOf<List<String>>()
    show {
      OwnedSelection(section, record) { told += it }
      OwnedSelection(town, record) { told += it }
    }
    changes.clear()

    update { record = listOf("1") }

    assertThat(town.selectedKeys).containsExactly("1")
    assertThat(told).isEmpty()
    assertThat(changes).hasSize(1)
  }

  @Test
  fun aSnapshotListCanBeTheValue() {
    offer(2, ChoiceMode.multiple())
    val keys = mutableStateListOf<String>()
    show {
      OwnedSelection(section, keys) { keys += it - keys.toSet() }
      Choices(section)
    }
    node("1").tap()
    assertThat(checked()).containsExactly("1")
  }

  @Test
  fun anOwnedSelectionThatLeavesTheCompositionDoesNotDetachItsReplacement() {
    offer(2)
    var screens by mutableStateOf(listOf("old"))
    val asked = mutableListOf<String>()
    show {
      for (name in screens) key(name) { OwnedSelection(section, emptyList()) { asked += name } }
      Choices(section)
    }
    update { screens = listOf("old", "new") }
    update { screens = listOf("new") }
    node("1").tap()
    assertThat(asked).containsExactly("new")
    assertThat(changes).isEmpty()
  }

  @Test
  fun aValueThatTheAppKeptComesBackOnATapOrWhenItsFollowUpOpens() {
    offer(2)
    val yes = group.section("ask").option("yes").apply { setSelected(true) }
    group.addRule(Rules.onlyWhen(section, Condition.selected(yes.section, yes.key)))
    show {
      OwnedSelection(section, listOf("1")) {}
      Choices(section)
    }
    update { section.clear() }
    node("1").tap()
    assertThat(checked()).containsExactly("1")

    update { yes.setSelected(false) }
    assertThat(checked()).isEmpty()
    update { yes.setSelected(true) }
    assertThat(checked()).containsExactly("1")
  }

  @Test
  fun anOwnedGroupGetsOneConsistentValueForEachChange() {
    val (why, how) = listOf("why", "how").map { group.section(it).apply { option(it) } }
    offer(2)
    group.addRule(Rules.onlyWhen(why, Condition.selected(section, "0")))
    group.addRule(Rules.onlyWhen(how, Condition.selected(why, "why")))
    val first = mapOf("how" to listOf("how"), "why" to listOf("why"), "s" to listOf("0"))
    var answers by mutableStateOf(first)
    val told = mutableListOf<Map<String, List<String>>>()
    show {
      OwnedSelection(group, answers) { answers = it.also(told::add) }
      Column { rememberGroupState(group).sections.forEach { Choices(it) } }
    }
    assertThat(checked()).containsExactly("0", "why", "how")
    node("1").tap()
    update { answers = first }
    update { section.option("1").setSelected(true) }
    val closed = mapOf("how" to emptyList(), "why" to emptyList(), "s" to listOf("1"))
    assertThat(told).containsExactly(closed, closed)
  }

  @Test
  fun anOwnedGroupAlsoOwnsASectionThatComesLater() {
    val asked = mutableListOf<Map<String, List<String>>>()
    show {
      OwnedSelection(group, mapOf("late" to listOf("0"))) { asked += it }
      Column { rememberGroupState(group).sections.forEach { Choices(it) } }
    }
    update { offer(2, into = group.section("late")) }
    node("1").tap()
    assertThat(checked()).containsExactly("0")
    assertThat(asked).containsExactly(mapOf("late" to listOf("1")))
  }
}
