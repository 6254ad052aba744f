package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.SideEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.runtime.rememberCoroutineScope
import androidx.compose.runtime.rememberUpdatedState
import dev.anyselect.Section
import dev.anyselect.compose.internal.Owner

/**
 * Makes [section] show a value that the app owns. A tap then changes nothing by itself: it calls
 * [onSelectedKeysChange] with what the rules would make of it, and the section follows
 * [selectedKeys]. The callback also hears when a rule or code changes the section, as when a
 * follow-up closes.
 */
@Composable
public fun OwnedSelection(
  section: Section,
  selectedKeys: List<String>,
  onSelectedKeysChange: (List<String>) -> Unit,
) {
  val onChange by rememberUpdatedState(onSelectedKeysChange)
  val scope = rememberCoroutineScope()
  val owner = remember(section) { Owner(section, scope) { onChange(it) } }
  val keys = selectedKeys.toList() // Read here, so that a snapshot list is observed.
  // All effects of this kind run before any SideEffect, which then finds every new value.
  DisposableEffect(owner, keys) {
    owner.offer(keys)
    onDispose {}
  }
  SideEffect { Owner.applyOffers(section.group) }
}
