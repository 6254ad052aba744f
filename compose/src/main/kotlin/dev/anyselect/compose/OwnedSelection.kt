package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.SideEffect
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.compose.internal.Answers
import dev.anyselect.compose.internal.Owner
import dev.anyselect.compose.internal.rememberOwner

/**
 * Makes [section] show a value that the app owns. A tap then changes nothing by itself: it calls
 * [onSelectedKeysChange] with what the rules would make of it, and the section follows
 * [selectedKeys]. The callback is also called when a rule or code changes the section, as when a
 * follow-up closes. If rules tie several sections together, hoist their whole group instead.
 */
@Composable
public fun OwnedSelection(
  section: Section,
  selectedKeys: List<String>,
  onSelectedKeysChange: (List<String>) -> Unit,
) {
  val owner =
    rememberOwner(section.group, section) { onSelectedKeysChange(it[section.name].orEmpty()) }
  OwnedValue(section.group, owner, mapOf(section.name to selectedKeys))
}

/**
 * Makes every section of [group] show a value that the app owns. [onAnswersChange] is called once
 * for each change, with the answers of all sections after the rules have run.
 *
 * @param answers the selected keys, by section name. A section that is missing has no answer, and a
 *   name with no section yet is kept.
 */
@Composable
public fun OwnedSelection(
  group: SelectorGroup,
  answers: Map<String, List<String>>,
  onAnswersChange: (Map<String, List<String>>) -> Unit,
) {
  OwnedValue(group, rememberOwner(group, section = null, onAnswersChange), answers)
}

@Composable
private fun OwnedValue(group: SelectorGroup, owner: Owner, answers: Answers) {
  val copy = answers.mapValues { it.value.toList() } // Read here, so snapshot lists are observed.
  // All effects of this kind run before any SideEffect, which then finds every new value.
  DisposableEffect(owner, copy) {
    owner.offer(copy)
    onDispose {}
  }
  SideEffect { Owner.applyOffers(group) }
}
