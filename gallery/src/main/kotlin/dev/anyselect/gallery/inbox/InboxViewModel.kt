package dev.anyselect.gallery.inbox

import android.app.Application
import androidx.lifecycle.AndroidViewModel
import androidx.lifecycle.SavedStateHandle
import androidx.lifecycle.viewModelScope
import androidx.paging.InvalidatingPagingSourceFactory
import androidx.paging.Pager
import androidx.paging.PagingConfig
import androidx.paging.PagingData
import androidx.paging.cachedIn
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.StateFlow

/** Owns the search and the selected ids of an inbox. It knows nothing of AnySelect. */
internal class InboxViewModel(application: Application, private val state: SavedStateHandle) :
  AndroidViewModel(application) {
  private val repository = MailRepository(application)
  private val sources = InvalidatingPagingSourceFactory {
    MailPagingSource(repository.search(query.value))
  }

  val query: StateFlow<String> = state.getStateFlow(QUERY, "")

  val selectedIds: StateFlow<Set<Int>> = state.getStateFlow(SELECTED, emptySet())

  /** The mails that were deleted last, while that can still be undone. */
  val undoableIds: StateFlow<Set<Int>> = state.getStateFlow(UNDOABLE, emptySet())

  val mails: Flow<PagingData<Mail>> =
    Pager(PagingConfig(pageSize = 50), pagingSourceFactory = sources).flow.cachedIn(viewModelScope)

  fun search(text: String) {
    state[QUERY] = text
    sources.invalidate()
  }

  fun refresh() {
    repository.fetchNewMail()
    sources.invalidate()
  }

  fun select(ids: Set<Int>) {
    // A deleted mail keeps its row until the list has reloaded.
    state[SELECTED] = ids.filterTo(LinkedHashSet()) { it !in repository.deletedIds }
  }

  fun deleteSelected() {
    state[UNDOABLE] = selectedIds.value
    repository.setDeleted(selectedIds.value, isDeleted = true)
    select(emptySet())
    sources.invalidate()
  }

  fun undoDelete() {
    repository.setDeleted(undoableIds.value, isDeleted = false)
    dismissUndo()
    sources.invalidate()
  }

  fun dismissUndo() {
    state[UNDOABLE] = emptySet<Int>()
  }

  private companion object {
    const val QUERY = "query"
    const val SELECTED = "selected"
    const val UNDOABLE = "undoable"
  }
}
