package dev.anyselect.compose.internal

import android.content.Context
import android.os.Bundle
import androidx.compose.runtime.RememberObserver
import dev.anyselect.SelectorGroup
import dev.anyselect.view.internal.state.GroupBundles

/** A group that a composition restores and saves. */
internal class SavedGroup(private val context: Context, val group: SelectorGroup, state: Bundle?) :
  RememberObserver {
  init {
    GroupBundles.restoreUnlessLive(context, group, state)
  }

  fun save(): Bundle = GroupBundles.save(context, group)

  override fun onRemembered() = Unit

  override fun onForgotten() = GroupBundles.release(context, group)

  override fun onAbandoned() = Unit
}
