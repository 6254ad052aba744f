package dev.anyselect.compose.internal

import dev.anyselect.Mapping
import dev.anyselect.Section

/** A snapshot of the app's list: its items by key, and which of them are enabled and shown. */
internal class ItemList<T : Any>(
  items: List<T>,
  shown: List<T>,
  private val key: (T) -> Any,
  enabled: (T) -> Boolean,
) {
  private val byKey = LinkedHashMap<String, T>()
  private val disabled = HashSet<String>()

  /** Null if the app draws all of its items. An empty list shows none of the section's options. */
  private val shownKeys: Set<String>? =
    if (shown === items && items.isNotEmpty()) null else shown.mapTo(LinkedHashSet(), ::keyOf)

  val isLoading: Boolean
    get() = byKey.isEmpty()

  init {
    for (item in items) {
      val key = keyOf(item)
      val duplicate = byKey.put(key, item)
      require(duplicate == null) {
        "The duplicate key '$key' belongs to both $duplicate and $item. Give each item its own key."
      }
      if (!enabled(item)) disabled += key
    }
  }

  operator fun get(key: String): T? = byKey[key]

  fun keyOf(item: T): String = optionKeyOf(key(item))

  /** Compares items by identity, because an app's `equals` may compare only ids. */
  fun isSameAs(other: ItemList<T>): Boolean =
    byKey.keys.toList() == other.byKey.keys.toList() &&
      byKey.all { (key, item) -> other[key] === item } &&
      disabled == other.disabled &&
      shownKeys?.toList() == other.shownKeys?.toList()

  /** Updates a section's options. While the list is loading, the old options and answers stay. */
  fun applyTo(section: Section, previous: ItemList<T>?) {
    if (!isLoading) {
      val mapping =
        Mapping<T>(::keyOf) { it as? CharSequence ?: section.findOption(keyOf(it))?.label ?: "" }
      section.setOptions(byKey.values.toList(), mapping.withEnabled { keyOf(it) !in disabled })
      section.selectedKeys.filter { it !in byKey }.forEach(section::remove) // Pending answers.
    }
    if (shownKeys != null) {
      section.moveToFront(shownKeys.mapNotNull(section::findOption))
      section.setFilter { it.key in shownKeys }
    } else if (previous?.shownKeys != null) {
      section.filter = null
    }
  }
}

/** Returns the text of a key, which must be the same after the process has been restarted. */
internal fun optionKeyOf(key: Any): String =
  when (key) {
    is String -> key
    is Enum<*> -> key.name
    is Number -> key.toString()
    else ->
      throw IllegalArgumentException(
        "A key must be a string, a number or an enum, but $key is a ${key.javaClass.name}." +
          " Pass a key function to rememberSelection, as in key = { it.id }."
      )
  }
