package dev.anyselect.compose

import android.view.View
import android.view.accessibility.AccessibilityNodeInfo
import android.widget.LinearLayout
import android.widget.RadioButton
import android.widget.RadioGroup
import android.widget.TextView
import androidx.activity.ComponentActivity
import com.google.android.material.R.style
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.Subset
import dev.anyselect.device.Nodes
import dev.anyselect.device.Time
import dev.anyselect.device.Transcript
import dev.anyselect.rule.Count
import dev.anyselect.rule.Rules
import dev.anyselect.view.Messages
import org.junit.After
import org.junit.Before
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.ParameterizedRobolectricTestRunner
import org.robolectric.Robolectric
import org.robolectric.android.controller.ActivityController
import org.robolectric.annotation.Config

/** Runs each kind of control through the same situations, and checks what a user would hear. */
@RunWith(ParameterizedRobolectricTestRunner::class)
@Config(minSdk = 35, qualifiers = "w400dp-h1600dp")
class ScreenReaderSpeechTest(private val kind: ControlKind) {
  @get:Rule val reader = Transcript { activity.window.decorView }

  private val group = SelectorGroup()
  private lateinit var screen: ActivityController<ComponentActivity>
  private val activity: ComponentActivity
    get() = screen.get()

  @Before
  fun open() {
    Time.pass(0)
    screen = Robolectric.buildActivity(ComponentActivity::class.java)
    activity.setTheme(style.Theme_Material3_Light_NoActionBar)
    screen.setup()
  }

  @After
  fun close() {
    screen.close()
    Time.pass(48)
  }

  @Test
  fun aScaleUnderAHeaderTakesTheWordsOfARadioGroup() {
    val question = "How often did you feel calm and relaxed in the last week?"
    val points = arrayOf("Never", "Rarely", "Sometimes", "Often", "Always")
    val header = TextView(activity).apply { text = question }
    header.isAccessibilityHeading = true
    val radios = RadioGroup(activity, null)
    points.forEach { radios.addView(RadioButton(activity).apply { text = it }) }
    show(header, radios)
    val expected = reader.swipes()

    single(question, *points)
    showQuestions()

    assertThat(expected).contains("not selected, Rarely, Radio button, 2 of 5")
    assertThat(reader.swipes().map(::phrases)).isEqualTo(expected.map(::phrases))
  }

  @Test
  fun withNoHeaderTheFirstOptionAloneSaysTheQuestionAndItsError() {
    val size = single("Size", "Small", "Large")
    showQuestions(header = false)
    assertThat(stopsSaying("Size")).containsExactly(0)

    assertThat(reader.during { size.error = "Sold out" }).containsExactly("Size, Sold out")
    assertThat(stopsSaying("Sold out")).containsExactly(0)
    assertThat(reader.during { size.error = "" }).isEmpty()
  }

  @Test
  fun requiredAndTheHintAreSaidOnceAndAStateHasOneWord() {
    val size = single("Size", "Small", "Large").apply { hint = "For one person" }
    group.addRule(Rules.required(size))
    showQuestions()

    assertThat(stopsSaying("Required")).hasSize(1)
    assertThat(stopsSaying("For one person")).hasSize(1)
    val (before, after) =
      if (kind == ControlKind.SWITCH) "off" to "on" else "not selected" to "selected"
    assertThat(reader.swipes().last()).matches("$before, .*Large.*, 2 of 2")
    assertThat(reader.doubleTap("Large")).containsExactly(after)
  }

  @Test
  fun anErrorUnderAHeaderIsAnnouncedAndNoOptionRepeatsIt() {
    val size = single("Size", "Small", "Large")
    showQuestions()

    assertThat(reader.during { size.error = "Sold out" }).containsExactly("Size, Sold out")
    assertThat(reader.swipes().filter { "Sold out" in it }).hasSize(1)
    assertThat(reader.swipes().filter { "Sold out" in it && "Radio button" in it }).isEmpty()
  }

