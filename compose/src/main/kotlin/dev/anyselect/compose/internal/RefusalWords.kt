package dev.anyselect.compose.internal

import android.os.Build
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.node.requireView
import dev.anyselect.Change
import dev.anyselect.Refusal
import dev.anyselect.Watcher
import dev.anyselect.view.Messages
import dev.anyselect.view.internal.access.RefusalNotice
import kotlinx.coroutines.Job
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch

/** Tells a screen reader why a tap was refused: aloud, or from API 36 on as a passing error. */
internal class RefusalWords(private val node: Modifier.Node) : Watcher() {
  private var expiry: Job? = null

  var words: String? by mutableStateOf(null)
    private set

  fun stop() {
    stopWatching()
    words = null
  }

  override fun onSelectionChange(selected: Boolean, change: Change) {
    words = null
  }

  override fun onRefusal(refusal: Refusal) {
    if (!refusal.isFromUser) return
    val view = node.requireView()
    val reason = Messages.describe(view.context, refusal.reason)
    if (Build.VERSION.SDK_INT < 36) {
      view.announceForAccessibility(reason)
      return
    }
    words = reason
    expiry?.cancel()
    expiry =
      node.coroutineScope.launch {
        delay(RefusalNotice.LIFE_MILLIS)
        words = null
      }
  }
}
