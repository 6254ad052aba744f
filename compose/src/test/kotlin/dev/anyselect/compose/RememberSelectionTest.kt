package dev.anyselect.compose

import androidx.activity.compose.setContent
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateListOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.neverEqualPolicy
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.ComposeView
import androidx.compose.ui.state.ToggleableState
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Reason
import dev.anyselect.device.Time
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Rules
import org.junit.Assert.assertThrows
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

@RunWith(RobolectricTestRunner::class)
class RememberSelectionTest : Screen() {
  private enum class Size {
    S,
    M,
    L,
  }

  /** Equal by id alone, as many entities are. */
  private class Product(val id: Long, val price: Int) {
    override fun equals(other: Any?) = other is Product && other.id == id

    override fun hashCode() = id.hashCode()

    override fun toString() = "p$id"
  }

  private var letters by mutableStateOf(listOf("a", "b", "c"))
  private lateinit var picks: Selection<String>
  private var reads = 0
  private val frames = mutableListOf<Any?>()

  @Test
  fun enumsNeedNoKeyAndSingleChoiceReadsAsOneItem() {
    show {
      val size = rememberSelection(Size.entries, initialKeys = listOf(Size.M))
      frames += size.selectedItem
      Column { Size.entries.forEach { Item(size, it) } }
    }
    node("L").tap()
    assertThat(frames).containsExactly(Size.M, Size.L).inOrder()
  }

  @Test
  fun theFirstFrameIsRightAfterRotationAndProcessDeath() {
    showLetters { rememberSelection(letters, mode = MULTIPLE, initialKeys = listOf("a")) }
    listOf("c", "a", "b").forEach { node(it).tap() }
    frames.clear()
    rotate()
    killAndRestore()
    assertThat(frames).containsExactly(listOf("c", "b"), listOf("c", "b"))
  }

  @Test
  fun initialKeysWaitForTheListAndNeverOverrideAnEmptyAnswer() {
    letters = emptyList()
    showLetters { rememberSelection(letters, mode = MULTIPLE, initialKeys = listOf("b", "a")) }
    rotate()
    update { letters = listOf("a", "b") }
    assertThat(picks.selected).containsExactly("b", "a").inOrder()
    listOf("a", "b").forEach { node(it).tap() }
    killAndRestore()
    assertThat(checked()).isEmpty()
  }

  @Test
  fun aListThatLacksAnItemDeselectsItEvenIfItsAnswerWasStillPending() {
    showLetters { rememberSelection(letters, mode = MULTIPLE) }
    listOf("a", "b", "c").forEach { node(it).tap() }
    update { letters = listOf("a", "b") }
    update { letters = emptyList() }
    assertThat(picks.selected).isEmpty()
    killAndRestore()
    update { letters = listOf("a") }
    update { letters = listOf("a", "b", "c") }
    assertThat(checked()).containsExactly("a")
  }

  @Test
  fun aChildSeesTheCurrentObjectsInTheFrameThatBringsThem() {
    var products by mutableStateOf(listOf(Product(1, price = 5)), neverEqualPolicy())
    show {
      frames += "list ${products.single().price}"
      Total(rememberSelection(products, Product::id, initialKeys = listOf(1L)))
    }
    products = listOf(Product(1, price = 7))
    repeat(4) {
      Time.pass(16)
      assertThat(frames.size % 2).isEqualTo(0)
    }
    assertThat(frames).containsExactly("list 5", "total 5", "list 7", "total 7").inOrder()
  }

  @Test
  fun aListOfNewObjectsInEveryCompositionSettles() {
    show {
      val products = letters.indices.map { Product(it.toLong(), price = 1) }
      val own = rememberSelection(products, Product::id)
      frames += own.selected.size
      Column { products.forEach { BasicText("$it ${it in own}", Modifier.option(own, it)) } }
    }
    node("p1 false").tap()
    assertThat(frames).containsExactly(0, 1).inOrder()
  }

  @Test
  fun aTapRecomposesOnlyItsRowsAndAnUnchangedListIsNotReadAgain() {
    val numbers = List(100_000) { it }
    var tick by mutableIntStateOf(0)
    show {
      frames += tick
      val own = rememberSelection(numbers, key = { it.also { reads++ } }, initialKeys = listOf(0))
      LazyColumn { items(numbers) { Item(own, it) } }
    }
    reads = 0
    node("2").tap()
    update { tick++ }
    assertThat(composed).containsExactly("0", "2")
    assertThat(frames).hasSize(2)
    assertThat(reads).isLessThan(10)
  }

  @Test
  fun aSnapshotListAndStateThatEnabledReadsAreObserved() {
    val list = mutableStateListOf("a", "b")
    var soldOut by mutableStateOf("a")
    show {
      picks = rememberSelection(list, enabled = { it != soldOut })
      Column { list.forEach { Item(picks, it) } }
    }
    node("a").tap()
    assertThat(checked()).isEmpty()
    update { list += "c" }
    node("c").tap()
    assertThat(picks.selectedItem).isEqualTo("c")
    update { soldOut = "b" }
    assertThat(list.filter { node(it).info.isEnabled }).containsExactly("a", "c")
  }

