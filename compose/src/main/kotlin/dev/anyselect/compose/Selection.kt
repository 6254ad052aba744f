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
 * Which items of the app's list are selected. Get one from [rememberSelection]. Everything here is
 * snapshot state, and recomposes only those that read it.
 *
 * @property section the section that holds the answers. Use it to add rules or to select from code.
 *   An option's key is its item's key as text: an enum's name, or a number's digits.
 */
@Stable
public class Selection<T : Any>
internal constructor(public val section: Section, private val watcher: SnapshotWatcher) {
  private var latest: ItemList<T>? by mutableStateOf(null)

  /** Derived, so that a composable which has read the new list is not recomposed for it again. */
  private val list by derivedStateOf { checkNotNull(latest) }

  /** Weak, so that only the rows which are composed cost any memory. */
  private val states = HashMap<String, WeakReference<OptionState>>()

  /** Stands for an item that has left the list, but whose row is still animating out. */
  private val gone by lazy {
    val option = SelectorGroup().section(section.name).option("")
    option.section.remove("")
    OptionState(option, watcher)
  }

  /** The selected items of the current list, oldest choice first. */
  public val selected: List<T> by
    watcher.observe(SameItems()) { section.selected.mapNotNull { list[it.key] } }

  /** The answer of a single choice, or null. With several selected, it is the latest. */
  public val selectedItem: T?
    get() = selected.lastOrNull()

  /** The state of a "select all" control for the enabled items that are shown. */
  public val all: SubsetState = SubsetState(Subset.shownIn(section), watcher)

  /** The user's last refused tap, or null once the selection changes. Each is a new object. */
  public val refusal: Refusal? by watcher::refusal

  /** Whether [item] is selected. Items are matched by key. */
  public operator fun contains(item: T): Boolean = get(item).selected

  /**
   * Returns the rest of an item's state, such as whether it is enabled. An item that is not in the
   * list is neither selected nor enabled.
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

/** An item with new contents is a change, even if its `equals` looks only at an id. */
private class SameItems<T> : SnapshotMutationPolicy<List<T>> {
  override fun equivalent(a: List<T>, b: List<T>) =
    a.size == b.size && a.indices.all { a[it] === b[it] }
}
