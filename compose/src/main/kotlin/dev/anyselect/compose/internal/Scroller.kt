package dev.anyselect.compose.internal

import androidx.compose.foundation.gestures.Orientation
import androidx.compose.foundation.gestures.ScrollableState
import androidx.compose.foundation.lazy.LazyListState
import androidx.compose.foundation.lazy.grid.LazyGridState

/** A common interface for `LazyListState` and `LazyGridState`. */
internal interface Scroller {
  val state: ScrollableState
  val orientation: Orientation
  val reversed: Boolean
  val firstVisibleItem: Int
  val itemCount: Int

  suspend fun scrollToItem(index: Int)
}

internal data class LazyList(override val state: LazyListState) : Scroller {
  override val orientation
    get() = state.layoutInfo.orientation

  override val reversed
    get() = state.layoutInfo.reverseLayout

  override val firstVisibleItem
    get() = state.firstVisibleItemIndex

  override val itemCount
    get() = state.layoutInfo.totalItemsCount

  override suspend fun scrollToItem(index: Int) = state.scrollToItem(index)
}

internal data class LazyGrid(override val state: LazyGridState) : Scroller {
  override val orientation
    get() = state.layoutInfo.orientation

  override val reversed
    get() = state.layoutInfo.reverseLayout

  override val firstVisibleItem
    get() = state.firstVisibleItemIndex

  override val itemCount
    get() = state.layoutInfo.totalItemsCount

  override suspend fun scrollToItem(index: Int) = state.scrollToItem(index)
}
