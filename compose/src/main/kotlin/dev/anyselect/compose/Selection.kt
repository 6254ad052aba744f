package dev.anyselect.compose

import androidx.compose.runtime.SnapshotMutationPolicy
import androidx.compose.runtime.Stable
import androidx.compose.runtime.derivedStateOf
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import dev.anyselect.Option
import dev.anyselect.Refusal
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.Subset
import dev.anyselect.compose.internal.HoistedState
import dev.anyselect.compose.internal.KeySignals
import dev.anyselect.compose.internal.SelectionArguments
import dev.anyselect.compose.internal.ShownFilter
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
  private var latest: SelectionArguments<T>? by mutableStateOf(null)

  /** Derived, so that a composable which has read the new list is not recomposed for it again. */
  private val list by derivedStateOf { checkNotNull(latest).list }

  /** What the section showed after the last [update]. Other code may have changed it since. */
  private var shownAfterUpdate: List<Option>? = null
  private var ownFilter: ShownFilter? = null

  private val signals = KeySignals(section)

  /** Weak, so that only the rows which are composed cost any memory. */
  private val states = HashMap<String, WeakReference<OptionState>>()

  /** The state of an item that is no longer in the list, but whose row is still animating out. */
  private val gone by lazy {
    val option = SelectorGroup().section(section.name).option("")
    option.section.remove("")
    OptionState(option, watcher)
  }

  /**
   * The selected items of the current list, in the order that they were selected. It leaves out the
   * answers whose items are missing from the list.
   */
  @Suppress("UNCHECKED_CAST")
  public val selected: List<T> by
    watcher.observe(SameItems()) {
      val listed = if (list.isEmpty) emptyList() else section.selected.filter { it.position >= 0 }
      listed.mapNotNull { it.item as T? }
    }

  /** How many answers there are, including those whose items are missing from the list. */
  public val count: Int by watcher.observe {
    // Until the first list arrives, restored answers are only pending.
    if (list.isEmpty) section.selectedKeys.size else section.selectedCount
  }

  /** The selected item, or null. If several are selected, it is the most recent. */
  public val selectedItem: T?
    get() = selected.lastOrNull()

  /** The state of a "select all" control for the enabled items that are shown. */
  public val all: SubsetState = SubsetState(watcher) { Subset.shownIn(section) }

  /**
   * The user's last refused tap, or null after the selection changes. Each is a new instance.
   *
   * `LaunchedEffect(picks.refusal)` can therefore show a snackbar for each refusal. The refusal is
   * not saved.
   */
  public val refusal: Refusal? by watcher::refusal

  /** Whether [item] is selected. Items are matched by key. */
  public operator fun contains(item: T): Boolean = signals.isSelected(list.nameOf(item))

  /**
   * Returns an item's full state, such as whether it is enabled. An item that is not in the list,
   * and is not a missing answer, is neither selected nor enabled.
   */
  public operator fun get(item: T): OptionState {
    val key = list.nameOf(item)
    val option = section.findOption(key) ?: return gone
    return states[key]?.get()?.takeIf { it.option === option }
      ?: OptionState(option, SnapshotWatcher { watch(option) }).also {
        states[key] = WeakReference(it)
      }
  }

  /** Does what a tap on [item] does. The mode and rules apply, and a disabled item ignores it. */
  public fun choose(item: T): Unit = get(item).choose()

  /**
   * Deselects everything in one change, including hidden items and missing answers.
   *
   * It does not return to `initialKeys`. To reset a single choice, such as a sort order, call
   * [choose] with the default item.
   */
  public fun clear() {
    val hoisted = section.onProposalListener as? HoistedState
    if (hoisted != null) return hoisted.request(section, emptyList())
    section.group.batch {
      section.clear()
      section.setSelectedKeys(emptyList()) // An empty answer, which no later default replaces.
    }
  }

  /**
   * Selects the enabled items that are shown, as far as the mode and rules allow. It is one request
   * by the user.
   */
  public fun selectAll() {
    if (section.isEnabled) Subset.shownIn(section).setSelectedByUser(true)
  }

  /**
   * Deselects the selected items and selects the others, among the enabled items that are shown. It
   * is one request by the user.
   */
  public fun invert() {
    if (section.isEnabled) Subset.shownIn(section).invert()
  }

  /**
   * Returns the state of a control that selects these [items], such as a header's checkbox. It
   * skips any that are not in the list. With none left, it is off and disabled.
   */
  public fun subset(items: Collection<T>): SubsetState =
    SubsetState(watcher) {
      val options =
        items.mapNotNull { section.findOption(list.nameOf(it)) }.filter { it.position >= 0 }
      if (options.isEmpty()) null else Subset.of(options)
    }

  /** Brings the section up to date with [arguments] and runs [assignValue], in one request. */
  internal fun update(arguments: SelectionArguments<T>, assignValue: () -> Unit) {
    val current = latest.takeIf { section.shown === shownAfterUpdate }
    if (current?.isSameAs(arguments) == true) {
      assignValue()
      return
    }
    latest = arguments
    arguments.applyTo(section, current, assignValue)
    shownAfterUpdate = section.shown
    ownFilter = section.filter as? ShownFilter
    states.keys.retainAll { section.findOption(it) != null }
    signals.prune()
  }

  /** A section of the app's own outlives the composition, and must not keep its search. */
  internal fun dispose() {
    signals.stopWatching()
    try {
      // During a transition, the next screen may already have set a filter of its own.
      if (section.filter != null && section.filter === ownFilter) section.filter = null
    } catch (_: IllegalStateException) {
      // The section was removed or its group was closed, so nothing will show it again.
    }
  }
}

/** Compares items by identity, because an app's `equals` may compare only ids. */
private class SameItems<T> : SnapshotMutationPolicy<List<T>> {
  override fun equivalent(a: List<T>, b: List<T>) =
    a.size == b.size && a.indices.all { a[it] === b[it] }
}
