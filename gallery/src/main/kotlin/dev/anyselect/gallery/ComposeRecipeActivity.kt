package dev.anyselect.gallery

import android.os.Bundle
import androidx.activity.compose.setContent
import androidx.compose.runtime.Composable
import androidx.compose.ui.platform.ComposeView

/** Shows a recipe's composable in the gallery's colours. Nothing about selection is in here. */
public abstract class ComposeRecipeActivity : RecipeActivity() {
  @Composable protected abstract fun Content()

  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    setContentView(R.layout.composed)
    checkNotNull(findViewById<ComposeView>(R.id.composed)).setContent { GalleryTheme { Content() } }
  }
}
