package dev.anyselect.compose.internal

import androidx.compose.runtime.Composable
import androidx.compose.runtime.RememberObserver
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.runtime.rememberCoroutineScope
import androidx.compose.runtime.rememberUpdatedState
import dev.anyselect.Proposal
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.Watcher
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.launch

/** Selected keys, by section name. A section that is missing has no answer. */
internal typealias Answers = Map<String, List<String>>

/** Remembers the hoisted state of [section], or of every section in [group] if that is null. */
@Composable
internal fun rememberHoistedState(
  group: SelectorGroup,
  section: Section?,
  onChange: (Answers) -> Unit,
): HoistedState {
  val latest by rememberUpdatedState(onChange)
  val scope = rememberCoroutineScope()
  return remember(group, section) { HoistedState(group, section, scope) { latest(it) } }
}

/** Applies hoisted state to sections, and reports their changes to the app. */
internal class HoistedState(
  private val group: SelectorGroup,
  private val only: Section?,
  private val scope: CoroutineScope,
  private val onChange: (Answers) -> Unit,
) : Watcher(), Section.OnProposalListener, RememberObserver {
  private var sections = findSections()

  /** The app's latest value. */
  private var value: Answers = emptyMap()

  /** Each section's state when the value was last applied, or a change was last reported. */
  private var known = emptyMap<Section, Status>()

  /** Stores a new value, to be applied by the next [applyPending]. */
  fun setPending(answers: Answers) {
    value = answers
    pending += this
  }

  override fun onProposal(proposal: Proposal) {
    val next = valueWith(proposal.selectedKeys.filterKeys { it in sections })
    // If the app already has this value, reporting it would not recompose, so apply it here.
    if (next == value) apply() else onChange(next)
  }

  override fun onRepaint(restored: Boolean) {
    val added = findSections() - sections
    sections = findSections()
    added.forEach { it.setOnProposalListener(this) }
    scope.launch { sync() } // After the frame, which may bring the app's own new value.
  }

  override fun onRemembered() {
    if (only != null) watch(only) else watch(group)
    all += this
    sections.forEach { it.setOnProposalListener(this) }
    onRepaint(restored = false)
  }

  /** During a transition, the next screen may already hoist the same sections. Hand them over. */
  override fun onForgotten() {
    stopWatching()
    all -= this
    pending -= this
    for (section in sections) section.setOnProposalListener(all.findLast { section in it.sections })
  }

  override fun onAbandoned() = Unit

  /**
   * Applies the value to new or newly applicable sections, and reports changes by rules or code.
   */
  private fun sync() {
    val opened = sections.filter { it.isApplicable && known[it]?.applicable != true }
    val unfilled = opened.filter { it !in known || keysOf(it).isNotEmpty() }
    val changed =
      (sections - unfilled.toSet()).filter { it in known && it.selectedKeys != known[it]?.keys }
    val next = valueWith(changed.associateWith { it.selectedKeys })
    if (unfilled.isNotEmpty()) group.batch { assign(unfilled) }
    record()
    if (next != value) onChange(next)
  }

  private fun valueWith(changes: Map<Section, List<String>>): Answers =
    value + changes.filter { (section, keys) -> keys != keysOf(section) }.mapKeys { it.key.name }

  private fun keysOf(section: Section) = value[section.name].orEmpty()

  private fun findSections(): Set<Section> =
    if (only == null) group.sections.toSet() else setOfNotNull(only.takeUnless { it.isRemoved })

  private fun assign(targets: Collection<Section>) = targets.forEach {
    it.setSelectedKeys(keysOf(it))
  }

  private fun record() {
    known = sections.associateWith { Status(it.selectedKeys, it.isApplicable) }
  }

  private fun apply() = applyTogether(group, listOf(this))

  private class Status(val keys: List<String>, val applicable: Boolean)

  /** These are used only on the main thread. Each instance removes itself in [onForgotten]. */
  companion object {
    private val all = ArrayList<HoistedState>()
    private val pending = LinkedHashSet<HoistedState>()

    /** Applies the new values of a group in one change, so that no rule sees half of them. */
    fun applyPending(group: SelectorGroup) {
      val states = pending.filter { it.group === group }
      pending -= states.toSet()
      if (states.isNotEmpty()) applyTogether(group, states)
    }

    private fun applyTogether(group: SelectorGroup, states: List<HoistedState>) {
      group.batch { states.forEach { it.assign(it.findSections()) } }
      states.forEach { it.record() }
    }
  }
}
