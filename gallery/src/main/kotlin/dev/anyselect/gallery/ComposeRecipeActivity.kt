package dev.anyselect.gallery

import android.os.Bundle
import androidx.activity.compose.setContent
import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.Typography
import androidx.compose.material3.darkColorScheme
import androidx.compose.material3.lightColorScheme
import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.ComposeView
import androidx.compose.ui.platform.LocalLayoutDirection
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.style.TextAlign
import androidx.compose.ui.text.style.TextDirection
import androidx.compose.ui.unit.LayoutDirection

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
      MaterialTheme(colors, typography = englishType()) {
        Surface(color = Color.Transparent, contentColor = colors.onSurface) { Content() }
      }
    }
  }
}

/**
 * The gallery's words are English in any locale, so they set their own direction, as a view's do.
 */
@Composable
private fun englishType(): Typography {
  val rtl = LocalLayoutDirection.current == LayoutDirection.Rtl
  val start = if (rtl) TextAlign.Right else TextAlign.Left
  val own = TextStyle(textAlign = start, textDirection = TextDirection.Content)
  return with(Typography()) {
    copy(
      titleMedium = titleMedium + own,
      bodyLarge = bodyLarge + own,
      bodyMedium = bodyMedium + own,
    )
  }
}
