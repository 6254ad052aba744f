package dev.anyselect.gallery

import androidx.compose.foundation.BorderStroke
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.FlowRow
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.offset
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.shape.RoundedCornerShape
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.FilterChip
import androidx.compose.material3.FilterChipDefaults
import androidx.compose.material3.Icon
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.remember
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.res.painterResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.unit.dp
import androidx.compose.ui.unit.sp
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
          TownChip(name, name in picks, { picks.choose(name) }, choice)
        }
      }
    }
  }
}

/** Material's chip, styled as the gallery's theme styles a `ChipSelector`. */
@Composable
private fun TownChip(
  name: String,
  selected: Boolean,
  onClick: () -> Unit,
  modifier: Modifier = Modifier,
) {
  val accent = MaterialTheme.colorScheme.primary
  val ink = colorResource(R.color.ink)
  FilterChip(
    selected = selected,
    onClick = onClick,
    label = {
      Row(
        Modifier.heightIn(min = 36.dp).padding(horizontal = if (selected) 0.dp else 8.dp),
        verticalAlignment = Alignment.CenterVertically,
      ) {
        if (selected) {
          Icon(painterResource(R.drawable.check), null, Modifier.offset(-3.dp).size(18.dp), accent)
        }
        Text(name, color = ink, style = TextStyle(fontSize = 14.sp))
      }
    },
    modifier = modifier,
    shape = RoundedCornerShape(10.dp),
    colors =
      FilterChipDefaults.filterChipColors(selectedContainerColor = accent.copy(alpha = 0.14f)),
    border = BorderStroke(1.dp, if (selected) accent else ink.copy(alpha = 0.45f)),
  )
}

@Composable
private fun Heading(text: String) {
  Text(
    text,
    Modifier.padding(top = 20.dp, bottom = 4.dp),
    fontWeight = FontWeight.Bold,
    style = MaterialTheme.typography.titleMedium,
  )
}
