package dev.anyselect.compose.internal

import androidx.compose.runtime.Composable
import androidx.compose.runtime.RememberObserver
import androidx.compose.runtime.SnapshotMutationPolicy
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.structuralEqualityPolicy
import dev.anyselect.Watcher
import kotlin.properties.ReadOnlyProperty

/** Mirrors values of the core in snapshot state, while it is remembered. */
internal class Live(
  private val onlyIfRead: Boolean = false,
  private val start: Watcher.() -> Unit,
) : Watcher(), RememberObserver {
  private val refreshers = ArrayList<() -> Unit>()
  private var remembered = false

  /**
   * Each value has a state of its own, made when it is first read, so it costs only its readers.
   */
  fun <T> value(
    policy: SnapshotMutationPolicy<T> = structuralEqualityPolicy(),
    read: () -> T,
  ): ReadOnlyProperty<Any, T> {
    val state by
      lazy(LazyThreadSafetyMode.NONE) {
        mutableStateOf(read(), policy).also { made ->
          refreshers += { made.value = read() }
          if (remembered) start()
        }
      }
    return ReadOnlyProperty { _, _ -> state.value }
  }

  override fun onRepaint(restored: Boolean) {
    for (i in refreshers.indices) refreshers[i]()
  }

  override fun onRemembered() {
    remembered = true
    if (!onlyIfRead || refreshers.isNotEmpty()) start()
    setOnScreen(true)
    onRepaint(restored = true) // It may have changed since it was read in composition.
  }

  override fun onForgotten() {
    remembered = false
    stopWatching()
  }

  override fun onAbandoned() = Unit
}

/** Remembers a holder for as long as [key] is the same, and keeps it up to date meanwhile. */
@Composable
internal fun <T> rememberLive(key: Any, watch: Watcher.() -> Unit, holder: (Live) -> T): T {
  val live = remember(key) { Live(start = watch) }
  return remember(live) { holder(live) }
}
