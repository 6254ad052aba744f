package dev.anyselect.compose.internal

import androidx.compose.ui.node.DelegatableNode
import androidx.compose.ui.node.RootForTest
import androidx.compose.ui.node.requireView
import androidx.compose.ui.semantics.SemanticsConfiguration
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.SemanticsProperties.ContentDescription
import androidx.compose.ui.semantics.SemanticsProperties.Text
import androidx.compose.ui.semantics.SemanticsPropertyKey
import androidx.compose.ui.semantics.getAllSemanticsNodes
import androidx.compose.ui.semantics.getOrNull

/** Marks an option's semantics node. */
internal val OptionModifierNodeKey =
  SemanticsPropertyKey<OptionModifierNode>("Option") { parent, _ -> parent }

/**
 * Returns what is laid out in this node's `ComposeView`, parents first.
 *
 * Only the semantics tree says whether a node is placed: a lazy list keeps some rows composed that
 * are not. Despite its name, [RootForTest] is the public way to reach that tree.
 */
internal fun DelegatableNode.placedNodes(merged: Boolean = false): List<SemanticsNode> =
  (requireView() as RootForTest).semanticsOwner.getAllSemanticsNodes(merged).filter {
    it.layoutInfo.isPlaced
  }

/** Returns the options among [placedNodes]. */
internal fun DelegatableNode.placedOptions(): List<OptionModifierNode> =
  placedNodes().mapNotNull { it.config.getOrNull(OptionModifierNodeKey) }

/** Returns the text that a screen reader says for these semantics, or "". */
internal fun SemanticsConfiguration.spokenText(): String =
  (getOrNull(ContentDescription) ?: getOrNull(Text)).orEmpty().joinToString()
