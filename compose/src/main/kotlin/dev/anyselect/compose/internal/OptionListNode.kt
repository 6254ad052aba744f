package dev.anyselect.compose.internal

import android.view.HapticFeedbackConstants
import androidx.compose.foundation.gestures.Orientation
import androidx.compose.foundation.gestures.awaitEachGesture
import androidx.compose.foundation.gestures.awaitFirstDown
import androidx.compose.foundation.gestures.scrollBy
import androidx.compose.runtime.withFrameNanos
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.input.pointer.AwaitPointerEventScope
import androidx.compose.ui.input.pointer.PointerEventPass
import androidx.compose.ui.input.pointer.PointerInputChange
import androidx.compose.ui.input.pointer.SuspendingPointerInputModifierNode
import androidx.compose.ui.input.pointer.changedToUp
import androidx.compose.ui.input.pointer.isShiftPressed
import androidx.compose.ui.node.DelegatingNode
import androidx.compose.ui.node.ModifierNodeElement
import androidx.compose.ui.node.TraversableNode
import androidx.compose.ui.node.TraversableNode.Companion.TraverseDescendantsAction
import androidx.compose.ui.node.requireDensity
import androidx.compose.ui.node.requireLayoutCoordinates
import androidx.compose.ui.node.requireLayoutDirection
import androidx.compose.ui.node.requireView
import androidx.compose.ui.node.traverseDescendants
import androidx.compose.ui.platform.InspectorInfo
import androidx.compose.ui.unit.LayoutDirection
import dev.anyselect.Option
import dev.anyselect.view.internal.range.DragSelection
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
  private var pressed: Option? = null

  init {
    delegate(SuspendingPointerInputModifierNode { awaitEachGesture { followGesture() } })
  }

  override val traverseKey: Any
    get() = OptionListNode

  /** A list that is itself a row of another may be reused for other options. */
  override fun onDetach() {
    lastTapped = null
    pressed = null
  }

  /** Called by an option when it is pressed, unless its content has consumed the press. */
  fun onPressed(option: Option) {
    pressed = option
  }

  /** Observes events before the list and its items, and consumes only a drag or a shift-click. */
  private suspend fun AwaitPointerEventScope.followGesture() {
    val down = awaitFirstDown(requireUnconsumed = false, pass = PointerEventPass.Initial)
    val shift = currentEvent.keyboardModifiers.isShiftPressed
    if (scroller.state.isScrollInProgress) return // A touch that stops a fling is not a tap.
    pressed = null
    awaitPointerEvent(PointerEventPass.Main) // The same event, on its way back from the items.
    val option = pressed?.takeIf(DragSelection::canBeginAt) ?: return
    val selection = DragSelection(option) // Before the option's own long click can select it.
    val end = withTimeoutOrNull(viewConfiguration.longPressTimeoutMillis) { awaitEndOfPress(down) }
    when {
      end == null -> drag(selection, option, down)
      !end.changedToUp() -> Unit
      shift && DragSelection.selectUpTo(option, lastTapped) -> end.consume()
      else -> lastTapped = option
    }
  }

  /**
   * Returns the pointer's up event, or [down] if it moves or is consumed first. Returns null if the
   * long-press timeout has passed by the time of an event.
   */
  private suspend fun AwaitPointerEventScope.awaitEndOfPress(
    down: PointerInputChange
  ): PointerInputChange? {
    while (true) {
      val change = awaitPointerEvent(PointerEventPass.Initial).changes.singleOrNull() ?: return down
      if (change.uptimeMillis - down.uptimeMillis > viewConfiguration.longPressTimeoutMillis)
        return null
      val moved = (change.position - down.position).getDistance() > viewConfiguration.touchSlop
      if (moved || change.isConsumed) return down
      if (!change.pressed) return change
    }
  }

  private suspend fun AwaitPointerEventScope.drag(
    selection: DragSelection,
    anchor: Option,
    down: PointerInputChange,
  ) {
    val wasSelected = anchor.isSelected
    selection.extendTo(anchor)
    lastTapped = anchor
    if (anchor.isSelected != wasSelected) {
      requireView().performHapticFeedback(HapticFeedbackConstants.LONG_PRESS)
    }
    var finger = down.position
    var scrolling: Job? = null
    try {
      var change = currentEvent.changes.find { it.id == down.id }
      while (change?.pressed == true) {
        finger = change.position
        optionAt(finger)?.let(selection::extendTo)
        if (finger != down.position && scrolling?.isActive != true) {
          scrolling = coroutineScope.launch { scrollAtEdge(selection) { finger } }
        }
        change.consume()
        change = awaitPointerEvent(PointerEventPass.Initial).changes.find { it.id == down.id }
      }
      change?.consume()
    } finally {
      scrolling?.cancel()
    }
  }

  private suspend fun scrollAtEdge(selection: DragSelection, finger: () -> Offset) {
    while (scroller.state.scrollBy(speedAt(finger())) != 0f) {
      withFrameNanos {}
      optionAt(finger())?.let(selection::extendTo)
    }
  }

  private fun speedAt(point: Offset): Float {
    val size = requireLayoutCoordinates().size
    val density = requireDensity().density
    val across = scroller.orientation == Orientation.Horizontal
    val speed =
      if (across) DragSelection.scrollSpeed(point.x, size.width, density)
      else DragSelection.scrollSpeed(point.y, size.height, density)
    val mirrored = across && requireLayoutDirection() == LayoutDirection.Rtl
    return (if (mirrored != scroller.reversed) -speed else speed).toFloat()
  }

  /** A point beyond the list counts as the nearest one inside it. */
  private fun optionAt(point: Offset): Option? {
    val list = requireLayoutCoordinates()
    val inside =
      Offset(
        point.x.coerceAtMost(list.size.width - 1f).coerceAtLeast(0f),
        point.y.coerceAtMost(list.size.height - 1f).coerceAtLeast(0f),
      )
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
