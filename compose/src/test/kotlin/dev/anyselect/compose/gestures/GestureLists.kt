package dev.anyselect.compose.gestures

import android.annotation.SuppressLint
import android.content.Context
import android.view.ContextThemeWrapper
import android.view.MotionEvent
import android.view.View
import android.view.ViewGroup
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.LinearLayout
import android.widget.TextView
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.input.nestedscroll.nestedScroll
import androidx.compose.ui.platform.ComposeView
import androidx.compose.ui.platform.rememberNestedScrollInteropConnection
import androidx.compose.ui.unit.dp
import androidx.coordinatorlayout.widget.CoordinatorLayout
import androidx.core.view.isVisible
import androidx.recyclerview.selection.ItemDetailsLookup
import androidx.recyclerview.selection.ItemKeyProvider
import androidx.recyclerview.selection.SelectionTracker
import androidx.recyclerview.selection.StorageStrategy
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.RecyclerView
import com.google.android.material.appbar.AppBarLayout
import dev.anyselect.ChoiceMode
import dev.anyselect.Mapping
import dev.anyselect.Section
import dev.anyselect.SelectorGroup
import dev.anyselect.compose.option
import dev.anyselect.compose.optionList
import dev.anyselect.compose.rememberOptionState
import dev.anyselect.compose.rememberSectionState
import dev.anyselect.device.Nodes
import dev.anyselect.device.ScreenReader
import dev.anyselect.device.Views
import dev.anyselect.recycler.RangeSelection
import dev.anyselect.recycler.SelectorAdapter
import dev.anyselect.view.look.RowSelector
import java.util.Locale

const val ROW_COUNT = 100
const val ROW_HEIGHT = 50
const val BAR_HEIGHT = 56

/** How a list starts. The screen has one pixel for each dp. */
data class Setup(
  val selected: List<Int> = emptyList(),
  val firstRow: Int = 0,
  val isReadOnly: Boolean = false,
  /** A bar appears above the list while anything is selected, and pushes it down. */
  val hasBar: Boolean = false,
  /** The list is under an open collapsing app bar, so its bottom is beyond the screen. */
  val isUnderAppBar: Boolean = false,
)

/** One implementation of a list whose rows open on a tap and select on a long press. */
abstract class GestureList(val setup: Setup) {
  val opened = mutableListOf<Int>()

  abstract val selected: Set<Int>

  abstract fun createView(activity: ComponentActivity): View

  /** Does what a screen reader's action on a row does. */
  abstract fun perform(root: View, row: Int, action: Int)
}

abstract class SectionList(setup: Setup) : GestureList(setup) {
  protected val section: Section =
    SelectorGroup().section("rows").apply {
      mode = ChoiceMode.multiple()
      setOptions(List(ROW_COUNT) { "$it" }, Mapping({ it }, { it }))
      setSelectedKeys(setup.selected.map { "$it" })
      isReadOnly = setup.isReadOnly
    }

  override val selected: Set<Int>
    get() = section.selectedKeys.map(String::toInt).toSet()
}

class ComposeList(setup: Setup) : SectionList(setup) {
  override fun createView(activity: ComponentActivity): View =
    ComposeView(activity).apply { setContent { Rows() } }

  override fun perform(root: View, row: Int, action: Int) =
    Nodes.withText(root, "$row").perform(action)

  @Composable
  private fun Rows() {
    val list = rememberLazyListState(setup.firstRow)
    Column(Modifier.nestedScroll(rememberNestedScrollInteropConnection())) {
      if (setup.hasBar && rememberSectionState(section).selectedCount > 0)
        Spacer(Modifier.height(BAR_HEIGHT.dp))
      LazyColumn(Modifier.optionList(list), list) {
        items(section.options) {
          val option =
            Modifier.option(rememberOptionState(it), onOpen = { opened += it.key.toInt() })
          BasicText(it.key, option.fillMaxWidth().height(ROW_HEIGHT.dp))
        }
      }
    }
  }
}

class ViewsList(setup: Setup) : SectionList(setup) {
  override fun createView(activity: ComponentActivity): View {
    val screen = ListScreen(activity, setup)
    screen.list.adapter =
      SelectorAdapter(section, Mapping<String>({ it }, { it })) {
        RowSelector(it.context).apply { layoutParams = rowSize() }
      }
    val gestures = RangeSelection()
    gestures.setOnOpenListener { opened += it.key.toInt() }
    gestures.attachToRecyclerView(screen.list)
    section.group.addListener { screen.showBar(section.selectedCount > 0) }
    return screen
  }

