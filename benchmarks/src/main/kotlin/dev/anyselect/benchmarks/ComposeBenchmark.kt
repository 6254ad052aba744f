package dev.anyselect.benchmarks

import androidx.compose.foundation.layout.FlowRow
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.FilterChip
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.semantics.heading
import dev.anyselect.benchmarks.Race.Lap
import dev.anyselect.compose.Selection
import dev.anyselect.compose.option
import dev.anyselect.compose.optionGroup
import dev.anyselect.compose.rememberSelection
import dev.anyselect.device.Nodes

/** Material's `FilterChip`s, driven by `rememberSelection` and by hand-written state for each. */
internal object ComposeBenchmark {
  private const val COUNT = 200

  /** How many times an option's body has run. */
  private var bodies = 0
  private var callerBodies = 0

  /** How many times the holder has asked for an item's key. */
  private var reads = 0
  private val tick = mutableIntStateOf(0)
  private val labels = Control.labels(COUNT)
  private val manyLabels = Control.labels(100_000)

  @JvmStatic
  fun run() {
    Figure.heading("Compose: the first frame of 200 FilterChips")
    val screen = ComposeScreen()
    val first =
      Race()
        .add("AnySelect") { opening(screen) { Ours() } }
        .add("by hand") { opening(screen) { ByHand() } }
        .run(25, 1)
    Figure.atMost("against state by hand", first[0].median / first[1].median, 1.25)

    Figure.heading("Compose: from a touch to its frame, among 200")
    val ours = taps { Ours() }
    val taps = Race().add("AnySelect", ours).add("by hand", taps { ByHand() }).run(60, 1)
    Figure.atMost("against state by hand", taps[0].median / taps[1].median, 1.25)
    Figure.atMost("options recomposed by a swap", recomposedBy(ours), 2.0)
    Figure.atMost("the same in a lazy list of 100,000", recomposedBy(taps { Lazy() }), 2.0)
    Figure.atMost("items read when that list is unchanged", readsWhileRecomposing(), 0.0)
  }

  private fun opening(screen: ComposeScreen, content: @Composable () -> Unit): Lap {
    bodies = 0
    return Lap({ screen.show(content) }) {
      Figure.check(bodies == COUNT, "each option was composed")
      screen.clear()
    }
  }

  /** Taps the first two options in turn. */
  private fun taps(content: @Composable () -> Unit): () -> Lap {
    val screen = ComposeScreen().apply { show(content) }
    val taps = List(2) { screen.tapOn(Control.label(it)) }
    var turn = 0
    return {
      bodies = 0
      Lap(taps[++turn % 2]) {
        Figure.check(bodies > 0, "the tap reached its frame")
        Nodes.settle(screen.root)
      }
    }
  }

  private fun recomposedBy(taps: () -> Lap): Double {
    repeat(2) {
      taps().apply {
        work.run()
        check.run()
      }
    }
    return bodies.toDouble()
  }

  /** Counts the items that the holder reads while its caller recomposes with the same list. */
  private fun readsWhileRecomposing(): Double {
    val screen = ComposeScreen().apply { show { Lazy() } }
    Nodes.settle(screen.root)
    val before = callerBodies
    reads = 0
    tick.intValue++
    Nodes.settle(screen.root)
    Figure.check(callerBodies > before, "the caller was recomposed")
    return reads.toDouble()
  }

  @Composable
  private fun Ours() {
    val picks = rememberSelection(labels)
    FlowRow(Modifier.optionGroup(picks).verticalScroll(rememberScrollState())) {
      labels.forEach { OurChip(picks, it) }
    }
  }

  @Composable
  private fun Lazy() {
    callerBodies += 1 + tick.intValue
    val picks = rememberSelection(manyLabels, key = { it.also { reads++ } })
    LazyColumn { items(manyLabels) { OurChip(picks, it) } }
  }

  @Composable
  private fun OurChip(picks: Selection<String>, label: String) {
    bodies++
    val choice = Modifier.option(picks, label, clickable = false)
    FilterChip(label in picks, { picks.choose(label) }, { Text(label) }, choice)
  }

  @Composable
  private fun ByHand() {
    val states = remember { List(COUNT) { mutableStateOf(false) } }
    FlowRow(Modifier.verticalScroll(rememberScrollState())) {
      states.forEachIndexed { index, state ->
        TheirChip(Control.label(index), { state.value }) {
          states.forEach { it.value = it === state }
        }
      }
    }
  }

  @Composable
  private fun TheirChip(label: String, selected: () -> Boolean, onClick: () -> Unit) {
    bodies++
    FilterChip(selected(), onClick, { Text(label) })
  }
}
