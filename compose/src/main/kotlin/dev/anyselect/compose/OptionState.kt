package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.Stable
import androidx.compose.runtime.remember
import dev.anyselect.Option
import dev.anyselect.compose.internal.Live

/** Returns the state of [option]. Read this in a composable, never the option's own getters. */
@Composable
public fun rememberOptionState(option: Option): OptionState {
  val own = remember(option) { Live { watch(option) } }
  // A rank changes when another option is deselected, which the option's own watcher misses.
  val ranks = remember(option) { Live(onlyIfRead = true) { watch(option.section) } }
  return remember(option) { OptionState(option, own, ranks) }
}

/**
 * One option, as snapshot state. Each property recomposes only those that read it.
 *
 * @property option the option, whose own getters are not observed
 */
@Stable
public class OptionState internal constructor(public val option: Option, own: Live, ranks: Live) {
  /** Whether it is selected. */
  public val selected: Boolean by own.value { option.isSelected }

  /** False while the app has disabled it, its section or its group. */
  public val enabled: Boolean by own.value { option.isEnabled }

  /** False while a rule shows it as unavailable. */
  public val available: Boolean by own.value { option.isAvailable }

  /** Its label, or null. */
  public val label: CharSequence? by own.value { option.label }

  /** What the user has typed for it, or "" while it is not selected. */
  public val text: String by own.value { option.text }

  /** Its place in the section's choice order, from 1, or 0 while it is not selected. */
  public val rank: Int by ranks.value { option.rank }

  /** The app's object that it was made from, or null. */
  public val item: Any? by own.value { option.item }

  /** Whether its section shows its answer and takes no input. */
  public val readOnly: Boolean by own.value { option.section.isReadOnly }

  internal val single: Boolean by own.value { option.section.mode.isSingle }

  /** Does what a tap does. It does nothing once the option is disabled or removed. */
  public fun choose() {
    if (option.isEnabled) option.choose()
  }
}