  override fun perform(root: View, row: Int, action: Int) =
    ScreenReader.perform(Views.withText(root, "$row"), action)
}

/** The control: AndroidX's `recyclerview-selection`, set up as its guide describes. */
class TrackerList(setup: Setup) : GestureList(setup) {
  private lateinit var tracker: SelectionTracker<Long>

  override val selected: Set<Int>
    get() = tracker.selection.map(Long::toInt).toSet()

  override fun createView(activity: ComponentActivity): View {
    val screen = ListScreen(activity, setup)
    screen.list.adapter = Rows()
    tracker =
      SelectionTracker.Builder(
          "rows",
          screen.list,
          Keys(),
          Lookup(screen.list),
          StorageStrategy.createLongStorage(),
        )
        .withOnItemActivatedListener { item, _ -> opened.add(item.position) }
        .build()
    tracker.setItemsSelected(setup.selected.map(Int::toLong), true)
    tracker.addObserver(
      object : SelectionTracker.SelectionObserver<Long>() {
        override fun onSelectionChanged() = screen.showBar(tracker.hasSelection())
      }
    )
    return screen
  }

  override fun perform(root: View, row: Int, action: Int) =
    ScreenReader.perform(Views.withText(root, "$row"), action)

  private class Rows : RecyclerView.Adapter<RecyclerView.ViewHolder>() {
    override fun getItemCount() = ROW_COUNT

    override fun onCreateViewHolder(parent: ViewGroup, viewType: Int): RecyclerView.ViewHolder {
      val row = TextView(parent.context).apply { layoutParams = rowSize() }
      row.isFocusable = true
      return object : RecyclerView.ViewHolder(row) {}
    }

    override fun onBindViewHolder(holder: RecyclerView.ViewHolder, position: Int) {
      (holder.itemView as TextView).text = String.format(Locale.ROOT, "%d", position)
    }
  }

  private class Keys : ItemKeyProvider<Long>(SCOPE_MAPPED) {
    override fun getKey(position: Int) = position.toLong()

    override fun getPosition(key: Long) = key.toInt()
  }

  private class Lookup(private val list: RecyclerView) : ItemDetailsLookup<Long>() {
    override fun getItemDetails(e: MotionEvent): ItemDetails<Long>? {
      val row = list.getChildAdapterPosition(list.findChildViewUnder(e.x, e.y) ?: return null)
      return object : ItemDetails<Long>() {
        override fun getPosition() = row

        override fun getSelectionKey() = row.toLong()
      }
    }
  }
}

@SuppressLint("ViewConstructor")
private class ListScreen(context: Context, private val setup: Setup) : LinearLayout(context) {
  val list = RecyclerView(context)
  private val bar = View(context)

  init {
    orientation = VERTICAL
    list.layoutManager = LinearLayoutManager(context).apply { scrollToPosition(setup.firstRow) }
    addView(bar, LayoutParams.MATCH_PARENT, BAR_HEIGHT)
    addView(list, LayoutParams.MATCH_PARENT, LayoutParams.MATCH_PARENT)
    showBar(false)
  }

  fun showBar(hasSelection: Boolean) {
    bar.isVisible = setup.hasBar && hasSelection
  }
}

fun underAnOpenAppBar(content: View): View {
  val context =
    ContextThemeWrapper(content.context, com.google.android.material.R.style.Theme_Material3_Light)
  val collapsing = AppBarLayout.LayoutParams(MATCH_PARENT, 100)
  collapsing.scrollFlags = AppBarLayout.LayoutParams.SCROLL_FLAG_SCROLL
  val below = CoordinatorLayout.LayoutParams(MATCH_PARENT, MATCH_PARENT)
  below.behavior = AppBarLayout.ScrollingViewBehavior()
  return CoordinatorLayout(context).apply {
    addView(
      AppBarLayout(context).apply { addView(View(context), collapsing) },
      MATCH_PARENT,
      WRAP_CONTENT,
    )
    addView(content, below)
  }
}

private fun rowSize() = RecyclerView.LayoutParams(MATCH_PARENT, ROW_HEIGHT)
