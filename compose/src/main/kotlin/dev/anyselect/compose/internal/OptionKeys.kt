package dev.anyselect.compose.internal

import androidx.compose.ui.focus.FocusDirection
import androidx.compose.ui.focus.requestFocus
import androidx.compose.ui.input.key.Key
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.key.KeyEventType
import androidx.compose.ui.input.key.isAltPressed
import androidx.compose.ui.input.key.isCtrlPressed
import androidx.compose.ui.input.key.isMetaPressed
import androidx.compose.ui.input.key.isShiftPressed
import androidx.compose.ui.input.key.key
import androidx.compose.ui.input.key.type
import androidx.compose.ui.node.DelegatableNode
import androidx.compose.ui.node.currentValueOf
import androidx.compose.ui.node.findNearestAncestor
import androidx.compose.ui.node.requireView
import androidx.compose.ui.platform.LocalFocusManager
import dev.anyselect.Option
import dev.anyselect.Subset
import dev.anyselect.view.internal.range.DragSelection
import kotlinx.coroutines.launch

/** While a click opens an item, Space is the keyboard's way to select it. */
internal fun OptionModifierNode.onOptionPreKey(event: KeyEvent): Boolean {
  val selects = tap == Tap.OPENS && event.key == Key.Spacebar
  if (selects && event.type == KeyEventType.KeyUp) option.choose()
  return selects
}

/** Handles a key on the focused option, after the WAI-ARIA radio group and listbox patterns. */
internal fun OptionModifierNode.onOptionKey(event: KeyEvent): Boolean {
  if (event.isAltPressed || event.isMetaPressed) return false
  if (event.type != KeyEventType.KeyDown) {
    if (event.key == Key.Tab) TabStops.onArrival(this, event)
    return false
  }
  val multiple = !option.section.mode.isSingle
  if (event.isCtrlPressed) {
    val selectsAll = multiple && event.key == Key.A
    if (selectsAll && event.nativeKeyEvent.repeatCount == 0) Subset.shownIn(option.section).choose()
    return selectsAll
  }
  val extend = multiple && event.isShiftPressed
  return when (event.key) {
    Key.DirectionUp -> extend && moveAndChoose(FocusDirection.Up)
    Key.DirectionDown -> extend && moveAndChoose(FocusDirection.Down)
    Key.DirectionLeft -> extend && moveAndChoose(FocusDirection.Left)
    Key.DirectionRight -> extend && moveAndChoose(FocusDirection.Right)
    Key.MoveHome -> jump(option.section.shown.firstOrNull { it.isEnabled }, extend)
    Key.MoveEnd -> jump(option.section.shown.lastOrNull { it.isEnabled }, extend)
    else -> false
  }
}

private fun OptionModifierNode.moveAndChoose(direction: FocusDirection): Boolean {
  val moved = currentValueOf(LocalFocusManager).moveFocus(direction)
  val peers = placedOptions().filter { it.option.section === option.section }
  // Nodes learn of their focus only once the key has been handled.
  if (moved) requireView().post { peers.find { it.focused }?.option?.choose() }
  return moved
}

private fun OptionModifierNode.jump(target: Option?, extend: Boolean): Boolean {
  if (target == null || option.shownPosition < 0) return false
  if (extend) DragSelection.selectUpTo(target, option)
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
