package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.Stable
import androidx.compose.runtime.referentialEqualityPolicy
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.compose.internal.Live
import dev.anyselect.compose.internal.rememberLive

/** Returns the state of [section]. */
@Composable
public fun rememberSectionState(section: Section): SectionState =
  rememberLive(section, { watch(section) }) { SectionState(section, it) }

/** One section, as snapshot state. Each property recomposes only those that read it. */
@Stable
public class SectionState internal constructor(section: Section, live: Live) {
  /** The options that it shows, in order. A change of selection leaves this as it is. */
  public val options: List<Option> by live.value(referentialEqualityPolicy()) { section.shown }

  /** The selected options, oldest choice first. */
  public val selected: List<Option> by live.value { section.selected }

  /** How many options are selected. */
  public val selectedCount: Int by live.value { section.selectedCount }

  /** The question, or null. */
  public val label: CharSequence? by live.value { section.label }

  /** The error to show, or null. */
  public val error: CharSequence? by live.value { section.error }

  /** False for a follow-up that is closed. */
  public val applicable: Boolean by live.value { section.isApplicable }
}
