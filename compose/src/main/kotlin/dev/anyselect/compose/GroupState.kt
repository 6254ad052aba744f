package dev.anyselect.compose

import android.os.Bundle
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.Stable
import androidx.compose.runtime.currentCompositeKeyHashCode
import androidx.compose.runtime.remember
import androidx.compose.runtime.saveable.LocalSaveableStateRegistry
import androidx.compose.ui.platform.LocalContext
import androidx.lifecycle.compose.LocalLifecycleOwner
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.compose.internal.Live
import dev.anyselect.compose.internal.SavedGroup
import dev.anyselect.compose.internal.rememberLive

/**
 * Returns a group whose answers survive rotation and process death. [init] runs once for each new
 * group, before saved answers are applied, and is the place for sections, modes and rules. Options
 * may also come later, from an effect.
 *
 * @param inputs when one changes, there is a new group with no answers
 */
@Composable
public fun rememberSelectorGroup(
  vararg inputs: Any?,
  init: SelectorGroup.() -> Unit = {},
): SelectorGroup {
  val context = LocalContext.current
  val registry = LocalSaveableStateRegistry.current
  val lifecycle = LocalLifecycleOwner.current.lifecycle
  val key = "dev.anyselect:$currentCompositeKeyHashCode"
  val saved =
    remember(*inputs) {
      SavedGroup(context, SelectorGroup().apply(init), registry?.consumeRestored(key) as? Bundle)
    }
  DisposableEffect(saved, registry, lifecycle) {
    val registration = saved.register(registry, key, lifecycle)
    onDispose(registration::close)
  }
  return saved.group
}

/** Returns the state of [group] as a whole, wherever that lives. */
@Composable
public fun rememberGroupState(group: SelectorGroup): GroupState =
  rememberLive(group, { watch(group) }) { GroupState(group, it) }

/** A group, as snapshot state. Each property recomposes only those that read it. */
@Stable
public class GroupState internal constructor(group: SelectorGroup, live: Live) {
  /** Whether no section has a problem, as a submit button needs to know. */
  public val complete: Boolean by live.value { group.isComplete }

  /** The sections, in the order that they were made. */
  public val sections: List<Section> by live.value { group.sections }

  /** The selected options of all sections, oldest choice first. */
  public val selected: List<Option> by live.value { group.selected }
}
