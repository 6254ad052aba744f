package dev.anyselect.compose.internal

import androidx.compose.runtime.RememberObserver
import dev.anyselect.Change
import dev.anyselect.Section
import dev.anyselect.Watcher

/** Stands between a section and the app's own record of its answer, while it is remembered. */
internal class Owner(private val section: Section) : Watcher(), RememberObserver {
  private var onChange: (List<String>) -> Unit = {}

  /** The keys that the section had when the app's value was last applied. Null while it is. */
  private var shown: List<String>? = null

  fun show(keys: List<String>, onChange: (List<String>) -> Unit) {
    this.onChange = onChange
    shown = null
    if (section.group.findSection(section.name) === section) section.setSelectedKeys(keys)
    shown = section.selectedKeys
  }

  override fun onGroupChange(change: Change) {
    val keys = section.selectedKeys
    if (shown != null && keys != shown) {
      shown = keys
      onChange(keys)
    }
  }

  override fun onRemembered() {
    watch(section)
    section.setOnProposalListener { proposal -> proposal.selectedKeys[section]?.let(onChange) }
  }

  override fun onForgotten() {
    stopWatching()
    section.setOnProposalListener(null)
  }

  override fun onAbandoned() = Unit
}
