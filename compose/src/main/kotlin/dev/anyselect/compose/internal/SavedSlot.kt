package dev.anyselect.compose.internal

import android.os.Bundle

/**
 * One call site's entry in the `SaveableStateRegistry`, which outlives the groups that it creates.
 *
 * Calls in one composable share a key, and the registry distinguishes them by the order in which
 * they registered. So a call must not register again when its inputs change.
 *
 * `rememberSaveable` does the same, but it also saves its value immediately to check the type. For
 * a large group, that would write a file during the first frame.
 */
internal class SavedSlot(restored: Any?) {
  private var current: SavedGroup? = null

  /** The state for the first group. Later groups start with no answers. */
  var restored: Bundle? = restored as? Bundle
    private set

  fun setGroup(group: SavedGroup) {
    current = group
    restored = null
  }

  fun save(): Bundle? = current?.save()
}
