package dev.anyselect.compose.internal

import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.input.pointer.PointerEvent
import androidx.compose.ui.input.pointer.PointerEventPass
import androidx.compose.ui.input.pointer.changedToDownIgnoreConsumed
import androidx.compose.ui.layout.LayoutCoordinates
import androidx.compose.ui.node.LayoutAwareModifierNode
import androidx.compose.ui.node.ModifierNodeElement
import androidx.compose.ui.node.PointerInputModifierNode
import androidx.compose.ui.node.TraversableNode
import androidx.compose.ui.node.findNearestAncestor
import androidx.compose.ui.node.requireLayoutCoordinates
import androidx.compose.ui.platform.InspectorInfo
import androidx.compose.ui.semantics.SemanticsActions.OnClick
import androidx.compose.ui.semantics.SemanticsActions.OnLongClick
import androidx.compose.ui.unit.IntSize
import dev.anyselect.Option

internal data class PressElement(val option: Option, val tap: Tap) :
  ModifierNodeElement<PressNode>() {
  override fun create() = PressNode(this)

  override fun update(node: PressNode) {
    node.element = this
  }

  override fun InspectorInfo.inspectableProperties() = Unit
}

/**
 * Tells a list which option a finger is on, and whether the option's content wants the press for
 * itself. It follows the option's own `clickable` in the chain, so it sees a press before that
 * does.
 */
internal class PressNode(var element: PressElement) :
  Modifier.Node(), PointerInputModifierNode, LayoutAwareModifierNode, TraversableNode {
  /** Null until it has been placed. */
  var coordinates: LayoutCoordinates? = null
    private set

  override val traverseKey: Any
    get() = PressNode

  override fun onPlaced(coordinates: LayoutCoordinates) {
    this.coordinates = coordinates
  }

  override fun onDetach() {
    coordinates = null
  }

  override fun onPointerEvent(pointerEvent: PointerEvent, pass: PointerEventPass, bounds: IntSize) {
    if (pass != PointerEventPass.Main) return
    val down = pointerEvent.changes.find { it.changedToDownIgnoreConsumed() } ?: return
    val list = findNearestAncestor(OptionListNode) as OptionListNode? ?: return
    if (!down.isConsumed || (element.tap == Tap.FOREIGN && !hasLongClickAt(down.position))) {
      list.onPressed(element.option)
    }
  }

  override fun onCancelPointerInput() = Unit

  /**
   * The app's own control consumes every press, so only its semantics tell whether it wants a long
   * one.
   */
  private fun hasLongClickAt(position: Offset): Boolean {
    val point = requireLayoutCoordinates().localToRoot(position)
    val control =
      placedNodes().findLast {
        point in it.touchBoundsInRoot && (OnClick in it.config || OnLongClick in it.config)
      }
    return control != null && OnLongClick in control.config
  }

  /** The key by which a list finds these nodes. */
  companion object
}