  @Test
  fun eachFailedSubmitSaysWhichQuestionsNeedAnAnswer() {
    listOf(single("Size", "Small"), single("Broth", "Miso"), multiple("Extras", "Egg")).forEach {
      group.addRule(Count.atLeast(1).forSection(it))
    }
    showQuestions()
    fun submit() = reader.during { group.validate { Messages.describe(activity, it) } }

    val rest = "Broth, Choose an option. Extras, Choose at least 1 option"
    assertThat(submit()).containsExactly("Size, Choose an option. $rest")
    assertThat(reader.doubleTap("Small")).hasSize(1)
    repeat(2) { assertThat(submit()).containsExactly(rest) }
  }

  @Test
  fun anOrdinarySwapSaysOnlyTheNewState() {
    single("Size", "Small", "Large").option("Small").isSelected = true
    showQuestions()
    assertThat(reader.doubleTap("Large").map(::phrases)).containsExactly(listOf("selected"))
  }

  @Test
  fun eachRefusalIsSpokenAndNothingFollowsIt() {
    val extras = multiple("Extras", "Egg", "Nori")
    group.addRule(Count.atMost(1))
    extras.option("Egg").isSelected = true
    extras.error = "Sold out"
    showQuestions()
    repeat(2) { assertThat(reader.doubleTap("Nori")).containsExactly("Choose at most 1 option") }
  }

  @Test
  fun aRefusedSingleChoiceIsSpoken() {
    val size = single("Size", "Small", "Large")
    val egg = multiple("Extras", "Egg").option("Egg")
    group.addRule(Rules.onlyWhen(size.option("Large")) { egg.isSelected })
    showQuestions()
    assertThat(reader.doubleTap("Large").last()).isEqualTo("That choice is not available")
  }

  @Test
  fun whatARuleDeselectsIsNamedOrCounted() {
    val extras = multiple("Extras", "Egg", "Nori", "Corn", "Tofu", "None")
    group.addRule(Rules.noneOfThese(extras.option("None")))
    extras.setSelectedKeys(listOf("Egg", "Nori", "Corn", "Tofu"))
    showQuestions()

    assertThat(reader.doubleTap("None").drop(1)).containsExactly("4 deselected")
    assertThat(reader.doubleTap("Egg").drop(1)).containsExactly("Deselected: None")
    assertThat(reader.doubleTap("Egg")).hasSize(1)
  }

  @Test
  fun aRuleThatSwapsAnotherQuestionsAnswerSaysBothHalves() {
    val size = single("Size", "Small", "Large")
    val egg = multiple("Extras", "Egg").option("Egg")
    size.option("Small").isSelected = true
    group.addRule(Rules.requires(egg, size.option("Large")))
    showQuestions()
    assertThat(reader.doubleTap("Egg").drop(1))
      .containsExactly("Also selected: Large. Deselected: Small")
  }

  @Test
  fun aSideEffectOfOwnedStateIsSpokenOnlyIfTheAppAcceptsItSoon() {
    val extras = multiple("Extras", "Egg", "None")
    group.addRule(Rules.noneOfThese(extras.option("None")))
    extras.option("Egg").isSelected = true
    extras.setOnProposalListener {}
    showQuestions()

    assertThat(reader.doubleTap("None")).isEmpty()
    Time.pass(10_000)
    assertThat(reader.during { extras.setSelectedKeys(listOf("None")) }).isEmpty()

    extras.setOnProposalListener {
      activity.window.decorView.postDelayed({ extras.setSelectedKeys(listOf("Egg")) }, 1000)
    }
    assertThat(reader.doubleTap("Egg")).contains("Deselected: None")
  }

  @Test
  fun selectAllSaysHowManyAreSelected() {
    val extras = multiple("Extras", "Egg", "Nori", "Corn")
    group.addRule(Count.atMost(2))
    extras.option("Egg").isSelected = true
    show(kind.selectAll(activity, extras), kind.question(activity, extras, header = true))

    assertThat(reader.doubleTap("All")).containsExactly("2 selected")
    assertThat(reader.doubleTap("All").last()).isEqualTo("0 selected")
  }

  @Test
  fun aRangeThatGrowsQuicklySaysOnlyItsFinalCount() {
    val extras = multiple("Extras", "Egg", "Nori", "Corn", "Tofu")
    showQuestions()
    val heard = reader.during {
      for (key in listOf("Nori", "Corn", "Tofu")) {
        Subset.range(extras.option("Egg"), extras.option(key)).choose()
        Time.pass(100)
      }
    }
    assertThat(heard).containsExactly("4 selected")
  }

