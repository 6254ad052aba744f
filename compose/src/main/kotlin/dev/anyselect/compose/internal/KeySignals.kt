package dev.anyselect.compose.internal

import androidx.compose.runtime.MutableState
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.neverEqualPolicy
import dev.anyselect.Change
import dev.anyselect.Section
import dev.anyselect.Watcher

/**
 * Makes it observable whether single keys are selected. A screen may ask that of every item in a
 * long list, so a key costs one small state, and no watcher or derived state of its own.
 */
internal class KeySignals(private val section: Section) : Watcher() {
  private val signals = HashMap<String, MutableState<Unit>>()

  init {
    watch(section)
  }

  fun isSelected(key: String): Boolean {
    signals.getOrPut(key) { mutableStateOf(Unit, neverEqualPolicy()) }.value
    return section.findOption(key)?.isSelected == true
  }

  /** Forgets the keys that have no option. Their readers must have been invalidated. */
  fun prune() {
    signals.keys.retainAll { section.findOption(it) != null }
  }

  override fun onGroupChange(change: Change) {
    for (option in change.added + change.removed) {
      if (option.section === section) signals[option.key]?.value = Unit
    }
  }
}
