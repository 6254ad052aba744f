package dev.anyselect.checks

import android.app.Application
import android.content.Context
import android.view.ContextThemeWrapper
import android.widget.TextView
import androidx.lifecycle.AndroidViewModel
import androidx.lifecycle.SavedStateHandle
import androidx.lifecycle.ViewModelProvider
import androidx.recyclerview.widget.ConcatAdapter
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.RecyclerView
import com.google.android.material.button.MaterialButton
import com.google.common.truth.Truth.assertThat
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Finger
import dev.anyselect.device.Views
import dev.anyselect.recycler.FormAdapter
import dev.anyselect.recycler.RangeSelection
import dev.anyselect.recycler.SectionHeaderAdapter
import dev.anyselect.recycler.SelectorAdapter
import dev.anyselect.view.SavedSelection
import dev.anyselect.view.SelectionEffect
import dev.anyselect.view.Selector
import dev.anyselect.view.SelectorLayout
import dev.anyselect.view.Selectors
import dev.anyselect.view.look.ChipSelector
import dev.anyselect.view.look.RowSelector
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

class NameCard(context: Context) : Selector(context) {
  private val name = TextView(context)

  init {
    minimumHeight = (48 * resources.displayMetrics.density).toInt()
    minimumWidth = minimumHeight
    name.setTextColor(context.getColorStateList(R.color.title_by_state))
    setContent(name)
  }

  override fun onOptionChanged() {
    name.text = option?.label
  }
}

class OrderModel(app: Application, handle: SavedStateHandle) : AndroidViewModel(app) {
  val order = SelectorGroup()

  init {
    val saved = SavedSelection(app, order, handle["order"])
    handle.setSavedStateProvider("order", saved)
    addCloseable(saved) // Deletes the file that a large selection is saved in.
  }
}

/** Runs the samples of the pages on layouts, selectors, lists, migrating and saved state. */
@RunWith(RobolectricTestRunner::class)
class ViewSamplesTest : Samples() {
  @Test
  fun aLayoutHoldsSelectorsAndPlainButtons() {
    start {
      val toppings = findViewById<SelectorLayout>(R.id.toppings)!!
      toppings.group.addListener { show(toppings.section.selected.map { it.key }) } // [egg, nori]
    }
    tap("Egg", "Nori")
    rotate()
    assertThat(checked()).containsExactly("Egg", "Nori")
    assertThat("$shown").isEqualTo("[egg, nori]")
  }

  @Test
  fun setGroupOverridesSingleModeAndNoOther() {
    start {}
    val toppings = root.findViewById<SelectorLayout>(R.id.toppings)!!
    val modes =
      listOf(ChoiceMode.single(), ChoiceMode.singleOrNone()).map { mode ->
        toppings.group = SelectorGroup().apply { section("default").mode = mode }
        toppings.mode
      }
    assertThat(modes).containsExactly(ChoiceMode.multiple(), ChoiceMode.singleOrNone()).inOrder()
  }

  @Test
  fun chipsFromAListKeepTheirAnswerThroughReorderingAndRotation() {
    start {
      val group = SelectorGroup()
      val league = group.section("league")
      val mapping = Mapping(Team::id, Team::name).withEnabled(Team::isOpen)
      Selectors.fill(findViewById(R.id.flow)!!, league, teams, mapping) { ChipSelector(it.context) }
      league.selectFirstByDefault() // The first enabled team, unless there is an answer already.

      group.addListener { show(league.latestSelected?.getItem(Team::class.java)) }
      SavedSelection.keep(this, "league", group)
    }
    assertThat(checked()).containsExactly("Boca")
    tap("Celtic", "Ajax")
    teams = teams.reversed()
    rotate()
    assertThat(checked()).containsExactly("Celtic")
    assertThat(shown).isEqualTo(teams.first())
  }

  @Test
  fun theThemeRestylesChips() {
    start {}
    val chip = ChipSelector(ContextThemeWrapper(screen.get(), R.style.Theme_Shop))
    assertThat(chip.cornerRadius).isEqualTo(18 * chip.resources.displayMetrics.density)
  }

  @Test
  fun customContentShowsItsStateAndRunsEffects() {
    start {}
    val title = root.findViewById<TextView>(R.id.title)!!
    val unchecked = title.currentTextColor
    tap("Student")
    assertThat(title.currentTextColor).isNotEqualTo(unchecked)

    with(screen.get()) {
      val card = findViewById<Selector>(R.id.card)!!
      card.addEffect(SelectionEffect.scale(1f, 1.1f))
      card.addEffect { selector, fraction -> selector.rotation = 3 * fraction }
      assertThat(card.rotation).isEqualTo(3f)
    }
  }

