package dev.anyselect.gallery

import androidx.compose.animation.core.animateFloatAsState
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.aspectRatio
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.lazy.grid.GridCells
import androidx.compose.foundation.lazy.grid.LazyVerticalGrid
import androidx.compose.foundation.lazy.grid.items
import androidx.compose.foundation.lazy.grid.rememberLazyGridState
import androidx.compose.material3.Checkbox
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.material3.TriStateCheckbox
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.drawBehind
import androidx.compose.ui.draw.scale
import androidx.compose.ui.graphics.drawscope.drawIntoCanvas
import androidx.compose.ui.graphics.nativeCanvas
import androidx.compose.ui.res.pluralStringResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import dev.anyselect.ChoiceMode
import dev.anyselect.compose.Selection
import dev.anyselect.compose.option
import dev.anyselect.compose.optionList
import dev.anyselect.compose.rememberSelection

/** A lazy grid with select all, shift-click and drag selection. */
public class ComposePhotosActivity : ComposeRecipeActivity() {
  private val photos = (1..300).toList()

  @Composable
  override fun Content() {
    val picks = rememberSelection(photos, mode = ChoiceMode.multiple())
    val grid = rememberLazyGridState()
    Column(Modifier.padding(horizontal = 12.dp)) {
      Summary(picks)
      LazyVerticalGrid(GridCells.Adaptive(100.dp), Modifier.optionList(grid), grid) {
        items(photos, key = { it }) { Photo(picks, it) }
      }
    }
  }
}

@Composable
private fun Summary(picks: Selection<Int>) {
  val count = picks.selected.size
  val selectAll = stringResource(R.string.compose_photos_all)
  Row(verticalAlignment = Alignment.CenterVertically) {
    Text(
      pluralStringResource(R.plurals.photos_count, count, count),
      Modifier.weight(1f).padding(4.dp),
      style = MaterialTheme.typography.titleMedium,
    )
    TriStateCheckbox(
      picks.all.value,
      picks.all::choose,
      Modifier.semantics { contentDescription = selectAll },
    )
  }
}

@Composable
private fun Photo(picks: Selection<Int>, number: Int) {
  val picture = remember(number) { Landscape(number) }
  val name = stringResource(R.string.photos_name, number)
  val scale by animateFloatAsState(if (number in picks) 0.84f else 1f, label = "scale")
  Box(
    Modifier.aspectRatio(1f).padding(4.dp).option(picks, number).semantics {
      contentDescription = name
    }
  ) {
    Spacer(
      Modifier.fillMaxSize().scale(scale).drawBehind {
        picture.setBounds(0, 0, size.width.toInt(), size.height.toInt())
        drawIntoCanvas { picture.draw(it.nativeCanvas) }
      }
    )
    if (number in picks) Checkbox(checked = true, onCheckedChange = null)
  }
}
