package dev.anyselect.compose.internal

import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.key.KeyInputModifierNode
import androidx.compose.ui.node.ModifierNodeElement
import androidx.compose.ui.node.TraversableNode
import androidx.compose.ui.platform.InspectorInfo
import androidx.compose.ui.semantics.CollectionInfo
import androidx.compose.ui.semantics.SemanticsPropertyReceiver
import androidx.compose.ui.semantics.collectionInfo
import dev.anyselect.Section

internal data class OptionGroupElement(val section: Section?) :
  ModifierNodeElement<OptionGroupNode>() {
  override fun create() = OptionGroupNode(section)

  override fun update(node: OptionGroupNode) = node.update(section)

  override fun InspectorInfo.inspectableProperties() {
    name = "optionGroup"
    value = section
  }
}

/**
 * Describes a container to a screen reader as the collection of one section's options. That is the
 * section that the app has named, or else the only one whose options are inside.
 */
internal class OptionGroupNode(private var named: Section?) :
  AttachedSemanticsNode(), KeyInputModifierNode, TraversableNode {
  /** How many option nodes each section has inside. */
  private val members = HashMap<Section, Int>()
  private var described: SharedSectionState? by mutableStateOf(null)

  val section: Section?
    get() = described?.section

  override val traverseKey: Any
    get() = OptionGroupNode

  fun update(section: Section?) {
    named = section
    refresh()
  }

  fun countMember(section: Section, change: Int) {
    val count = (members[section] ?: 0) + change
    if (count > 0) members[section] = count else members -= section
    refresh()
  }

  override fun onAttach() = refresh()

  override fun onPreKeyEvent(event: KeyEvent): Boolean = TabStops.onPreKeyEvent(this, event)

  override fun onKeyEvent(event: KeyEvent): Boolean = false

  override fun SemanticsPropertyReceiver.describe() {
    val state = described ?: return
    val count = state.shown.size // Always read, so that a list that finishes loading is observed.
    if (state.hasPositions) collectionInfo = CollectionInfo(rowCount = count, columnCount = 1)
  }

  private fun refresh() {
    described = (named ?: members.keys.singleOrNull())?.let(SharedSectionState::of)
  }

  /** The key by which an option finds its container. */
  companion object
}
