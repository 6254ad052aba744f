package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.Stable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.referentialEqualityPolicy
import androidx.compose.runtime.remember
import dev.anyselect.ChoiceMode
import dev.anyselect.Option
import dev.anyselect.compose.internal.HoistedState
import dev.anyselect.compose.internal.OptionSemantics
import dev.anyselect.compose.internal.SharedSectionState
import dev.anyselect.compose.internal.SnapshotWatcher
import dev.anyselect.compose.internal.actionOf
import dev.anyselect.view.internal.range.PressAction
import dev.anyselect.view.internal.range.PressAction.Press

/** Returns the state of [option]. Read this in a composable, never the option's own getters. */
@Composable
public fun rememberOptionState(option: Option): OptionState {
  val watcher = remember(option) { SnapshotWatcher { watch(option) } }
  return remember(watcher) { OptionState(option, watcher) }
}

/**
 * One option, as snapshot state. Each property recomposes only those that read it.
 *
 * Data that is stored under a `Key` is not observed. Keep changing data in the [item], or store a
 * `MutableState` under the `Key`.
 *
 * @property option the option, whose own getters are not observed
 */
@Stable
public class OptionState internal constructor(public val option: Option, watcher: SnapshotWatcher) {
  internal val section = SharedSectionState.of(option.section)

  /** Whether it is selected. */
  public val selected: Boolean by watcher.observe { option.isSelected }

  /** False while the app has disabled it, its section or its group. */
  public val enabled: Boolean by watcher.observe { option.isEnabled }

  /** False while a rule shows it as unavailable. Draw such an option differently yourself. */
  public val available: Boolean by watcher.observe { option.isAvailable }

  /** Its label, or null. */
  public val label: CharSequence? by watcher.observe { option.label }

  /** What the user has typed for it, or "" while it is not selected. */
  public val text: String by watcher.observe { option.text }

  /** Its place in the section's choice order, from 1, or 0 while it is not selected. */
  public val rank: Int by section.watcher.observe { option.rank }

  /** The app's object that it was made from, or null. */
  public val item: Any? by watcher.observe(referentialEqualityPolicy()) { option.item }

  /** Whether its section shows its answer and takes no input. */
  public val readOnly: Boolean by watcher.observe { option.section.isReadOnly }

  /** Whether a click would open the item, given an `onOpen`. That depends on the whole section. */
  internal val clickCanOpen: Boolean by
    section.watcher.observe { option.actionOf(Press.CLICK) == PressAction.OPEN }

  internal val typedText: String by watcher.observe { option.typedText }
  internal val semantics: OptionSemantics by watcher.observe { OptionSemantics.of(option) }

  /** Does what a tap does. It does nothing once the option is disabled or removed. */
  public fun choose() {
    if (!option.isEnabled) return
    val repeats =
      option.isSelected && option.section.mode == ChoiceMode.single() && !option.section.isReadOnly
    val hoisted = option.section.onProposalListener as? HoistedState
    // The app may still be storing another answer, so it must hear that the user wants this one.
    if (repeats && hoisted != null) hoisted.request(option.section, listOf(option.key))
    else option.choose()
  }
}
