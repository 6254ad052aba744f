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
  private val enabled: (T) -> Boolean,
  private val names: OptionNames,
) {
  private val items = items.toList()
  private val keys = this.items.map(key)
  private val enabledFlags = this.items.map(enabled)

  /** Null if the app draws all of its items. */
  private val shownKeys = if (shown === items) null else shown.map(key)

  val isEmpty: Boolean
    get() = items.isEmpty()

  fun nameOf(item: T): String = names.nameOf(key(item))

  fun isSameAs(other: ItemList<T>): Boolean =
    items.size == other.items.size && startsWith(other) && shownKeys == other.shownKeys

  /** Replaces a section's options with these items. */
  fun setOptionsOf(section: Section) {
    section.setOptions(items, mappingFor(section))
  }

  /**
   * If this list only adds a page to [previous], which the section has, appends that page and
   * returns true. The cost is then that of the page, and not of all the pages before it.
   */
  fun appendTo(section: Section, previous: ItemList<T>): Boolean {
    val page = items.drop(previous.items.size)
    val isPage =
      !previous.isEmpty &&
        previous.shownKeys == null &&
        startsWith(previous) &&
        page.none { (section.findOption(nameOf(it))?.position ?: -1) >= 0 }
    if (isPage) section.addOptions(page, mappingFor(section))
    return isPage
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

  /** Compares items by identity, because an app's `equals` may compare only ids. */
  private fun startsWith(other: ItemList<T>): Boolean =
    items.size >= other.items.size &&
      other.items.indices.all {
        items[it] === other.items[it] &&
          keys[it] == other.keys[it] &&
          enabledFlags[it] == other.enabledFlags[it]
      }

  private fun mappingFor(section: Section): Mapping<T> {
    // An item that is not text leaves the label as it is. That may be null, which lets a bound view
    // keep its own text.
    val label =
      Getter<T, CharSequence?> {
        it as? CharSequence ?: section.findOption(nameOf(it))?.takeIf(Option::hasLabel)?.label
      }
    @Suppress("UNCHECKED_CAST")
    return Mapping(::nameOf, label as Getter<T, CharSequence>).withEnabled(enabled)
  }
}

/** A class of its own, so that it can be told from a filter that the app has set. */
internal class ShownFilter(private val keys: Set<String>) : Getter<Option, Boolean> {
  override fun get(source: Option): Boolean = source.key in keys
}
