package dev.anyselect.compose.internal

import dev.anyselect.Section
import dev.anyselect.Watcher

/** One section of a [HoistedState]: the keys that the app wants, and those that it last showed. */
internal class HoistedSection(
  val section: Section,
  private val onTouched: (HoistedSection) -> Unit,
) : Watcher() {
  /** The app's keys for this section. */
  var wanted: List<String> = emptyList()

  /** The listener that was replaced when this section was hoisted, and that returns afterwards. */
  var replaced: Section.OnProposalListener? = null

  private var recordedKeys: List<String>? = null
  private var wasApplicable = false

  /** Whether the section has been neither assigned nor recorded yet. */
  val isNew: Boolean
    get() = recordedKeys == null

  /** Whether the section showed the app's keys at the last [record]. */
  val isMet: Boolean
    get() = recordedKeys == wanted || recordedKeys == wanted.distinct()

  /** Whether a rule or code has given the section other keys, of which the app should hear. */
  val hasNews: Boolean
    get() {
      // A follow-up that opens takes the answer that the app has kept for it, and not its default.
      val reopened = section.isApplicable && !wasApplicable && wanted.isNotEmpty()
      return !isNew && !reopened && section.selectedKeys.let { it != recordedKeys && it != wanted }
    }

  fun assign() {
    if (!section.isRemoved) section.setSelectedKeys(wanted)
  }

  /** Notes the section's present state, and returns whether it differs from the last one. */
  fun record(): Boolean {
    val keys = section.selectedKeys
    val differs = keys != recordedKeys || section.isApplicable != wasApplicable
    recordedKeys = keys
    wasApplicable = section.isApplicable
    return differs
  }

  override fun onRepaint(restored: Boolean) = onTouched(this)
}
