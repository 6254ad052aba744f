package dev.anyselect.gallery

import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.Typography
import androidx.compose.material3.darkColorScheme
import androidx.compose.material3.lightColorScheme
import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalLayoutDirection
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.text.style.TextAlign
import androidx.compose.ui.text.style.TextDirection
import androidx.compose.ui.unit.LayoutDirection

/** Gives Compose content the gallery's colours. */
@Composable
internal fun GalleryTheme(content: @Composable () -> Unit) {
  val base = if (isSystemInDarkTheme()) darkColorScheme() else lightColorScheme()
  val colors =
    base.copy(
      primary = colorResource(R.color.accent),
      onPrimary = colorResource(R.color.on_accent),
      surfaceContainerHigh = colorResource(R.color.card),
    )
  MaterialTheme(colors, typography = englishType()) {
    Surface(color = Color.Transparent, contentColor = colors.onSurface, content = content)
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
      titleLarge = titleLarge + own + TextStyle(fontWeight = FontWeight.Medium),
      titleMedium = titleMedium + own,
      bodyLarge = bodyLarge + own,
      bodyMedium = bodyMedium + own,
    )
  }
}
