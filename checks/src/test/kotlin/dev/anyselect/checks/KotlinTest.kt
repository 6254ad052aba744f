package dev.anyselect.checks

import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Getter
import dev.anyselect.Key
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.Reason
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Finger
import dev.anyselect.device.Stage
import dev.anyselect.device.Time
import dev.anyselect.device.Views
import dev.anyselect.rule.Count
import dev.anyselect.rule.Rules
import dev.anyselect.view.FlowLayout
import dev.anyselect.view.SectionHeader
import dev.anyselect.view.Selectors
import dev.anyselect.view.look.ChipSelector
import kotlin.reflect.typeOf
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.channels.awaitClose
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.callbackFlow
import kotlinx.coroutines.flow.conflate
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment

private val PRICE = Key<Int>("price")

private data class Answer(val id: String, val text: String)

private data class Question(val id: String, val title: String, val answers: List<Answer>)

fun SelectorGroup.selections(): Flow<List<Option>> = callbackFlow {
  val listener = SelectorGroup.OnChangeListener { trySend(selected) }
  addListener(listener)
  trySend(selected)
  awaitClose { removeListener(listener) }
}
  .conflate()

@RunWith(RobolectricTestRunner::class)
class KotlinTest {
  private val group = SelectorGroup()

  @Test
  fun propertiesIndexingAndTrailingLambdas() {
    var total = 0
    val extras = group.section("extras")
    extras.mode = ChoiceMode.multiple()
    val option = extras.option("egg")
    option[PRICE] = 450
    fun showTotal() {
      total = group.selected.sumOf { it[PRICE] ?: 0 }
    }
    group.addListener { showTotal() }
    showTotal() // A listener is not called for what is selected already.
    group.addRule { draft -> if (extras.selectedCount > 1) draft.refuse(Reason("One is plenty")) }

    option.choose()
    extras.option("nori").choose()
    assertThat(option.isSelected).isTrue()
    assertThat(total).isEqualTo(450)
  }

  @Test
  fun aSelectorsTextIsAPropertyAsATextViewsIs() {
    val chip = ChipSelector(RuntimeEnvironment.getApplication())
    chip.text = "Egg"
    chip.subtitle = "boiled"
    assertThat("${chip.text}, ${chip.subtitle}").isEqualTo("Egg, boiled")
  }

  @Test
  fun nullnessIsExact() {
    val section = group.section("s")
    val option = section.option("a")
    val nullable =
      listOf(
        isNullable(section.latestSelected),
        isNullable(option[PRICE]),
        isNullable(option.label),
      )
    val present =
      listOf(isNullable(option.key), isNullable(option.text), isNullable(group.selected))
    assertThat(nullable).doesNotContain(false)
    assertThat(present).doesNotContain(true)
  }

  @Test
  fun dependsOnTakesAGetterThatNeverReturnsNull() {
    val region = group.section("region")
    val town = group.section("town")
    val regionOf: Getter<Option, String> = Getter { it.key.substringBefore("-") }
    group.addRule(Rules.dependsOn(town, region, regionOf))
    region.option("north").choose()
    assertThat(town.option("north-york").isAvailable).isTrue()
    assertThat(town.option("south-bath").isAvailable).isFalse()
  }

  @Test
  fun aFormFromDataInNestedApplyBlocks() {
    val questions =
      listOf(Question("size", "Size", listOf(Answer("s", "Small"), Answer("l", "Large"))))
    val form = Stage().showColumn()
    val answers = Mapping(Answer::id, Answer::text)
    form.apply {
      for (question in questions) {
        val section = group.section(question.id).apply { label = question.title }
        group.addRule(Count.atLeast(1).forSection(section))
        addView(SectionHeader(context).apply { bind(section) })
        addView(
          FlowLayout(context).apply {
            horizontalSpacing = 16
            Selectors.fill(this, section, question.answers, answers) { ChipSelector(context) }
          }
        )
      }
    }
    Time.settle()
    assertThat(group.isComplete).isFalse()
    Finger.tap(Views.withText(form, "Large"))
    assertThat(group.selected.single().item).isEqualTo(Answer("l", "Large"))
  }

  @Test
  fun aFlowOfSelections() = runBlocking {
    val seen = mutableListOf<String>()
    val job = launch(Dispatchers.Unconfined) { group.selections().collect { seen += "$it" } }
    group.section("s").option("a").choose()
    job.cancel()
    group.section("s").option("b").choose()
    assertThat(seen).containsExactly("[]", "[s/a]").inOrder()
  }

  private inline fun <reified T> isNullable(@Suppress("UNUSED_PARAMETER") value: T) =
    typeOf<T>().isMarkedNullable
}
