package dev.anyselect.checks

import android.view.View
import android.view.ViewGroup
import android.widget.EditText
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.RecyclerView
import com.google.common.truth.Truth.assertThat
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Finger
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Time
import dev.anyselect.device.Views
import dev.anyselect.recycler.FormAdapter
import dev.anyselect.recycler.SectionViewFactory
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Rules
import dev.anyselect.view.FlowLayout
import dev.anyselect.view.Messages
import dev.anyselect.view.SavedSelection
import dev.anyselect.view.Selector
import dev.anyselect.view.SelectorFactory
import dev.anyselect.view.Selectors
import dev.anyselect.view.look.ChipSelector
import dev.anyselect.view.look.RowSelector
import org.junit.Before
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

object Chips : SectionViewFactory {
  override fun create(parent: ViewGroup) =
    FlowLayout(parent.context).apply {
      horizontalSpacing = (8 * resources.displayMetrics.density).toInt()
    }

  override fun onBind(view: View, section: Section) {
    Selectors.fill(view as ViewGroup, section) { ChipSelector(it.context) }
  }
}

object Rows : SelectorFactory {
  override fun create(parent: ViewGroup) = RowSelector(parent.context)

  override fun onBind(selector: Selector, option: Option) {
    (selector as RowSelector).fieldHint = if (option.key == "other") "Please say" else null
  }
}

/** Runs the manual's form in a RecyclerView, with enough further questions to scroll. */
@RunWith(RobolectricTestRunner::class)
class ListFormSampleTest : Samples() {
  private var send = {}
  private val list: RecyclerView
    get() = root.findViewById(R.id.list)!!

  @Before
  fun open() =
    start(R.layout.sample_list) {
      val form = SelectorGroup()
      val names = Mapping<String>({ it.lowercase() }, { it }) // Each answer's key, and its label.
      val travel = form.section("travel").apply { label = "How do you travel?" }
      val parking = form.section("parking").apply { label = "Where do you park?" }
      travel.setOptions(listOf("Bus", "Car", "Other"), names)
      parking.setOptions(listOf("Street", "Garage"), names)
      parking.hint = "On most days"
      parking.setHiddenUnlessApplicable(true)
      form.addRule(Rules.required(travel))
      form.addRule(Rules.textRequired(travel.option("other")))
      form.addRule(Rules.onlyWhen(parking, Condition.selected(travel, "car")))
      SavedSelection.keep(this, "form", form)

      val questions = FormAdapter(form, Rows)
      questions.setSectionViews { section -> if (section == parking) Chips else null }
      questions.isRequiredShown = true
      val layoutManager = LinearLayoutManager(this)
      val list = findViewById<RecyclerView>(R.id.list)!!
      list.layoutManager = layoutManager
      list.adapter = questions

      fun submit() {
        if (form.validate { reason -> Messages.describe(this, reason) }) {
          show(form.selected)
        } else {
          layoutManager.scrollToPositionWithOffset(questions.positionOfFirstProblem(), 0)
        }
      }
      send = ::submit
      repeat(30) { form.section("q$it").setOptions(listOf("Yes", "Other"), names) }
    }

  @Test
  fun theFollowUpIsOneLineOfChipsThatKeepsItsAnswer() {
    tap("Car", "Garage")
    rotate()

    assertThat(checked()).containsExactly("Car", "Garage")
    assertThat(Views.all(root, ChipSelector::class.java).map { it.top }.toSet()).hasSize(1)
  }

  @Test
  fun typedTextStaysWithItsOptionThroughRecyclingAndRotation() {
    Finger.tap(fields().first())
    Keyboard.of(root).type("Boat")
    scrollDown()
    assertThat(fields().map { "${it.text}" }.toSet()).containsExactly("")
    list.scrollToPosition(0)
    Time.settle()
    rotate()
    send()

    assertThat("${fields().first().text}").isEqualTo("Boat")
    assertThat("$shown").isEqualTo("[travel/other]")
  }

  @Test
  fun theFieldInUseKeepsItsFocusAndCursorThroughRotation() {
    Finger.tap(fields().first())
    Keyboard.of(root).type("Bot")
    fields().first().setSelection(2)
    rotate()
    rotate()
    Keyboard.of(root).type("a")

    assertThat("${fields().first().text}").isEqualTo("Boat")
  }

  @Test
  fun submittingScrollsToTheFirstProblem() {
    scrollDown()
    send()
    Time.settle()

    assertThat(Views.withText(root, "Choose an option").isShown).isTrue()
  }

  @Test fun aRandomUserCannotBreakIt() = driveAtRandom { send() }

  private fun fields() = Views.all(list, EditText::class.java).filter { it.isShown }

  private fun scrollDown() =
    repeat(20) {
      list.scrollBy(0, 200)
      Time.settle()
    }
}
