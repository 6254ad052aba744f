package dev.anyselect.compose.internal

import androidx.compose.ui.focus.FocusDirection
import androidx.compose.ui.input.key.Key
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.key.KeyEventType
import androidx.compose.ui.input.key.isAltPressed
import androidx.compose.ui.input.key.isCtrlPressed
import androidx.compose.ui.input.key.isMetaPressed
import androidx.compose.ui.input.key.isShiftPressed
import androidx.compose.ui.input.key.key
import androidx.compose.ui.input.key.type
import androidx.compose.ui.node.currentValueOf
import androidx.compose.ui.node.findNearestAncestor
import androidx.compose.ui.node.requireView
import androidx.compose.ui.platform.LocalFocusManager
import dev.anyselect.Option
import dev.anyselect.Subset
import dev.anyselect.view.internal.range.Sweep

/** Handles a key on the focused option, after the WAI-ARIA radio group and listbox patterns. */
internal fun OptionNode.onOptionKey(event: KeyEvent, peers: Peers): Boolean {
  if (event.type != KeyEventType.KeyDown || event.isAltPressed || event.isMetaPressed) return false
  val multiple = !option.section.mode.isSingle
  if (event.isCtrlPressed) {
    val selectsAll = multiple && event.key == Key.A
    if (selectsAll && event.nativeKeyEvent.repeatCount == 0) Subset.shownIn(option.section).choose()
    return selectsAll
  }
  val extend = multiple && event.isShiftPressed
  return when (event.key) {
    Key.DirectionUp -> move(FocusDirection.Up, extend, peers)
    Key.DirectionDown -> move(FocusDirection.Down, extend, peers)
    Key.DirectionLeft -> move(FocusDirection.Left, extend, peers)
    Key.DirectionRight -> move(FocusDirection.Right, extend, peers)
    Key.MoveHome -> jump(peers.shown.firstOrNull { it.isEnabled }, extend, peers)
    Key.MoveEnd -> jump(peers.shown.lastOrNull { it.isEnabled }, extend, peers)
    else -> false
  }
}

private fun OptionNode.move(direction: FocusDirection, extend: Boolean, peers: Peers): Boolean {
  val focusManager = currentValueOf(LocalFocusManager)
  val moved = peers.whileMoving { focusManager.moveFocus(direction) }
  // Nodes hear of their focus only once the key has been handled.
  if (moved && extend) requireView().post { peers.focused()?.option?.choose() }
  return moved
}

private fun OptionNode.jump(target: Option?, extend: Boolean, peers: Peers): Boolean {
  if (target == null || option.shownPosition < 0) return false
  if (extend) Sweep.selectUpTo(target, option)
  if (peers.nodeFor(target)?.takeFocus() == true) return true
  val list = findNearestAncestor(OptionListNode) as? OptionListNode ?: return false
  peers.awaited = target
  list.jumpBy(target.shownPosition - option.shownPosition)
  return true
}
