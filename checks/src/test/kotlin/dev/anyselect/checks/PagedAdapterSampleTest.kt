package dev.anyselect.checks

import android.view.KeyEvent
import androidx.activity.ComponentActivity
import androidx.activity.addCallback
import androidx.activity.viewModels
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat
import androidx.lifecycle.SavedStateHandle
import androidx.lifecycle.ViewModel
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
import dev.anyselect.Subset
import dev.anyselect.device.Keyboard
import dev.anyselect.device.ScreenReader
import dev.anyselect.device.Time
import dev.anyselect.view.SavedSelection
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.flow.collectLatest
import kotlinx.coroutines.launch
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment

class TeamModel(private val state: SavedStateHandle) : ViewModel() {
  val ids: StateFlow<Set<String>> = state.getStateFlow("ids", emptySet())

  fun select(ids: Set<String>) {
    state["ids"] = ids
  }
}

/** Runs the Lists page's recipes for Paging on a source with many pages, and placeholders. */
@RunWith(RobolectricTestRunner::class)
class PagedAdapterSampleTest : Samples() {
  private lateinit var section: Section
  private lateinit var list: RecyclerView

  @Test
  fun anAnswerOnAPageThatIsNotLoadedSurvivesProcessDeath() {
    startList { SavedSelection.keep(this, "teams", section.group) }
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

  @Test
  fun theViewModelHasWhatTheBarAndTheRowsShow() {
    lateinit var owner: TeamModel
    lateinit var onSelectAll: () -> Unit
    startList {
      val model = viewModels<TeamModel>().value
      section.setOnProposalListener { model.select(it.selectedKeys.getValue(section).toSet()) }
      val back = onBackPressedDispatcher.addCallback(this) { model.select(emptySet()) }
      lifecycleScope.launch {
        model.ids.collect { ids ->
          section.setSelectedKeys(ids)
          back.isEnabled = ids.isNotEmpty()
          show(ids.size) // Show or hide your bar.
        }
      }

      fun selectAll() = Subset.shownIn(section).setSelectedByUser(true)
      owner = model
      onSelectAll = { selectAll() }
    }
    tap("Team 1.")
    Keyboard.of(root).press(KeyEvent.KEYCODE_BACK)
    assertThat(checked()).isEmpty()
    assertThat(shown).isEqualTo(0)
    tap("Team 1.")
    assertThat(owner.ids.value).containsExactly("1")

    repeat(2) { onSelectAll() }
    val loaded = section.options.map { it.key }
    killAndRestore()
    Time.settle()

    assertThat(owner.ids.value).containsExactlyElementsIn(loaded)
    assertThat(shown).isEqualTo(loaded.size)
    assertThat(checked()).contains("Team 5.")
  }

  @Test
  fun aScreenReaderIsNotGivenAPositionAmongTheLoadedRows() {
    ScreenReader.turnOn(RuntimeEnvironment.getApplication())
    startList {}
    scrollTo(200)

    val row = list.findViewHolderForAdapterPosition(200)!!.itemView
    fun position() = AccessibilityNodeInfoCompat.wrap(row.createAccessibilityNodeInfo()).tooltipText

    assertThat(position()).isNull()
    section.isKeepMissingAnswers = false
    assertThat("${position()}").isEqualTo("201 of ${section.options.size}")
  }

  private fun startList(keepSelection: ComponentActivity.() -> Unit) =
    start(R.layout.sample_list) {
      section = SelectorGroup().section("teams").apply { mode = ChoiceMode.multiple() }
      keepSelection()
      val adapter = PagedTeamAdapter(section)
      list = findViewById(R.id.list)!!
      list.layoutManager = LinearLayoutManager(this)
      list.adapter = adapter
      val pages = Pager(PagingConfig(pageSize = 20)) { League() }.flow
      lifecycleScope.launch { pages.collectLatest(adapter::submitData) }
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
