package dev.anyselect.gallery

import android.os.Bundle
import androidx.activity.compose.setContent
import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.darkColorScheme
import androidx.compose.material3.lightColorScheme
import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.ComposeView
import androidx.compose.ui.res.colorResource

/** Shows a recipe's composable in the gallery's colours. Nothing about selection is in here. */
public abstract class ComposeRecipeActivity : RecipeActivity() {
  @Composable protected abstract fun Content()

  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    setContentView(R.layout.composed)
    checkNotNull(findViewById<ComposeView>(R.id.composed)).setContent {
      val base = if (isSystemInDarkTheme()) darkColorScheme() else lightColorScheme()
      val colors =
        base.copy(
          primary = colorResource(R.color.accent),
          onPrimary = colorResource(R.color.on_accent),
        )
      MaterialTheme(colors) {
        Surface(color = Color.Transparent, contentColor = colors.onSurface) { Content() }
      }
    }
  }
}
