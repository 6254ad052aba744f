package dev.anyselect.checks

import android.content.Context
import android.widget.EditText
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.RecyclerView
import com.google.common.truth.Truth.assertThat
import dev.anyselect.Mapping
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Finger
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Time
import dev.anyselect.device.Views
import dev.anyselect.recycler.FormAdapter
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Rules
import dev.anyselect.view.SavedSelection
import dev.anyselect.view.Selectors
import dev.anyselect.view.look.RowSelector
import org.junit.Before
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

class AnswerRow(context: Context) : RowSelector(context) {
  private val field = EditText(context)

  init {
    field.hint = "Please say"
    field.isSingleLine = true
    val params = LayoutParams(LayoutParams.MATCH_PARENT, LayoutParams.WRAP_CONTENT)
    params.marginStart = (7 * textSize).toInt() // Leaves room for the label.
    addView(field, params)
    // Take the focus from any field, or the list scrolls to hold it still when a follow-up opens.
    setOnClickListener { if (!hasFocus()) rootView.clearFocus() }
  }

  override fun onOptionChanged() {
    super.onOptionChanged()
    val other = option?.takeIf { it.key == "other" }
    field.visibility = if (other == null) GONE else VISIBLE
    if (other == null) Selectors.unbindText(field) else Selectors.bindText(field, other)
  }
}

/** Runs the Lists page's sample of a row with a text field. */
@RunWith(RobolectricTestRunner::class)
class OtherRowSampleTest : Samples() {
  private lateinit var form: SelectorGroup
  private lateinit var list: RecyclerView

  private fun fields() = Views.all(list, EditText::class.java).filter { it.isShown }

  @Before
  fun typeInTheFirstField() {
    start(R.layout.sample_list) {
      form = SelectorGroup()
      val names = Mapping<String>({ it.lowercase() }, { it })
      form.section("travel").setOptions(listOf("Bus", "Car"), names)
      form.section("parking").setOptions(listOf("Street", "Garage"), names)
      form.section("parking").setHiddenUnlessApplicable(true)
      val drives = Condition.selected(form.section("travel"), "car")
      form.addRule(Rules.onlyWhen(form.section("parking"), drives))
      repeat(30) { form.section("q$it").setOptions(listOf("Yes", "Other"), names) }
      SavedSelection.keep(this, "form", form)
      list = findViewById(R.id.list)!!
      list.layoutManager = LinearLayoutManager(this)
      list.adapter = FormAdapter(form) { parent -> AnswerRow(parent.context) }
    }
    Finger.tap(fields().first())
    Keyboard.of(root).type("Boat")
    Time.settle()
  }

  @Test
  fun theTextStaysWithItsOptionThroughRecyclingAndRotation() {
    repeat(20) {
      list.scrollBy(0, 200)
      Time.settle()
    }
    assertThat(fields().map { "${it.text}" }.toSet()).containsExactly("")
    list.scrollToPosition(0)
    Time.settle()
    rotate()
    assertThat("${fields().first().text}").isEqualTo("Boat")
    assertThat("${form.selected}").isEqualTo("[q0/other]")
  }

  @Test
  fun aFollowUpAboveTheFocusedFieldLeavesTheTappedRowInPlace() {
    assertThat(fields().first().isFocused).isTrue()
    val before = Views.bounds(Views.withText(root, "Car"))
    tap("Car")
    assertThat(Views.withText(root, "Garage").isShown).isTrue()
    assertThat(Views.bounds(Views.withText(root, "Car"))).isEqualTo(before)
  }
}
