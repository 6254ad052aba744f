package dev.anyselect.compose.internal

import androidx.compose.runtime.RememberObserver
import dev.anyselect.Change
import dev.anyselect.Proposal
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.Watcher
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.launch

/** Stands between a section and the app's own record of its answer, while it is remembered. */
internal class Owner(
  private val section: Section,
  private val scope: CoroutineScope,
  private val onChange: (List<String>) -> Unit,
) : Watcher(), Section.OnProposalListener, RememberObserver {
  /** The app's latest value. */
  private var value = emptyList<String>()

  /** The section's keys as the app knows them: what came of its value, or what it was last told. */
  private var known = emptyList<String>()
  private var applicable = section.isApplicable

  /** Takes a new value, for the next [applyOffers]. */
  fun offer(keys: List<String>) {
    value = keys
    offering += this
  }

  override fun onProposal(proposal: Proposal) {
    val keys = proposal.selectedKeys[section] ?: return
    // The app has this value already, so no new one would come of asking.
    if (keys == value) apply() else onChange(keys)
  }

  override fun onRepaint(restored: Boolean) {
    val opened = !applicable && section.isApplicable
    applicable = section.isApplicable
    if (opened) scope.launch { if (value.isNotEmpty()) apply() }
  }

  /** Waits until the frame is done, as this section's own new value may still be on its way. */
  override fun onGroupChange(change: Change) {
    scope.launch {
      val keys = section.selectedKeys
      if (keys != known) {
        known = keys
        if (keys != value) onChange(keys)
      }
    }
  }

  override fun onRemembered() {
    watch(section)
    all += this
    section.setOnProposalListener(this)
  }

  /** During a transition, the next screen may have an owner for the same section already. */
  override fun onForgotten() {
    stopWatching()
    all -= this
    offering -= this
    section.setOnProposalListener(all.lastOrNull { it.section === section })
  }

  override fun onAbandoned() = Unit

  private fun apply() = applyTogether(section.group, listOf(this))

  /** Owners come and go on the main thread, and each takes itself out of these. */
  companion object {
    private val all = LinkedHashSet<Owner>()
    private val offering = LinkedHashSet<Owner>()

    /** Applies the new values of a group in one change, so that no rule sees half of them. */
    fun applyOffers(group: SelectorGroup) {
      val owners = offering.filter { it.section.group === group }
      offering -= owners.toSet()
      if (owners.isNotEmpty()) applyTogether(group, owners)
    }

    private fun applyTogether(group: SelectorGroup, owners: List<Owner>) {
      val present = owners.filter { group.findSection(it.section.name) === it.section }
      group.batch { present.forEach { it.section.setSelectedKeys(it.value) } }
      present.forEach { it.known = it.section.selectedKeys }
    }
  }
}
