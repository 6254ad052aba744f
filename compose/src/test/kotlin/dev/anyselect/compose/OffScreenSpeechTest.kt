package dev.anyselect.compose

import android.view.View
import android.view.ViewGroup
import android.widget.TextView
import androidx.activity.ComponentActivity
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.material3.Text
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.ComposeView
import androidx.compose.ui.unit.dp
import androidx.recyclerview.widget.ConcatAdapter
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.RecyclerView
import com.google.common.truth.Truth.assertThat
import dev.anyselect.SelectorGroup
import dev.anyselect.device.Nodes
import dev.anyselect.device.Time
import dev.anyselect.device.Transcript
import dev.anyselect.recycler.FormAdapter
import dev.anyselect.rule.Count
import dev.anyselect.view.Messages
import dev.anyselect.view.look.RowSelector
import org.junit.After
import org.junit.Before
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner
import org.robolectric.android.controller.ActivityController
import org.robolectric.annotation.Config

/** Checks what a failed submit says while none of the form's options is on screen. */
@RunWith(RobolectricTestRunner::class)
@Config(minSdk = 35)
class OffScreenSpeechTest {
  @get:Rule val reader = Transcript { activity.window.decorView }

  private val group = SelectorGroup()
  private val size = group.section("size")
  private lateinit var screen: ActivityController<ComponentActivity>
  private val activity: ComponentActivity
    get() = screen.get()

  @Before
  fun open() {
    size.label = "Size"
    size.option("Small").label = "Small"
    group.addRule(Count.atLeast(1).forSection(size))
    Time.pass(0)
    screen = Robolectric.buildActivity(ComponentActivity::class.java).setup()
  }

  @After
  fun close() {
    screen.close()
    Time.pass(48)
  }

  @Test
  fun aListThatIsScrolledPastItsFormSaysTheError() {
    val list = RecyclerView(activity)
    list.layoutManager = LinearLayoutManager(activity).apply { stackFromEnd = true }
    list.adapter = ConcatAdapter(FormAdapter(group) { RowSelector(it.context) }, TallFooter())
    show(list)

    assertThat(reader.swipes()).containsExactly("Terms")
    assertThat(submit()).containsExactly("Size, Choose an option")
  }

  @Test
  fun aQuestionWhoseMenuIsClosedSaysItsErrorUntilItLeavesTheScreen() {
    var asked by mutableStateOf(true)
    val view = ComposeView(activity)
    view.setContent { if (asked) Text("${rememberSectionState(size).error}") }
    show(view)
    assertThat(submit()).containsExactly("Size, Choose an option")

    assertThat(reader.during { asked = false }).isEmpty()
    assertThat(submit()).isEmpty()
  }

  @Test
  fun aLazyFormThatIsScrolledPastItsQuestionsSaysTheError() {
    val view = ComposeView(activity)
    view.setContent {
      val form = rememberGroupState(group)
      LazyColumn(state = rememberLazyListState(initialFirstVisibleItemIndex = 1)) {
        items(form.sections) { Text("${rememberSectionState(it).label}") }
        item { Text("Terms", Modifier.height(2000.dp)) }
      }
    }
    show(view)

    assertThat(reader.swipes()).containsExactly("Terms")
    assertThat(submit()).containsExactly("Size, Choose an option")
  }

  private fun submit() = reader.during { group.validate { Messages.describe(activity, it) } }

  private fun show(view: View) {
    activity.setContentView(view)
    Nodes.settle(view)
  }

  private class TallFooter : RecyclerView.Adapter<RecyclerView.ViewHolder>() {
    override fun getItemCount() = 1

    override fun onCreateViewHolder(parent: ViewGroup, viewType: Int): RecyclerView.ViewHolder {
      val terms = TextView(parent.context)
      terms.contentDescription = "Terms"
      terms.minHeight = 2000
      return object : RecyclerView.ViewHolder(terms) {}
    }

    override fun onBindViewHolder(holder: RecyclerView.ViewHolder, position: Int) = Unit
  }
}
