package dev.anyselect.compose

import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.MutableState
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.saveable.rememberSaveableStateHolder
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Nodes
import dev.anyselect.device.Restarts
import java.io.File
import java.lang.ref.WeakReference
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

@RunWith(RobolectricTestRunner::class)
class SavedStateTest : Screen() {
  private val groups = mutableListOf<SelectorGroup>()

  @Test
  fun severalGroupsWithLateOptionsSurviveProcessDeath() {
    show {
      Column {
        for (name in listOf("a", "b")) {
          val late = rememberSelectorGroup { section("s") }.section("s")
          LaunchedEffect(late) { (1..2).forEach { late.option("$name$it") } }
          Choices(late)
        }
      }
    }
    node("a2").tap()
    node("b1").tap()

    screen = Restarts.killAndRestore(screen)
    Nodes.settle(root)

    assertThat(checked()).containsExactly("a2", "b1")
  }

  @Test
  fun aHundredThousandKeysGoToAFileThatEndsWithTheScreen() {
    show { Large() }
    groups.last().section("s").selectAll()
    Restarts.rotate(screen)
    assertThat(Restarts.save(screen).size).isLessThan(20_000)
    assertThat(groups.map { it.selectedCount }).containsExactly(100_000, 100_000)
    assertThat(files()).hasSize(1)

    screen.get().finish()
    screen.destroy()

    assertThat(files()).isEmpty()
  }

  @Test
  fun theFileAlsoEndsWhenItsGroupLeavesTheComposition() {
    var shown by mutableStateOf(true)
    show { if (shown) Large() }
    groups.last().section("s").selectAll()
    Restarts.save(screen)
    screen.restart().resume()
    assertThat(files()).hasSize(1)

    shown = false
    Nodes.settle(root)

    assertThat(files()).isEmpty()
  }

  @Test
  fun aPageThatLeavesWithItsStateSavedKeepsNoGroupAndItsFileEndsWithTheScreen() {
    var shown by mutableStateOf(true)
    show {
      val pages = rememberSaveableStateHolder()
      if (shown) pages.SaveableStateProvider("page") { Large() }
    }
    groups.last().section("s").selectAll()
    val first = WeakReference(groups.removeAt(0))
    for (next in listOf(false, true, false)) {
      shown = next
      Nodes.settle(root)
    }
    assertThat(groups.single().selectedCount).isEqualTo(100_000)
    repeat(5) { if (first.get() != null) System.gc() }
    assertThat(first.get()).isNull()

    screen.get().finish()
    screen.destroy()
    assertThat(files()).isEmpty()
  }

  @Test
  fun anotherInputMakesAnotherGroup() {
    var product by mutableStateOf("hat")
    show { Choices(rememberSelectorGroup(product) { section("s").option(product) }.section("s")) }
    node("hat").tap()
    product = "cap"
    Nodes.settle(root)
    node("cap").tap()
    screen = Restarts.killAndRestore(screen)
    Nodes.settle(root)
    assertThat(checked()).containsExactly("cap")
  }

  @Test
  fun twoGroupsInOneComposableKeepTheirOwnAnswersAfterAnInputChanges() {
    var product by mutableStateOf("hat")
    var plain = emptyList<MutableState<String>>()
    show {
      val first = rememberSelectorGroup(product) { listOf("a", "b").forEach(section("s")::option) }
      val second = rememberSelectorGroup { listOf("a", "b").forEach(section("s")::option) }
      val firstPlain = rememberSaveable(product) { mutableStateOf("") }
      val secondPlain = rememberSaveable { mutableStateOf("") }
      groups.apply { clear() } += listOf(first, second)
      plain = listOf(firstPlain, secondPlain)
    }
    update { product = "cap" }
    for ((i, key) in listOf("a", "b").withIndex()) {
      groups[i].section("s").option(key).choose()
      plain[i].value = key
    }
    rotate()
    assertThat(plain.map { it.value }).containsExactly("a", "b").inOrder()
    assertThat(groups.flatMap { it.section("s").selectedKeys }).containsExactly("a", "b").inOrder()
  }

  @Test
  fun saveableStateUnderTheKeyOfASectionOrAnOptionIsKept() {
    show {
      val own = rememberSelectorGroup { section("s").option("a") }.section("s")
      Column {
        for (subject in listOf(own, own.option("a"))) {
          key(subject) {
            var taps by rememberSaveable { mutableIntStateOf(0) }
            BasicText("$subject $taps", Modifier.clickable { taps++ })
          }
        }
      }
    }
    node("s 0").tap()
    node("s/a 0").tap()
    killAndRestore()
    assertThat(words()).containsAtLeast("s 1", "s/a 1")
  }

  @Composable
  private fun Large() {
    rememberSelectorGroup {
      offer(100_000, ChoiceMode.multiple(), section("s"))
      groups += this
    }
  }

  private fun files() = File(screen.get().noBackupFilesDir, "anyselect").list().orEmpty().toList()
}
