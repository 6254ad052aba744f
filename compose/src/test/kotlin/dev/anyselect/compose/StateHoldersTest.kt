package dev.anyselect.compose

import android.view.accessibility.AccessibilityNodeInfo
import androidx.compose.foundation.layout.Column
import androidx.compose.material3.FilterChip
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableStateListOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.viewinterop.AndroidView
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.Subset
import dev.anyselect.device.Finger
import dev.anyselect.device.Nodes
import dev.anyselect.device.Views
import dev.anyselect.rule.Count
import dev.anyselect.rule.Rules
import dev.anyselect.view.look.ChipSelector
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

@RunWith(RobolectricTestRunner::class)
class StateHoldersTest : Screen() {
  @Test
  fun aSwapRecomposesTwoOptions() {
    offer(6)
    section.option("0").choose()
    show { Choices(section) }
    node("3").tap()
    assertThat(composed).containsExactly("0", "3")
    assertThat(checked()).containsExactly("3")
    assertThat(changes.last().isFromUser).isTrue()
  }

  @Test
  fun eachValueRecomposesOnlyItsReaders() {
    offer(2, ChoiceMode.multiple())
    group.addRule(Count.atLeast(2).forSection(section))
    val all = Subset.of(section)
    val second = section.option("1")
    show {
      val option = rememberOptionState(second)
      val question = rememberSectionState(section)
      val whole = rememberGroupState(group)
      val subset = rememberSubsetState(all)
      Reader { "rank ${option.rank}" }
      Reader { "label ${option.label}" }
      Reader { "error ${question.error}" }
      Reader { "complete ${whole.complete}" }
      Reader { "all ${subset.value}" }
    }

    assertThat(after { section.selectAll() }).containsExactly("rank 2", "complete true", "all On")
    assertThat(after { section.option("0").setSelected(false) })
      .containsExactly("rank 1", "complete false", "all Indeterminate")
    assertThat(after { second.label = "Tea" }).containsExactly("label Tea")
    assertThat(after { section.error = "More" }).containsExactly("error More")
  }

  @Test
  fun aTapOnAnOptionThatWasJustRemovedDoesNothing() {
    offer(2)
    show { Choices(section) }
    val stale = node("1")
    section.remove("1")
    stale.perform(AccessibilityNodeInfo.ACTION_CLICK)
    assertThat(changes).isEmpty()
    assertThat(Nodes.all(root).count { it.info.isCheckable }).isEqualTo(1)
  }

  @Test
  fun oneGroupDrivesAViewAndAMaterialChip() {
    offer(2)
    val (first, second) = section.options
    show {
      Column {
        AndroidView({ ChipSelector(it).apply { bind(first) } })
        val state = rememberOptionState(second)
        FilterChip(
          state.selected,
          state::choose,
          { Text("Chip") },
          Modifier.option(state, clickable = false),
        )
      }
    }
    val view = Views.all(root, ChipSelector::class.java).single()

    node("Chip").tap()
    assertThat(checked()).containsExactly("Chip")
    Finger.tap(view)
    Nodes.settle(root)

    assertThat(checked()).isEmpty()
    assertThat(view.isChecked).isTrue()
    assertThat(changes).hasSize(2)
  }

  @Test
  fun anOwnerThatIsSlowOrSaysNoCausesNoFlicker() {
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
  fun anOwnerHearsWhenItsFollowUpCloses() {
    offer(2)
    val why = group.section("why")
    why.option("a")
    group.addRule(Rules.onlyWhen(why, section.option("0")))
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

    after { record = listOf("1") }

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
  fun anOwnerThatLeavesDoesNotUnseatItsSuccessor() {
    offer(2)
    var screens by mutableStateOf(listOf("old"))
    val asked = mutableListOf<String>()
    show {
      for (name in screens) key(name) { OwnedSelection(section, emptyList()) { asked += name } }
      Choices(section)
    }
    after { screens = listOf("old", "new") }
    after { screens = listOf("new") }
    node("1").tap()
    assertThat(asked).containsExactly("new")
    assertThat(changes).isEmpty()
  }

  @Test
  fun aValueThatTheAppKeptComesBackOnATapOrWhenItsFollowUpOpens() {
    offer(2)
    val yes = group.section("ask").option("yes").apply { setSelected(true) }
    group.addRule(Rules.onlyWhen(section, yes))
    show {
      OwnedSelection(section, listOf("1")) {}
      Choices(section)
    }
    after { section.clear() }
    node("1").tap()
    assertThat(checked()).containsExactly("1")

    after { yes.setSelected(false) }
    assertThat(checked()).isEmpty()
    after { yes.setSelected(true) }
    assertThat(checked()).containsExactly("1")
  }

  @Test
  fun aNewItemUnderTheSameKeyIsObserved() {
    val byLetter = Mapping<String>({ it.take(1) }, { it })
    val option = section.setOptions(listOf("tea"), byLetter).single()
    show {
      val state = rememberOptionState(option)
      Reader { "item ${state.item}" }
    }
    assertThat(after { section.setOptions(listOf("toast"), byLetter) })
      .containsExactly("item toast")
  }

  @Test
  fun aSectionsRequirementProblemAndSwitchesAreObserved() {
    offer(3, ChoiceMode.multiple())
    show {
      val state = rememberSectionState(section)
      Reader { "required ${state.required}" }
      Reader { "problem ${state.problem}" }
      Reader { "enabled ${state.enabled}" }
      Reader { "read-only ${state.readOnly}" }
      Reader { "refusal ${state.refusal?.reason}" }
      Reader { "all ${state.all.value}" }
    }
    assertThat(after { group.addRule(Count.atLeast(2).forSection(section)) })
      .containsExactly("required true", "problem TooFew")
    assertThat(after { section.option("0").choose() }).containsExactly("all Indeterminate")
    assertThat(after { section.isReadOnly = true }).containsExactly("read-only true")
    assertThat(after { section.option("1").choose() }).containsExactly("refusal ReadOnly")
    assertThat(after { section.selectAll() })
      .containsExactly("problem null", "refusal null", "all On")
    assertThat(after { group.isEnabled = false }).containsExactly("enabled false")
  }

  @Test
  fun anOwnedGroupGetsOneConsistentValueForEachChange() {
    val (why, how) = listOf("why", "how").map { group.section(it).apply { option(it) } }
    offer(2)
    group.addRule(Rules.onlyWhen(why, section.option("0")))
    group.addRule(Rules.onlyWhen(how, why.option("why")))
    val first = mapOf("how" to listOf("how"), "why" to listOf("why"), "s" to listOf("0"))
    var answers by mutableStateOf(first)
    val told = mutableListOf<Map<String, List<String>>>()
    show {
      OwnedSelection(group, answers) { answers = it.also(told::add) }
      Column { rememberGroupState(group).sections.forEach { Choices(it) } }
    }
    assertThat(checked()).containsExactly("0", "why", "how")
    node("1").tap()
    after { answers = first }
    after { section.option("1").setSelected(true) }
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
    after { offer(2, into = group.section("late")) }
    node("1").tap()
    assertThat(checked()).containsExactly("0")
    assertThat(asked).containsExactly(mapOf("late" to listOf("1")))
  }

  @Composable
  private fun Reader(read: () -> String) {
    composed += read()
  }

  private fun after(edit: () -> Unit): List<String> {
    composed.clear()
    edit()
    Nodes.settle(root)
    return composed
  }
}
