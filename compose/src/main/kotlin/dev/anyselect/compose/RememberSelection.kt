package dev.anyselect.compose

import android.annotation.SuppressLint
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.derivedStateOf
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.runtime.snapshots.Snapshot
import dev.anyselect.ChoiceMode
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.compose.internal.HoistedState
import dev.anyselect.compose.internal.ItemList
import dev.anyselect.compose.internal.Maximum
import dev.anyselect.compose.internal.SnapshotWatcher
import dev.anyselect.compose.internal.optionKeyOf
import dev.anyselect.compose.internal.rememberHoistedState

/**
 * Remembers which of [items] are selected, across configuration changes and process death.
 *
 * ```
 * val picks = rememberSelection(dishes, key = Dish::id, mode = ChoiceMode.multiple())
 * for (dish in dishes) {
 *   Row(Modifier.option(picks, dish)) { Checkbox(dish in picks, onCheckedChange = null) }
 * }
 * ```
 *
 * @param items the items that can be selected. An empty list is treated as still loading, and keeps
 *   the selection. Any other list deselects the items that are not in it.
 * @param key returns a string, number or enum that identifies an item. The default is the item.
 * @param mode what a tap does. Null keeps the section's mode, which is single choice by default.
 * @param initialKeys the keys to select unless the user or saved state has given an answer. Later
 *   changes to this parameter are ignored.
 * @param max how many items may be selected. A tap that would select more is refused.
 * @param enabled whether the user may tap an item
 * @param shown the items that you display, in order, if a search hides some. Hidden items stay
 *   selected, but "select all", ranges and screen reader positions leave them out.
 * @param section a section of your own group to store the selection in. It is then saved with that
 *   group, not by this function. Its options are replaced during composition, so that the first
 *   frame is correct.
 * @throws IllegalArgumentException if two items have the same key, or a key has another type
 */
@Composable
public fun <T : Any> rememberSelection(
  items: List<T>,
  key: (T) -> Any = { it },
  mode: ChoiceMode? = null,
  initialKeys: Collection<Any> = emptyList(),
  max: Int = Int.MAX_VALUE,
  enabled: (T) -> Boolean = { true },
  shown: List<T> = items,
  section: Section? = null,
): Selection<T> {
  val target = section ?: rememberSelectorGroup { section(OWN_SECTION) }.section(OWN_SECTION)
  Configure(target, mode, max)
  val list = rememberItemList(items, shown, key, enabled)
  val selection = rememberSelection(target, list)
  val defaults = remember(target) { initialKeys.map(::optionKeyOf) }
  ApplyNow(target, list.isLoading) {
    target.group.batch { defaults.forEach { target.findOption(it)?.selectByDefault() } }
  }
  return selection
}

/**
 * Returns a selection whose state is hoisted. A tap does not change it, but calls
 * [onSelectedKeysChange] with the keys that result from the mode and rules. The callback is also
 * called when a rule, code or a new list changes the selection. The other parameters are the same
 * as in the overload that saves its own state.
 *
 * @param selectedKeys the keys of the selected items
 * @param onSelectedKeysChange receives the new keys, in the order that they were selected
 */
@Composable
public fun <T : Any, K : Any> rememberSelection(
  items: List<T>,
  selectedKeys: Collection<K>,
  @Suppress("UNCHECKED_CAST") key: (T) -> K = { it as K },
  mode: ChoiceMode? = null,
  max: Int = Int.MAX_VALUE,
  enabled: (T) -> Boolean = { true },
  shown: List<T> = items,
  section: Section? = null,
  onSelectedKeysChange: (Set<K>) -> Unit,
): Selection<T> {
  val target = section ?: remember { SelectorGroup().section(OWN_SECTION) }
  Configure(target, mode, max)
  val list = rememberItemList(items, shown, key, enabled)
  val keys = selectedKeys.associateBy(::optionKeyOf)
  val hoisted =
    rememberHoistedState(target.group, target) { answers ->
      val next = answers[target.name].orEmpty()
      onSelectedKeysChange(next.mapNotNullTo(LinkedHashSet()) { keys[it] ?: list[it]?.let(key) })
    }
  ApplyNow(hoisted, keys.keys.toList()) {
    hoisted.setPending(mapOf(target.name to keys.keys.toList()))
    HoistedState.applyPending(target.group)
  }
  return rememberSelection(target, list)
}

private const val OWN_SECTION = "selection"

@Composable
private fun Configure(section: Section, mode: ChoiceMode?, max: Int) {
  ApplyNow(section, mode) { if (mode != null) section.mode = mode }
  ApplyNow(section, max) {
    val rule = Maximum(section, max)
    section.group.removeRule(rule)
    if (max < Int.MAX_VALUE) section.group.addRule(rule)
  }
}

/** Rereads the items only for a new list instance, or when snapshot state that was read changes. */
@Composable
private fun <T : Any> rememberItemList(
  items: List<T>,
  shown: List<T>,
  key: (T) -> Any,
  enabled: (T) -> Boolean,
): ItemList<T> {
  val list by
    remember(Identity(items), Identity(shown), key, enabled) {
      derivedStateOf { ItemList(items, shown, key, enabled) }
    }
  return list
}

@Composable
private fun <T : Any> rememberSelection(section: Section, list: ItemList<T>): Selection<T> {
  val watcher = remember(section) { SnapshotWatcher { watch(section) } }
  val selection = remember(watcher) { Selection<T>(section, watcher) }
  ApplyNow(selection, list) { selection.update(list) }
  return selection
}

/**
 * Runs [edit] during composition, whenever a key changes. An effect would run too late for the rows
 * of this frame. Each edit is idempotent, so it is safe if the composition is repeated.
 */
@Composable
@NonRestartableComposable
@SuppressLint("RememberReturnType") // Only the keys are remembered.
private fun ApplyNow(key1: Any, key2: Any?, edit: () -> Unit) {
  remember(key1, key2) { Snapshot.withoutReadObservation(edit) }
}

private class Identity(private val value: Any) {
  override fun equals(other: Any?) = other is Identity && other.value === value

  override fun hashCode() = System.identityHashCode(value)
}
