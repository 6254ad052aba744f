package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.SideEffect
import androidx.compose.runtime.Stable
import androidx.compose.runtime.currentCompositeKeyHashCode
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.runtime.saveable.LocalSaveableStateRegistry
import androidx.compose.ui.platform.LocalContext
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.compose.internal.AnnounceFromThisView
import dev.anyselect.compose.internal.SavedGroup
import dev.anyselect.compose.internal.SavedSlot
import dev.anyselect.compose.internal.SnapshotWatcher

/**
 * Remembers a [SelectorGroup], and saves its answers across configuration changes and process
 * death, like `rememberSaveable`. [init] runs once for each new group, before saved answers are
 * restored. Create sections, modes and rules there. You can also add options later, from an effect
 * or with [rememberSelection].
 *
 * [SelectorGroup.section] and [Section.option] create what is missing, so do not use them to add
 * sections or options during composition, except in [init].
 *
 * A change of [inputs] is not noticed if it happens while this call is out of composition. Hoist
 * such a group, or wrap the call in `key(input)`.
 *
 * @param inputs when any of these changes, a new group is created with no answers
 */
@Composable
public fun rememberSelectorGroup(
  vararg inputs: Any?,
  init: SelectorGroup.() -> Unit = {},
): SelectorGroup {
  val context = LocalContext.current
  val registry = LocalSaveableStateRegistry.current
  val key = "dev.anyselect:$currentCompositeKeyHashCode"
  val slot = remember { SavedSlot(registry?.consumeRestored(key)) }
  val saved = remember(*inputs) { SavedGroup(context, SelectorGroup().apply(init), slot.restored) }
  SideEffect { slot.setGroup(saved) }
  DisposableEffect(registry) {
    val entry = registry?.registerProvider(key, slot::save)
    onDispose { entry?.unregister() }
  }
  return saved.group
}

/**
 * Observes [group] as Compose state. The group can be remembered, or kept in a `ViewModel`.
 *
 * One group can drive views and composables at the same time.
 */
@Composable
public fun rememberGroupState(group: SelectorGroup): GroupState {
  AnnounceFromThisView(group)
  val watcher = remember(group) { SnapshotWatcher { watch(group) } }
  return remember(watcher) { GroupState(group, watcher) }
}

/**
 * A group as snapshot state. A change to a property recomposes only the readers of that property.
 */
@Stable
public class GroupState internal constructor(group: SelectorGroup, watcher: SnapshotWatcher) {
  /** Whether no section has a problem. Use it to enable a submit button. */
  public val complete: Boolean by watcher.observe { group.isComplete }

  /** The sections, in creation order. */
  public val sections: List<Section> by watcher.observe { group.sections }

  /** The selected options of all sections, in the order that they were selected. */
  public val selected: List<Option> by watcher.observe { group.selected }
}
