package dev.anyselect.gallery.inbox

import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.compose.BackHandler
import androidx.activity.compose.setContent
import androidx.activity.viewModels
import androidx.compose.foundation.combinedClickable
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.state.ToggleableState
import androidx.lifecycle.compose.collectAsStateWithLifecycle
import androidx.paging.compose.collectAsLazyPagingItems
import dev.anyselect.gallery.GalleryTheme

/** The Compose inbox with no AnySelect: the same `ViewModel` and layout, and a plain `Set`. */
class PlainInboxActivity : ComponentActivity() {
  private val model: InboxViewModel by viewModels()

  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    setContent { GalleryTheme { Inbox() } }
  }

  @Composable
  private fun Inbox() {
    val mails = model.mails.collectAsLazyPagingItems()
    val ids by model.selectedIds.collectAsStateWithLifecycle()
    val query by model.query.collectAsStateWithLifecycle()
    val undoable by model.undoableIds.collectAsStateWithLifecycle()
    val loaded = mails.itemSnapshotList.items.map(Mail::id).toSet()
    val clear = { model.select(emptySet()) }

    BackHandler(ids.isNotEmpty(), clear)
    InboxLayout(undoable, model::undoDelete, model::dismissUndo) {
      if (ids.isNotEmpty()) {
        SelectionBar(
          ids.size,
          clear,
          onSelectAll = { model.select(ids + loaded) },
          onInvert = { model.select((ids - loaded) + (loaded - ids)) },
          model::deleteSelected,
        )
      } else {
        TitleBar(::finish, model::refresh)
      }
      SearchField(query, model::search)
      MailList(mails, rememberLazyListState(), header = { Header(it, ids) }) { mail ->
        val toggle = { model.select(if (mail.id in ids) ids - mail.id else ids + mail.id) }
        val click =
          Modifier.combinedClickable(onLongClick = toggle) {
            if (ids.isEmpty()) openMail(mail) else toggle()
          }
        MailRow(mail, mail.id in ids, click)
      }
    }
  }

  @Composable
  private fun Header(day: List<Mail>, ids: Set<Int>) {
    val members = day.map(Mail::id).toSet()
    val isAll = ids.containsAll(members)
    val state =
      if (isAll || members.none(ids::contains)) ToggleableState(isAll)
      else ToggleableState.Indeterminate
    DayHeader(day.first().day, state, { model.select(if (isAll) ids - members else ids + members) })
  }
}
