package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.Stable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.ui.state.ToggleableState
import dev.anyselect.Subset
import dev.anyselect.compose.internal.SnapshotWatcher

/**
 * Returns the state of a control that selects some of the options. Remember the [subset] too. For
 * all of them, use [Selection.all] or [SectionState.all].
 */
@Composable
public fun rememberSubsetState(subset: Subset): SubsetState {
  val watcher = remember(subset) { SnapshotWatcher { watch(subset) } }
  return remember(watcher) { SubsetState(watcher) { subset } }
}

/** A subset, as snapshot state for a tri-state checkbox. */
@Stable
public class SubsetState
internal constructor(watcher: SnapshotWatcher, private val subset: () -> Subset?) {
  /** Whether all, some or none of it is selected. */
  public val value: ToggleableState by watcher.observe {
    when (subset()?.state) {
      Subset.State.ALL -> ToggleableState.On
      Subset.State.SOME -> ToggleableState.Indeterminate
      Subset.State.NONE,
      null -> ToggleableState.Off
    }
  }

  /** False while the app has disabled its section or group. See also [Selection.subset]. */
  public val enabled: Boolean by watcher.observe { subset()?.isEnabled == true }

  /** Does what a tap does: selects, or deselects if nothing more can be selected. */
  public fun choose() {
    subset()?.takeIf { it.isEnabled }?.choose()
  }
}
