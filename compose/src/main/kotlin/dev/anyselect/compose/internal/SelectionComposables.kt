package dev.anyselect.compose.internal

import android.annotation.SuppressLint
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.derivedStateOf
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.runtime.snapshots.Snapshot
import dev.anyselect.ChoiceMode
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.compose.Selection

/** The name of the section that a selection makes for itself. It is part of saved state. */
internal const val OWN_SECTION = "selection"

/** Implements the hoisted `rememberSelection` and `rememberSingleSelection`. */
@Composable
internal fun <T : Any, K : Any> rememberHoistedSelection(
  items: List<T>,
  selectedKeys: Collection<K>,
  key: (T) -> K,
  mode: ChoiceMode?,
  max: Int,
  enabled: (T) -> Boolean,
  shown: List<T>,
  section: Section?,
  keepMissing: Boolean,
  onChange: (keys: Set<K>, fromUser: Boolean) -> Unit,
): Selection<T> {
  val target = section ?: remember { SelectorGroup().section(OWN_SECTION) }
  val names = remember(target) { HoistedNames() }
  val list = rememberItemList(items, shown, key, enabled, names)
  val arguments =
    remember(list, mode, max, keepMissing) {
      SelectionArguments(list, mode, max, keepMissing, initialKeys = emptyList())
    }
  val value = selectedKeys.associateBy(names::nameOf)
  val hoisted =
    rememberHoistedState(target.group, target) { answers, fromUser ->
      @Suppress("UNCHECKED_CAST")
      fun keyOf(name: String) = value[name] ?: (target.findOption(name)?.item as T?)?.let(key)
      onChange(answers[target.name].orEmpty().mapNotNullTo(LinkedHashSet(), ::keyOf), fromUser)
    }
  val selection = rememberSelectionOf<T>(target)
  ApplyNow(selection, arguments, value.keys.toList()) {
    val shownBefore = target.selected.filter { it.key in value }
    selection.update(arguments) {
      hoisted.setValue(mapOf(target.name to value.keys.filter { arguments.allows(target, it) }))
      hoisted.assign()
    }
    hoisted.record()
    if (shownBefore.any { !it.isSelected }) hoisted.reportLater(target)
    names.retain { it in value || target.findOption(it) != null }
  }
  return selection
}

/** Rereads the items only for a new list instance, or when snapshot state that was read changes. */
@Composable
internal fun <T : Any> rememberItemList(
  items: List<T>,
  shown: List<T>,
  key: (T) -> Any,
  enabled: (T) -> Boolean,
  names: OptionNames,
): ItemList<T> {
  val list by
    remember(Identity(items), Identity(shown), key, enabled, names) {
      derivedStateOf { ItemList(items, shown, key, enabled, names) }
    }
  return list
}

@Composable
internal fun <T : Any> rememberSelectionOf(section: Section): Selection<T> {
  val watcher = remember(section) { SnapshotWatcher { watch(section) } }
  val selection = remember(watcher) { Selection<T>(section, watcher) }
  DisposableEffect(selection) { onDispose(selection::dispose) }
  return selection
}

/**
 * Runs [edit] during composition, whenever a key changes. An effect would run too late for the rows
 * of this frame. Each edit is idempotent, so it is safe if the composition is repeated.
 */
@Composable
@NonRestartableComposable
@SuppressLint("RememberReturnType") // Only the keys are remembered.
internal fun ApplyNow(vararg keys: Any, edit: () -> Unit) {
  remember(*keys) { Snapshot.withoutReadObservation(edit) }
}

private class Identity(private val value: Any) {
  override fun equals(other: Any?) = other is Identity && other.value === value

  override fun hashCode() = System.identityHashCode(value)
}
