package dev.anyselect.compose.internal

import android.graphics.Rect
import android.graphics.RectF
import android.view.HapticFeedbackConstants
import androidx.compose.foundation.gestures.Orientation
import androidx.compose.foundation.gestures.awaitEachGesture
import androidx.compose.foundation.gestures.awaitFirstDown
import androidx.compose.foundation.gestures.scrollBy
import androidx.compose.runtime.withFrameNanos
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.toAndroidRectF
import androidx.compose.ui.graphics.toComposeRect
import androidx.compose.ui.input.nestedscroll.NestedScrollConnection
import androidx.compose.ui.input.nestedscroll.NestedScrollDispatcher
import androidx.compose.ui.input.nestedscroll.NestedScrollSource
import androidx.compose.ui.input.nestedscroll.nestedScrollModifierNode
import androidx.compose.ui.input.pointer.AwaitPointerEventScope
import androidx.compose.ui.input.pointer.PointerEventPass
import androidx.compose.ui.input.pointer.PointerId
import androidx.compose.ui.input.pointer.PointerInputChange
import androidx.compose.ui.input.pointer.SuspendingPointerInputModifierNode
import androidx.compose.ui.layout.boundsInWindow
import androidx.compose.ui.node.DelegatingNode
import androidx.compose.ui.node.ModifierNodeElement
import androidx.compose.ui.node.TraversableNode
import androidx.compose.ui.node.TraversableNode.Companion.TraverseDescendantsAction
import androidx.compose.ui.node.requireLayoutCoordinates
import androidx.compose.ui.node.requireLayoutDirection
import androidx.compose.ui.node.requireView
import androidx.compose.ui.node.traverseDescendants
import androidx.compose.ui.platform.InspectorInfo
import androidx.compose.ui.unit.LayoutDirection
import dev.anyselect.Option
import dev.anyselect.view.internal.range.DragSelection
import dev.anyselect.view.internal.range.DragTracker
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch

internal data class OptionListElement(val scroller: Scroller) :
  ModifierNodeElement<OptionListNode>() {
  override fun create() = OptionListNode(scroller)

  override fun update(node: OptionListNode) {
    node.scroller = scroller
  }

  override fun InspectorInfo.inspectableProperties() {
    name = "optionList"
    value = scroller.state
  }
}

/**
 * Implements shift-click and drag selection. It hit-tests the options' layout coordinates, so it
 * need not account for padding, headers or direction.
 */
internal class OptionListNode(var scroller: Scroller) : DelegatingNode(), TraversableNode {
  private var lastTapped: Option? = null
  private var pressed: PressElement? = null
  private val parents = NestedScrollDispatcher()

  init {
    delegate(SuspendingPointerInputModifierNode { awaitEachGesture { followGesture() } })
    delegate(nestedScrollModifierNode(object : NestedScrollConnection {}, parents))
  }

  override val traverseKey: Any
    get() = OptionListNode

  /** A list that is itself a row of another may be reused for other options. */
  override fun onDetach() {
    lastTapped = null
    pressed = null
  }

  /** Called by an option for a press that may become a drag. */
  fun onPressed(row: PressElement) {
    pressed = row
  }

  /** Called by an option for a click that toggles it. A later shift-click selects from there. */
  fun onTapped(option: Option) {
    lastTapped = option
  }

  fun selectUpTo(option: Option) {
    if (option.section.selectedCount == 0) lastTapped = option
    DragSelection.selectUpTo(option, lastTapped)
  }

  /** Observes events before the list and its items, and consumes them only after a long press. */
  private suspend fun AwaitPointerEventScope.followGesture() {
    val down = awaitFirstDown(requireUnconsumed = false, pass = PointerEventPass.Initial)
    pressed = null
    awaitPointerEvent(PointerEventPass.Main) // The same event, on its way back from the items.
    val row = pressed ?: return
    val selection = DragSelection(row.option) // Before the option's own long click can select it.
    val start = requireLayoutCoordinates().localToWindow(down.position)
    val finger = DragTracker(start.x, start.y, viewConfiguration.touchSlop, density)
    val isEnded =
      withTimeoutOrNull(viewConfiguration.longPressTimeoutMillis) { awaitEndOfPress(down, finger) }
    if (isEnded == true) return
    // A row that opens has a long click of its own, which vibrates.
    if (row.tap != Tap.OPENS)
      requireView().performHapticFeedback(HapticFeedbackConstants.LONG_PRESS)
    drag(selection, row.option, down.id, finger)
  }

