package dev.anyselect.compose.internal

import android.content.Context
import androidx.compose.runtime.getValue
import androidx.compose.runtime.referentialEqualityPolicy
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.view.internal.access.QuestionWords
import java.lang.ref.WeakReference
import java.util.WeakHashMap

/**
 * What each option's row needs to know of its section. The rows share one, so that a tap works
 * these values out once and not once for each row.
 */
internal class SharedSectionState private constructor(val section: Section) {
  val watcher = SnapshotWatcher { watch(section) }
  val announcements = AnnouncementSource().apply { setGroup(section.group) }
  val shown: List<Option> by watcher.observe(referentialEqualityPolicy()) { section.shown }

  /** Changes with any part of the question that [QuestionWords] has spoken. */
  private val question by watcher.observe {
    listOf(section.label, section.isRequired, section.hint, section.error)
  }

  fun questionWords(context: Context): List<CharSequence> = question.let {
    QuestionWords.of(context, section)
  }

  /** Returns the option's shown position. It reads [shown], so that a reorder is observed. */
  fun positionOf(option: Option): Int = if (shown.isEmpty()) -1 else option.shownPosition

  /** A partial list counts only its loaded items, so a position in it would mislead. */
  val hasPositions: Boolean
    get() = !section.isKeepMissingAnswers

  companion object {
    /** Main thread only. An entry lasts while a row holds its value. */
    private val all = WeakHashMap<Section, WeakReference<SharedSectionState>>()

    fun of(section: Section): SharedSectionState =
      all[section]?.get() ?: SharedSectionState(section).also { all[section] = WeakReference(it) }
  }
}
