package dev.anyselect.compose.internal

import dev.anyselect.Getter
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.Section

/** A snapshot of the app's list: its items and their keys, and which are enabled and shown. */
internal class ItemList<T : Any>(
  items: List<T>,
  shown: List<T>,
  private val key: (T) -> Any,
  enabled: (T) -> Boolean,
  private val names: OptionNames,
) {
  private val items = items.toList()
  private val keys = this.items.map(key)
  private val disabled = this.items.filterNot(enabled).mapTo(HashSet(), key)

  /** Null if the app draws all of its items. */
  private val shownKeys = if (shown === items) null else shown.map(key)

  val isEmpty: Boolean
    get() = items.isEmpty()

  fun nameOf(item: T): String = names.nameOf(key(item))

  /** Compares items by identity, because an app's `equals` may compare only ids. */
  fun isSameAs(other: ItemList<T>): Boolean =
    keys == other.keys &&
      items.indices.all { items[it] === other.items[it] } &&
      disabled == other.disabled &&
      shownKeys == other.shownKeys

  /** Replaces a section's options with these items, and returns the options. */
  fun setOptionsOf(section: Section): List<Option> {
    // An item that is not text leaves the label as it is. That may be null, which lets a bound view
    // keep its own text.
    val label =
      Getter<T, CharSequence?> { it as? CharSequence ?: section.findOption(nameOf(it))?.label }
    @Suppress("UNCHECKED_CAST") val mapping = Mapping(::nameOf, label as Getter<T, CharSequence>)
    return section.setOptions(
      items,
      mapping.withEnabled { disabled.isEmpty() || key(it) !in disabled },
    )
  }

  /** Makes a section show the shown items, in their order. An empty list shows no option. */
  fun setFilterOf(section: Section) {
    val shown = if (isEmpty) emptySet() else shownKeys?.mapTo(LinkedHashSet(), names::nameOf)
    if (shown != null) {
      section.moveToFront(shown.mapNotNull(section::findOption))
      section.filter = ShownFilter(shown)
    } else if (section.filter is ShownFilter) {
      section.filter = null
    }
  }
}

/** A class of its own, so that it can be told from a filter that the app has set. */
internal class ShownFilter(private val keys: Set<String>) : Getter<Option, Boolean> {
  override fun get(source: Option): Boolean = source.key in keys
}