  /**
   * Returns true once the pointer is lifted, moves or is consumed. Returns false if the long-press
   * timeout has passed by the time of an event.
   */
  private suspend fun AwaitPointerEventScope.awaitEndOfPress(
    down: PointerInputChange,
    finger: DragTracker,
  ): Boolean {
    while (true) {
      val change = awaitPointerEvent(PointerEventPass.Initial).changes.singleOrNull() ?: return true
      if (change.uptimeMillis - down.uptimeMillis > viewConfiguration.longPressTimeoutMillis)
        return false
      finger.follow(change)
      if (finger.isDragging || change.isConsumed || !change.pressed) return true
    }
  }

  private suspend fun AwaitPointerEventScope.drag(
    selection: DragSelection,
    anchor: Option,
    pointer: PointerId,
    finger: DragTracker,
  ) {
    selection.extendTo(anchor)
    lastTapped = anchor
    var scrolling: Job? = null
    try {
      var change = currentEvent.changes.find { it.id == pointer }
      while (change?.pressed == true) {
        finger.follow(change)
        if (finger.isDragging) {
          optionAt(finger)?.let(selection::extendTo)
          if (scrolling?.isActive != true)
            scrolling = coroutineScope.launch { scrollAtEdge(selection, finger) }
        }
        change.consume()
        change = awaitPointerEvent(PointerEventPass.Initial).changes.find { it.id == pointer }
      }
      change?.consume()
    } finally {
      scrolling?.cancel()
    }
  }

  private fun DragTracker.follow(change: PointerInputChange) {
    val point = requireLayoutCoordinates().localToWindow(change.position)
    moveTo(point.x, point.y)
  }

  /** It goes on at the end of the list, because another page may load. */
  private suspend fun scrollAtEdge(selection: DragSelection, finger: DragTracker) {
    while (speedOf(finger) != 0) {
      val speed = speedOf(finger).toFloat()
      scroller.state.scrollBy(speed - collapseAppBar(speed))
      withFrameNanos {}
      optionAt(finger)?.let(selection::extendTo)
    }
  }

  /** Offers a downward scroll to the list's parents, and returns how much of it they took. */
  private fun collapseAppBar(speed: Float): Float {
    if (speed < 0 || scroller.reversed || scroller.orientation != Orientation.Vertical) return 0f
    return -parents.dispatchPreScroll(Offset(0f, -speed), NestedScrollSource.SideEffect).y
  }

  private fun speedOf(finger: DragTracker): Int {
    val across = scroller.orientation == Orientation.Horizontal
    val speed = if (across) finger.speedX(visibleBounds()) else finger.speedY(visibleBounds())
    val mirrored = across && requireLayoutDirection() == LayoutDirection.Rtl
    return if (mirrored != scroller.reversed) -speed else speed
  }

  /** Compose clips to its own view, which may itself reach beyond the screen. */
  private fun visibleBounds(): RectF {
    val view = Rect().also(requireView()::getGlobalVisibleRect).toComposeRect()
    return requireLayoutCoordinates().boundsInWindow().intersect(view).toAndroidRectF()
  }

  /** A finger beyond the visible part of the list counts as at the nearest point inside it. */
  private fun optionAt(finger: DragTracker): Option? {
    val list = requireLayoutCoordinates()
    val inside =
      finger.nearestPointIn(visibleBounds()).let { list.windowToLocal(Offset(it.x, it.y)) }
    var found: Option? = null
    traverseDescendants(PressNode) { node ->
      val place = (node as PressNode).coordinates
      if (place?.isAttached == true && inside in list.localBoundingBoxOf(place, clipBounds = false))
        found = node.element.option
      if (found == null) TraverseDescendantsAction.ContinueTraversal
      else TraverseDescendantsAction.CancelTraversal
    }
    return found
  }

  /** The key by which an option finds its list. */
  companion object
}
