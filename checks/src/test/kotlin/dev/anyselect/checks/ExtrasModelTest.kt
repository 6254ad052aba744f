package dev.anyselect.checks

import androidx.lifecycle.ViewModel
import dev.anyselect.ChoiceMode
import dev.anyselect.SelectorGroup
import dev.anyselect.rule.Count
import org.junit.Assert.assertEquals
import org.junit.Test

class ExtrasModel : ViewModel() {
  val extras = SelectorGroup().section("extras")

  init {
    extras.mode = ChoiceMode.multiple()
    extras.group.addRule(Count.atMost(2))
  }
}

class ExtrasModelTest {
  @Test
  fun aThirdExtraIsRefused() {
    val extras = ExtrasModel().extras
    listOf("egg", "nori", "corn").forEach { extras.option(it).choose() }
    assertEquals(listOf("egg", "nori"), extras.selected.map { it.key })
  }
}
