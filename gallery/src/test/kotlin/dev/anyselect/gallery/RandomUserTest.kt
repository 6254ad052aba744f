package dev.anyselect.gallery

import android.app.Activity
import android.content.Context
import androidx.activity.ComponentActivity
import androidx.core.content.edit
import androidx.lifecycle.ViewModelProvider
import com.google.common.truth.Truth.assertThat
import com.google.common.truth.Truth.assertWithMessage
import dev.anyselect.device.RandomUser
import dev.anyselect.gallery.inbox.ComposeInboxActivity
import dev.anyselect.gallery.inbox.InboxViewModel
import dev.anyselect.gallery.inbox.PlainInboxActivity
import dev.anyselect.gallery.inbox.mailRowsIn
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment
import org.robolectric.annotation.Config
import org.robolectric.annotation.GraphicsMode

@RunWith(RobolectricTestRunner::class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = [35], qualifiers = "w360dp-h640dp")
class RandomUserTest {
  @Test
  fun noScreenCrashesOrShowsAWrongAnswer() {
    for (recipe in Recipe.entries) {
      for (seed in RandomUser.seeds()) {
        forgetMail()
        val user = RandomUser(recipe.activity, seed + 100 * recipe.ordinal)
        val isInbox = recipe.name.endsWith("INBOX")
        if (isInbox) {
          user.reloading { screen, _ -> modelOf(screen).refresh() }.checking(::assertRowsShowModel)
        }
        user.run(if (isInbox) 80 else 20)
      }
    }
  }

  @Test
  fun theComposeInboxSelectsTheSameMailsAsItsPlainTwin() {
    for (seed in RandomUser.seeds()) {
      val ours = selectionsOf(ComposeInboxActivity::class.java, seed)
      val plain = selectionsOf(PlainInboxActivity::class.java, seed)

      assertThat(ours.distinct().size).isGreaterThan(5)
      for (step in ours.indices) {
        assertWithMessage("seed $seed, step $step").that(ours[step]).isEqualTo(plain[step])
      }
    }
  }

  /** Returns the selected ids after each step. Plain Compose has no drag selection to compare. */
  private fun <A : Activity> selectionsOf(type: Class<A>, seed: Long): List<Set<Int>> = buildList {
    forgetMail()
    RandomUser(type, seed)
      .without(RandomUser.Step.DRAG)
      .reloading { screen, _ -> modelOf(screen).refresh() }
      .checking { add(modelOf(it).selectedIds.value) }
      .run(80)
  }

  private fun assertRowsShowModel(screen: Activity) {
    val rows = mailRowsIn(screen.window.decorView)
    assertThat(rows.filterValues { it.info.isChecked }.keys)
      .isEqualTo(rows.keys intersect modelOf(screen).selectedIds.value)
  }

  private fun modelOf(screen: Activity) =
    ViewModelProvider(screen as ComponentActivity)[InboxViewModel::class.java]

  private fun forgetMail() {
    RuntimeEnvironment.getApplication().getSharedPreferences("mail", Context.MODE_PRIVATE).edit {
      clear()
    }
  }
}
