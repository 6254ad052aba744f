package dev.anyselect.compose.manual

import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.Button
import androidx.compose.material3.Checkbox
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.key
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.semantics.heading
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import dev.anyselect.ChoiceMode
import dev.anyselect.compose.Selection
import dev.anyselect.compose.option
import dev.anyselect.compose.optionGroup
import dev.anyselect.compose.rememberSelection
import dev.anyselect.view.Messages

data class Food(val id: String, val name: String, val inStock: Boolean = true)

@Composable
fun LunchScreen(
  soups: List<Food>,
  extras: List<Food>,
  onOrder: (List<Food>) -> Unit,
  modifier: Modifier = Modifier,
) {
  val soup = rememberSelection(soups, key = Food::id, enabled = Food::inStock)
  val chosenExtras =
    rememberSelection(extras, Food::id, ChoiceMode.multiple(), max = 2, enabled = Food::inStock)

  Column(modifier.safeDrawingPadding().verticalScroll(rememberScrollState()).padding(16.dp)) {
    FoodQuestion("Soup", soups, soup) { selected, enabled ->
      RadioButton(selected, onClick = null, enabled = enabled)
    }
    FoodQuestion("Extras", extras, chosenExtras) { selected, enabled ->
      Checkbox(selected, onCheckedChange = null, enabled = enabled)
    }
    Button(
      onClick = { onOrder(soup.selected + chosenExtras.selected) },
      enabled = soup.selectedItem != null,
    ) {
      Text("Order")
    }
  }
}

@Composable
private fun FoodQuestion(
  title: String,
  foods: List<Food>,
  picks: Selection<Food>,
  mark: @Composable (selected: Boolean, enabled: Boolean) -> Unit,
) {
  Column {
    Text(title, Modifier.semantics { heading() })
    Column(Modifier.optionGroup(picks)) {
      for (food in foods) {
        key(food.id) {
          Row(Modifier.option(picks, food).fillMaxWidth().padding(12.dp)) {
            mark(food in picks, picks[food].enabled)
            Text(food.name, Modifier.padding(start = 12.dp))
          }
        }
      }
    }
    picks.refusal?.let { Text(Messages.describe(LocalContext.current, it.reason)) }
  }
}
