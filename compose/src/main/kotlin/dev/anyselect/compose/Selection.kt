package dev.anyselect.compose

import androidx.compose.runtime.SnapshotMutationPolicy
import androidx.compose.runtime.Stable
import androidx.compose.runtime.derivedStateOf
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import dev.anyselect.Refusal
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.Subset
import dev.anyselect.compose.internal.ItemList
import dev.anyselect.compose.internal.SnapshotWatcher
import java.lang.ref.WeakReference

/**
 * The selected items of a list. Get one from [rememberSelection]. Its properties are snapshot
 * state, so a change recomposes only the composables that read them.
 *
 * @property section the section that stores the selection. Use it to add rules or to select from
 *   code. An option's key is its item's key as a string: an enum's name, or a number's digits.
 */
@Stable
public class Selection<T : Any>
internal constructor(public val section: Section, private val watcher: SnapshotWatcher) {
  private var latest: ItemList<T>? by mutableStateOf(null)

  /** Derived, so that a composable which has read the new list is not recomposed for it again. */
  private val list by derivedStateOf { checkNotNull(latest) }

  /** Weak, so that only the rows which are composed cost any memory. */
  private val states = HashMap<String, WeakReference<OptionState>>()

  /** The state of an item that is no longer in the list, but whose row is still animating out. */
  private val gone by lazy {
    val option = SelectorGroup().section(section.name).option("")
    option.section.remove("")
    OptionState(option, watcher)
  }

  /** The selected items of the current list, in the order that they were selected. */
  public val selected: List<T> by
    watcher.observe(SameItems()) { section.selected.mapNotNull { list[it.key] } }

  /** The selected item, or null. If several are selected, it is the most recent. */
  public val selectedItem: T?
    get() = selected.lastOrNull()

  /** The state of a "select all" control for the enabled items that are shown. */
  public val all: SubsetState = SubsetState(Subset.shownIn(section), watcher)

  /** The user's last refused tap, or null after the selection changes. Each is a new instance. */
  public val refusal: Refusal? by watcher::refusal

  /** Whether [item] is selected. Items are matched by key. */
  public operator fun contains(item: T): Boolean = get(item).selected

  /**
   * Returns an item's full state, such as whether it is enabled. An item that is not in the list is
   * neither selected nor enabled.
   */
  public operator fun get(item: T): OptionState {
    val key = list.keyOf(item)
    val option = section.findOption(key) ?: return gone
    return states[key]?.get()?.takeIf { it.option === option }
      ?: OptionState(option, SnapshotWatcher { watch(option) }).also {
        states[key] = WeakReference(it)
      }
  }

  /** Does what a tap on [item] does. The mode and rules apply, and a disabled item ignores it. */
  public fun choose(item: T): Unit = get(item).choose()

  internal fun update(next: ItemList<T>) {
    val previous = latest
    if (previous?.isSameAs(next) != true) {
      latest = next
      next.applyTo(section, previous)
      states.keys.retainAll { section.findOption(it) != null }
    }
  }
}

/** Compares items by identity, because an app's `equals` may compare only ids. */
private class SameItems<T> : SnapshotMutationPolicy<List<T>> {
  override fun equivalent(a: List<T>, b: List<T>) =
    a.size == b.size && a.indices.all { a[it] === b[it] }
}
