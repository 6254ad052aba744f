package dev.anyselect.compose

import android.view.KeyEvent
import androidx.compose.foundation.layout.PaddingValues
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.grid.GridCells
import androidx.compose.foundation.lazy.grid.GridItemSpan
import androidx.compose.foundation.lazy.grid.LazyVerticalGrid
import androidx.compose.foundation.lazy.grid.items
import androidx.compose.foundation.lazy.grid.rememberLazyGridState
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.foundation.text.BasicText
import androidx.compose.material3.Surface
import androidx.compose.runtime.CompositionLocalProvider
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.LocalLayoutDirection
import androidx.compose.ui.unit.LayoutDirection
import androidx.compose.ui.unit.dp
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.device.Finger
import dev.anyselect.device.Nodes
import dev.anyselect.rule.Count
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

@RunWith(RobolectricTestRunner::class)
class RangeSelectionTest : Screen() {
  @Test
  fun shiftClickSelectsARangeThroughTheRules() {
    group.addRule(Count.atMost(3))
    showGrid(LayoutDirection.Ltr)
    node("1").tap()
    val end = node("5").bounds()
    Finger(root).holding(KeyEvent.META_SHIFT_ON).down(end.exactCenterX(), end.exactCenterY()).up()
    assertThat(section.selectedKeys).containsExactly("1", "2", "3").inOrder()
  }

  @Test
  fun aDragFollowsTheFingerUnderPaddingAHeaderAndRightToLeft() {
    showGrid(LayoutDirection.Rtl)
    val finger = hold("1").slideTo("7")
    assertThat(section.selectedCount).isEqualTo(7)
    finger.slideTo("3").up()
    Nodes.settle(root)
    assertThat(checked()).containsExactly("1", "2", "3")
  }

  @Test
  fun aDragScrollsAtTheEdgeUntilItEnds() {
    showGrid(LayoutDirection.Ltr)
    val finger = hold("0").moveTo(100f, root.height - 2f)
    repeat(2) { Nodes.settle(root) }
    finger.up()
    val count = section.selectedCount
    Nodes.settle(root)
    assertThat(count).isGreaterThan(50)
    assertThat(section.selectedKeys).isEqualTo(List(count) { "$it" })
  }

  @Test
  fun aSwipeScrollsAndSelectsNothing() {
    showGrid(LayoutDirection.Ltr)
    val start = node("9").bounds()
    Finger(root).down(start.exactCenterX(), start.exactCenterY()).slideBy(0f, -60f).hold().up()
    Nodes.settle(root)
    assertThat(changes).isEmpty()
    assertThat(node("9").bounds().top).isLessThan(start.top)
  }

  @Test
  fun aLongPressOnAStickyHeaderSelectsNothingBeneathIt() {
    offer(100, ChoiceMode.multiple())
    show {
      val list = rememberLazyListState(initialFirstVisibleItemIndex = 10)
      LazyColumn(Modifier.fillMaxSize().optionList(list), list) {
        stickyHeader { Surface(Modifier.height(40.dp)) { BasicText("Header") } }
        items(section.options) { Choice(it) }
      }
    }
    hold("Header").up()
    assertThat(changes).isEmpty()
    hold("12").up()
    assertThat(section.selectedKeys).containsExactly("12")
  }

  private fun hold(words: String) =
    node(words).bounds().let { Finger(root).down(it.exactCenterX(), it.exactCenterY()).hold() }

  private fun Finger.slideTo(words: String) =
    node(words).bounds().let { moveTo(it.exactCenterX(), it.exactCenterY()) }

  private fun showGrid(direction: LayoutDirection) {
    offer(1000, ChoiceMode.multiple())
    show {
      CompositionLocalProvider(LocalLayoutDirection provides direction) {
        val grid = rememberLazyGridState()
        LazyVerticalGrid(
          GridCells.Fixed(3),
          Modifier.fillMaxSize().optionList(grid),
          grid,
          PaddingValues(start = 70.dp, top = 40.dp),
        ) {
          item(span = { GridItemSpan(maxLineSpan) }) { BasicText("Header", Modifier.height(30.dp)) }
          items(section.options) { Choice(it) }
        }
      }
    }
  }
}
