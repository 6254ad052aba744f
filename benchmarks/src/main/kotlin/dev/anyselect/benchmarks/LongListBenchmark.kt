package dev.anyselect.benchmarks

import android.view.View
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.selection.toggleable
import androidx.compose.material3.Checkbox
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.semantics.heading
import androidx.compose.ui.unit.dp
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.RecyclerView
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.Subset
import dev.anyselect.benchmarks.Race.Lap
import dev.anyselect.compose.OwnedSelection
import dev.anyselect.compose.Selection
import dev.anyselect.compose.option
import dev.anyselect.compose.rememberOptionState
import dev.anyselect.compose.rememberSelection
import dev.anyselect.device.Nodes
import dev.anyselect.device.Stage
import dev.anyselect.device.Time
import dev.anyselect.recycler.SelectorAdapter
import dev.anyselect.view.look.RowSelector

/** What a user does in a long list or form. Each time includes the frames that show the result. */
internal object LongListBenchmark {
  private val multiple = ChoiceMode.multiple()

  @JvmStatic
  fun run() {
    selectAllInViews()
    selectAllInCompose()
    tapWhileFiltering()
    appendAPage()
    answerInAnOwnedForm()
  }

  private fun selectAllInViews() {
    Figure.heading("Views: select all 100,000 rows, and clear them")
    val stage = Stage()
    val section = SelectorGroup().section("rows").apply { mode = multiple }
    val adapter =
      SelectorAdapter(section, Mapping<String>({ it }, { it })) { RowSelector(it.context) }
    adapter.submitList(Control.labels(100_000))
    val list = RecyclerView(stage.activity)
    list.layoutManager = LinearLayoutManager(stage.activity)
    list.adapter = adapter
    stage.show(list)
    raceSelectAll(section) { Time.pass(16) }
    stage.show(View(stage.activity))
  }

  private fun selectAllInCompose() {
    Figure.heading("Compose: select all 100,000 rows, and clear them")
    val rows = List(100_000) { it }
    val section = SelectorGroup().section("rows")
    val screen = ComposeScreen()
    screen.show { OurRows(rememberSelection(rows, mode = multiple, section = section), rows) }
    raceSelectAll(section, screen::frame)
    screen.clear()
  }

  private fun raceSelectAll(section: Section, frame: () -> Unit) {
    fun lap(select: () -> Unit, clear: () -> Unit): Lap {
      var peak = 0
      val work = {
        select()
        frame()
        peak = section.selectedCount
        clear()
        frame()
      }
      return Lap(work) {
        Figure.check(peak == 100_000 && section.selectedCount == 0, "all came and went")
      }
    }
    val all = Subset.shownIn(section)
    val figures =
      Race()
        .add("by the user") { lap(all::choose, all::choose) }
        .add("from code") { lap(section::selectAll, section::clear) }
        .run(10, 1)
    Figure.atMost("against code", figures[0].median / figures[1].median, 2.0)
  }

  private fun tapWhileFiltering() {
    Figure.heading("Compose: a tap, where the screen filters 10,000 items by selection")
    val rows = List(10_000) { it }
    var count = 0
    val screens = List(2) { ComposeScreen() }
    screens[0].show {
      val picks = rememberSelection(rows, mode = multiple)
      count = rows.filter { it in picks }.size
      OurRows(picks, rows)
    }
    screens[1].show {
      var ids by remember { mutableStateOf(emptySet<Int>()) }
      count = rows.filter { it in ids }.size
      PlainRows(rows, ids, onChange = { ids = it })
    }
    val race = Race()
    for ((name, screen) in listOf("AnySelect", "a plain Set").zip(screens)) {
      val tap = screen.tapOn("Row 1")
      var expected = 0
      race.add(name) {
        expected = 1 - expected
        count = -1
        Lap(tap) {
          Figure.check(count == expected, "the tap reached its frame")
          Nodes.settle(screen.root)
        }
      }
    }
    val figures = race.run(150, 1)
    Figure.atMost("against a plain Set", figures[0].median / figures[1].median, 3.0)
    screens.forEach(ComposeScreen::clear)
  }

  private fun appendAPage() {
    Figure.heading("Compose: append a page of 50 to 10,000 items")
    val figures =
      Race()
        .add("AnySelect", appending { OurRows(rememberSelection(it, mode = multiple), it) })
        .add("plain state", appending { PlainRows(it, emptySet(), onChange = {}) })
        .run(150, 1)
    Figure.atMost("against plain state", figures[0].median / figures[1].median, 3.0)
  }

