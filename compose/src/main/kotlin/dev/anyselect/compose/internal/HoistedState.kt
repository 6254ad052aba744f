package dev.anyselect.compose.internal

import androidx.compose.runtime.Composable
import androidx.compose.runtime.RememberObserver
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.runtime.rememberCoroutineScope
import androidx.compose.runtime.rememberUpdatedState
import androidx.compose.runtime.withFrameNanos
import dev.anyselect.Change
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
  onChange: (answers: Answers, fromUser: Boolean) -> Unit,
): HoistedState {
  val latest by rememberUpdatedState(onChange)
  val scope = rememberCoroutineScope()
  return remember(group, section) {
    HoistedState(group, section, scope) { answers, fromUser -> latest(answers, fromUser) }
  }
}

/**
 * Keeps sections showing the app's value, as far as their modes and rules allow.
 *
 * A user's request reaches the app as a proposal, and changes nothing here. A change by a rule or
 * by code is reported to the app, and is undone a frame later unless the app has accepted it.
 *
 * A section belongs to the instance that is its proposal listener, which is also how the instances
 * of one group find each other.
 */
internal class HoistedState(
  private val group: SelectorGroup,
  private val only: Section?,
  private val scope: CoroutineScope,
  private val onChange: (answers: Answers, fromUser: Boolean) -> Unit,
) : Watcher(), Section.OnProposalListener, RememberObserver {
  private val sections = LinkedHashMap<Section, HoistedSection>()
  private var value: Answers = emptyMap()
  private var hasNewValue = false

  /** The group's list of sections, when [sections] was last matched to it. */
  private var knownSections: List<Section>? = null

  /** The sections whose state or wanted keys may have changed since they were recorded. */
  private val touched = LinkedHashSet<HoistedSection>()

  /** The sections that were recorded with other keys than the app wants. */
  private val unmet = LinkedHashSet<HoistedSection>()

  /** Whether the group has changed since the last [record]. A [sync] is then on its way. */
  private var isStale = false

  /** Whether that was a change of the selection, which may have unblocked a wanted key. */
  private var answersChanged = false

  /** Whether a rule or code keeps a question that applies from showing the app's keys. */
  private val hasConflict: Boolean
    get() = unmet.any { it.section.isApplicable && it.section.onProposalListener === this }

  /** Stores the app's value. Apply it with [applyNewValues], or with [assign] and then [record]. */
  fun setValue(answers: Answers) {
    value = answers
    findSections()
    for (hoisted in sections.values) {
      val keys = answers[hoisted.section.name].orEmpty()
      if (hoisted.isNew || hoisted.wanted != keys) {
        hasNewValue = true
        hoisted.wanted = keys.toList()
        unmet -= hoisted
        touched += hoisted
      }
    }
  }

  /** Applies the new values of the whole group in one change, so that no rule sees half of them. */
  fun applyNewValues() {
    if (hasNewValue) applyTogether(instancesInGroup().filter { it.hasNewValue })
  }

  /** Gives the app's keys to each section that may not have them. */
  fun assign() = (touched + unmet).forEach(HoistedSection::assign)

  /** Accepts the sections' present state as known, and returns whether any of it was new. */
  fun record(): Boolean {
    var differs = answersChanged
    for (hoisted in touched) {
      differs = hoisted.record() || differs
      if (hoisted.isMet) unmet -= hoisted else unmet += hoisted
    }
    touched.clear()
    hasNewValue = false
    answersChanged = false
    isStale = false
    return differs
  }

  /** Asks the app, as the user, to give [section] these keys. */
  fun request(section: Section, keys: List<String>) = onChange(value + (section.name to keys), true)

  /** Tells the app, after the frame, which keys [section] has. */
  fun reportLater(section: Section) {
    scope.launch { onChange(value + (section.name to section.selectedKeys), false) }
  }

  override fun onProposal(proposal: Proposal) {
    val own =
      proposal.selectedKeys.filter { (section, keys) ->
        sections[section].let { it != null && it.wanted != keys }
      }
    onChange(value + own.mapKeys { it.key.name }, true)
  }

  override fun onRepaint(restored: Boolean) {
    if (only == null && group.sections !== knownSections) {
      findSections().forEach(::takeOver)
      invalidate()
    }
  }

  override fun onGroupChange(change: Change) {
    answersChanged = true
    invalidate()
  }

  override fun onRemembered() {
    watch(group)
    findSections()
    sections.values.forEach(::takeOver)
  }

  override fun onForgotten() {
    stopWatching()
    sections.values.forEach(::release)
  }

  override fun onAbandoned() = onForgotten()

  private fun invalidate() {
    // A coroutine runs after the current frame, which may bring the app's own new value.
    if (!isStale) scope.launch { if (isStale) sync() }
    isStale = true
  }

  private suspend fun sync() {
    val own = touched.filter { it.section.onProposalListener === this }
    val news = own.filter { it.hasNews }.associate { it.section.name to it.section.selectedKeys }
    val added = own.filter { it.isNew }
    if (added.isNotEmpty()) group.batch { added.forEach(HoistedSection::assign) }
    if (!record()) return
    if (news.isNotEmpty()) {
      onChange(value + news, false)
      withFrameNanos {}
    }
    // All instances take part, so that two with conflicting values do not undo each other in turn.
    if (hasConflict && !isStale) applyTogether(instancesInGroup())
  }

  private fun applyTogether(states: Collection<HoistedState>) {
    if (states.none { it.hasConflict }) {
      group.batch { states.forEach(HoistedState::assign) }
      states.forEach(HoistedState::record)
    }
    // Which of two conflicting keys wins must depend on the value, and not on which came last.
    if (states.any { it.hasConflict }) {
      group.batch { states.flatMap { it.sections.values }.forEach(HoistedSection::assign) }
      states.forEach(HoistedState::record)
    }
  }

  private fun instancesInGroup(): Set<HoistedState> =
    group.sections.mapNotNullTo(LinkedHashSet()) { it.onProposalListener as? HoistedState } + this

  /** Matches [sections] to the group's, and returns the new ones. */
  private fun findSections(): List<HoistedSection> {
    if (group.sections === knownSections) return emptyList()
    knownSections = group.sections
    sections.keys.removeAll { it.isRemoved }
    val added = (only?.let(::listOf) ?: group.sections).filter { it !in sections && !it.isRemoved }
    return added.map { section ->
      val hoisted = HoistedSection(section, ::onTouched)
      hoisted.wanted = value[section.name].orEmpty().toList()
      hoisted.watch(section)
      sections[section] = hoisted
      touched += hoisted
      hoisted
    }
  }

  private fun onTouched(hoisted: HoistedSection) {
    touched += hoisted
    invalidate()
  }

  private fun takeOver(hoisted: HoistedSection) {
    hoisted.replaced = hoisted.section.onProposalListener
    hoisted.section.onProposalListener = this
  }

  /** During a transition, two screens may hoist one section, and either may leave first. */
  private fun release(hoisted: HoistedSection) {
    val section = hoisted.section
    hoisted.stopWatching()
    if (section.onProposalListener === this) {
      section.onProposalListener = hoisted.replaced
      (hoisted.replaced as? HoistedState)?.onReturned(section)
    } else {
      generateSequence(hoistedBy(section.onProposalListener, section)) {
          hoistedBy(it.replaced, section)
        }
        .find { it.replaced === this }
        ?.replaced = hoisted.replaced
    }
  }

  private fun onReturned(section: Section) {
    answersChanged = true
    sections[section]?.let(::onTouched)
  }

  private fun hoistedBy(listener: Section.OnProposalListener?, section: Section) =
    (listener as? HoistedState)?.sections?.get(section)
}
