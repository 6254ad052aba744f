package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.Stable
import androidx.compose.ui.state.ToggleableState
import dev.anyselect.Subset
import dev.anyselect.compose.internal.Live
import dev.anyselect.compose.internal.rememberLive

/** Returns the state of a "select all" control. Remember the [subset] too. */
@Composable
public fun rememberSubsetState(subset: Subset): SubsetState =
  rememberLive(subset, { watch(subset) }) { SubsetState(subset, it) }

/** A subset, as snapshot state for a tri-state checkbox. */
@Stable
public class SubsetState internal constructor(private val subset: Subset, live: Live) {
  /** Whether all, some or none of it is selected. */
  public val value: ToggleableState by live.value {
    when (subset.state) {
      Subset.State.ALL -> ToggleableState.On
      Subset.State.SOME -> ToggleableState.Indeterminate
      Subset.State.NONE -> ToggleableState.Off
    }
  }

  /** False while the app has disabled its section or group. */
  public val enabled: Boolean by live.value { subset.isEnabled }

  /** Does what a tap does: selects, or deselects if nothing more can be selected. */
  public fun choose() {
    if (subset.isEnabled) subset.choose()
  }
}
