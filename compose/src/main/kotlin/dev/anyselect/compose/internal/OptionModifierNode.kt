package dev.anyselect.compose.internal

import androidx.compose.ui.focus.FocusEventModifierNode
import androidx.compose.ui.focus.FocusProperties
import androidx.compose.ui.focus.FocusPropertiesModifierNode
import androidx.compose.ui.focus.FocusRequesterModifierNode
import androidx.compose.ui.focus.FocusState
import androidx.compose.ui.focus.requestFocus
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.key.KeyInputModifierNode
import androidx.compose.ui.layout.LayoutCoordinates
import androidx.compose.ui.layout.LocalPinnableContainer
import androidx.compose.ui.node.CompositionLocalConsumerModifierNode
import androidx.compose.ui.node.LayoutAwareModifierNode
import androidx.compose.ui.node.ModifierNodeElement
import androidx.compose.ui.node.currentValueOf
import androidx.compose.ui.node.findNearestAncestor
import androidx.compose.ui.node.requireView
import androidx.compose.ui.platform.InspectorInfo
import androidx.compose.ui.semantics.CollectionItemInfo
import androidx.compose.ui.semantics.SemanticsPropertyReceiver
import androidx.compose.ui.semantics.collectionItemInfo
import androidx.compose.ui.semantics.onClick
import androidx.compose.ui.semantics.onLongClick
import dev.anyselect.Option
import dev.anyselect.compose.OptionState
import dev.anyselect.view.R

internal data class OptionElement(val state: OptionState, val tap: Tap) :
  ModifierNodeElement<OptionModifierNode>() {
  override fun create() = OptionModifierNode(state, tap)

  override fun update(node: OptionModifierNode) = node.update(state, tap)

  override fun InspectorInfo.inspectableProperties() {
    name = "option"
    value = state.option
  }
}

/** Gives one option's content its semantics, and its part in moving focus. */
internal class OptionModifierNode(private var state: OptionState, tap: Tap) :
  AttachedSemanticsNode(),
  FocusPropertiesModifierNode,
  FocusRequesterModifierNode,
  FocusEventModifierNode,
  KeyInputModifierNode,
  LayoutAwareModifierNode,
  CompositionLocalConsumerModifierNode {
  private var group: OptionGroupNode? = null
  private var question: QuestionDescription? = null

  val option: Option
    get() = state.option

  var tap = tap
    private set

  var focused = false
    private set

  override val shouldMergeDescendantSemantics: Boolean
    get() = true

  fun update(nextState: OptionState, nextTap: Tap) {
    // Another kind of tap may need another modifier, which brings a focus target of its own.
    if (focused && nextTap != tap) sideEffect { if (isAttached) requestFocus() }
    tap = nextTap
    if (isAttached) leave()
    state = nextState
    if (isAttached) onAttach()
  }

  override fun onAttach() {
    group = findNearestAncestor(OptionGroupNode) as OptionGroupNode?
    group?.countMember(option.section, +1)
    state.section.announcements.nodes += this
  }

  override fun onDetach() {
    leave()
    focused = false
    question?.stop()
    question = null
  }

  override fun onPlaced(coordinates: LayoutCoordinates) {
    question?.invalidate()
  }

  override fun onFocusEvent(focusState: FocusState) {
    focused = focusState.isFocused
  }

  override fun applyFocusProperties(focusProperties: FocusProperties) {
    if (TabStops.skips(option)) focusProperties.canFocus = false
  }

  override fun onPreKeyEvent(event: KeyEvent): Boolean =
    TabStops.onPreKeyEvent(this, event) || (focused && onOptionPreKey(event))

  override fun onKeyEvent(event: KeyEvent): Boolean = focused && onOptionKey(event)

  override fun SemanticsPropertyReceiver.describe() {
    val context = requireView().context
    this[OptionModifierNodeKey] = this@OptionModifierNode
    val semantics = state.semantics
    semantics.applyTo(this, context)
    val position = state.section.positionOf(option)
    // A lazy layout counts its items, headers included, so a position there would be wrong.
    val inLazyLayout = currentValueOf(LocalPinnableContainer) != null
    val isCounted = group?.section === option.section || !inLazyLayout
    if (position >= 0 && isCounted && state.section.hasPositions) {
      collectionItemInfo = CollectionItemInfo(position, 1, 0, 1)
    }
    val texts = if (position == 0) state.section.questionWords(context) else emptyList()
    if (texts.isNotEmpty()) question = question ?: QuestionDescription(this@OptionModifierNode)
    question?.applyTo(this, texts)
    if (tap == Tap.OPENS) {
      onClick(context.getString(R.string.anyselect_open), action = null)
      if (!state.readOnly) onLongClick(context.getString(R.string.anyselect_select), action = null)
    } else if (semantics.selectedByClick && tap != Tap.IGNORED) {
      onClick(context.getString(R.string.anyselect_select), action = null)
    }
  }

  private fun leave() {
    group?.countMember(option.section, -1)
    group = null
    state.section.announcements.nodes -= this
  }
}
