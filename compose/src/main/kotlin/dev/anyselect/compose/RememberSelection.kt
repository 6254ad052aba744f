package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import dev.anyselect.ChoiceMode
import dev.anyselect.Section
import dev.anyselect.compose.internal.ApplyNow
import dev.anyselect.compose.internal.OWN_SECTION
import dev.anyselect.compose.internal.SavedNames
import dev.anyselect.compose.internal.SelectionArguments
import dev.anyselect.compose.internal.rememberHoistedSelection
import dev.anyselect.compose.internal.rememberItemList
import dev.anyselect.compose.internal.rememberSelectionOf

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
 * As with `rememberSaveable`, the answers of a call in a pager's page or a lazy row are lost if the
 * device rotates while that is off screen. Call this above the pager or list.
 *
 * The whole list is read again for each new list object or lambda, so wrap a long computed list in
 * `remember`. With a [section], the group's listeners may be called during composition.
 *
 * For a filter sheet with an Apply button, call this inside the sheet and pass the current filter
 * as [initialKeys]. Dismissing the sheet then discards the changes. Leave disabled items out of
 * [initialKeys], because the user cannot deselect them.
 *
 * @param items the items that can be selected
 * @param key returns a string, number or enum that identifies an item. The default is the item.
 * @param mode what a tap does. Null keeps the section's mode, which is single choice by default.
 * @param initialKeys the keys to select unless the user or saved state has given an answer. Later
 *   changes to this parameter are ignored. If their items may be on a later page, also pass
 *   [keepMissing].
 * @param max how many items may be selected. A tap that would select more is refused.
 * @param enabled whether the user may tap an item
 * @param shown the items that you display, if a search hides some. It also sets their order. Hidden
 *   items stay selected, but "select all", ranges and screen reader positions leave them out.
 * @param section a section of your own group to store the selection in. It is then saved with that
 *   group, not by this function. Its options are replaced during composition, so that the first
 *   frame is correct.
 * @param keepMissing whether an answer stays when its item is not in [items]. Pass true for a
 *   partial list, as with paging; see [Section.setKeepMissingAnswers]. By default only an empty
 *   list keeps answers, because it may still be loading. Pass false if an empty list is really
 *   empty.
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
  keepMissing: Boolean = items.isEmpty(),
): Selection<T> {
  val target = section ?: rememberSelectorGroup { section(OWN_SECTION) }.section(OWN_SECTION)
  val list = rememberItemList(items, shown, key, enabled, SavedNames)
  val defaults = remember(target) { initialKeys.map(SavedNames::nameOf) }
  val arguments =
    remember(list, mode, max, keepMissing, defaults) {
      SelectionArguments(list, mode, max, keepMissing, defaults)
    }
  val selection = rememberSelectionOf<T>(target)
  ApplyNow(selection, arguments) { selection.update(arguments) {} }
  return selection
}

/**
 * Returns a selection whose state is hoisted. It shows [selectedKeys], as far as the mode and rules
 * allow. A tap does not change it, but calls [onSelectedKeysChange] with the keys that would
 * result.
 *
 * The callback is also called when a rule, code, a lower [max] or a new list deselects an item. It
 * is not called for a key whose item has never been in the list. The other parameters are the same
 * as in the overload that saves its own state.
 *
 * The new keys are computed from what is on screen. If the user taps again before you pass the new
 * value, the second value lacks the first tap. With a slow store, update your value at once and
 * write it to the store afterwards.
 *
 * @param selectedKeys the keys of the selected items. They are not saved, so any type will do.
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
  keepMissing: Boolean = items.isEmpty(),
  onSelectedKeysChange: (Set<K>) -> Unit,
): Selection<T> =
  rememberHoistedSelection(
    items,
    selectedKeys,
    key,
    mode,
    max,
    enabled,
    shown,
    section,
    keepMissing,
  ) { keys, _ ->
    onSelectedKeysChange(keys)
  }

/**
 * Returns a single choice whose value is hoisted, as for one setting.
 *
 * ```
 * val picks = rememberSingleSelection(Theme.entries, settings.theme) { model.setTheme(it) }
 * ```
 *
 * @param selectedKey the key of the selected item. If it is null or no item has it, none is
 *   selected.
 * @param key returns a value of any type that identifies an item. The default is the item.
 * @param enabled whether the user may tap an item
 * @param shown the items that you display, in order, if a search hides some
 * @param onSelect called for each tap, even one on the selected item, and at no other time
 */
@Composable
public fun <T : Any, K : Any> rememberSingleSelection(
  items: List<T>,
  selectedKey: K?,
  @Suppress("UNCHECKED_CAST") key: (T) -> K = { it as K },
  enabled: (T) -> Boolean = { true },
  shown: List<T> = items,
  onSelect: (K) -> Unit,
): Selection<T> =
  rememberHoistedSelection(
    items,
    listOfNotNull(selectedKey),
    key,
    ChoiceMode.single(),
    max = Int.MAX_VALUE,
    enabled,
    shown,
    section = null,
    keepMissing = false,
  ) { keys, fromUser ->
    if (fromUser) keys.singleOrNull()?.let(onSelect)
  }

/**
 * Returns a selection whose state is hoisted, and which keeps missing answers only while [items] is
 * empty. The overload with a `keepMissing` parameter describes the others.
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
): Selection<T> =
  rememberSelection(
    items,
    selectedKeys,
    key,
    mode,
    max,
    enabled,
    shown,
    section,
    items.isEmpty(),
    onSelectedKeysChange,
  )

/**
 * Remembers which of [items] are selected, and keeps missing answers only while [items] is empty.
 * The overload with a `keepMissing` parameter describes the others.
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
): Selection<T> =
  rememberSelection(items, key, mode, initialKeys, max, enabled, shown, section, items.isEmpty())
