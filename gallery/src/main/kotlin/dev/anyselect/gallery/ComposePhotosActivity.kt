package dev.anyselect.gallery

import androidx.compose.animation.core.animateFloatAsState
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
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
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.drawBehind
import androidx.compose.ui.draw.scale
import androidx.compose.ui.graphics.drawscope.drawIntoCanvas
import androidx.compose.ui.graphics.nativeCanvas
import androidx.compose.ui.res.pluralStringResource
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.compose.option
import dev.anyselect.compose.optionList
import dev.anyselect.compose.rememberOptionState
import dev.anyselect.compose.rememberSectionState
import dev.anyselect.compose.rememberSelectorGroup

/** A lazy grid with shift-click and drag selection. */
public class ComposePhotosActivity : ComposeRecipeActivity() {
  @Composable
  override fun Content() {
    val album = rememberSelectorGroup {
      section("photos").mode = ChoiceMode.multiple()
      section("photos")
        .setOptions((1..300).toList(), Mapping({ "$it" }, { getString(R.string.photos_name, it) }))
    }
    val photos = rememberSectionState(album.section("photos"))
    val grid = rememberLazyGridState()
    Column(Modifier.padding(horizontal = 12.dp)) {
      Text(
        pluralStringResource(R.plurals.photos_count, photos.selectedCount, photos.selectedCount),
        Modifier.padding(4.dp),
        style = MaterialTheme.typography.titleMedium,
      )
      LazyVerticalGrid(GridCells.Adaptive(100.dp), Modifier.optionList(grid), grid) {
        items(photos.options, key = { it.key }) { Photo(it) }
      }
    }
  }
}

@Composable
private fun Photo(option: Option) {
  val state = rememberOptionState(option)
  val picture = remember(state.item) { Landscape(state.item as Int) }
  val scale by animateFloatAsState(if (state.selected) 0.84f else 1f, label = "scale")
  Box(
    Modifier.aspectRatio(1f).padding(4.dp).option(state).semantics {
      contentDescription = "${state.label}"
    }
  ) {
    Spacer(
      Modifier.fillMaxSize().scale(scale).drawBehind {
        picture.setBounds(0, 0, size.width.toInt(), size.height.toInt())
        drawIntoCanvas { picture.draw(it.nativeCanvas) }
      }
    )
    if (state.selected) Checkbox(checked = true, onCheckedChange = null)
  }
}
