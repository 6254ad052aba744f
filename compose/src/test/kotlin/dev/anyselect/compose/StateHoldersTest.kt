package dev.anyselect.compose

import android.view.accessibility.AccessibilityNodeInfo
import androidx.compose.foundation.layout.Column
import androidx.compose.material3.FilterChip
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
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
import dev.anyselect.view.look.ChipSelector
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** What `OptionState`, `SectionState`, `GroupState` and `SubsetState` recompose. */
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
  fun aSectionsRequirementProblemAndFlagsAreObserved() {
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