  private fun appending(content: @Composable (List<Int>) -> Unit): () -> Lap {
    val first = List(10_000) { it }
    val page = List(50) { 10_000 + it }
    var rows by mutableStateOf(first)
    var composed = 0
    val screen = ComposeScreen()
    screen.show {
      composed = rows.size
      content(rows)
    }
    val append = {
      rows = rows + page
      screen.frame()
    }
    return {
      rows = first
      Nodes.settle(screen.root)
      Lap(append) { Figure.check(composed == 10_050, "the page reached its frame") }
    }
  }

  private fun answerInAnOwnedForm() {
    val forms = listOf(4_000, 400).map(::OwnedForm)
    val (long, short) = forms
    Figure.heading("Compose: a tap under OwnedSelection")
    val (longTap, shortTap, longCopy, shortCopy) =
      Race()
        .add("4,000 questions", long::tap)
        .add("400 questions", short::tap)
        .add("one copy of a map of 4,000", long::copyAnswers)
        .add("one copy of a map of 400", short::copyAnswers)
        .run(300, 1)
        .map { it.median }
    val growth = (longTap - longCopy) / (shortTap - shortCopy)
    Figure.atMost("4,000 against 400, apart from the copy", growth, 2.0)

    Figure.heading("Compose: a keystroke under OwnedSelection")
    val keystrokes =
      Race().add("4,000 questions", long::type).add("400 questions", short::type).run(300, 1)
    Figure.atMost("4,000 against 400", keystrokes[0].median / keystrokes[1].median, 2.0)
    forms.forEach { it.screen.clear() }
  }

  /** A form of answered questions, whose first one is on screen with a text for its answer. */
  private class OwnedForm(size: Int) {
    val screen = ComposeScreen()
    private val group = SelectorGroup()
    private val sections =
      List(size) { group.section("q$it").apply { listOf("yes", "no").forEach(::option) } }
    private var answers by mutableStateOf(sections.associate { it.name to listOf("yes") })
    private var shownText = ""
    private var turn = 0

    init {
      screen.show {
        OwnedSelection(group, answers) { answers = it }
        Column { sections[0].options.forEach { Answer(it) } }
      }
    }

    private val taps = listOf("yes", "no").map(screen::tapOn)

    fun tap(): Lap =
      Lap(taps[++turn % 2]) {
        Figure.check(sections[0].options[turn % 2].isSelected, "the tap was applied")
        Nodes.settle(screen.root)
      }

    /** What any immutable state pays for a tap: a new map with one entry replaced. */
    fun copyAnswers(): Lap {
      var copy = answers
      return Lap({ copy = answers + ("q0" to emptyList()) }) {
        Figure.check(copy.getValue("q0").isEmpty(), "the map was copied")
      }
    }

    fun type(): Lap {
      val text = "text ${++turn}"
      val work = {
        sections[0].selected.single().text = text
        screen.frame()
      }
      return Lap(work) { Figure.check(shownText == text, "the text reached its frame") }
    }

    @Composable
    private fun Answer(option: Option) {
      val state = rememberOptionState(option)
      Row(Modifier.option(state)) {
        RadioButton(state.selected, onClick = null)
        Text(option.key)
        if (state.selected) Text(state.text.also { shownText = it })
      }
    }
  }

  @Composable
  private fun OurRows(picks: Selection<Int>, rows: List<Int>) {
    LazyColumn {
      items(rows, key = { it }) { CheckRow(it, it in picks, Modifier.option(picks, it)) }
    }
  }

  @Composable
  private fun PlainRows(rows: List<Int>, ids: Set<Int>, onChange: (Set<Int>) -> Unit) {
    LazyColumn {
      items(rows, key = { it }) { row ->
        val toggle = Modifier.toggleable(row in ids) { onChange(if (it) ids + row else ids - row) }
        CheckRow(row, row in ids, toggle)
      }
    }
  }

  @Composable
  private fun CheckRow(row: Int, isChecked: Boolean, modifier: Modifier = Modifier) {
    Row(modifier.fillMaxWidth().padding(12.dp)) {
      Checkbox(isChecked, onCheckedChange = null)
      Text("Row $row")
    }
  }
}
