package dev.anyselect.compose.internal

import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.input.pointer.PointerEvent
import androidx.compose.ui.input.pointer.PointerEventPass
import androidx.compose.ui.input.pointer.PointerInputChange
import androidx.compose.ui.input.pointer.changedToDownIgnoreConsumed
import androidx.compose.ui.input.pointer.changedToUpIgnoreConsumed
import androidx.compose.ui.input.pointer.positionChangedIgnoreConsumed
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
import dev.anyselect.view.internal.range.DragSelection
import dev.anyselect.view.internal.range.PressAction
import dev.anyselect.view.internal.range.PressAction.Press

internal data class PressElement(val option: Option, val tap: Tap, val choose: () -> Unit) :
  ModifierNodeElement<PressNode>() {
  override fun create() = PressNode(this)

  override fun update(node: PressNode) {
    node.element = this
  }

  override fun InspectorInfo.inspectableProperties() = Unit
}

/**
 * Gives a click the meaning that its mouse button and modifier keys call for, and tells a list
 * which option a finger is on. It follows the option's own `clickable` in the chain, so it can tell
 * whether the option's content has taken a press for itself.
 */
internal class PressNode(var element: PressElement) :
  Modifier.Node(), PointerInputModifierNode, LayoutAwareModifierNode, TraversableNode {
  /** Null until it has been placed. */
  var coordinates: LayoutCoordinates? = null
    private set

  /** The mouse buttons of a press on this option that may still become a click, or else null. */
  private var buttons: Int? = null

  private val list: OptionListNode?
    get() = findNearestAncestor(OptionListNode) as OptionListNode?

  override val traverseKey: Any
    get() = PressNode

  override fun onPlaced(coordinates: LayoutCoordinates) {
    this.coordinates = coordinates
  }

  override fun onDetach() {
    coordinates = null
    buttons = null
  }

  override fun onPointerEvent(pointerEvent: PointerEvent, pass: PointerEventPass, bounds: IntSize) {
    val change = pointerEvent.changes.singleOrNull()
    when {
      change == null -> buttons = null
      pass == PointerEventPass.Main && change.changedToDownIgnoreConsumed() ->
        onDown(change, pointerEvent)
      pass == PointerEventPass.Initial && change.changedToUpIgnoreConsumed() ->
        onUp(change, pointerEvent)
      // A scroll or a drag has taken over.
      pass == PointerEventPass.Final &&
        change.isConsumed &&
        change.positionChangedIgnoreConsumed() -> buttons = null
    }
  }

  override fun onCancelPointerInput() {
    buttons = null
  }

  private fun onDown(down: PointerInputChange, event: PointerEvent) {
    val isOurs =
      !down.isConsumed || (element.tap == Tap.OWN_CONTROL && !hasLongClickAt(down.position))
    val stopsFling = list?.scroller?.state?.isScrollInProgress == true
    buttons = (event.motionEvent?.buttonState ?: 0).takeIf { isOurs && !stopsFling }
    if (buttons?.let { DragSelection.canBeginAt(element.option, it) } == true)
      list?.onPressed(element)
  }

  /** Consumes the release unless the option's own `clickable` would do the right thing with it. */
  private fun onUp(up: PointerInputChange, event: PointerEvent) {
    val pressedButtons = buttons.takeUnless { up.isConsumed }
    buttons = null
    val modifiers = event.motionEvent?.metaState ?: 0
    val opens = element.tap == Tap.OPENS
    val action =
      PressAction.of(Press.CLICK, pressedButtons ?: return, modifiers, element.option, opens)
    val list = list
    when {
      action == PressAction.OPEN -> Unit
      action == PressAction.NOTHING -> if (element.tap != Tap.OWN_CONTROL) up.consume()
      action == PressAction.EXTEND && list != null -> {
        up.consume()
        list.selectUpTo(element.option)
      }
      else -> {
        list?.onTapped(element.option)
        if (opens) {
          up.consume()
          element.choose()
        }
      }
    }
  }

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
