package dev.anyselect.compose

import android.os.Bundle
import android.view.View
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.FlowRow
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.runtime.key
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.unit.dp
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat
import dev.anyselect.Change
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Finger
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.device.Restarts
import dev.anyselect.device.Time
import org.junit.After
import org.robolectric.Robolectric
import org.robolectric.android.controller.ActivityController

/** An activity that shows whatever the running test has asked for, again after each restart. */
class Host : ComponentActivity() {
  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    setContent { content() }
  }

  companion object {
    var content: @Composable () -> Unit = {}
  }
}

/** A screen, and a group whose changes are recorded. */
abstract class Screen {
  val group = SelectorGroup()
  val section = group.section("s")
  val changes = mutableListOf<Change>().also { group.addListener(it::add) }

  /** The keys of the options whose bodies have run. */
  val composed = mutableListOf<String>()
  lateinit var screen: ActivityController<Host>

  val root: View
    get() = screen.get().window.decorView

  fun offer(count: Int, mode: ChoiceMode = ChoiceMode.single(), into: Section = section) {
    into.mode = mode
    into.setOptions(List(count) { "$it" }, Mapping({ it }, { it }))
  }

  fun show(content: @Composable () -> Unit) {
    Time.pass(0)
    Host.content = content
    screen = Robolectric.buildActivity(Host::class.java).setup()
    Nodes.settle(root)
    screen.windowFocusChanged(true)
    Keyboard.of(root).setTouchMode(true)
    Nodes.settle(root)
    composed.clear()
  }

  fun update(edit: () -> Unit) {
    edit()
    Nodes.settle(root)
  }

  fun rotate() = update { Restarts.rotate(screen) }

  fun killAndRestore() = update { screen = Restarts.killAndRestore(screen) }

  /** Leaves the finger down. */
  fun longPress(words: String): Finger = node(words).press().hold()

  fun words(): List<String> = Nodes.all(root).map { it.words }

  fun node(words: String): Nodes.Node = Nodes.withText(root, words)

  fun stateOf(words: String): String =
    AccessibilityNodeInfoCompat.wrap(node(words).info).stateDescription.toString()

  fun checked(): List<String> = Nodes.all(root).filter { it.info.isChecked }.map { it.words }

  fun press(vararg keys: Int, meta: Int = 0) = keys.forEach {
    Keyboard.of(root).pressWith(meta, it)
    Nodes.settle(root)
  }

  fun focused(): String? = Nodes.all(root).firstOrNull { it.info.isFocused }?.words

  @Composable
  fun Choice(option: Option, modifier: Modifier = Modifier) {
    val state = rememberOptionState(option)
    composed += option.key
    Box(
      modifier.option(state).size(50.dp).background(if (state.selected) Color.Blue else Color.White)
    ) {
      BasicText(option.key)
    }
  }

  @Composable
  fun Choices(section: Section, modifier: Modifier = Modifier) {
    FlowRow(modifier, maxItemsInEachRow = 2) {
      rememberSectionState(section).options.forEach { key(it) { Choice(it) } }
    }
  }

  @Composable
  fun <T : Any> Item(picks: Selection<T>, item: T, modifier: Modifier = Modifier) {
    composed += "$item"
    val color = if (item in picks) Color.Blue else Color.White
    BasicText("$item", modifier.option(picks, item).size(50.dp).background(color))
  }

  @After
  fun close() {
    screen.get().finish()
    screen.close()
    Time.pass(48)
    Host.content = {}
  }
}
