package dev.anyselect.compose.internal

import dev.anyselect.ChoiceMode
import dev.anyselect.Option
import dev.anyselect.Section

/** The arguments of `rememberSelection` that describe its section, which is all but the value. */
internal class SelectionArguments<T : Any>(
  val list: ItemList<T>,
  private val mode: ChoiceMode?,
  private val max: Int,
  private val keepMissing: Boolean,
  private val initialKeys: List<String>,
) {
  /**
   * An empty partial list says nothing about which items exist, or about how many may be chosen.
   */
  private val isLoading = keepMissing && list.isEmpty

  fun isSameAs(other: SelectionArguments<T>): Boolean =
    mode == other.mode &&
      max == other.max &&
      keepMissing == other.keepMissing &&
      (list === other.list || list.isSameAs(other.list))

  /** Whether an answer with this key can stay, once these arguments have been applied. */
  fun allows(section: Section, key: String): Boolean =
    keepMissing || section.findOption(key) != null

  /**
   * Brings a section up to date, and then runs [assignValue], all in one request.
   *
   * @param current the arguments that the section is known to have. They only save work.
   */
  fun applyTo(section: Section, current: SelectionArguments<T>?, assignValue: () -> Unit) {
    var removed = emptyList<Option>()
    val edits = {
      if (mode != null) section.mode = mode
      setMaximum(section)
      if (!isLoading) {
        val answers = section.selected
        setOptions(section, current?.takeIf { it.keepMissing == keepMissing }?.list)
        removed = answers.filter { section.findOption(it.key) == null }
      }
      list.setFilterOf(section)
      assignValue()
    }
    section.group.batch(edits)
    // A rule may refuse a batch that removes an answer. It cannot refuse the edits one by one.
    if (removed.any { !it.isRemoved }) edits()
  }

  private fun setMaximum(section: Section) {
    val rule = Maximum(section, max)
    section.group.removeRule(rule)
    if (max < Int.MAX_VALUE && !isLoading) section.group.addRule(rule)
  }

  private fun setOptions(section: Section, current: ItemList<T>?) {
    section.isKeepMissingAnswers = keepMissing
    if (current == null || !list.appendTo(section, current)) {
      // A default applies only once, so it is safe to set it again with every list.
      if (keepMissing) initialKeys.forEach { section.option(it).selectByDefault() }
      list.setOptionsOf(section)
    }
    if (!keepMissing) {
      section.selectedKeys
        .filterNot { allows(section, it) }
        .forEach(section::remove) // Pending ones.
      initialKeys.forEach { section.findOption(it)?.selectByDefault() }
    }
  }
}
