package dev.anyselect.checks

import android.widget.Button
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.Reason
import dev.anyselect.SelectorGroup
import dev.anyselect.Subset
import dev.anyselect.device.Finger
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Views
import dev.anyselect.rule.Count
import dev.anyselect.rule.Overflow
import dev.anyselect.rule.Rules
import dev.anyselect.rule.Variants
import dev.anyselect.view.Messages
import dev.anyselect.view.SectionHeader
import dev.anyselect.view.Selector
import dev.anyselect.view.Selectors
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

private data class Shirt(val colour: String, val size: String)

/** Runs the samples of the Rules page. */
@RunWith(RobolectricTestRunner::class)
class RuleSamplesTest : Samples() {
  private val survey = SelectorGroup()
  private val travel = survey.section("travel")
  private val wishes = survey.section("wishes").apply { mode = ChoiceMode.multiple() }

  private fun wish(vararg keys: String) = keys.forEach { wishes.option(it).choose() }

  @Test
  fun aRequiredAnswerAndALimit() {
    val survey = SelectorGroup()
    val travel = survey.section("travel")
    val wishes = survey.section("wishes")
    wishes.mode = ChoiceMode.multiple()

    survey.addRule(Rules.required(travel)) // Validation fails until this is answered.
    survey.addRule(Count.atMost(3).forSection(wishes)) // A fourth wish is refused.
    "abcd".forEach { wishes.option("$it").choose() }
    assertThat(wishes.selectedKeys).containsExactly("a", "b", "c")
    assertThat(survey.problems.keys).containsExactly(travel)
  }

  @Test
  fun aFullCountDropsTheOldestAndKeepsItsMinimum() {
    survey.addRule(Count.between(1, 2).forSection(wishes).whenFull(Overflow.DROP_OLDEST))
    survey.addRule(Count.atMost(10)) // Without forSection, it counts the whole group.
    wish("a", "b", "c", "b", "c")
    assertThat(wishes.selectedKeys).containsExactly("c")
  }

  @Test
  fun relationsBetweenOptions() {
    survey.addRule(Rules.noneOfThese(wishes.option("none")))
    survey.addRule(Rules.excludes(wishes.option("quiet"), wishes.option("music")))
    survey.addRule(Rules.requires(wishes.option("showers"), travel.option("bike")))
    wish("none", "quiet", "music", "showers")
    assertThat(survey.selected.map { it.key }).containsExactly("music", "showers", "bike")
    travel.option("bus").choose()
    assertThat(wishes.selectedKeys).containsExactly("music")
  }

  @Test
  fun aRuleOfTheAppsOwnRefusesWithItsMessage() {
    start {
      survey.addRefusalListener { refusal ->
        when (val reason = refusal.reason) {
          is Reason.TooMany -> show("Only ${reason.maximum}, please")
          else -> show(Messages.describe(this, reason)) // The library's translated message.
        }
      }
    }
    survey.addRule { draft ->
      if (wishes.selectedCount > 0 && travel.selectedCount == 0) {
        draft.refuse(Reason("Say how you travel first"))
      }
    }
    wish("quiet")
    assertThat(shown).isEqualTo("Say how you travel first")
    travel.option("bus").choose()
    survey.addRule(Count.atMost(1).forSection(wishes))
    wish("quiet", "music")
    assertThat(shown).isEqualTo("Only 1, please")
  }

  @Test
  fun validationShowsAnErrorInTheHeader() {
    survey.addRule(Count.atLeast(2).forSection(wishes))
    start {
      findViewById<SectionHeader>(R.id.wishes_header)!!.bind(wishes)
      findViewById<Button>(R.id.submit)!!.setOnClickListener {
        val complete = survey.validate { reason -> Messages.describe(this, reason) }
        if (complete) show(survey.selected)
      }
    }
    tap("Send")
    assertThat(Views.withText(root, "Choose at least 2").isShown).isTrue()
    assertThat(shown).isNull()
    wish("a", "b")
    assertThat(wishes.error).isNull()
    tap("Send")
    assertThat(shown).isEqualTo(wishes.selected)
  }

  @Test
  fun typingSelectsOther() {
    start {
      val other = wishes.option("other")
      Selectors.bindText(findViewById(R.id.other_text)!!, other)
      survey.addRule(Rules.textRequired(other)) // "Other" with a blank field is incomplete.
    }
    Finger.tap(root.findViewById(R.id.other_text)!!)
    Keyboard.of(root).type("Tea")
    assertThat(wishes.selected.single().text).isEqualTo("Tea")
  }

  @Test
  fun selectAllSkipsDisabledOptions() {
    wishes.setOptions(teams, Mapping(Team::id, Team::name).withEnabled(Team::isOpen))
    start {
      findViewById<Selector>(R.id.all)!!.bind(Subset.of(wishes))
    }
    tap("All")
    assertThat(wishes.selectedKeys).containsExactly("b", "c")
  }

  @Test
  fun anUnavailableVariantCanStillBeChosen() {
    val shirts = listOf(Shirt("red", "S"), Shirt("blue", "L"))
    val shop = SelectorGroup()
    val sections = listOf(shop.section("colour"), shop.section("size"))
    for (shirt in shirts) {
      sections[0].option(shirt.colour)
      sections[1].option(shirt.size)
    }
    val stock = Variants(sections, shirts) { shirt -> listOf(shirt.colour, shirt.size) }
    shop.addRule(stock)
    shop.addListener { show(stock.match) } // The shirt, or null until both are chosen.
    val (colour, size) = sections
    colour.option("red").choose()
    assertThat(size.option("L").isAvailable).isFalse()
    assertThat(size.option("L").isAllowed).isTrue()
    size.option("L").choose()
    assertThat(shown).isNull()
    colour.option("blue").choose()
    assertThat(shown).isEqualTo(shirts[1])
  }
}
