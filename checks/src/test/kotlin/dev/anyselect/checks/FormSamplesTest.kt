package dev.anyselect.checks

import android.view.View
import com.google.common.truth.Truth.assertThat
import dev.anyselect.Mapping
import dev.anyselect.SelectorGroup
import dev.anyselect.rule.Condition
import dev.anyselect.rule.Rules
import dev.anyselect.view.SavedSelection
import dev.anyselect.view.Selector
import dev.anyselect.view.Selectors
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

private data class Town(val id: String, val name: String, val regionId: String?)

/** Runs the samples of the Forms page. */
@RunWith(RobolectricTestRunner::class)
class FormSamplesTest : Samples() {
  private val form = SelectorGroup()
  private val travel = form.section("travel")
  private val parking = form.section("parking")

  @Test
  fun aFollowUpShowsOnlyForACarAndSurvivesRotation() {
    start {
      val form = SelectorGroup()
      val travel = form.section("travel")
      val parking = form.section("parking")
      form.addRule(Rules.onlyWhen(parking, Condition.selected(travel, "car")))
      SavedSelection.keep(this, "form", form)

      // R.id.parking is the view that contains the parking question and its options.
      Selectors.showWhileApplicable(findViewById(R.id.parking)!!, parking)
      findViewById<Selector>(R.id.tea)!!.bind(travel.option("car"))
    }
    assertThat(root.findViewById<View>(R.id.parking)!!.visibility).isEqualTo(View.GONE)
    tap("Tea")
    rotate()
    assertThat(root.findViewById<View>(R.id.parking)!!.visibility).isEqualTo(View.VISIBLE)
  }

  @Test
  fun aConditionOnTheAppsDataNeedsARecheck() {
    var age = 30
    form.addRule(Rules.onlyWhen(travel.option("van")) { age >= 21 })
    travel.option("van").choose()
    age = 18
    assertThat(travel.selectedKeys).containsExactly("van")
    form.recheck()
    assertThat(travel.selected).isEmpty()
  }

  @Test
  fun combinedConditions() {
    val drives =
      Condition.anyOf(Condition.selected(travel, "car"), Condition.selected(travel, "van"))
    form.addRule(Rules.onlyWhen(form.section("fuel"), drives))
    val manyWays = Condition.reading(listOf(travel)) { travel.selectedCount > 2 }
    form.addRule(Rules.onlyWhen(parking, manyWays))
    travel.option("van").choose()
    assertThat(form.section("fuel").isApplicable).isTrue()
    assertThat(parking.isApplicable).isFalse()
  }

  @Test
  fun aHiddenAnswerReturns() {
    form.addRule(Rules.onlyWhen(parking, Condition.selected(travel, "car")))
    form.isKeepHiddenAnswers = true
    listOf(travel.option("car"), parking.option("street"), travel.option("bus")).forEach {
      it.choose()
    }
    assertThat(parking.selectedKeys).isEmpty()
    travel.option("car").choose()
    assertThat(parking.selectedKeys).containsExactly("street")
  }

  @Test
  fun townsFollowTheirRegion() {
    val towns =
      listOf(
        Town("york", "York", "north"),
        Town("bath", "Bath", "south"),
        Town("other", "Other", null),
      )
    val region = form.section("region")
    val town = form.section("town")
    town.setOptions(towns, Mapping(Town::id, Town::name))
    form.addRule(Rules.dependsOn(town, region) { it.getItem(Town::class.java).regionId })
    assertThat(town.isApplicable).isFalse()
    region.option("north").choose()
    town.shown.first().choose()
    region.option("south").choose()
    assertThat(town.shown.map { it.key }).containsExactly("bath", "other")
    assertThat(town.selected).isEmpty()
  }

  @Test
  fun removingARepeatRemovesItsRules() {
    val child = form.section("child2") // When the user adds a second child.
    form.addRule(Rules.required(child))

    form.removeSection("child2") // When the user removes that child.
    assertThat(form.isComplete).isTrue()
  }

  @Test
  fun aKeyThatWasLeftOutMayBeSelectedLater() {
    var age = 18
    form.addRule(Rules.onlyWhen(travel.option("van")) { age >= 21 })
    travel.setSelectedKeys(listOf("van"))
    assertThat(travel.selectedKeys).isEmpty()
    age = 21
    form.recheck()
    assertThat(travel.selected.map { it.key }).containsExactly("van")
  }

  @Test
  fun selectedKeysAlsoListsKeysWithNoOptionYet() {
    travel.setSelectedKeys(listOf("boat"))
    assertThat(travel.selectedKeys).containsExactly("boat")
    assertThat(travel.selected).isEmpty()
  }
}
