package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.SideEffect
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.compose.internal.Answers
import dev.anyselect.compose.internal.HoistedState
import dev.anyselect.compose.internal.rememberHoistedState

/**
 * Hoists the selection of [section], so that your own state is the source of truth. A tap does not
 * change the section. It calls [onSelectedKeysChange] with the keys that result from the mode and
 * rules, and the section shows whatever you pass as [selectedKeys].
 *
 * The callback is also called when a rule or code changes the section, as when a follow-up stops
 * being applicable. If you do not accept such a change, the section returns to your value, as far
 * as the rules allow. If rules link several sections, use the overload that takes their group.
 *
 * The value is applied after composition. To show it in the very first frame, also pass it to
 * [Section.setSelectedKeys] where you create the section.
 */
@Composable
public fun OwnedSelection(
  section: Section,
  selectedKeys: List<String>,
  onSelectedKeysChange: (List<String>) -> Unit,
) {
  val hoisted =
    rememberHoistedState(section.group, section) { answers, _ ->
      onSelectedKeysChange(answers[section.name].orEmpty())
    }
  HoistedValue(hoisted, mapOf(section.name to selectedKeys))
}

/**
 * Hoists the selection of every section in [group]. [onAnswersChange] is called once for each
 * change, with the answers of all sections after the rules have run.
 *
 * The value is applied after composition. To show it in the very first frame, also pass it to
 * [Section.setSelectedKeys] where you create each section. To hoist only one section, use the
 * overload that takes a [Section] and a list of keys.
 *
 * @param answers the selected keys, by section name. A section that is not in the map has no
 *   answer. An entry whose section does not exist yet is kept.
 */
@Composable
public fun OwnedSelection(
  group: SelectorGroup,
  answers: Map<String, List<String>>,
  onAnswersChange: (Map<String, List<String>>) -> Unit,
) {
  val hoisted = rememberHoistedState(group, section = null) { next, _ -> onAnswersChange(next) }
  HoistedValue(hoisted, answers)
}

@Composable
private fun HoistedValue(hoisted: HoistedState, answers: Answers) {
  answers.values.forEach { it.isEmpty() } // Reads each list here, so snapshot lists are observed.
  // All DisposableEffects run before any SideEffect, so the new values are applied together.
  DisposableEffect(hoisted, Any()) {
    hoisted.setValue(answers)
    onDispose {}
  }
  SideEffect { hoisted.applyNewValues() }
}
