package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.SideEffect
import androidx.compose.runtime.remember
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
  val owner = remember(section) { Owner(section) }
  SideEffect { owner.show(selectedKeys, onSelectedKeysChange) }
}
