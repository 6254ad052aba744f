package dev.anyselect.gallery.inbox

import androidx.paging.PagingSource
import androidx.paging.PagingState
import kotlinx.coroutines.delay

/** Loads pages of search results by position, and takes as long as a database might. */
internal class MailPagingSource(private val mails: List<Mail>) : PagingSource<Int, Mail>() {
  override suspend fun load(params: LoadParams<Int>): LoadResult<Int, Mail> {
    delay(LOAD_MILLIS)
    val key = params.key ?: 0
    val wantedStart = if (params is LoadParams.Prepend) key - params.loadSize else key
    val start = if (wantedStart in mails.indices) wantedStart else 0
    val end = if (params is LoadParams.Prepend) key else minOf(start + params.loadSize, mails.size)
    return LoadResult.Page(
      data = mails.subList(start, end),
      prevKey = start.takeIf { it > 0 },
      nextKey = end.takeIf { it < mails.size },
      itemsBefore = start,
      itemsAfter = mails.size - end,
    )
  }

  override fun getRefreshKey(state: PagingState<Int, Mail>): Int? =
    state.anchorPosition?.let { maxOf(0, it - state.config.initialLoadSize / 2) }

  private companion object {
    const val LOAD_MILLIS = 120L
  }
}
