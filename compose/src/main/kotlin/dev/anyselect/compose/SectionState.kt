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
import dev.anyselect.compose.internal.AnnounceFromThisView
import dev.anyselect.compose.internal.SnapshotWatcher

/** Observes [section] as Compose state. */
@Composable
public fun rememberSectionState(section: Section): SectionState {
  AnnounceFromThisView(section.group)
  val watcher = remember(section) { SnapshotWatcher { watch(section) } }
  return remember(watcher) { SectionState(section, watcher) }
}

/** A section as snapshot state. A change to a property recomposes only its readers. */
@Stable
public class SectionState internal constructor(section: Section, watcher: SnapshotWatcher) {
  /** The options that pass the section's filters, in order. See [Section.getShown]. */
  public val options: List<Option> by watcher.observe { section.shown }

  /** The selected options, in the order that they were selected. */
  public val selected: List<Option> by watcher.observe { section.selected }

  /** How many options are selected. */
  public val selectedCount: Int by watcher.observe { section.selectedCount }

  /** The question text, or null. */
  public val label: CharSequence? by watcher.observe { section.label }

  /** Guidance such as "Up to 2", or null. */
  public val hint: CharSequence? by watcher.observe { section.hint }

  /** The error to show, or null. `SelectorGroup.validate` and [Section.setError] set it. */
  public val error: CharSequence? by watcher.observe { section.error }

  /** Why the answer is not complete, or null. Unlike [error], it is set without `validate`. */
  public val problem: Reason? by watcher.observe { section.problem }

  /** Whether a rule, such as a minimum count, requires an answer. */
  public val required: Boolean by watcher.observe { section.isRequired }

  /** Whether the question applies now. It is false for a follow-up whose condition is not met. */
  public val applicable: Boolean by watcher.observe { section.isApplicable }

  /** False while the section or its group is disabled. */
  public val enabled: Boolean by watcher.observe { section.isEnabled }

  /** Whether the section shows its answer but accepts no input. */
  public val readOnly: Boolean by watcher.observe { section.isReadOnly }

  /** The user's last refused tap, or null after the selection changes. Each is a new instance. */
  public val refusal: Refusal? by watcher::refusal

  /** The state of a "select all" control for [options]. */
  public val all: SubsetState = SubsetState(watcher) { Subset.shownIn(section) }
}
