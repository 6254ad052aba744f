package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.Stable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import dev.anyselect.Option
import dev.anyselect.Reason
import dev.anyselect.Refusal
import dev.anyselect.Section
import dev.anyselect.Subset
import dev.anyselect.compose.internal.SnapshotWatcher

/** Returns the state of [section]. */
@Composable
public fun rememberSectionState(section: Section): SectionState {
  val watcher = remember(section) { SnapshotWatcher { watch(section) } }
  return remember(watcher) { SectionState(section, watcher) }
}

/** One section, as snapshot state. Each property recomposes only those that read it. */
@Stable
public class SectionState internal constructor(section: Section, watcher: SnapshotWatcher) {
  /** The options that it shows, in order. A change of selection leaves this as it is. */
  public val options: List<Option> by watcher.observe { section.shown }

  /** The selected options, oldest choice first. */
  public val selected: List<Option> by watcher.observe { section.selected }

  /** How many options are selected. */
  public val selectedCount: Int by watcher.observe { section.selectedCount }

  /** The question, or null. */
  public val label: CharSequence? by watcher.observe { section.label }

  /** The error to show, or null. `validate` and `setError` set it. */
  public val error: CharSequence? by watcher.observe { section.error }

  /** Why the answer is not complete, or null. Unlike [error], it does not wait for `validate`. */
  public val problem: Reason? by watcher.observe { section.problem }

  /** Whether a rule, such as a minimum count, requires an answer. */
  public val required: Boolean by watcher.observe { section.isRequired }

  /** False for a follow-up that is closed. */
  public val applicable: Boolean by watcher.observe { section.isApplicable }

  /** False while the app has disabled it or its group. */
  public val enabled: Boolean by watcher.observe { section.isEnabled }

  /** Whether it shows its answer and takes no input. */
  public val readOnly: Boolean by watcher.observe { section.isReadOnly }

  /** The user's last refused tap, or null once the selection changes. Each is a new object. */
  public val refusal: Refusal? by watcher::refusal

  /** The state of a "select all" control for the options that it shows. */
  public val all: SubsetState = SubsetState(Subset.shownIn(section), watcher)
}
