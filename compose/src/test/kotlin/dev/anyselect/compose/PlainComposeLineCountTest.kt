package dev.anyselect.compose

import com.google.common.truth.Truth.assertThat
import com.google.common.truth.Truth.assertWithMessage
import java.io.File
import org.junit.Test

class PlainComposeLineCountTest {
  private val source =
    File("src/test/kotlin/dev/anyselect/compose/ComparisonScreens.kt").readLines()

  /** The formatter lays both out, so their lines can be compared. */
  @Test
  fun noScreenIsLongerThanItsPlainComposeVersion() {
    for (name in listOf("BrandSheet", "Dishes", "Inbox")) {
      assertWithMessage(name).that(linesOf(name)).isAtMost(linesOf("Plain$name"))
    }
  }

  private fun linesOf(name: String): Int {
    val lines = source.dropWhile { !it.startsWith("fun $name(") }.takeWhile { it != "}" }
    assertThat(lines).isNotEmpty()
    return lines.size
  }
}
