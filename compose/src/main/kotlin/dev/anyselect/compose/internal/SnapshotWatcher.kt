package dev.anyselect.compose.internal

import androidx.compose.runtime.RememberObserver
import androidx.compose.runtime.SnapshotMutationPolicy
import androidx.compose.runtime.State
import androidx.compose.runtime.derivedStateOf
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.neverEqualPolicy
import androidx.compose.runtime.setValue
import androidx.compose.runtime.structuralEqualityPolicy
import dev.anyselect.Change
import dev.anyselect.Refusal
import dev.anyselect.Watcher

/**
 * Makes the getters of a section or a group observable by Compose.
 *
 * Nothing is copied. Each value is a `derivedStateOf` that calls the getter again after
 * [onRepaint], so its readers recompose only when the result differs.
 */
internal class SnapshotWatcher(start: Watcher.() -> Unit) : Watcher(), RememberObserver {
  private val invalidations = mutableStateOf(Unit, neverEqualPolicy())

  /** The user's last refused request, until the selection changes. */
  var refusal: Refusal? by mutableStateOf(null)
    private set

  init {
    start() // At once, because the composition that creates this may go on to change the group.
  }

  fun <T> observe(
    policy: SnapshotMutationPolicy<T> = structuralEqualityPolicy(),
    getter: () -> T,
  ): State<T> =
    derivedStateOf(policy) {
      invalidations.value
      getter()
    }

  override fun onRepaint(restored: Boolean) {
    invalidations.value = Unit
  }

  override fun onGroupChange(change: Change) {
    refusal = null
  }

  override fun onRefusal(refusal: Refusal) {
    if (refusal.isFromUser) this.refusal = refusal
  }

  override fun onRemembered() = setOnScreen(true)

  override fun onForgotten() = stopWatching()

  override fun onAbandoned() = stopWatching()
}
