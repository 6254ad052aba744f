package dev.anyselect.compose.manual

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.FlowRow
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.material3.Button
import androidx.compose.material3.Checkbox
import androidx.compose.material3.FilterChip
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.material3.TextField
import androidx.compose.material3.TriStateCheckbox
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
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
import dev.anyselect.compose.OptionState
import dev.anyselect.compose.Selection
import dev.anyselect.compose.option
import dev.anyselect.compose.optionGroup
import dev.anyselect.compose.optionList
import dev.anyselect.compose.rememberGroupState
import dev.anyselect.compose.rememberOptionState
import dev.anyselect.compose.rememberOptionText
import dev.anyselect.compose.rememberSectionState
import dev.anyselect.compose.rememberSelection
import dev.anyselect.compose.rememberSelectorGroup
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Rules
import dev.anyselect.view.Messages

// The examples of the README and the manual, word for word. They have a package of their own, so
// they need the same imports as an app.

@Composable
fun SizePicker(sizes: List<String>, soldOut: Set<String>, modifier: Modifier = Modifier) {
  val picks = rememberSelection(sizes, enabled = { it !in soldOut })
  Column(modifier.optionGroup(picks)) {
    for (size in sizes) {
      key(size) {
        Row(Modifier.option(picks, size).fillMaxWidth().padding(12.dp)) {
          RadioButton(size in picks, onClick = null, enabled = picks[size].enabled)
          Text(size, Modifier.padding(start = 12.dp))
        }
      }
    }
    Text("You chose ${picks.selectedItem ?: "nothing"}")
  }
}

data class Dish(val id: Int, val name: String, val price: Int, val inStock: Boolean)

@Composable
fun Dishes(dishes: List<Dish>, modifier: Modifier = Modifier) {
  val picks = rememberSelection(dishes, Dish::id, ChoiceMode.multiple(), enabled = Dish::inStock)
  Column(modifier) {
    Text("Total ${picks.selected.sumOf(Dish::price)}")
    LazyColumn(Modifier.optionGroup(picks)) { items(dishes, key = Dish::id) { DishRow(picks, it) } }
  }
}

@Composable
private fun DishRow(picks: Selection<Dish>, dish: Dish) {
  Row(Modifier.option(picks, dish).fillMaxWidth().padding(12.dp)) {
    Checkbox(dish in picks, onCheckedChange = null, enabled = picks[dish].enabled)
    Text(dish.name)
  }
}

@Composable
fun Toppings(toppings: List<String>, soldOut: Set<String>, modifier: Modifier = Modifier) {
  val picks =
    rememberSelection(toppings, mode = ChoiceMode.multiple(), max = 2, enabled = { it !in soldOut })
  Column(modifier) {
    FlowRow(Modifier.optionGroup(picks), Arrangement.spacedBy(8.dp)) {
      for (topping in toppings) {
        key(topping) {
          FilterChip(
            selected = topping in picks,
            onClick = { picks.choose(topping) },
            label = { Text(topping) },
            modifier = Modifier.option(picks, topping, clickable = false),
            enabled = picks[topping].enabled,
          )
        }
      }
    }
    picks.refusal?.let { Text(Messages.describe(LocalContext.current, it.reason)) }
  }
}

@Composable
fun DishFilter(
  dishes: List<Dish>,
  appliedIds: Set<Int>,
  onApply: (List<Dish>) -> Unit,
  modifier: Modifier = Modifier,
) {
  val picks =
    rememberSelection(
      items = dishes,
      key = Dish::id,
      mode = ChoiceMode.multiple(),
      initialKeys = appliedIds,
      enabled = Dish::inStock,
    )
  Column(modifier) {
    LazyColumn(Modifier.weight(1f, fill = false).optionGroup(picks)) {
      items(dishes, key = Dish::id) { DishRow(picks, it) }
    }
    Row {
      TextButton(onClick = { picks.clear() }) { Text("Clear") }
      Button(onClick = { onApply(picks.selected) }) { Text("Apply") }
    }
  }
}

