package dev.anyselect.compose.internal

import android.view.accessibility.AccessibilityManager
import android.view.accessibility.AccessibilityManager.AccessibilityStateChangeListener
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.node.requireView
import androidx.compose.ui.semantics.SemanticsConfiguration
import androidx.compose.ui.semantics.SemanticsPropertyReceiver
import androidx.compose.ui.semantics.contentDescription
import dev.anyselect.view.internal.access.QuestionWords

/**
 * Has a section's first option say its [QuestionWords], unless some text on screen shows them. A
 * view puts them in its hint. Semantics have no hint, so they go in the content description.
 */
internal class QuestionDescription(private val node: OptionModifierNode) :
  Runnable, AccessibilityStateChangeListener {
  private val view = node.requireView()
  private val manager =
    checkNotNull(view.context.getSystemService(AccessibilityManager::class.java))
  private var texts = emptyList<String>()
  private var unshown by mutableStateOf(emptyList<String>())

  init {
    manager.addAccessibilityStateChangeListener(this)
  }

  fun applyTo(receiver: SemanticsPropertyReceiver, question: List<CharSequence>) {
    texts = question.map(CharSequence::toString)
    invalidate()
    val missing = unshown.filter(texts::contains)
    if (missing.isNotEmpty()) {
      // On a Text or an Icon, the description takes the place of the option's own name.
      val name = (receiver as? SemanticsConfiguration)?.spokenText().orEmpty()
      receiver.contentDescription =
        (listOf(name) + missing).filter(String::isNotEmpty).joinToString()
    }
  }

  /** Searches the screen again once its layout has settled, if a service is there to need it. */
  fun invalidate() {
    view.removeCallbacks(this)
    if (manager.isEnabled) view.postDelayed(this, SETTLE_MILLIS)
  }

  fun stop() {
    view.removeCallbacks(this)
    manager.removeAccessibilityStateChangeListener(this)
  }

  override fun onAccessibilityStateChanged(enabled: Boolean) = invalidate()

  override fun run() {
    val shown =
      node
        .placedNodes()
        .map { it.config }
        .filter { OptionModifierNodeKey !in it }
        .map { it.spokenText() }
    unshown = texts.filter { it !in shown && !QuestionWords.isShown(it, node.option.section, view) }
  }

  private companion object {
    const val SETTLE_MILLIS = 100L
  }
}
