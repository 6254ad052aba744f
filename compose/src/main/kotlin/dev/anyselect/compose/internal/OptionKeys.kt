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
import dev.anyselect.view.internal.range.PressAction
import dev.anyselect.view.internal.range.PressAction.Press
import kotlinx.coroutines.launch

/** Selection that follows focus is available only in Views. */
private const val FOLLOWS_FOCUS = false

/** Selects on Space when a click would open the item instead. */
internal fun OptionModifierNode.onOptionPreKey(event: KeyEvent): Boolean {
  val selects = tap == Tap.OPENS && event.key == Key.Spacebar
  val isUp = event.type == KeyEventType.KeyUp
  if (selects && isUp && option.actionOf(Press.SPACE) == PressAction.TOGGLE) option.choose()
  return selects
}

/** Handles a key on the focused option, following the WAI-ARIA radio group and listbox patterns. */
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
  // Post, because nodes receive their focus events only after the key has been handled.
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
 * Scrolls to a section's first or last option and focuses it. Its item index is unknown, because
 * the list may also contain headers and other sections. So this tries the far end, then bisects.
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
