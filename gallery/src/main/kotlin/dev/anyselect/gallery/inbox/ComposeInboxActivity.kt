package dev.anyselect.gallery.inbox

import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.compose.BackHandler
import androidx.activity.compose.setContent
import androidx.activity.viewModels
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.ui.Modifier
import androidx.lifecycle.compose.collectAsStateWithLifecycle
import androidx.paging.compose.collectAsLazyPagingItems
import dev.anyselect.ChoiceMode
import dev.anyselect.compose.option
import dev.anyselect.compose.optionList
import dev.anyselect.compose.rememberSelection
import dev.anyselect.gallery.GalleryTheme

/** A paged inbox. Its `ViewModel` owns the selection, and a bar acts on it. */
public class ComposeInboxActivity : ComponentActivity() {
  private val model: InboxViewModel by viewModels()

  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    setContent { GalleryTheme { Inbox(model, onOpen = ::openMail, onLeave = ::finish) } }
  }
}

@Composable
private fun Inbox(model: InboxViewModel, onOpen: (Mail) -> Unit, onLeave: () -> Unit) {
  val mails = model.mails.collectAsLazyPagingItems()
  val ids by model.selectedIds.collectAsStateWithLifecycle()
  val query by model.query.collectAsStateWithLifecycle()
  val undoable by model.undoableIds.collectAsStateWithLifecycle()
  val picks =
    rememberSelection(
      items = mails.itemSnapshotList.items,
      selectedKeys = ids,
      key = Mail::id,
      mode = ChoiceMode.multiple(),
      keepMissing = true,
      onSelectedKeysChange = model::select,
    )
  val listState = rememberLazyListState()

  BackHandler(enabled = picks.count > 0, onBack = picks::clear)
  InboxLayout(undoable, model::undoDelete, model::dismissUndo) {
    if (picks.count > 0) {
      SelectionBar(
        picks.count,
        picks::clear,
        picks::selectAll,
        picks::invert,
        model::deleteSelected,
      )
    } else {
      TitleBar(onLeave, model::refresh)
    }
    SearchField(query, model::search)
    MailList(
      mails,
      listState,
      header = { day ->
        val subset = picks.subset(day)
        DayHeader(day.first().day, subset.value, subset::choose)
      },
      modifier = Modifier.optionList(listState),
    ) { mail ->
      MailRow(mail, mail in picks, Modifier.option(picks, mail, onOpen = { onOpen(mail) }))
    }
  }
}
