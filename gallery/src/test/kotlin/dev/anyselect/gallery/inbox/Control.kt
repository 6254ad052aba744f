package dev.anyselect.gallery.inbox

import android.graphics.Rect
import android.view.View
import android.view.accessibility.AccessibilityNodeInfo
import dev.anyselect.device.Nodes
import dev.anyselect.device.Views

/** A view or a composable on screen, as a screen reader finds it. */
class Control(val words: String, val bounds: Rect, val info: AccessibilityNodeInfo)

fun controlsIn(root: View): List<Control> {
  val views =
    Views.all(root, View::class.java)
      .filter { it.isShown && it.isClickable }
      .map { view ->
        val words = Views.all(view, View::class.java).joinToString("", transform = Views::textOf)
        Control(words, Views.bounds(view), checkNotNull(view.createAccessibilityNodeInfo()))
      }
  return views + Nodes.all(root).map { Control(it.words, it.bounds(), it.info) }
}

/** Returns the rows of either inbox, by the id in their subject. */
fun mailRowsIn(root: View): Map<Int, Control> =
  controlsIn(root)
    .filter { it.info.isCheckable && !it.info.isHeading && it.words.any(Char::isDigit) }
    .associateBy { it.words.filter(Char::isDigit).toInt() }
