package dev.anyselect.gallery

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.material3.Button
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.key
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.alpha
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.semantics.heading
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.compose.option
import dev.anyselect.compose.optionGroup
import dev.anyselect.compose.rememberGroupState
import dev.anyselect.compose.rememberOptionState
import dev.anyselect.compose.rememberSectionState
import dev.anyselect.compose.rememberSelectorGroup
import dev.anyselect.rule.Condition
import dev.anyselect.view.Messages

/** The household survey's own rules, with Material's controls as the look. */
public class ComposeSurveyActivity : ComposeRecipeActivity() {
  @Composable
  override fun Content() {
    val survey = rememberSelectorGroup {
      val form = Household(this, resources)
      form.askForPlace()
      form.askAboutMember(1)
      form.askAboutRooms(Condition.allOf())
    }
    val sections = rememberGroupState(survey).sections
    val list = rememberLazyListState()
    Column(Modifier.padding(horizontal = 16.dp)) {
      LazyColumn(Modifier.weight(1f), list) { items(sections, key = { it.name }) { Question(it) } }
      Button(
        onClick = {
          if (survey.validate { Messages.describe(this@ComposeSurveyActivity, it) }) {
            sections.forEach { it.isReadOnly = true }
          } else {
            list.requestScrollToItem(sections.indexOf(survey.problems.keys.first()))
          }
        },
        modifier = Modifier.fillMaxWidth().padding(vertical = 8.dp),
      ) {
        Text(stringResource(R.string.household_submit))
      }
    }
  }
}

@Composable
private fun Question(section: Section) {
  val question = rememberSectionState(section)
  if (!question.applicable) return
  Column(Modifier.padding(top = 16.dp)) {
    Text(
      "${question.label}",
      Modifier.semantics { heading() },
      style = MaterialTheme.typography.titleMedium,
    )
    question.error?.let {
      Text(
        "$it",
        color = MaterialTheme.colorScheme.error,
        style = MaterialTheme.typography.bodyMedium,
      )
    }
    Column(Modifier.optionGroup(section)) { question.options.forEach { key(it) { Answer(it) } } }
  }
}

@Composable
private fun Answer(option: Option) {
  val state = rememberOptionState(option)
  Row(
    Modifier.fillMaxWidth()
      .heightIn(min = 48.dp)
      .option(state)
      .padding(horizontal = 12.dp)
      .alpha(if (state.available) 1f else 0.6f),
    Arrangement.spacedBy(12.dp),
    Alignment.CenterVertically,
  ) {
    RadioButton(state.selected, onClick = null, enabled = state.enabled)
    Text("${state.label}")
  }
}
