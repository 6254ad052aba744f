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
import dev.anyselect.compose.internal.ItemList
import dev.anyselect.compose.internal.Maximum
import dev.anyselect.compose.internal.Owner
import dev.anyselect.compose.internal.SnapshotWatcher
import dev.anyselect.compose.internal.optionKeyOf
import dev.anyselect.compose.internal.rememberOwner

/**
 * Remembers which of [items] are selected, through rotation and process death.
 *
 * ```
 * val picks = rememberSelection(dishes, key = Dish::id, mode = ChoiceMode.multiple())
 * for (dish in dishes) {
 *   Row(Modifier.option(picks, dish)) { Checkbox(dish in picks, onCheckedChange = null) }
 * }
 * ```
 *
 * @param items all that can be selected. An empty list means that it is still loading, and keeps
 *   the answers. Any other list deselects the items that it lacks.
 * @param key a string, number or enum that identifies an item. By default it is the item itself.
 * @param mode what a tap does. Null keeps the section's mode, which is single choice at first.
 * @param initialKeys what is selected until the user or saved state says otherwise. Only the first
 *   value is used.
 * @param max how many items may be selected. A further tap is refused.
 * @param enabled whether the user may tap an item
 * @param shown the items that the app draws, in order, if a search hides some. The others stay
 *   selected, but "select all", ranges and spoken positions leave them out.
 * @param section a section of a larger group to hold the answers. Whoever keeps that group saves
 *   them. Its options are replaced during composition, so that the first frame is correct.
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
 * Returns a selection whose value the app owns. A tap changes nothing by itself: it calls
 * [onSelectedKeysChange] with what the mode and rules would make of it. The callback is also called
 * when a rule, code or a new list changes the selection. The other parameters are as in the
 * overload that saves its own value.
 *
 * @param selectedKeys the keys of the selected items
 * @param onSelectedKeysChange receives the new keys, oldest choice first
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
  val owner =
    rememberOwner(target.group, target) { answers ->
      val next = answers[target.name].orEmpty()
      onSelectedKeysChange(next.mapNotNullTo(LinkedHashSet()) { keys[it] ?: list[it]?.let(key) })
    }
  ApplyNow(owner, keys.keys.toList()) {
    owner.offer(mapOf(target.name to keys.keys.toList()))
    Owner.applyOffers(target.group)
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

/** Reads the list again only for a new list object, or when state that the reading used changes. */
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
 * Runs [edit] during composition, whenever a key changes. An effect would be too late for the rows
 * of this frame. Each edit only sets values, so a composition that is repeated does no harm.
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
