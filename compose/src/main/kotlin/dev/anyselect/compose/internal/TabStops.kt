package dev.anyselect.compose.internal

import androidx.compose.ui.focus.FocusDirection
import androidx.compose.ui.input.key.Key
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.key.KeyEventType
import androidx.compose.ui.input.key.isShiftPressed
import androidx.compose.ui.input.key.key
import androidx.compose.ui.input.key.type
import androidx.compose.ui.node.DelegatableNode
import androidx.compose.ui.node.currentValueOf
import androidx.compose.ui.node.requireView
import androidx.compose.ui.platform.LocalFocusManager
import dev.anyselect.Option
import dev.anyselect.Section

/**
 * Makes each single-choice section one Tab stop.
 *
 * `canFocus` applies in every direction, so it is false for the other options only while a Tab is
 * being handled. A Tab that is pressed outside all options and containers is not dispatched to
 * them. In that case the option that gains focus receives the key-up event, and moves focus on from
 * there.
 */
internal object TabStops {
  /** Each section's stop while a Tab is being handled, and otherwise empty. Main thread only. */
  private var stops = emptyMap<Section, Option>()

  fun skips(option: Option): Boolean = stops[option.section].let { it != null && it !== option }

  /** Call this for each key event that is dispatched to [node] or a descendant. */
  fun onPreKeyEvent(node: DelegatableNode, event: KeyEvent): Boolean {
    if (event.key == Key.Tab && event.type == KeyEventType.KeyDown) {
      stops = findStops(node, preferFocused = true)
      node.requireView().post { stops = emptyMap() }
    }
    return false
  }

  /** Call this when Tab is released on a focused option. */
  fun onArrival(node: OptionModifierNode, event: KeyEvent) {
    val found = findStops(node, preferFocused = false)
    if (found[node.option.section].let { it != null && it !== node.option }) {
      stops = found
      val direction = if (event.isShiftPressed) FocusDirection.Previous else FocusDirection.Next
      node.currentValueOf(LocalFocusManager).moveFocus(direction)
    }
    stops = emptyMap()
  }

  /**
   * A stop is the selected option, or else the first, among those that are laid out and enabled.
   */
  private fun findStops(node: DelegatableNode, preferFocused: Boolean): Map<Section, Option> =
    node
      .placedOptions()
      .filter { it.option.isEnabled && it.option.section.mode.isSingle }
      .groupBy { it.option.section }
      .mapValues { (_, options) ->
        val stop =
          options.find { preferFocused && it.focused }
            ?: options.find { it.option.isSelected }
            ?: options.first()
        stop.option
      }
}
