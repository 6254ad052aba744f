package dev.anyselect.checks

import androidx.lifecycle.lifecycleScope
import androidx.paging.Pager
import androidx.paging.PagingConfig
import androidx.paging.PagingSource
import androidx.paging.PagingState
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.RecyclerView
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Time
import dev.anyselect.view.SavedSelection
import kotlinx.coroutines.flow.collectLatest
import kotlinx.coroutines.launch
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** Runs the Lists page's recipe for Paging on a source with many pages, and placeholders. */
@RunWith(RobolectricTestRunner::class)
class PagedAdapterSampleTest : Samples() {
  private lateinit var section: Section
  private lateinit var list: RecyclerView

  @Test
  fun anAnswerOnAPageThatIsNotLoadedSurvivesProcessDeath() {
    start(R.layout.sample_list) {
      section = SelectorGroup().section("teams").apply { mode = ChoiceMode.multiple() }
      SavedSelection.keep(this, "teams", section.group)
      val adapter = PagedTeamAdapter(section)
      list = findViewById(R.id.list)!!
      list.layoutManager = LinearLayoutManager(this)
      list.adapter = adapter
      val pages = Pager(PagingConfig(pageSize = 20)) { League() }.flow
      lifecycleScope.launch { pages.collectLatest(adapter::submitData) }
    }
    scrollTo(200)
    tap("Team 200.")
    scrollTo(0)
    tap("Team 1.")

    killAndRestore()
    Time.settle()
    assertThat(section.options.size).isLessThan(200)
    assertThat(section.selectedCount).isEqualTo(2)
    scrollTo(200)

    assertThat(checked()).containsExactly("Team 200.")
  }

  private fun scrollTo(position: Int) {
    (list.layoutManager as LinearLayoutManager).scrollToPositionWithOffset(position, 0)
    repeat(3) { Time.settle() }
  }

  private class League : PagingSource<Int, Team>() {
    override suspend fun load(params: LoadParams<Int>): LoadResult<Int, Team> {
      val start = params.key ?: 0
      val end = minOf(start + params.loadSize, 500)
      val page = (start until end).map { Team("$it", "Team $it.", isOpen = true) }
      return LoadResult.Page(page, null, end.takeIf { it < 500 }, start, 500 - end)
    }

    override fun getRefreshKey(state: PagingState<Int, Team>): Int? = null
  }
}
