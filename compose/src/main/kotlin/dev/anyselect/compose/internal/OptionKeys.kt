package dev.anyselect.compose.internal

import android.view.View
import androidx.compose.ui.focus.FocusDirection
import androidx.compose.ui.focus.requestFocus
import androidx.compose.ui.input.key.Key
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.key.KeyEventType
import androidx.compose.ui.input.key.isAltPressed
import androidx.compose.ui.input.key.isMetaPressed
import androidx.compose.ui.input.key.key
import androidx.compose.ui.input.key.type
import androidx.compose.ui.node.DelegatableNode
import androidx.compose.ui.node.currentValueOf
import androidx.compose.ui.node.findNearestAncestor
import androidx.compose.ui.node.requireView
import androidx.compose.ui.platform.LocalFocusManager
import dev.anyselect.Option
import dev.anyselect.view.internal.range.KeyCommand
import kotlinx.coroutines.launch

/** Only views can be set to select as focus arrives. */
private const val FOLLOWS_FOCUS = false

/** While a click opens an item, Space is the keyboard's way to select it. */
internal fun OptionModifierNode.onOptionPreKey(event: KeyEvent): Boolean {
  val selects = tap == Tap.OPENS && event.key == Key.Spacebar
  if (selects && event.type == KeyEventType.KeyUp) option.choose()
  return selects
}

/** Handles a key on the focused option, after the WAI-ARIA radio group and listbox patterns. */
internal fun OptionModifierNode.onOptionKey(event: KeyEvent): Boolean {
  if (event.type != KeyEventType.KeyDown) {
    val movedFocus = event.key == Key.Tab && !event.isAltPressed && !event.isMetaPressed
    if (movedFocus) TabStops.onArrival(this, event)
    return false
  }
  val command = KeyCommand(option, event.nativeKeyEvent)
  return when {
    command.jumps -> jump(command)
    // Compose moves focus by itself for an arrow key that selects nothing.
    command.direction != 0 -> command.extending && move(command)
    else -> command.handleSelectAll()
  }
}

private fun OptionModifierNode.move(command: KeyCommand): Boolean {
  val direction =
    when (command.direction) {
      View.FOCUS_UP -> FocusDirection.Up
      View.FOCUS_DOWN -> FocusDirection.Down
      View.FOCUS_LEFT -> FocusDirection.Left
      else -> FocusDirection.Right
    }
  if (!currentValueOf(LocalFocusManager).moveFocus(direction)) return false
  val nodes = placedOptions()
  // Nodes learn of their focus only once the key has been handled.
  requireView().post {
    nodes.find { it.focused }?.let { command.onArrival(it.option, FOLLOWS_FOCUS) }
  }
  return true
}

private fun OptionModifierNode.jump(command: KeyCommand): Boolean {
  val target = KeyCommand.endOf(option.section.shown, command.toLast)
  if (target == null || option.shownPosition < 0) return false
  command.onArrival(target, FOLLOWS_FOCUS)
  if (focusOption(target)) return true
  val list = findNearestAncestor(OptionListNode) as OptionListNode? ?: return false
  val forward = target.shownPosition > option.shownPosition
  list.coroutineScope.launch { list.scrollAndFocus(target, forward) }
  return true
}

/**
 * Finds the row of a section's first or last option. A list does not say which of its items that
 * is, and headers or other sections may lie anywhere. So this tries the far end, then bisects.
 */
private suspend fun OptionListNode.scrollAndFocus(target: Option, forward: Boolean) {
  var inside = scroller.firstVisibleItem
  var beyond = if (forward) scroller.itemCount - 1 else 0
  var next = beyond
  do {
    scroller.scrollToItem(next)
    if (focusOption(target)) return
    // The row that has focus stays laid out, however far away it is.
    val visible = placedOptions().filter { !it.focused }
    if (visible.any { it.option.section === target.section }) inside = next else beyond = next
    next = (inside + beyond) / 2
  } while (next != inside && next != beyond)
}

private fun DelegatableNode.focusOption(target: Option): Boolean =
  placedOptions().any { it.option === target && it.requestFocus() }
