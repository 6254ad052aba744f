package dev.anyselect.gallery.inbox

import android.view.KeyEvent
import android.view.View
import androidx.activity.ComponentActivity
import androidx.lifecycle.ViewModelProvider
import com.google.common.truth.Truth.assertThat
import dev.anyselect.device.Finger
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.device.Restarts
import dev.anyselect.device.Time
import dev.anyselect.gallery.Recipe
import org.junit.After
import org.junit.Before
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.ParameterizedRobolectricTestRunner
import org.robolectric.Robolectric
import org.robolectric.Shadows.shadowOf
import org.robolectric.annotation.Config
import org.robolectric.annotation.GraphicsMode

/** Runs on the inbox of each toolkit. */
@RunWith(ParameterizedRobolectricTestRunner::class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = [35], qualifiers = "w392dp-h760dp")
class InboxTest(recipe: String) {
  private var screen =
    Robolectric.buildActivity(
        Recipe.valueOf(recipe).activity.asSubclass(ComponentActivity::class.java)
      )
      .setup()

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

  @Test
  fun aDragScrollsThroughSeveralPagesAndSelectsEveryMailOnTheWay() {
    val finger = press(rows().getValue(2999)).hold().moveTo(100f, root.height - 1f)
    repeat(250) {
      Time.pass(48)
      Nodes.draw(root)
    }
    act(finger::up)

    assertThat(ids.size).isGreaterThan(150)
    assertThat(ids).isEqualTo((ids.min()..2999).toSet())
  }

  /** Paging compares lists on another thread, so this also lets a little real time pass. */
  private fun act(action: () -> Unit) {
    action()
    repeat(3) {
      Nodes.settle(root)
      Thread.sleep(20)
    }
  }

  private fun press(control: Control) =
    Finger(root).down(control.bounds.exactCenterX(), control.bounds.exactCenterY())

  private fun tap(words: String) = act { press(controlsIn(root).first { it.words == words }).up() }

  private fun tapMail(id: Int) = act { press(rows().getValue(id)).up() }

  private fun longPressMail(id: Int) = act { press(rows().getValue(id)).hold().up() }

  private fun mailIds() = rows().keys

  private fun shownAsSelected() = rows().filterValues { it.info.isChecked }.keys

  private fun rows() = mailRowsIn(root)

  companion object {
    @JvmStatic
    @ParameterizedRobolectricTestRunner.Parameters(name = "{0}")
    fun inboxes() = listOf("COMPOSE_INBOX", "INBOX")
  }
}