@Composable
fun DishSearch(dishes: List<Dish>, query: String, modifier: Modifier = Modifier) {
  val matches = remember(dishes, query) { dishes.filter { query in it.name } }
  val picks =
    rememberSelection(
      items = dishes,
      key = Dish::id,
      mode = ChoiceMode.multiple(),
      enabled = Dish::inStock,
      shown = matches,
    )
  Column(modifier) {
    TriStateCheckbox(
      state = picks.all.value,
      onClick = picks.all::choose,
      modifier = Modifier.semantics { contentDescription = "Select all" },
      enabled = picks.all.enabled,
    )
    LazyColumn(Modifier.optionGroup(picks)) {
      items(matches, key = Dish::id) { DishRow(picks, it) }
    }
  }
}

@Composable
fun DishBrowser(dishes: List<Dish>, onOpen: (Dish) -> Unit, modifier: Modifier = Modifier) {
  val picks = rememberSelection(dishes, Dish::id, ChoiceMode.multiple(), enabled = Dish::inStock)
  val listState = rememberLazyListState()
  LazyColumn(modifier.optionList(listState), listState) {
    items(dishes, key = Dish::id) { dish ->
      Row(Modifier.option(picks, dish, onOpen = { onOpen(dish) }).fillMaxWidth().padding(12.dp)) {
        Checkbox(dish in picks, onCheckedChange = null, enabled = picks[dish].enabled)
        Text(dish.name)
      }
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
  val picks =
    rememberSelection(
      items = dishes,
      selectedKeys = ids,
      key = Dish::id,
      mode = ChoiceMode.multiple(),
      enabled = Dish::inStock,
      onSelectedKeysChange = onIdsChange,
    )
  LazyColumn(modifier.optionGroup(picks)) { items(dishes, key = Dish::id) { DishRow(picks, it) } }
}

@Composable
fun TravelSurvey(onSubmit: (List<Option>) -> Unit, modifier: Modifier = Modifier) {
  val form = rememberSelectorGroup {
    val names = Mapping<String>({ it }, { it }) // Each string is both the key and the label.
    val travel = section("travel").apply { label = "How do you travel?" }
    val parking = section("parking").apply { label = "Where do you park?" }
    travel.setOptions(listOf("Bus", "Car", "Other"), names)
    parking.setOptions(listOf("Street", "Garage"), names)
    addRule(Rules.required(travel))
    addRule(Rules.textRequired(travel.option("Other")))
    addRule(Rules.onlyWhen(parking, Condition.selected(travel, "Car")))
  }
  Form(form, onSubmit = { onSubmit(form.selected) }, modifier)
}

@Composable
fun Form(form: SelectorGroup, onSubmit: () -> Unit, modifier: Modifier = Modifier) {
  val context = LocalContext.current
  val sections = rememberGroupState(form).sections
  val listState = rememberLazyListState()
  fun send() {
    if (form.validate { Messages.describe(context, it) }) {
      onSubmit()
    } else {
      listState.requestScrollToItem(sections.indexOf(form.problems.keys.first()))
    }
  }
  LazyColumn(modifier, listState) {
    items(sections, key = { it.name }) { Question(it) }
    item { Button(onClick = ::send) { Text("Send") } }
  }
}

@Composable
fun Question(section: Section, modifier: Modifier = Modifier) {
  val question = rememberSectionState(section)
  if (question.applicable) {
    Column(modifier) {
      question.label?.let { Text("$it", Modifier.semantics { heading() }) }
      question.hint?.let { Text("$it") }
      question.error?.let { Text("$it", color = MaterialTheme.colorScheme.error) }
      FlowRow(Modifier.optionGroup(section), Arrangement.spacedBy(8.dp)) {
        for (option in question.options) key(option) { Answer(option) }
      }
      question.options.find { it.key == "Other" }?.let { OtherField(rememberOptionState(it)) }
    }
  }
}

@Composable
private fun Answer(option: Option) {
  val state = rememberOptionState(option)
  FilterChip(
    selected = state.selected,
    onClick = state::choose,
    label = { Text("${state.label ?: option.key}") },
    modifier = Modifier.option(state, clickable = false),
    enabled = state.enabled,
  )
}

@Composable
fun OtherField(other: OptionState, modifier: Modifier = Modifier) {
  var text by rememberOptionText(other)
  TextField(
    value = text,
    onValueChange = { text = it },
    modifier = modifier,
    enabled = other.enabled,
    readOnly = other.readOnly,
    label = { Text("Please say how") },
  )
}
