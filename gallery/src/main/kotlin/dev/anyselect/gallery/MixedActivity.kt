package dev.anyselect.gallery

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.FlowRow
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.FilterChip
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.unit.dp
import androidx.compose.ui.viewinterop.AndroidView
import dev.anyselect.compose.option
import dev.anyselect.compose.optionGroup
import dev.anyselect.compose.rememberSelection
import dev.anyselect.view.FlowLayout
import dev.anyselect.view.Selectors
import dev.anyselect.view.look.ChipSelector

/** One section, shown by views and by composables at once. */
public class MixedActivity : ComposeRecipeActivity() {
  @Composable
  override fun Content() {
    val towns = remember { words(R.array.trip_towns) }
    val picks = rememberSelection(towns)
    Column(Modifier.verticalScroll(rememberScrollState()).padding(horizontal = 16.dp)) {
      Text(
        stringResource(R.string.mixed_summary),
        color = colorResource(R.color.note),
        style = MaterialTheme.typography.bodyMedium,
      )
      Heading(stringResource(R.string.mixed_views))
      AndroidView({ context ->
        FlowLayout(context).apply {
          horizontalSpacing = (8 * resources.displayMetrics.density).toInt()
          Selectors.fill(this, picks.section, towns, WORDS) { ChipSelector(context) }
        }
      })
      Heading(stringResource(R.string.mixed_compose))
      FlowRow(Modifier.optionGroup(picks), Arrangement.spacedBy(8.dp)) {
        for (name in towns) {
          val choice = Modifier.option(picks, name, clickable = false)
          FilterChip(name in picks, { picks.choose(name) }, { Text(name) }, choice)
        }
      }
    }
  }
}

@Composable
private fun Heading(text: String) {
  Text(
    text,
    Modifier.padding(top = 20.dp, bottom = 4.dp),
    style = MaterialTheme.typography.titleMedium,
  )
}
