package dev.anyselect.compose.internal

import androidx.compose.ui.Modifier
import androidx.compose.ui.focus.FocusEventModifierNode
import androidx.compose.ui.focus.FocusProperties
import androidx.compose.ui.focus.FocusPropertiesModifierNode
import androidx.compose.ui.focus.FocusRequesterModifierNode
import androidx.compose.ui.focus.FocusState
import androidx.compose.ui.focus.requestFocus
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.key.KeyInputModifierNode
import androidx.compose.ui.input.pointer.PointerEvent
import androidx.compose.ui.input.pointer.PointerEventPass
import androidx.compose.ui.input.pointer.changedToDownIgnoreConsumed
import androidx.compose.ui.layout.LayoutCoordinates
import androidx.compose.ui.layout.LocalPinnableContainer
import androidx.compose.ui.node.CompositionLocalConsumerModifierNode
import androidx.compose.ui.node.LayoutAwareModifierNode
import androidx.compose.ui.node.ModifierNodeElement
import androidx.compose.ui.node.PointerInputModifierNode
import androidx.compose.ui.node.SemanticsModifierNode
import androidx.compose.ui.node.TraversableNode
import androidx.compose.ui.node.currentValueOf
import androidx.compose.ui.node.findNearestAncestor
import androidx.compose.ui.node.requireView
import androidx.compose.ui.platform.InspectorInfo
import androidx.compose.ui.semantics.CollectionItemInfo
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.semantics.SemanticsPropertyReceiver
import androidx.compose.ui.semantics.collectionItemInfo
import androidx.compose.ui.semantics.disabled
import androidx.compose.ui.semantics.error
import androidx.compose.ui.semantics.role
import androidx.compose.ui.semantics.selected
import androidx.compose.ui.semantics.stateDescription
import androidx.compose.ui.semantics.toggleableState
import androidx.compose.ui.state.ToggleableState
import androidx.compose.ui.unit.IntSize
import dev.anyselect.Option
import dev.anyselect.compose.OptionState
import dev.anyselect.view.R
import dev.anyselect.view.internal.access.StateWords
import kotlinx.coroutines.launch

internal data class OptionElement(val state: OptionState) : ModifierNodeElement<OptionNode>() {
  override fun create() = OptionNode(state)

  override fun update(node: OptionNode) = node.update(state)

  override fun InspectorInfo.inspectableProperties() {
    name = "option"
    value = state.option
  }
}

/** Gives one option's content its semantics, and its part in moving focus. */
internal class OptionNode(private var state: OptionState) :
  Modifier.Node(),
  SemanticsModifierNode,
  FocusPropertiesModifierNode,
  FocusRequesterModifierNode,
  FocusEventModifierNode,
  KeyInputModifierNode,
  PointerInputModifierNode,
  LayoutAwareModifierNode,
  TraversableNode,
  CompositionLocalConsumerModifierNode {
  private var peers: Peers? = null
  private val refusals = RefusalWords(this)

  val option: Option
    get() = state.option

  var focused = false
    private set

  /** Null until it has been placed. */
  var coordinates: LayoutCoordinates? = null
    private set

  override val traverseKey: Any
    get() = OptionNode

  override val shouldMergeDescendantSemantics: Boolean
    get() = true

  fun update(next: OptionState) {
    val wasAttached = peers != null
    if (wasAttached) leave()
    state = next
    if (wasAttached) onAttach()
  }

  override fun onAttach() {
    peers = Peers.join(this, requireView())
    refusals.watch(option)
  }

  override fun onDetach() {
    leave()
    coordinates = null
    focused = false
  }

  override fun onPlaced(coordinates: LayoutCoordinates) {
    this.coordinates = coordinates
    if (peers?.awaited === option) {
      peers?.awaited = null
      coroutineScope.launch { takeFocus() }
    }
  }

  fun takeFocus(): Boolean = peers?.whileMoving { requestFocus() } == true

  override fun onFocusEvent(focusState: FocusState) {
    focused = focusState.isFocused
  }

  override fun applyFocusProperties(focusProperties: FocusProperties) {
    if (peers?.admits(this) == false) focusProperties.canFocus = false
  }

  override fun onPointerEvent(pointerEvent: PointerEvent, pass: PointerEventPass, bounds: IntSize) {
    if (
      pass == PointerEventPass.Initial &&
        pointerEvent.changes.any { it.changedToDownIgnoreConsumed() }
    ) {
      (findNearestAncestor(OptionListNode) as OptionListNode?)?.onPressed(option)
    }
  }

  override fun onCancelPointerInput() = Unit

  override fun onPreKeyEvent(event: KeyEvent): Boolean = false

  override fun onKeyEvent(event: KeyEvent): Boolean =
    focused && peers?.let { onOptionKey(event, it) } == true

  override fun SemanticsPropertyReceiver.applySemantics() {
    val peers = peers ?: return
    val context = requireView().context
    val count = peers.shown.size
    val position = option.shownPosition
    if (state.single) {
      role = Role.RadioButton
      selected = state.selected
    } else {
      role = Role.Checkbox
      toggleableState = ToggleableState(state.selected)
    }
    if (!state.enabled) disabled()
    (refusals.words ?: peers.error)?.let { error(it.toString()) }
    // A lazy list counts its headers too, so there the words below give the only position.
    if (position >= 0 && currentValueOf(LocalPinnableContainer) == null) {
      collectionItemInfo = CollectionItemInfo(position, 1, 0, 1)
    }
    // Semantics have no hint, which is where a view puts its question and its position.
    stateDescription =
      listOfNotNull(
          StateWords.of(context, state.single, state.selected),
          context.getText(R.string.anyselect_unavailable).takeUnless { state.available },
          context.getText(R.string.anyselect_read_only).takeIf { state.readOnly },
          peers.label,
          context.getString(R.string.anyselect_position, position + 1, count).takeIf {
            position >= 0 && count > 1
          },
        )
        .joinToString()
  }

  private fun leave() {
    peers?.leave(this)
    peers = null
    refusals.stop()
  }

  /** The key by which a list finds these nodes. */
  companion object
}
