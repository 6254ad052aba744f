package dev.anyselect.compose

import androidx.compose.runtime.AbstractApplier
import androidx.compose.runtime.Composition
import androidx.compose.runtime.Recomposer
import com.google.common.truth.Truth.assertThat
import dev.anyselect.SelectorGroup
import kotlin.coroutines.EmptyCoroutineContext
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** A presenter may run composables in a composition that has no view. */
@RunWith(RobolectricTestRunner::class)
class CompositionWithoutUiTest {
  @Test
  fun stateHoldersNeedNoView() {
    val group = SelectorGroup()
    val small = group.section("size").option("small").apply { isSelected = true }
    var read = emptyList<Any>()
    val composition = Composition(NoNodes(), Recomposer(EmptyCoroutineContext))
    composition.setContent {
      read =
        listOf(
          rememberGroupState(group).selected,
          rememberSectionState(small.section).selectedCount,
          rememberOptionState(small).selected,
        )
    }
    composition.dispose()
    assertThat(read).containsExactly(listOf(small), 1, true).inOrder()
  }

  private class NoNodes : AbstractApplier<Unit>(Unit) {
    override fun insertTopDown(index: Int, instance: Unit) = Unit

    override fun insertBottomUp(index: Int, instance: Unit) = Unit

    override fun remove(index: Int, count: Int) = Unit

    override fun move(from: Int, to: Int, count: Int) = Unit

    override fun onClear() = Unit
  }
}