  @Test
  fun aMaximumRefusesWithAReasonAndFollowsItsArgument() {
    var max by mutableIntStateOf(2)
    showLetters { rememberSelection(letters, mode = MULTIPLE, max = max) }
    letters.forEach { node(it).tap() }
    assertThat((picks.refusal?.reason as Reason.TooMany).maximum).isEqualTo(2)
    update { max = 3 }
    node("c").tap()
    assertThat(checked()).hasSize(3)
    assertThat(picks.refusal).isNull()
    update { max = 1 }
    assertThat(checked()).containsExactly("a")
  }

  @Test
  fun aSearchKeepsTheSelectionAndSelectAllTakesOnlyWhatIsShown() {
    var shown by mutableStateOf(letters)
    showLetters { rememberSelection(letters, mode = MULTIPLE, shown = shown) }
    node("a").tap()
    update { shown = listOf("c") }
    assertThat(picks.all.value).isEqualTo(ToggleableState.Off)
    update { picks.all.choose() }
    assertThat(picks.selected).containsExactly("a", "c")
    update { shown = letters }
    assertThat(picks.all.value).isEqualTo(ToggleableState.Indeterminate)
  }

  @Test
  fun aRowWhoseItemWasRemovedIsInertUntilTheItemReturns() {
    show {
      picks = rememberSelection(letters)
      Item(picks, "c")
    }
    update { letters = listOf("a") }
    node("c").tap()
    assertThat(picks.selected).isEmpty()
    update { letters = listOf("c") }
    node("c").tap()
    assertThat(checked()).containsExactly("c")
  }

  @Test
  fun aSelectionCanBeAFollowUpInALargerGroup() {
    show {
      val form = rememberSelectorGroup {
        section("ask").option("yes")
        addRule(Rules.onlyWhen(section("letters"), Condition.selected(section("ask"), "yes")))
        section("letters").mode = MULTIPLE
        section("ask").option("no")
      }
      picks = rememberSelection(letters, section = form.section("letters"))
      Column {
        Choices(form.section("ask"))
        letters.forEach { Item(picks, it) }
      }
    }
    listOf("a", "yes", "b", "c").forEach { node(it).tap() }
    killAndRestore()
    assertThat(checked()).containsExactly("yes", "b", "c")
    node("no").tap()
    assertThat(picks.selected).isEmpty()
  }

  @Test
  fun aHoistedValueUsesTheAppsKeyTypeAndIsTheSourceOfTruth() {
    var products by mutableStateOf(List(3) { Product(it.toLong(), price = 1) })
    var ids by mutableStateOf(setOf(1L))
    val asked = mutableListOf<Set<Long>>()
    show {
      val own = rememberSelection(products, ids, Product::id, MULTIPLE) { asked += it }
      frames.add(own.selected.map { it.id })
      Column { products.forEach { Item(own, it) } }
    }
    node("p2").tap()
    assertThat(frames).containsExactly(listOf(1L))
    update { ids = asked.single() }
    assertThat(checked()).containsExactly("p1", "p2")
    val all = products
    update { products = emptyList() }
    update { products = all.take(2) }
    assertThat(asked).containsExactly(setOf(1L, 2L), setOf(1L)).inOrder()
  }

  @Test
  fun hoistedEnumsNeedNoKey() {
    var sizes by mutableStateOf(emptySet<Size>())
    show {
      val own = rememberSelection(Size.entries, selectedKeys = sizes) { sizes = it }
      Column { Size.entries.forEach { Item(own, it) } }
    }
    listOf("S", "L").forEach { node(it).tap() }
    assertThat(sizes).containsExactly(Size.L)
  }

  @Test
  fun aDuplicateKeyIsNamed() {
    show {}
    assertThat(failureOf { rememberSelection(listOf("tea", "toast"), key = { it.take(1) }) })
      .contains("duplicate key 't', which belongs to both tea and toast")
  }

  @Test
  fun aKeyThatCannotBeSavedIsNamed() {
    show {}
    assertThat(failureOf { rememberSelection(listOf(Product(1, 1))) })
      .contains("must be a string, a number or an enum, but p1 is a")
  }

  private fun failureOf(content: @Composable () -> Unit) =
    assertThrows(IllegalArgumentException::class.java) {
        screen.get().setContentView(ComposeView(screen.get()).apply { setContent(content) })
      }
      .message

  private fun showLetters(holder: @Composable () -> Selection<String>) = show {
    picks = holder()
    frames.add(picks.selected)
    Column { letters.forEach { Item(picks, it) } }
  }

  @Composable
  private fun Total(products: Selection<Product>) {
    frames += "total ${products.selected.sumOf { it.price }}"
  }

  private companion object {
    val MULTIPLE: ChoiceMode = ChoiceMode.multiple()
  }
}
