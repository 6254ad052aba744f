package dev.anyselect.benchmarks

import android.graphics.Canvas
import android.view.View
import androidx.activity.ComponentActivity
import androidx.compose.runtime.Composable
import androidx.compose.ui.platform.ComposeView
import androidx.core.graphics.createBitmap
import dev.anyselect.device.Finger
import dev.anyselect.device.Nodes
import dev.anyselect.device.Time
import org.robolectric.Robolectric

/** An activity that shows one contender's composable. */
internal class ComposeScreen {
  private val activity = Robolectric.buildActivity(ComponentActivity::class.java).setup().get()
  private val canvas = Canvas(createBitmap(400, 800))
  val root: View = activity.window.decorView

  fun show(content: @Composable () -> Unit) {
    activity.setContentView(ComposeView(activity).apply { setContent(content) })
    frame()
  }

  /** Runs and draws one frame. */
  fun frame() {
    Time.pass(16)
    draw()
  }

  fun draw() = root.draw(canvas)

  /** Returns a function that taps the node with these words, and draws the next frame. */
  fun tapOn(words: String): () -> Unit {
    Nodes.settle(root)
    val place = Nodes.withText(root, words).bounds()
    return {
      Finger(root).down(place.exactCenterX(), place.exactCenterY()).up()
      draw()
    }
  }

  fun clear() {
    activity.setContentView(View(activity))
    Time.pass(48)
  }
}