  @Test
  fun aRadioOptionOffersToSelectAndAnOptionalAnswerCanBeCleared() {
    val size = single("Size", "Small", "Large").apply { mode = ChoiceMode.singleOrNone() }
    showQuestions()
    assertThat(clickOf("Small").label.toString()).isEqualTo("select")

    reader.doubleTap("Small")
    assertThat(clickOf("Small").label).isNull()
    assertThat(phrases(reader.swipes()[1])).containsAtLeast("selected", "Small", "Radio button")
    reader.doubleTap("Small")
    assertThat(size.selected).isEmpty()
  }

  @Test
  fun aRefusalIsSpokenWhileADrawerCoversOtherViewsOfTheGroup() {
    val extras = multiple("Extras", "Egg", "Nori")
    group.addRule(Count.atMost(1))
    extras.option("Egg").isSelected = true
    show(covered(extras), kind.question(activity, extras, header = true))
    assertThat(reader.doubleTap("Nori")).containsExactly("Choose at most 1 option")
  }

  @Test
  fun aHeaderThatAScreenReaderCannotReachDoesNotCountAsTheQuestion() {
    val size = single("Size", "Small", "Large")
    show(covered(size), kind.question(activity, size, header = false))
    assertThat(stopsSaying("Size")).containsExactly(0)
  }

  @Test
  fun aReadOnlyOptionIsStillOneStopWithItsState() {
    multiple("Extras", "Egg").apply { option("Egg").isSelected = true }.isReadOnly = true
    showQuestions()
    assertThat(phrases(reader.swipes()[1])).containsAtLeast("selected", "read-only", "Egg")
  }

  @Test
  fun anOptionWhoseLabelIsAnIdIsNamedByItsTextOnScreen() {
    val extras = multiple("Extras", "Egg", "None")
    group.addRule(Rules.noneOfThese(extras.option("None")))
    extras.option("Egg").apply { label = "sku_17" }.isSelected = true
    showQuestions()
    // Some controls show the label in place of their own text.
    val shown = phrases(reader.swipes()[1]).single { it == "Egg" || it == "sku_17" }
    assertThat(reader.doubleTap("None").drop(1)).containsExactly("Deselected: $shown")
  }

  private fun single(label: String, vararg keys: String): Section =
    group.section(label).apply {
      this.label = label
      keys.forEach(::option)
    }

  private fun multiple(label: String, vararg keys: String): Section =
    single(label, *keys).apply { mode = ChoiceMode.multiple() }

  private fun showQuestions(header: Boolean = true) =
    show(*group.sections.map { kind.question(activity, it, header) }.toTypedArray())

  private fun show(vararg views: View) {
    val column = LinearLayout(activity).apply { orientation = LinearLayout.VERTICAL }
    views.forEach(column::addView)
    activity.setContentView(column)
    Nodes.settle(column)
  }

  /** Hides a question from screen readers, as an open drawer or a modal sheet does. */
  private fun covered(section: Section): View =
    ControlKind.STOCK_LOOK.question(activity, section, header = true).apply {
      importantForAccessibility = View.IMPORTANT_FOR_ACCESSIBILITY_NO_HIDE_DESCENDANTS
    }

  private fun stopsSaying(phrase: String): List<Int> =
    reader.swipes().withIndex().filter { phrase in phrases(it.value) }.map { it.index }

  private fun clickOf(name: String): AccessibilityNodeInfo.AccessibilityAction =
    reader.stop(name).actionList.single { it.id == AccessibilityNodeInfo.ACTION_CLICK }

  /** Leaves out the order, and each widget's own words for the two states. */
  private fun phrases(speech: String): List<String> =
    speech
      .split(", ")
      .map {
        when (it) {
          "checked",
          "on" -> "selected"
          "not checked",
          "off" -> "not selected"
          else -> it
        }
      }
      .sorted()

  companion object {
    @JvmStatic
    @ParameterizedRobolectricTestRunner.Parameters(name = "{0}")
    fun kinds(): List<ControlKind> = ControlKind.entries
  }
}
