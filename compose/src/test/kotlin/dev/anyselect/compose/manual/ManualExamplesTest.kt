package dev.anyselect.compose.manual

import android.graphics.Bitmap
import android.graphics.Canvas
import android.os.Build
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.core.graphics.createBitmap
import com.google.common.truth.Truth.assertThat
import com.google.common.truth.Truth.assertWithMessage
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.SelectorGroup
import dev.anyselect.compose.OwnedSelection
import dev.anyselect.compose.Screen
import dev.anyselect.compose.rememberSelection
import dev.anyselect.compose.rememberSelectorGroup
import dev.anyselect.device.Finger
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.rule.Rules
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.Config
import org.robolectric.annotation.GraphicsMode

/** Runs the Compose examples of the README and the manual. */
@RunWith(RobolectricTestRunner::class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(qualifiers = "w600dp-h800dp")
class ManualExamplesTest : Screen() {
  private var names by mutableStateOf(listOf("Bus", "Car", "Tram"))
  private var soldOut by mutableStateOf(emptySet<String>())
  private val dishes
    get() = names.map { Dish(it.hashCode(), it, price = 1, inStock = it !in soldOut) }

  @Test
  fun radioButtons() {
    show { SizePicker(names, soldOut) }
    assertSafeToCopy()
    assertThat(words()).contains("You chose Car")
  }

  @Test
  fun theLunchScreenNeedsASoupAndAllowsTwoExtras() {
    val extras = listOf("Egg", "Nori", "Corn").map { Food(it, it) }
    var ordered = emptyList<Food>()
    show { LunchScreen(names.map { Food(it, it, it !in soldOut) }, extras, { ordered = it }) }
    assertThat(node("Order").info.isEnabled).isFalse()
    assertSafeToCopy()
    extras.forEach { node(it.name).tap() }
    assertThat(words()).contains("Choose at most 2 options")
    killAndRestore()
    node("Order").tap()
    assertThat(ordered.map { it.id }).containsExactly("Car", "Egg", "Nori").inOrder()
  }

  @Test
  fun theLunchScreensExtras() {
    val soups = listOf(Food("miso", "Miso"))
    show { LunchScreen(soups, names.map { Food(it, it, it !in soldOut) }, {}) }
    assertSafeToCopy()
  }

  @Test
  fun aLazyListWithATotal() {
    show { Dishes(dishes) }
    assertSafeToCopy()
    assertThat(words()).contains("Total 1")
  }

  @Test
  fun chipsWithALimit() {
    show { Toppings(names, soldOut) }
    assertSafeToCopy()
    update { soldOut = emptySet() }
    listOf("Tram", "Bus").forEach { node(it).tap() }
    assertThat(words()).contains("Choose at most 2 options")
  }

  @Test
  fun aFilterSheetStartsFromWhatWasApplied() {
    var open by mutableStateOf(true)
    var applied = setOf("Tram".hashCode())
    show { if (open) DishFilter(dishes, applied, { applied = it.map(Dish::id).toSet() }) }
    node("Car").tap()
    update { open = false }
    update { open = true }
    assertThat(checked()).containsExactly("Tram")
    node("Clear").tap()
    assertSafeToCopy()
    node("Apply").tap()
    assertThat(applied).containsExactly("Car".hashCode())
  }

  @Test
  fun aSearchWithSelectAll() {
    var query by mutableStateOf("")
    show { DishSearch(dishes, query) }
    assertSafeToCopy()
    update { query = "Tr" }
    node("Select all").tap()
    update { query = "" }
    update { soldOut = emptySet() }
    assertThat(checked()).containsExactly("Car", "Tram")
  }

  @Test
  fun aTapOpensUntilALongPressStartsTheSelection() {
    val opened = mutableListOf<String>()
    show { DishBrowser(dishes, { opened += it.name }) }
    node("Tram").tap()
    assertSafeToCopy(select = { update { longPress(it).up() } })
    node("Tram").tap()
    assertThat(checked()).containsExactly("Car", "Tram")
    assertThat(opened).containsExactly("Tram")
  }

  @Test
  fun aHoistedSelection() {
    var ids by mutableStateOf(emptySet<Int>())
    show { HoistedDishes(dishes, ids, { ids = it }) }
    assertSafeToCopy()
    assertThat(ids).containsExactly("Car".hashCode())
  }

  @Test
  fun aSurveyValidatesOpensItsFollowUpAndSurvivesRotation() {
    var sent = emptyList<Option>()
    show { TravelSurvey({ sent = it }) }
    assertThat(words()).doesNotContain("Garage")
    node("Send").tap()
    assertThat(words().filter { it.startsWith("Choose a") }).isNotEmpty()
    assertThat(sent).isEmpty()
    node("Car").tap()
    node("Garage").tap()
    assertLargeTargets()
    rotate()
    node("Send").tap()
    assertThat(sent.map { it.key }).containsExactly("Car", "Garage").inOrder()
  }

  @Test
  fun aSurveyAsksForTheTextOfOther() {
    var sent = emptyList<Option>()
    show { TravelSurvey({ sent = it }) }
    node("Other").tap()
    node("Send").tap()
    assertThat(sent).isEmpty()
    Nodes.all(root).single { it.info.className == "android.widget.EditText" }.tap()
    update { Keyboard.of(root).type("Boat") }
    node("Send").tap()
    assertThat(sent.single().text).isEqualTo("Boat")
  }

  @Test
  fun aLongFormScrollsToItsFirstError() {
    val form = SelectorGroup()
    repeat(40) { form.section("q$it").setOptions(listOf("Yes $it", "No $it"), LABELS) }
    form.addRule(Rules.required(form.section("q3")))
    show { Form(form, {}, Modifier.fillMaxSize()) }
    repeat(10) { update { Finger(root).down(root).slideBy(0f, -root.height / 3f).up() } }
    assertThat(words()).doesNotContain("Yes 3")
    node("Send").tap()
    assertThat(words()).containsAtLeast("Choose an option", "Yes 3")
  }

  @Test
  fun aFormOverAListFromRememberSelection() {
    show {
      val form = rememberSelectorGroup { section("dishes") }
      val dishes = dishes
      val picks = rememberSelection(dishes, Dish::id, section = form.section("dishes"))
      LazyColumn { items(dishes) { Item(picks, it) } }
    }
    val dish = "${dishes[1]}"
    node(dish).tap()
    rotate()
    assertThat(checked()).containsExactly(dish)
  }

  @Test
  fun aQuestionFollowsItsSection() {
    section.setOptions(names, LABELS)
    show { Form(group, {}) }
    assertSectionSafeToCopy()
    update { section.setFilter { it.key == "Bus" } }
    update { section.filter = null }
    assertThat(checked()).containsExactly("Car")
  }

  @Test
  fun aHoistedSection() {
    section.setOptions(names, LABELS)
    show {
      var keys by rememberSaveable { mutableStateOf(listOf("Tram")) }
      OwnedSelection(section, keys) { keys = it }
      Question(section)
    }
    assertSectionSafeToCopy()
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
    assertSectionSafeToCopy()
  }

  @Test
  fun anOtherFieldSelectsItsOptionAndKeepsItsText() {
    names = listOf("Bus", "Other")
    show {
      val picks = rememberSelection(names, enabled = { it !in soldOut })
      Column {
        Item(picks, "Other")
        OtherField(picks["Other"])
      }
    }
    val field = { Nodes.all(root).single { it.info.className == "android.widget.EditText" } }
    field().tap()
    update { Keyboard.of(root).type("Boat") }
    update { names = names.reversed() }
    rotate()
    assertThat(checked()).containsExactly("Other")
    assertThat("${field().info.text}").isEqualTo("Boat")
    assertThat(field().bounds().height()).isAtLeast(target())
    update { soldOut = setOf("Other") }
    assertThat(field().info.isEnabled).isFalse()
  }

  private fun assertSectionSafeToCopy() =
    assertSafeToCopy(
      disable = { section.option(it).isEnabled = false },
      reorder = { section.moveToFront(section.options.reversed()) },
    )

  /** Apps copy the examples, so each must handle disabling, reordering and rotation. */
  private fun assertSafeToCopy(
    select: (String) -> Unit = { node(it).tap() },
    disable: (String) -> Unit = { soldOut += it },
    reorder: () -> Unit = { names = names.drop(1) + names.first() },
  ) {
    assertLargeTargets()

    val enabled = picture("Bus")
    update { disable("Bus") }
    // Robolectric draws real pixels only from API 26.
    if (Build.VERSION.SDK_INT >= 26) {
      assertWithMessage("A disabled option looks the same")
        .that(picture("Bus").sameAs(enabled))
        .isFalse()
    }
    assertThat(node("Bus").info.isEnabled).isFalse()
    select("Car")
    node("Bus").tap()
    assertThat(checked()).containsExactly("Car")

    // Without a key, the node stays in its place, and focus and ripples pass to another item.
    val before = node("Bus")
    update(reorder)
    assertThat(node("Bus").bounds()).isNotEqualTo(before.bounds())
    assertWithMessage("The node moves with its item").that(node("Bus").id).isEqualTo(before.id)
    assertThat(checked()).containsExactly("Car")

    rotate()
    assertThat(checked()).containsExactly("Car")
  }

  private fun assertLargeTargets() {
    val controls = Nodes.all(root).filter { it.info.isCheckable || it.info.isClickable }
    assertThat(controls.minOf { minOf(it.bounds().width(), it.bounds().height()) })
      .isAtLeast(target())
  }

  private fun target() = (48 * root.resources.displayMetrics.density).toInt()

  private fun picture(words: String): Bitmap {
    val bounds = node(words).bounds()
    val picture = createBitmap(bounds.width(), bounds.height())
    root.draw(Canvas(picture).apply { translate(-bounds.left.toFloat(), -bounds.top.toFloat()) })
    return picture
  }

  private companion object {
    val LABELS = Mapping<String>({ it }, { it })
  }
}
