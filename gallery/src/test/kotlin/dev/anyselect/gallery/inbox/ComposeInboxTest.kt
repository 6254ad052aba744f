package dev.anyselect.gallery.inbox

import android.view.KeyEvent
import android.view.View
import androidx.lifecycle.ViewModelProvider
import com.google.common.truth.Truth.assertThat
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.device.Restarts
import dev.anyselect.device.Time
import org.junit.After
import org.junit.Before
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf
import org.robolectric.annotation.Config
import org.robolectric.annotation.GraphicsMode

@RunWith(RobolectricTestRunner::class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = [35], qualifiers = "w392dp-h760dp")
class ComposeInboxTest {
  private var screen = Robolectric.buildActivity(ComposeInboxActivity::class.java).setup()

  private val root: View
    get() = screen.get().window.decorView

  private val model: InboxViewModel
    get() = ViewModelProvider(screen.get())[InboxViewModel::class.java]

  private val ids: Set<Int>
    get() = model.selectedIds.value

  @Before fun load() = act {}

  @After
  fun close() {
    screen.close()
    Time.pass(48)
  }

  @Test
  fun aTapOpensUntilALongPressStartsTheSelectionAndBackEndsIt() {
    tapMail(3000)
    assertThat(shadowOf(screen.get()).nextStartedActivity.component?.className)
      .endsWith("MailActivity")

    longPressMail(2999)
    tapMail(2997)
    assertThat(ids).containsExactly(2999, 2997)
    act { Keyboard.of(root).press(KeyEvent.KEYCODE_BACK) }

    assertThat(ids).isEmpty()
    assertThat(screen.get().isFinishing).isFalse()
  }

  @Test
  fun theSelectionSurvivesSearchRefreshRotationAndProcessDeath() {
    act { model.search("1234") }
    longPressMail(1234)
    act { model.search("") }
    tapMail(3000)

    act { model.refresh() }
    act { screen = Restarts.killAndRestore(screen) }
    assertThat(shownAsSelected()).containsExactly(3000)
    act { Restarts.rotate(screen) }
    act { model.search("1234") }

    assertThat(ids).containsExactly(1234, 3000)
    assertThat(shownAsSelected()).containsExactly(1234)
  }

  @Test
  fun aHeaderSelectsItsDayAndTheBarActsOnTheLoadedMails() {
    tap(dayName(screen.get(), day = 600))
    assertThat(ids).containsExactly(3000, 2999, 2998)

    tap("Invert the selection")
    assertThat(ids).isEqualTo((2851..2997).toSet())
    tap("Select all")

    assertThat(ids).hasSize(150)
  }

  @Test
  fun aDeletionCanBeUndone() {
    longPressMail(2999)

    tap("Delete")
    assertThat(ids).isEmpty()
    assertThat(mailIds()).doesNotContain(2999)
    tap("Undo")

    assertThat(mailIds()).contains(2999)
  }

  private fun act(action: () -> Unit) {
    action()
    repeat(2) { Nodes.settle(root) }
  }

  private fun tap(words: String) = act { Nodes.withText(root, words).tap() }

  private fun tapMail(id: Int) = act { rows().getValue(id).tap() }

  private fun longPressMail(id: Int) = act { rows().getValue(id).press().hold().up() }

  private fun mailIds() = rows().keys

  private fun shownAsSelected() = rows().filterValues { it.info.isChecked }.keys

  private fun rows() =
    Nodes.all(root)
      .filter { it.info.isCheckable && !it.info.isHeading && it.words.any(Char::isDigit) }
      .associateBy { it.words.filter(Char::isDigit).toInt() }
}
