package dev.anyselect.checks

import android.app.Activity
import android.os.Bundle
import android.view.View
import android.widget.Checkable
import androidx.activity.ComponentActivity
import com.google.common.truth.Truth.assertWithMessage
import dev.anyselect.device.Finger
import dev.anyselect.device.Keyboard
import dev.anyselect.device.RandomUser
import dev.anyselect.device.Restarts
import dev.anyselect.device.Time
import dev.anyselect.device.Views
import java.util.Random
import org.junit.After
import org.robolectric.Robolectric
import org.robolectric.android.controller.ActivityController
import org.robolectric.annotation.Config

data class Team(val id: String, val name: String, val isOpen: Boolean)

/** Runs a sample from the manual in `onCreate`, again after each restart. */
class SampleActivity : ComponentActivity() {
  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    sample()
  }

  companion object {
    var sample: ComponentActivity.() -> Unit = {}
  }
}

/** What the tests of the manual's samples for views share. */
@Config(qualifiers = "w800dp-h900dp")
abstract class Samples {
  var teams = listOf(Team("a", "Ajax", false), Team("b", "Boca", true), Team("c", "Celtic", true))

  /** The last value that a sample has shown. */
  var shown: Any? = null
  lateinit var screen: ActivityController<out Activity>

  val root: View
    get() = screen.get().window.decorView

  fun show(value: Any?) {
    shown = value
  }

  fun start(layout: Int = R.layout.samples, sample: ComponentActivity.() -> Unit) {
    SampleActivity.sample = {
      setContentView(layout)
      sample()
    }
    start(SampleActivity::class.java)
  }

  fun start(type: Class<out Activity>) {
    Time.pass(0)
    screen = Robolectric.buildActivity(type).setup()
    Time.settle()
    Keyboard.of(root).setTouchMode(true)
  }

  /** Taps each control, which must be large enough for a finger. */
  fun tap(vararg texts: String) = texts.forEach { text ->
    val view =
      generateSequence(Views.withText(root, text)) { it.parent as? View }.first { it.isClickable }
    val side = minOf(view.width, view.height) / view.resources.displayMetrics.density
    assertWithMessage("The target of $text").that(side).isAtLeast(48f)
    Finger.tap(view)
    Time.settle()
  }

  fun checked(): List<String> =
    Views.all(root, View::class.java).filter { it is Checkable && it.isChecked }.map(Views::textOf)

  fun rotate() = Restarts.rotate(screen)

  fun killAndRestore() {
    screen = Restarts.killAndRestore(screen)
  }

  /** Has a random user drive the sample that is on screen. [reload] changes its data. */
  fun driveAtRandom(reload: (Random) -> Unit) {
    screen.close()
    for (seed in RandomUser.seeds()) {
      RandomUser(SampleActivity::class.java, seed).reloading { _, random -> reload(random) }.run(40)
    }
  }

  @After
  fun forgetTheSample() {
    SampleActivity.sample = {}
  }
}
