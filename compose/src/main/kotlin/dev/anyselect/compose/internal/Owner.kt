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

/** Remembers the owner of [section], or of every section in [group] if that is null. */
@Composable
internal fun rememberOwner(
  group: SelectorGroup,
  section: Section?,
  onChange: (Answers) -> Unit,
): Owner {
  val latest by rememberUpdatedState(onChange)
  val scope = rememberCoroutineScope()
  return remember(group, section) { Owner(group, section, scope) { latest(it) } }
}

/** Makes sections show a value that the app has hoisted, and reports their changes to the app. */
internal class Owner(
  private val group: SelectorGroup,
  private val only: Section?,
  private val scope: CoroutineScope,
  private val onChange: (Answers) -> Unit,
) : Watcher(), Section.OnProposalListener, RememberObserver {
  private var sections = findSections()

  /** The app's latest value. */
  private var value: Answers = emptyMap()

  /** Each section as it was when the value was last applied, or a change was last reported. */
  private var known = emptyMap<Section, Status>()

  /** Takes a new value, for the next [applyOffers]. */
  fun offer(answers: Answers) {
    value = answers
    offering += this
  }

  override fun onProposal(proposal: Proposal) {
    val next = valueWith(proposal.selectedKeys.filterKeys { it in sections })
    // If the app has this value already, no new one would come of reporting it.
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

  /** During a transition, the next screen may have an owner for the same sections already. */
  override fun onForgotten() {
    stopWatching()
    all -= this
    offering -= this
    for (section in sections) section.setOnProposalListener(all.findLast { section in it.sections })
  }

  override fun onAbandoned() = Unit

  /** Gives new or reopened sections their value, and reports what rules or code have changed. */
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

  /** Owners come and go on the main thread, and each takes itself out of these. */
  companion object {
    private val all = ArrayList<Owner>()
    private val offering = LinkedHashSet<Owner>()

    /** Applies the new values of a group in one change, so that no rule sees half of them. */
    fun applyOffers(group: SelectorGroup) {
      val owners = offering.filter { it.group === group }
      offering -= owners.toSet()
      if (owners.isNotEmpty()) applyTogether(group, owners)
    }

    private fun applyTogether(group: SelectorGroup, owners: List<Owner>) {
      group.batch { owners.forEach { it.assign(it.findSections()) } }
      owners.forEach { it.record() }
    }
  }
}
