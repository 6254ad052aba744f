package dev.anyselect.compose

import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.layout.width
import androidx.compose.material3.Text
import androidx.compose.material3.TextField
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import com.google.common.truth.Truth.assertThat
import dev.anyselect.Mapping
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.rule.Count
import dev.anyselect.rule.Rules
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.GraphicsMode

/** Runs the examples of the README and the manual. */
@RunWith(RobolectricTestRunner::class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
class ManualExamplesTest : Screen() {
  private var names by mutableStateOf(listOf("Bus", "Car", "Tram"))
  private val dishes
    get() = names.map { Dish(it.hashCode(), it, price = 1) }

  @Test
  fun radioButtons() {
    show { SizePicker(names) }
    assertSound()
    assertThat(words()).contains("You chose Car")
  }

  @Test
  fun chipsWithALimitAndOneSoldOut() {
    var soldOut by mutableStateOf(setOf("Bus"))
    show { Toppings(names, soldOut) }
    node("Bus").tap()
    assertSound()
    update { soldOut = emptySet() }
    listOf("Tram", "Bus").forEach { node(it).tap() }
    assertThat(words()).contains("Choose at most 2 options")
  }

  @Test
  fun aSearchWithSelectAll() {
    var query by mutableStateOf("")
    show { DishSearch(dishes, query) }
    assertSound()
    update { query = "Tr" }
    node("Select all").tap()
    update { query = "" }
    assertThat(checked()).containsExactly("Car", "Tram")
  }

  @Test
  fun aHoistedSelection() {
    var ids by mutableStateOf(emptySet<Int>())
    show { HoistedDishes(dishes, ids, { ids = it }) }
    assertSound()
    assertThat(ids).containsExactly("Car".hashCode())
  }

  @Test
  fun aQuestionSurvivesReorderingFilteringAndDisabling() {
    section.setOptions(names, LABELS)
    section.option("Bus").isEnabled = false
    show { Question(section) }
    assertThat(node("Bus").info.isEnabled).isFalse()
    assertSound { section.moveToFront(section.options.reversed()) }
    update { section.setFilter { it.key == "Bus" } }
    update { section.filter = null }
    assertThat(checked()).containsExactly("Car")
  }

  @Test
  fun aFormWithAFollowUp() {
    val why = group.section("why").apply { setOptions(listOf("Late"), LABELS) }
    group.addRule(Rules.onlyWhen(why, section.setOptions(listOf("No"), LABELS).single()))
    group.addRule(Count.atLeast(1).forSection(why))
    var sent = 0
    show { Form(group, { sent++ }) }
    node("No").tap()
    node("Send").tap()
    assertThat(words()).contains("Choose an option")
    node("Late").tap()
    node("Send").tap()
    assertThat(sent).isEqualTo(1)
  }

  @Test
  fun aSelectionInsideAForm() {
    show { Travel(names) }
    assertSound()
    assertThat(words()).contains("Garage")
  }

  @Test
  fun aHoistedSection() {
    section.setOptions(names, LABELS)
    show {
      var keys by rememberSaveable { mutableStateOf(listOf("Bus")) }
      OwnedSelection(section, keys) { keys = it }
      Question(section)
    }
    assertSound()
  }

  @Test
  fun aHoistedForm() {
    val form = group
    section.setOptions(names, LABELS)
    show {
      var answers by rememberSaveable { mutableStateOf(emptyMap<String, List<String>>()) }
      OwnedSelection(form, answers) { answers = it }
      Form(form, {})
    }
    assertSound()
  }

  @Test
  fun anOtherField() {
    show {
      val picks = rememberSelection(listOf("Other"))
      Column {
        Item(picks, "Other")
        var other by rememberOptionText(picks["Other"])
        TextField(other, { other = it }, label = { Text("Please say how") })
      }
    }
    Nodes.all(root).single { it.info.isEditable }.tap()
    update { Keyboard.of(root).type("Boat") }
    assertThat(checked()).containsExactly("Other")
  }

  /** What any example must get right, since apps copy it: targets, reordering and rotation. */
  private fun assertSound(reorder: () -> Unit = { names = names.reversed() }) {
    val target = (48 * root.resources.displayMetrics.density).toInt()
    val options = Nodes.all(root).filter { it.info.isCheckable }
    assertThat(options.minOf { minOf(it.bounds().width(), it.bounds().height()) }).isAtLeast(target)
    node("Car").tap()
    update(reorder)
    rotate()
    assertThat(checked()).containsExactly("Car")
  }

  private companion object {
    val LABELS = Mapping<String>({ it }, { it })
  }
}
