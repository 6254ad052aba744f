package dev.anyselect.compose.manual

import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.text.BasicText
import androidx.compose.foundation.verticalScroll
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.dp
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.compose.Host
import dev.anyselect.compose.option
import dev.anyselect.compose.rememberSelection
import dev.anyselect.compose.rememberSelectorGroup
import dev.anyselect.device.Nodes
import dev.anyselect.device.RandomUser
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Rules
import java.util.Random
import org.junit.After
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.Config

/** A random user tries each list of the manual, while its dishes come, go and sell out. */
@RunWith(RobolectricTestRunner::class)
@Config(sdk = [35])
class RandomUserTest {
  private var dishes by mutableStateOf(emptyList<Dish>())
  private var query by mutableStateOf("")
  private var ids by mutableStateOf(emptySet<Int>())

  @After
  fun forgetContent() {
    Host.content = {}
  }

  @Test fun dishes() = drive { Dishes(dishes) }

  @Test fun dishFilter() = drive { DishFilter(dishes, appliedIds = setOf(2, 70), onApply = {}) }

  @Test fun dishSearch() = drive { DishSearch(dishes, query) }

  @Test fun dishBrowser() = drive { DishBrowser(dishes, onOpen = {}) }

  @Test fun travelSurvey() = drive { TravelSurvey(onSubmit = {}) }

  @Test
  fun aLongForm() = drive {
    val form = rememberSelectorGroup {
      val names = Mapping<String>({ it }, { it })
      repeat(30) { section("q$it").setOptions(listOf("Yes", "No", "Other"), names) }
      for ((question, followUp) in sections.chunked(2)) {
        addRule(Rules.required(question))
        addRule(Rules.onlyWhen(followUp, Condition.selected(question, "Yes")))
      }
    }
    Form(form, onSubmit = {}, Modifier.fillMaxSize())
  }

  @Test
  fun sizePickerAndToppings() = drive {
    val names = dishes.map(Dish::name)
    val soldOut = dishes.filterNot(Dish::inStock).map(Dish::name).toSet()
    Column(Modifier.verticalScroll(rememberScrollState())) {
      Toppings(names.take(20), soldOut)
      SizePicker(names, soldOut)
    }
  }

  @Test
  fun hoistedDishes() =
    drive(
      check = { screen ->
        for (row in
          Nodes.all(screen.window.decorView).filter {
            it.info.isCheckable && it.words.isNotEmpty()
          }) {
          assertThat(row.info.isChecked).isEqualTo(row.words.substringAfter(' ').toInt() in ids)
        }
      }
    ) {
      HoistedDishes(dishes, ids, { ids = it })
    }

  /** A row's node gets its state from the modifier. What the app draws comes from `in`. */
  @Test
  fun eachRowDrawsWhatItsNodeSays() =
    drive(
      check = { screen ->
        for (row in Nodes.all(screen.window.decorView).filter { it.info.isCheckable }) {
          if (row.words.isNotEmpty()) assertThat(row.words).endsWith("${row.info.isChecked}")
        }
      }
    ) {
      val picks = rememberSelection(dishes, Dish::id, ChoiceMode.multiple(), keepMissing = true)
      LazyColumn {
        items(dishes, key = Dish::id) {
          BasicText("${it.name} ${it in picks}", Modifier.option(picks, it).height(48.dp))
        }
      }
    }

  private fun drive(check: (Host) -> Unit = {}, content: @Composable () -> Unit) {
    Host.content = content
    for (seed in RandomUser.seeds()) {
      dishes = List(60) { dish(it) }
      ids = emptySet()
      query = ""
      RandomUser(Host::class.java, seed)
        .reloading { _, random -> reload(random) }
        .checking(check)
        .run(40)
    }
  }

  private fun reload(random: Random) {
    query = listOf("", "", "1", "5", "none")[random.nextInt(5)]
    dishes =
      when (random.nextInt(6)) {
        0 -> emptyList()
        1 -> dishes.shuffled(random)
        2 -> dishes.filter { random.nextInt(4) > 0 }
        else -> List(50 * (1 + random.nextInt(2))) { dish(it, inStock = random.nextInt(9) > 0) }
      }
  }

  private fun dish(id: Int, inStock: Boolean = true) = Dish(id, "Dish $id", price = id, inStock)
}
