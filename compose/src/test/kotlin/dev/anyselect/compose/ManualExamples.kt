package dev.anyselect.compose

import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.FlowRow
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.material3.Button
import androidx.compose.material3.FilterChip
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Text
import androidx.compose.material3.TriStateCheckbox
import androidx.compose.runtime.Composable
import androidx.compose.runtime.key
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.heading
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Count
import dev.anyselect.rule.Rules
import dev.anyselect.view.Messages

// The examples of the README and the manual, word for word.

@Composable
fun SizePicker(sizes: List<String>, modifier: Modifier = Modifier) {
  val picks = rememberSelection(sizes)
  Column(modifier.optionGroup(picks)) {
    for (size in sizes) {
      Row(Modifier.option(picks, size).fillMaxWidth().padding(12.dp)) {
        RadioButton(size in picks, onClick = null)
        Text(size)
      }
    }
    Text("You chose ${picks.selectedItem ?: "nothing"}")
  }
}

@Composable
fun Toppings(toppings: List<String>, soldOut: Set<String>, modifier: Modifier = Modifier) {
  val picks =
    rememberSelection(toppings, mode = ChoiceMode.multiple(), max = 2, enabled = { it !in soldOut })
  FlowRow(modifier.optionGroup(picks)) {
    for (topping in toppings) {
      FilterChip(
        selected = topping in picks,
        onClick = { picks.choose(topping) },
        label = { Text(topping) },
        modifier = Modifier.option(picks, topping, clickable = false),
        enabled = picks[topping].enabled,
      )
    }
    picks.refusal?.let { Text(Messages.describe(LocalContext.current, it.reason)) }
  }
}

@Composable
fun DishSearch(dishes: List<Dish>, query: String, modifier: Modifier = Modifier) {
  val matches = remember(dishes, query) { dishes.filter { query in it.name } }
  val picks = rememberSelection(dishes, Dish::id, ChoiceMode.multiple(), shown = matches)
  Column(modifier) {
    TriStateCheckbox(
      picks.all.value,
      picks.all::choose,
      Modifier.semantics { contentDescription = "Select all" },
    )
    LazyColumn(Modifier.optionGroup(picks)) {
      items(matches, key = Dish::id) { DishRow(picks, it) }
    }
  }
}

@Composable
fun HoistedDishes(
  dishes: List<Dish>,
  ids: Set<Int>,
  onIdsChange: (Set<Int>) -> Unit,
  modifier: Modifier = Modifier,
) {
  val picks = rememberSelection(dishes, ids, Dish::id, ChoiceMode.multiple()) { onIdsChange(it) }
  LazyColumn(modifier.optionGroup(picks)) { items(dishes, key = Dish::id) { DishRow(picks, it) } }
}

@Composable
private fun DishRow(picks: Selection<Dish>, dish: Dish) {
  Text(dish.name, Modifier.option(picks, dish).fillMaxWidth().heightIn(min = 48.dp))
}

@Composable
fun Question(section: Section, modifier: Modifier = Modifier) {
  val question = rememberSectionState(section)
  if (question.applicable) {
    Column(modifier) {
      question.label?.let { Text("$it", Modifier.semantics { heading() }) }
      question.error?.let { Text("$it", color = MaterialTheme.colorScheme.error) }
      FlowRow(Modifier.optionGroup(section)) {
        for (option in question.options) key(option) { Answer(option) }
      }
    }
  }
}

@Composable
private fun Answer(option: Option) {
  val state = rememberOptionState(option)
  val choice = Modifier.option(state, clickable = false)
  FilterChip(state.selected, state::choose, { Text("${state.label}") }, choice, state.enabled)
}

@Composable
fun Form(form: SelectorGroup, onSubmit: () -> Unit, modifier: Modifier = Modifier) {
  val context = LocalContext.current
  Column(modifier) {
    for (section in rememberGroupState(form).sections) key(section) { Question(section) }
    Button({ if (form.validate { Messages.describe(context, it) }) onSubmit() }) { Text("Send") }
  }
}

@Composable
fun Travel(ways: List<String>, modifier: Modifier = Modifier) {
  val form = rememberSelectorGroup {
    addRule(Count.atLeast(1).forSection(section("travel")))
    addRule(Rules.onlyWhen(section("parking"), Condition.selected(section("travel"), "Car")))
    section("parking").setOptions(listOf("Street", "Garage"), Mapping({ it }, { it }))
  }
  val picks = rememberSelection(ways, section = form.section("travel"))
  Column(modifier) {
    for (way in ways) Text(way, Modifier.option(picks, way).fillMaxWidth().heightIn(min = 48.dp))
    Question(form.section("parking"))
  }
}
