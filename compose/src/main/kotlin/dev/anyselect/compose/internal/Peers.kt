package dev.anyselect.compose.internal

import android.view.View
import androidx.compose.runtime.referentialEqualityPolicy
import dev.anyselect.Option
import dev.anyselect.Section

/** The nodes that show one section in one view. They share its state, and one Tab stop. */
internal class Peers private constructor(private val view: View, private val section: Section) {
  private val live = Live { watch(section) }
  private val nodes = LinkedHashSet<OptionNode>()
  private var moving = false

  val shown: List<Option> by live.value(referentialEqualityPolicy()) { section.shown }
  val label: CharSequence? by live.value { section.label }
  val error: CharSequence? by live.value { section.error }

  /** An option that is to have focus as soon as a list brings it into view. */
  var awaited: Option? = null

  fun leave(node: OptionNode) {
    nodes -= node
    if (nodes.isEmpty()) {
      live.onForgotten()
      all -= view to section
    }
  }

  fun nodeFor(option: Option): OptionNode? = nodes.find { it.option === option }

  /**
   * Whether focus may come to a node. Tab finds one in a single section, and arrows find them all.
   */
  fun admits(node: OptionNode): Boolean = moving || !section.mode.isSingle || node === tabStop()

  fun <T> whileMoving(move: () -> T): T {
    moving = true
    try {
      return move()
    } finally {
      moving = false
    }
  }

  fun focused(): OptionNode? = nodes.find { it.focused }

  private fun tabStop(): OptionNode? {
    val enabled = nodes.filter { it.option.isEnabled }
    return focused()
      ?: enabled.find { it.option.isSelected }
      ?: enabled.minByOrNull { it.option.position }
  }

  companion object {
    /** Nodes come and go on the main thread, and the last to go takes its entry away. */
    private val all = HashMap<Pair<View, Section>, Peers>()

    fun join(node: OptionNode, view: View): Peers {
      val section = node.option.section
      val peers =
        all.getOrPut(view to section) { Peers(view, section).apply { live.onRemembered() } }
      peers.nodes += node
      return peers
    }
  }
}
