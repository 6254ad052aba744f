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
import androidx.lifecycle.compose.LocalLifecycleOwner
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.compose.internal.SavedGroup
import dev.anyselect.compose.internal.SavedSlot
import dev.anyselect.compose.internal.SnapshotWatcher

/**
 * Returns a group whose answers are saved as `rememberSaveable` saves a value. [init] runs once for
 * each new group, before saved answers are applied, and is the place for sections, modes and rules.
 * Options may also come later, from an effect or from [rememberSelection].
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
  val slot = remember { SavedSlot(registry?.consumeRestored(key)) }
  val saved = remember(*inputs) { SavedGroup(context, SelectorGroup().apply(init), slot.restored) }
  SideEffect { slot.hold(saved) }
  DisposableEffect(registry) {
    val entry = registry?.registerProvider(key, slot::save)
    onDispose { entry?.unregister() }
  }
  DisposableEffect(saved, lifecycle) {
    lifecycle.addObserver(saved)
    onDispose { lifecycle.removeObserver(saved) }
  }
  return saved.group
}

/** Returns the state of [group] as a whole, wherever that lives. */
@Composable
public fun rememberGroupState(group: SelectorGroup): GroupState {
  val watcher = remember(group) { SnapshotWatcher { watch(group) } }
  return remember(watcher) { GroupState(group, watcher) }
}

/** A group, as snapshot state. Each property recomposes only those that read it. */
@Stable
public class GroupState internal constructor(group: SelectorGroup, watcher: SnapshotWatcher) {
  /** Whether no section has a problem, as a submit button needs to know. */
  public val complete: Boolean by watcher.observe { group.isComplete }

  /** The sections, in the order that they were made. */
  public val sections: List<Section> by watcher.observe { group.sections }

  /** The selected options of all sections, oldest choice first. */
  public val selected: List<Option> by watcher.observe { group.selected }
}
