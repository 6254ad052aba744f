package dev.anyselect.gallery.manual

import androidx.activity.compose.BackHandler
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.material3.Checkbox
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.runtime.Composable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.dp
import androidx.lifecycle.SavedStateHandle
import androidx.lifecycle.ViewModel
import androidx.paging.compose.LazyPagingItems
import androidx.paging.compose.itemKey
import dev.anyselect.ChoiceMode
import dev.anyselect.compose.Selection
import dev.anyselect.compose.option
import dev.anyselect.compose.optionGroup
import dev.anyselect.compose.optionList
import dev.anyselect.compose.rememberSelection
import dev.anyselect.compose.rememberSingleSelection
import kotlinx.coroutines.flow.StateFlow

// The manual's recipes that need Paging or a ViewModel, which only the gallery depends on.

data class Dish(val id: Int, val name: String)

class DishModel(private val state: SavedStateHandle) : ViewModel() {
  val ids: StateFlow<Set<Int>> = state.getStateFlow("ids", emptySet())

  fun select(ids: Set<Int>) {
    state["ids"] = ids
  }
}

@Composable
fun SelectionBar(picks: Selection<Dish>, onDelete: () -> Unit, modifier: Modifier = Modifier) {
  BackHandler(enabled = picks.count > 0, onBack = picks::clear)
  if (picks.count > 0) {
    Row(modifier, verticalAlignment = Alignment.CenterVertically) {
      Text("${picks.count} selected", Modifier.weight(1f).padding(12.dp))
      TextButton(onClick = picks::selectAll) { Text("All") }
      TextButton(onClick = picks::invert) { Text("Invert") }
      TextButton(onClick = onDelete) { Text("Delete") }
    }
  }
}

@Composable
fun PagedDishes(
  dishes: LazyPagingItems<Dish>,
  ids: Set<Int>,
  onSelect: (Set<Int>) -> Unit,
  onOpen: (Dish) -> Unit,
  onDelete: () -> Unit,
  modifier: Modifier = Modifier,
) {
  val picks =
    rememberSelection(
      items = dishes.itemSnapshotList.items,
      selectedKeys = ids,
      key = Dish::id,
      mode = ChoiceMode.multiple(),
      keepMissing = true,
      onSelectedKeysChange = onSelect,
    )
  val listState = rememberLazyListState()
  Column(modifier) {
    LazyColumn(Modifier.weight(1f).optionList(listState), listState) {
      items(dishes.itemCount, dishes.itemKey(Dish::id)) { index ->
        val dish = dishes[index] ?: return@items Spacer(Modifier.height(48.dp)) // A placeholder.
        Row(Modifier.option(picks, dish, onOpen = { onOpen(dish) }).fillMaxWidth().padding(12.dp)) {
          Checkbox(dish in picks, onCheckedChange = null)
          Text(dish.name)
        }
      }
    }
    SelectionBar(picks, onDelete) // Above the list, it would push the rows from under the finger.
  }
}

enum class Theme {
  Light,
  Dark,
}

@Composable
fun ThemeSetting(theme: Theme, onChange: (Theme) -> Unit, modifier: Modifier = Modifier) {
  val picks = rememberSingleSelection(Theme.entries, selectedKey = theme, onSelect = onChange)
  Column(modifier.optionGroup(picks)) {
    for (each in Theme.entries) {
      Row(Modifier.option(picks, each).fillMaxWidth().padding(12.dp)) {
        RadioButton(each in picks, onClick = null)
        Text(each.name)
      }
    }
  }
}
