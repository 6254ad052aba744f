package dev.anyselect.compose

import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.material3.Button
import androidx.compose.material3.FilterChip
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.LocalContext
import com.google.common.truth.Truth.assertThat
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Nodes
import dev.anyselect.rule.Count
import dev.anyselect.rule.Rules
import dev.anyselect.view.Messages
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

@Composable
fun Sizes(modifier: Modifier = Modifier) {
  val order = rememberSelectorGroup { listOf("Small", "Large").forEach(section("size")::option) }
  Column(modifier) {
    for (option in rememberSectionState(order.section("size")).options) {
      val state = rememberOptionState(option)
      Row(Modifier.option(state)) {
        RadioButton(state.selected, onClick = null)
        Text(option.key)
      }
    }
  }
}

@Composable
fun Chips(section: Section, modifier: Modifier = Modifier) {
  val list = rememberLazyListState()
  val options = rememberSectionState(section).options
  LazyColumn(modifier.optionList(list), list) {
    items(options, key = { it.key }) { option ->
      val state = rememberOptionState(option)
      val choice = Modifier.option(state, clickable = false)
      FilterChip(state.selected, state::choose, { Text(option.key) }, choice)
    }
  }
}

@Composable
fun Question(section: Section, modifier: Modifier = Modifier) {
  val state = rememberSectionState(section)
  if (state.applicable) {
    Column(modifier) {
      state.error?.let { Text(it.toString()) }
      for (option in state.options) {
        val answer = key(option) { rememberOptionState(option) }
        val choice = Modifier.option(answer, clickable = false)
        FilterChip(answer.selected, answer::choose, { Text(option.key) }, choice)
      }
    }
  }
}

@Composable
fun Form(form: SelectorGroup, onSubmit: () -> Unit, modifier: Modifier = Modifier) {
  val context = LocalContext.current
  Column(modifier) {
    for (section in rememberGroupState(form).sections) key(section) { Question(section) }
    Button({ if (form.validate { Messages.describe(context, it) }) onSubmit() }) { Text("Send") }
  }
}

/** Runs the examples of the README and the manual. */
@RunWith(RobolectricTestRunner::class)
class ManualExamplesTest : Screen() {
  @Test
  fun radioButtons() {
    show { Sizes() }
    node("Large").tap()
    assertThat(checked()).containsExactly("Large")
  }

  @Test
  fun aFormWithAFollowUp() {
    val why = group.section("why").apply { option("Late") }
    group.addRule(Rules.onlyWhen(why, section.option("No")))
    group.addRule(Count.atLeast(1).forSection(why))
    var sent = 0
    show { Form(group, { sent++ }) }
    node("No").tap()
    node("Send").tap()
    assertThat(Nodes.all(root).map { it.words }).contains("Choose at least 1 option")
    node("Late").tap()
    node("Send").tap()
    assertThat(sent).isEqualTo(1)
  }

  @Test
  fun ownedChipsInAList() {
    offer(3)
    show {
      var keys by rememberSaveable { mutableStateOf(listOf("0")) }
      OwnedSelection(section, keys) { keys = it }
      Chips(section)
    }
    node("2").tap()
    assertThat(checked()).containsExactly("2")
  }
}
