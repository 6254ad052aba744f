package dev.anyselect.checks

import android.view.ViewGroup
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import androidx.core.view.isInvisible
import androidx.paging.PagingData
import androidx.paging.PagingDataAdapter
import androidx.recyclerview.widget.DiffUtil
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.ListAdapter
import androidx.recyclerview.widget.RecyclerView
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Finger
import dev.anyselect.device.Time
import dev.anyselect.device.Views
import dev.anyselect.recycler.RangeSelection
import dev.anyselect.view.SavedSelection
import dev.anyselect.view.look.RowSelector
import org.junit.Before
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.ParameterizedRobolectricTestRunner

class TeamHolder(parent: ViewGroup) : RecyclerView.ViewHolder(RowSelector(parent.context)) {
  val row = itemView as RowSelector

  init {
    row.layoutParams = RecyclerView.LayoutParams(MATCH_PARENT, WRAP_CONTENT)
  }
}

class TeamAdapter(private val section: Section) : ListAdapter<Team, TeamHolder>(SameTeam) {
  override fun onCurrentListChanged(previousList: List<Team>, currentList: List<Team>) {
    section.setOptions(currentList, Mapping(Team::id, Team::name))
  }

  override fun onCreateViewHolder(parent: ViewGroup, viewType: Int) = TeamHolder(parent)

  override fun onBindViewHolder(holder: TeamHolder, position: Int) {
    holder.row.bind(section.option(getItem(position).id))
  }
}

class PagedTeamAdapter(private val section: Section) :
  PagingDataAdapter<Team, TeamHolder>(SameTeam) {
  init {
    section.isKeepMissingAnswers = true
    addOnPagesUpdatedListener {
      section.setOptions(snapshot().items, Mapping(Team::id, Team::name))
    }
  }

  override fun onCreateViewHolder(parent: ViewGroup, viewType: Int) = TeamHolder(parent)

  override fun onBindViewHolder(holder: TeamHolder, position: Int) {
    val team = getItem(position)
    holder.row.isInvisible = team == null // A placeholder.
    if (team != null) holder.row.bind(section.option(team.id))
  }
}

private object SameTeam : DiffUtil.ItemCallback<Team>() {
  override fun areItemsTheSame(oldItem: Team, newItem: Team) = oldItem.id == newItem.id

  override fun areContentsTheSame(oldItem: Team, newItem: Team) = oldItem == newItem
}

/** Runs the Lists page's recipes for an adapter of the app's own. */
@RunWith(ParameterizedRobolectricTestRunner::class)
class OwnAdapterSampleTest(private val isPaged: Boolean) : Samples() {
  private lateinit var section: Section
  private lateinit var submit: () -> Unit

  @Before
  fun open() {
    teams = List(100) { Team("$it", "Team $it.", isOpen = true) }
    start(R.layout.sample_list) {
      section = SelectorGroup().section("teams").apply { mode = ChoiceMode.multiple() }
      SavedSelection.keep(this, "teams", section.group)
      val list = findViewById<RecyclerView>(R.id.list)!!
      list.layoutManager = LinearLayoutManager(this)
      RangeSelection().attachToRecyclerView(list)
      val plain = TeamAdapter(section)
      val paged = if (isPaged) PagedTeamAdapter(section) else null
      list.adapter = paged ?: plain
      submit = { paged?.submitData(lifecycle, PagingData.from(teams)) ?: plain.submitList(teams) }
      submit()
    }
    awaitList()
  }

  @Test
  fun selectAllTakesEveryItemAndSurvivesARestart() {
    section.selectAll()
    assertThat(section.selectedCount).isEqualTo(100)

    killAndRestore()
    awaitList()

    assertThat(section.selectedCount).isEqualTo(100)
    assertThat(checked()).contains("Team 0.")
  }

  @Test
  fun aRowIsAsWideAsTheList() {
    assertThat(Views.all(root, RowSelector::class.java).first().width).isEqualTo(root.width)
  }

  @Test
  fun aDragAfterAMoveSelectsTheRowsUnderTheFinger() {
    teams = teams.toMutableList().apply { add(2, removeAt(80)) }
    submit()
    awaitList()

    Finger(root)
      .down(Views.withText(root, "Team 1."))
      .hold()
      .slideTo(Views.withText(root, "Team 2."))
      .up()

    assertThat(section.selectedKeys).containsExactly("1", "80", "2").inOrder()
  }

  @Test
  fun anItemThatLeavesTheListKeepsItsAnswerOnlyIfTheListIsPaged() {
    tap("Team 1.")
    teams = teams.drop(50)
    submit()
    awaitList()

    assertThat(section.selectedCount).isEqualTo(if (isPaged) 1 else 0)
  }

  @Test
  fun aRandomUserCannotBreakIt() {
    val all = teams
    driveAtRandom { random ->
      teams = all.filter { random.nextInt(9) > 0 }
      submit()
    }
  }

  /** Both adapters compare lists on another thread. */
  private fun awaitList() {
    repeat(500) {
      Time.settle()
      if (section.options.map { it.item } == teams) return Time.settle()
      Thread.sleep(10)
    }
    error("The list did not reach the section.")
  }

  companion object {
    @JvmStatic
    @ParameterizedRobolectricTestRunner.Parameters(name = "paged: {0}")
    fun kinds() = listOf(false, true)
  }
}
