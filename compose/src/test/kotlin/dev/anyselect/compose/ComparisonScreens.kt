package dev.anyselect.compose

import androidx.compose.foundation.combinedClickable
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.FlowRow
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.foundation.selection.toggleable
import androidx.compose.material3.Button
import androidx.compose.material3.Checkbox
import androidx.compose.material3.FilterChip
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.runtime.Composable
import androidx.compose.runtime.collectAsState
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.semantics.selected
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import dev.anyselect.ChoiceMode
import kotlinx.coroutines.flow.StateFlow

// Three everyday screens, each written with AnySelect and with plain Compose state.

data class Dish(val id: Int, val name: String, val price: Int)

data class Mail(val id: Long, val subject: String)

@Composable
fun BrandSheet(
  brands: List<String>,
  applied: List<String>,
  onClose: (List<String>) -> Unit,
  modifier: Modifier = Modifier,
) {
  val picks = rememberSelection(brands, mode = ChoiceMode.multiple(), initialKeys = applied)
  FlowRow(modifier.optionGroup(picks)) {
    for (brand in brands) {
      val choice = Modifier.option(picks, brand, clickable = false)
      FilterChip(brand in picks, { picks.choose(brand) }, { Text(brand) }, choice)
    }
    TextButton({ onClose(applied) }) { Text("Cancel") }
    Button({ onClose(picks.selected) }) { Text("Apply") }
  }
}

@Composable
fun PlainBrandSheet(
  brands: List<String>,
  applied: List<String>,
  onClose: (List<String>) -> Unit,
  modifier: Modifier = Modifier,
) {
  var picks by rememberSaveable { mutableStateOf(applied) }
  FlowRow(modifier) {
    for (brand in brands) {
      val toggle = { picks = if (brand in picks) picks - brand else picks + brand }
      FilterChip(brand in picks, toggle, { Text(brand) })
    }
    TextButton({ onClose(applied) }) { Text("Cancel") }
    Button({ onClose(picks.filter { it in brands }) }) { Text("Apply") }
  }
}

@Composable
fun Dishes(menu: StateFlow<List<Dish>>, modifier: Modifier = Modifier) {
  val dishes by menu.collectAsState()
  val picks = rememberSelection(dishes, key = Dish::id, mode = ChoiceMode.multiple())
  Column(modifier) {
    Text("Total ${picks.selected.sumOf(Dish::price)}")
    LazyColumn(Modifier.optionGroup(picks)) {
      items(dishes, key = Dish::id) { dish ->
        Row(Modifier.option(picks, dish).fillMaxWidth().padding(12.dp)) {
          Checkbox(dish in picks, onCheckedChange = null)
          Text(dish.name)
        }
      }
    }
  }
}

@Composable
fun PlainDishes(menu: StateFlow<List<Dish>>, modifier: Modifier = Modifier) {
  val dishes by menu.collectAsState()
  var ids by rememberSaveable { mutableStateOf(emptySet<Int>()) }
  Column(modifier) {
    Text("Total ${dishes.filter { it.id in ids }.sumOf(Dish::price)}")
    LazyColumn {
      items(dishes, key = Dish::id) { dish ->
        val toggle = { checked: Boolean -> ids = if (checked) ids + dish.id else ids - dish.id }
        val choice = Modifier.toggleable(dish.id in ids, true, Role.Checkbox, null, toggle)
        Row(choice.fillMaxWidth().padding(12.dp)) {
          Checkbox(dish.id in ids, onCheckedChange = null)
          Text(dish.name)
        }
      }
    }
  }
}

@Composable
fun Inbox(mails: List<Mail>, onOpen: (Mail) -> Unit, modifier: Modifier = Modifier) {
  val picks = rememberSelection(mails, key = Mail::id, mode = ChoiceMode.multiple())
  val list = rememberLazyListState()
  Column(modifier) {
    Text("${picks.selected.size} selected")
    LazyColumn(Modifier.optionList(list), list) {
      items(mails, key = Mail::id) { mail ->
        Row(Modifier.option(picks, mail, onOpen = { onOpen(mail) }).fillMaxWidth().padding(12.dp)) {
          Checkbox(mail in picks, onCheckedChange = null)
          Text(mail.subject)
        }
      }
    }
  }
}

@Composable
fun PlainInbox(mails: List<Mail>, onOpen: (Mail) -> Unit, modifier: Modifier = Modifier) {
  var ids by rememberSaveable { mutableStateOf(emptySet<Long>()) }
  val count = mails.count { it.id in ids }
  Column(modifier) {
    Text("$count selected")
    LazyColumn {
      items(mails, key = Mail::id) { mail ->
        val toggle = { ids = if (mail.id in ids) ids - mail.id else ids + mail.id }
        val click = { if (count == 0) onOpen(mail) else toggle() }
        val choice = Modifier.combinedClickable(onLongClick = toggle, onClick = click)
        Row(choice.semantics { selected = mail.id in ids }.fillMaxWidth().padding(12.dp)) {
          Checkbox(mail.id in ids, onCheckedChange = null)
          Text(mail.subject)
        }
      }
    }
  }
}
