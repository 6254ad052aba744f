package dev.anyselect.compose.internal

import androidx.compose.ui.Modifier
import androidx.compose.ui.node.ObserverModifierNode
import androidx.compose.ui.node.SemanticsModifierNode
import androidx.compose.ui.node.invalidateSemantics
import androidx.compose.ui.node.observeReads
import androidx.compose.ui.semantics.SemanticsPropertyReceiver

/**
 * A node whose semantics follow snapshot state only while it is attached.
 *
 * Left to itself, Compose goes on observing that state for a row that a lazy list has detached for
 * reuse. At the next change it asks every modifier of the row for its semantics, and those of
 * Material's chips and cards then throw. Reads that [observeReads] records are ignored for a
 * detached node, and Compose asks again when the row is reused.
 */
internal abstract class AttachedSemanticsNode :
  Modifier.Node(), SemanticsModifierNode, ObserverModifierNode {
  protected abstract fun SemanticsPropertyReceiver.describe()

  final override fun SemanticsPropertyReceiver.applySemantics() {
    if (isAttached) observeReads { describe() }
  }

  final override fun onObservedReadsChanged() = invalidateSemantics()
}
