package dev.anyselect.compose.internal

import android.view.View
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.currentComposer
import androidx.compose.ui.platform.LocalView
import dev.anyselect.SelectorGroup
import dev.anyselect.view.internal.speech.Announcer

/** Has the group's errors announced even while no option is composed, as in a closed menu. */
@Composable
internal fun AnnounceFromThisView(group: SelectorGroup) {
  // LocalView throws in a composition that has no UI, such as a presenter's.
  val locals = currentComposer.currentCompositionLocalMap
  val view = runCatching { locals[LocalView] }.getOrNull() ?: return
  DisposableEffect(group, view) {
    val source = ViewSource(view).apply { setGroup(group) }
    onDispose { source.view = null }
  }
}

private class ViewSource(var view: View?) : Announcer.Source() {
  override fun shownView(): View? = view?.takeIf { canAnnounce(it) }
}
