package dev.anyselect.checks

import com.google.common.truth.Truth.assertThat
import dev.anyselect.Change
import dev.anyselect.ChoiceMode
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Finger
import dev.anyselect.device.Stage
import dev.anyselect.view.look.ChipSelector
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.cancel
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.launch
import org.junit.After
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

class Answers(private val accept: suspend (List<String>) -> Boolean) {
  val extras = MutableStateFlow(emptyList<String>())

  suspend fun propose(change: Change) {
    val next = extras.value - change.removed.map { it.key }.toSet() + change.added.map { it.key }
    if (accept(next)) extras.value = next
  }
}

fun CoroutineScope.render(store: Answers, extras: Section) {
  val taps = Channel<Change>(Channel.UNLIMITED)
  extras.setOnProposalListener { it.change?.let(taps::trySend) }
  launch { for (tap in taps) store.propose(tap) }
  launch { store.extras.collect { extras.setSelectedKeys(it) } }
}

@RunWith(RobolectricTestRunner::class)
class StoreTest {
  private val scope = CoroutineScope(Dispatchers.Unconfined)
  private val stage = Stage()
  private val extras = SelectorGroup().section("extras").apply { mode = ChoiceMode.multiple() }
  private val shown = mutableListOf<String>()
  private val chips = listOf("egg", "nori").map(::chip)

  @After fun stop() = scope.cancel()

  @Test
  fun aSlowStoreLosesNoTapAndNothingShowsEarly() {
    val reply = CompletableDeferred<Boolean>()
    scope.render(Answers { reply.await() }, extras)
    stage.showColumn(chips[0], chips[1])

    chips.forEach(Finger::tap)
    assertThat(shown).isEmpty()
    reply.complete(true)

    assertThat(shown).containsExactly("egg true", "nori true").inOrder()
  }

  @Test
  fun aVetoShowsNothing() {
    scope.render(Answers { "egg" !in it }, extras)
    stage.showColumn(chips[0], chips[1])

    chips.forEach(Finger::tap)

    assertThat(shown).containsExactly("nori true")
  }

  private fun chip(key: String) =
    ChipSelector(stage.activity).apply {
      bind(extras.option(key))
      addOnCheckedChangeListener { _, checked -> shown += "$key $checked" }
    }
}
