package dev.anyselect.compose.internal

import android.content.Context
import android.os.Bundle
import androidx.compose.runtime.RememberObserver
import androidx.lifecycle.Lifecycle
import androidx.lifecycle.LifecycleEventObserver
import androidx.lifecycle.LifecycleOwner
import dev.anyselect.SelectorGroup
import dev.anyselect.view.SavedSelection
import dev.anyselect.view.internal.binding.ViewLifecycles
import dev.anyselect.view.internal.state.GroupBundles

/** A group that a composition saves. Its file, if any, is deleted once no bundle refers to it. */
internal class SavedGroup(private val context: Context, val group: SelectorGroup, state: Bundle?) :
  LifecycleEventObserver, RememberObserver {
  private val selection = SavedSelection(context, group, state)

  /** Whether a bundle that names the file may be restored. */
  private var saved = false

  override fun onStateChanged(source: LifecycleOwner, event: Lifecycle.Event) {
    if (event == Lifecycle.Event.ON_RESUME) saved = false
  }

  override fun onRemembered() = Unit

  override fun onForgotten() {
    if (!saved || GroupBundles.isFinishing(context)) selection.close()
  }

  override fun onAbandoned() = Unit

  fun save(): Bundle {
    saved = true
    val state = selection.saveState()
    val activity = ViewLifecycles.activityOf(context) as? LifecycleOwner
    GroupBundles.fileOf(state)?.let { activity?.lifecycle?.addObserver(FileRemover(context, it)) }
    return state
  }
}

/**
 * Deletes a file when its activity finishes. The page or destination that saved it may have left
 * the composition long before, with no callback to say that it will not return. This is a data
 * class so that a lifecycle adds it only once per file.
 */
private data class FileRemover(val context: Context, val file: String) : LifecycleEventObserver {
  override fun onStateChanged(source: LifecycleOwner, event: Lifecycle.Event) {
    if (event == Lifecycle.Event.ON_DESTROY && GroupBundles.isFinishing(context)) {
      GroupBundles.discard(context, file)
    }
  }
}
