package dev.anyselect.checks

import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Views
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Count
import dev.anyselect.rule.Rules
import dev.anyselect.view.SavedSelection
import dev.anyselect.view.Selector
import dev.anyselect.view.SelectorLayout
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.shadows.ShadowToast

/** Runs the samples for views in the README and in Getting started. */
@RunWith(RobolectricTestRunner::class)
class StartSamplesTest : Samples() {
  private val order = SelectorGroup()
  private val soup = order.section("soup")
  private val extras = order.section("extras").apply { mode = ChoiceMode.multiple() }

  @Test
  fun theReadmesLayoutReportsAndKeepsItsAnswer() {
    start(R.layout.size_picker) {
      val size = findViewById<SelectorLayout>(R.id.size)!!
      size.group.addListener { show(size.section.latestSelected?.key) } // "small" or "large"
    }
    tap("Small", "Large")
    assertThat(shown).isEqualTo("large")
    shown = null
    killAndRestore()
    assertThat(checked()).containsExactly("Large")
    assertThat(shown).isEqualTo("large")
  }

  @Test
  fun theReadmesGroupLimitsAndKeepsItsAnswers() {
    start {
      val order = SelectorGroup()
      val drinks = order.section("drinks")
      drinks.mode = ChoiceMode.multiple()
      order.addRule(Count.atMost(2).forSection(drinks))
      order.addListener { show(order.selected) }
      SavedSelection.keep(this, "order", order) // In an activity's onCreate.

      findViewById<Selector>(R.id.tea)!!.bind(drinks.option("tea")) // Anywhere on the screen.
    }
    tap("Tea")
    rotate()
    assertThat(checked()).containsExactly("Tea")
    assertThat("$shown").isEqualTo("[drinks/tea]")
  }

  @Test
  fun theLunchScreenNeedsASoupAndAllowsTwoExtras() {
    start(LunchActivity::class.java)
    assertThat(Views.withText(root, "Order").isEnabled).isFalse()
    tap("Tomato", "Miso", "Egg", "Nori", "Corn")
    assertThat(ShadowToast.getTextOfLatestToast()).isEqualTo("Choose at most 2 options")
    rotate()
    killAndRestore()
    assertThat(checked()).containsExactly("Miso", "Egg", "Nori")
    tap("Order")
    assertThat(ShadowToast.getTextOfLatestToast()).isEqualTo("miso, egg, nori")
  }

  @Test
  fun changingReadingAndListening() {
    order.addListener { change ->
      if (change.isFromUser) show(change.added) // There is also change.removed.
    }
    val miso = soup.option("miso")
    miso.selectByDefault() // Preselects it, unless the section has been answered.
    miso.isSelected = true
    miso.choose() // Does what a tap does.
    soup.option("tomato").choose()
    assertThat("$shown").isEqualTo("[soup/tomato]")
    // Listeners get one Change for both calls.
    order.batch {
      soup.clear()
      extras.clear()
    }
    assertThat(order.selected).isEmpty()
  }

  @Test
  fun aStarSelectsThoseBeforeIt() {
    val stars = order.section("stars")
    stars.mode = ChoiceMode { draft, option, selected ->
      draft.clear(stars)
      val count = if (selected) option.position + 1 else option.position
      stars.options.take(count).forEach(draft::select)
    }
    (1..5).forEach { stars.option("$it") }
    stars.option("3").choose()
    assertThat(stars.selectedKeys).containsExactly("1", "2", "3")
  }

  @Test
  fun aDisabledOrReadOnlyOptionRefusesOnlyTheUser() {
    val egg = extras.option("egg").apply { isEnabled = false }
    val miso = soup.option("miso")
    soup.isReadOnly = true
    assertThat(listOf(egg.choose(), miso.choose())).doesNotContain(true)
    assertThat(listOf(egg.isAvailable, egg.isAllowed, miso.isEnabled)).doesNotContain(false)
    assertThat(miso.isAllowed).isFalse()
    assertThat(listOf(egg.setSelected(true), miso.setSelected(true))).doesNotContain(false)
  }

  @Test
  fun anOptionPastALimitIsAvailableButNotAllowed() {
    order.addRule(Count.atMost(1).forSection(extras))
    extras.option("egg").choose()
    assertThat(extras.option("nori").isAvailable).isTrue()
    assertThat(extras.option("nori").isAllowed).isFalse()
  }

  @Test
  fun aSectionThatIsNotApplicableRefusesCodeToo() {
    order.addRule(Rules.onlyWhen(extras, Condition.answered(soup)))
    val egg = extras.option("egg")
    assertThat(listOf(egg.isAvailable, egg.isAllowed, egg.setSelected(true))).doesNotContain(true)
    assertThat(egg.isEnabled).isTrue()
  }
}