  @Test
  fun aSubclassShowsItsLabelAndState() {
    val league = SelectorGroup().section("league")
    start {
      Selectors.fill(findViewById(R.id.flow)!!, league, teams, Mapping(Team::id, Team::name)) {
        NameCard(it.context)
      }
    }
    tap("Boca")
    league.option("a").isEnabled = false
    assertThat(league.selectedKeys).containsExactly("b")
    val names =
      Views.all(root.findViewById(R.id.flow)!!, TextView::class.java).filter {
        it.parent is NameCard
      }
    assertThat(names.map { it.currentTextColor }).containsNoDuplicates()
  }

  @Test
  fun aListKeepsItsAnswersThroughReorderingRotationAndARandomUser() {
    var submit = {}
    start(R.layout.sample_list) {
      val group = SelectorGroup()
      val section = group.section("teams")
      section.label = "Teams"
      section.mode = ChoiceMode.multiple()
      SavedSelection.keep(this, "teams", group)

      val mapping = Mapping(Team::id, Team::name).withEnabled(Team::isOpen)
      val adapter = SelectorAdapter(section, mapping) { parent -> RowSelector(parent.context) }
      val list = findViewById<RecyclerView>(R.id.list)!!
      list.layoutManager = LinearLayoutManager(this) // Or a grid, or flexbox.
      list.adapter = ConcatAdapter(SectionHeaderAdapter(section), adapter)
      adapter.submitList(teams)
      submit = { adapter.submitList(teams) }
    }
    tap("Ajax", "Celtic")
    teams = teams.reversed()
    rotate()
    assertThat(checked()).containsExactly("Celtic")

    val all = List(100) { Team("$it", "Team $it", isOpen = it % 7 > 0) }
    teams = all
    driveAtRandom { random ->
      teams = all.filter { random.nextInt(9) > 0 }
      submit()
    }
  }

  @Test
  fun aTapOpensUntilALongPressStartsTheSelection() {
    val section = SelectorGroup().section("teams").apply { mode = ChoiceMode.multiple() }
    section.setOptions(teams, Mapping(Team::id, Team::name))
    start(R.layout.sample_list) {
      val list = findViewById<RecyclerView>(R.id.list)!!
      list.layoutManager = LinearLayoutManager(this)
      list.adapter = FormAdapter(section.group) { RowSelector(it.context) }
      val gestures = RangeSelection()
      gestures.setOnOpenListener { option -> show(option.item) } // Optional.
      gestures.attachToRecyclerView(list)
    }
    tap("Ajax")
    assertThat(shown).isEqualTo(teams[0])
    Finger(root)
      .down(Views.withText(root, "Boca"))
      .hold()
      .slideTo(Views.withText(root, "Celtic"))
      .up()
    assertThat(checked()).containsExactly("Boca", "Celtic")
  }

  @Test
  fun aToggleGroupStartsWithItsDefaultAndKeepsItsAnswer() {
    start(R.layout.sample_toggles) {
      val group = SelectorGroup()
      val period = group.section("period")
      Selectors.bind(findViewById<MaterialButton>(R.id.day)!!, period.option("day"))
      Selectors.bind(findViewById<MaterialButton>(R.id.week)!!, period.option("week"))
      period.option("day").selectByDefault()
      SavedSelection.keep(this, "period", group)
    }
    assertThat(checked()).containsExactly("Day")
    tap("Week")
    rotate()
    assertThat(checked()).containsExactly("Week")
  }

  @Test
  fun anActivityKeepsItsGroup() {
    start {
      val order = SelectorGroup()
      SavedSelection.keep(this, "order", order)
      val drinks = order.section("drinks")
      findViewById<ChipSelector>(R.id.tea)!!.bind(drinks.option("tea"))
    }
    tap("Tea")
    killAndRestore()
    assertThat(checked()).containsExactly("Tea")
  }

  @Test
  fun aViewModelKeepsItsGroup() {
    start {
      val model = ViewModelProvider(this)[OrderModel::class.java]
      Selectors.observe(this, model.order) { show(model.order.selected) }
      findViewById<Selector>(R.id.tea)!!.bind(model.order.section("drinks").option("tea"))
    }
    tap("Tea")
    shown = null
    rotate()
    assertThat(shown).isNull()
    killAndRestore()
    assertThat(checked()).containsExactly("Tea")
  }

  @Test
  fun bytesRestoreAnEarlierSelection() {
    val order = SelectorGroup()
    order.section("soup").option("miso").choose()
    val bytes = order.saveState()
    order.clear()
    order.restoreState(bytes) // The answers are back.
    assertThat("${order.selected}").isEqualTo("[soup/miso]")
  }
}
