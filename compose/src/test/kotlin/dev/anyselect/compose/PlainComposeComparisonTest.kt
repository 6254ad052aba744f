package dev.anyselect.compose

import android.view.accessibility.AccessibilityNodeInfo
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import com.google.common.truth.Truth.assertThat
import dev.anyselect.device.Nodes
import kotlinx.coroutines.flow.MutableStateFlow
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.ParameterizedRobolectricTestRunner

/** Runs the same stories on each screen of `ComparisonScreens.kt` and on its plain twin. */
@RunWith(ParameterizedRobolectricTestRunner::class)
class PlainComposeComparisonTest(private val plain: Boolean) : Screen() {
  private var brands by mutableStateOf(listOf("Alder", "Birch", "Cedar"))
  private var applied by mutableStateOf(listOf("Birch"))
  private var open by mutableStateOf(true)
  private val menu = MutableStateFlow(List(60) { Dish(it, "Dish $it", price = 10 + it) })
  private var mails by mutableStateOf(List(4) { Mail(it.toLong(), "Mail $it") })
  private val opened = mutableListOf<Long>()

  @Test
  fun aSheetKeepsItsDraftThroughReloadsAndRestartsUntilApply() {
    showSheet()
    node("Cedar").tap()
    for (upheaval in upheavals({ brands = brands.reversed() }, { brands }, { brands = it })) {
      upheaval()
      assertThat(checked()).containsExactly("Birch", "Cedar")
    }
    node("Apply").tap()
    assertThat(applied).containsExactly("Birch", "Cedar").inOrder()
  }

  @Test
  fun cancelThrowsASheetsDraftAway() {
    showSheet()
    node("Birch").tap()
    rotate()
    assertThat(checked()).isEmpty()
    node("Cancel").tap()
    update { open = true }
    assertThat(checked()).containsExactly("Birch")
  }

  @Test
  fun aTotalStaysCorrectThroughReloadsAndRestarts() {
    menu.value = menu.value.take(4)
    showDishes()
    node("Dish 1").tap()
    node("Dish 2").tap()
    val reorder = { menu.value = menu.value.drop(1) + menu.value.first() }
    for (upheaval in upheavals(reorder, { menu.value }, { menu.value = it })) {
      upheaval()
      assertThat(checked()).containsExactly("Dish 1", "Dish 2")
      assertThat(words()).contains("Total 23")
    }
    update { menu.value = menu.value.map { it.copy(price = 100) } }
    assertThat(words()).contains("Total 200")
    update { menu.value = menu.value.filter { it.id != 1 } }
    assertThat(words()).contains("Total 100")
  }

  @Test
  fun aListKeepsItsScrollPositionThroughRotation() {
    showDishes()
    val list = Nodes.all(root).first { it.info.isScrollable }
    repeat(2) { list.perform(AccessibilityNodeInfo.ACTION_SCROLL_FORWARD) }
    val top = words().first { it.startsWith("Dish") }
    rotate()
    assertThat(top).isNotEqualTo("Dish 0")
    assertThat(words().first { it.startsWith("Dish") }).isEqualTo(top)
  }

  @Test
  fun aTapOpensMailUntilALongPressBeginsTheSelection() {
    show {
      if (plain) PlainInbox(mails, { opened += it.id }) else Inbox(mails, { opened += it.id })
    }
    node("Mail 0").tap()
    longPress("Mail 1").up()
    Nodes.settle(root)
    node("Mail 2").tap()
    for (upheaval in upheavals({ mails = mails.reversed() }, { mails }, { mails = it })) {
      upheaval()
      assertThat(checked()).containsExactly("Mail 1", "Mail 2")
      assertThat(words()).contains("2 selected")
    }
    node("Mail 1").tap()
    update { mails = mails.filter { it.id != 2L } }
    node("Mail 3").tap()
    assertThat(opened).containsExactly(0L, 3L).inOrder()
  }

  private fun showSheet() = show {
    val close = { next: List<String> ->
      applied = next
      open = false
    }
    if (open && plain) PlainBrandSheet(brands, applied, close)
    if (open && !plain) BrandSheet(brands, applied, close)
  }

  private fun showDishes() = show { if (plain) PlainDishes(menu) else Dishes(menu) }

  /** Reordering, an empty reload, rotation, and process death with and without data to start on. */
  private fun <T> upheavals(reorder: () -> Unit, get: () -> List<T>, set: (List<T>) -> Unit) =
    listOf({}, ::rotate, ::killAndRestore).flatMap { restart ->
      listOf(
        {
          update(reorder)
          restart()
        },
        {
          val items = get()
          update { set(emptyList()) }
          restart()
          update { set(items) }
        },
      )
    }

  companion object {
    @JvmStatic
    @ParameterizedRobolectricTestRunner.Parameters(name = "plain = {0}")
    fun kinds() = listOf(false, true)
  }
}
