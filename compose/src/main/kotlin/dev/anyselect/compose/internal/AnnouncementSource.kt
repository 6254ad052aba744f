package dev.anyselect.compose.internal

import android.view.View
import androidx.compose.ui.node.requireView
import androidx.compose.ui.semantics.SemanticsProperties.Text
import androidx.compose.ui.semantics.getOrNull
import dev.anyselect.Option
import dev.anyselect.view.internal.speech.Announcer

/** Gives the group's [Announcer] a view and the options' text, for one section's composables. */
internal class AnnouncementSource : Announcer.Source() {
  /** The section's attached option nodes. Each adds and removes itself. */
  val nodes = LinkedHashSet<OptionModifierNode>()

  override fun shownView(): View? = nodes.find { canAnnounce(it.requireView()) }?.requireView()

  override fun textOf(option: Option): CharSequence {
    val node = nodes.find { it.option === option } ?: return ""
    val semantics =
      node
        .placedNodes(merged = true)
        .map { it.config }
        .find { it.getOrNull(OptionModifierNodeKey) === node }
    return semantics?.getOrNull(Text)?.joinToString() ?: semantics?.spokenText().orEmpty()
  }
}
