package dev.anyselect.gallery.inbox

import android.os.Bundle
import android.view.View
import android.widget.EditText
import android.widget.TextView
import androidx.activity.ComponentActivity
import androidx.activity.addCallback
import androidx.activity.viewModels
import androidx.core.app.ActivityCompat
import androidx.core.view.isVisible
import androidx.core.widget.doAfterTextChanged
import androidx.lifecycle.lifecycleScope
import androidx.paging.LoadState
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.RecyclerView
import dev.anyselect.ChoiceMode
import dev.anyselect.SelectorGroup
import dev.anyselect.Subset
import dev.anyselect.gallery.R
import dev.anyselect.recycler.RangeSelection
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.collectLatest
import kotlinx.coroutines.launch

/** The inbox in Views, on the `ViewModel` of [ComposeInboxActivity]. */
public class InboxActivity : ComponentActivity() {
  private val model: InboxViewModel by viewModels()
  private val picks = SelectorGroup().section("mails")

  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    setContentView(R.layout.inbox)
    val adapter = MailAdapter(picks)
    val list = view<RecyclerView>(R.id.list)
    list.layoutManager = LinearLayoutManager(this)
    list.adapter = adapter
    lifecycleScope.launch { model.mails.collectLatest(adapter::submitData) }
    adapter.addLoadStateListener {
      view<View>(R.id.empty).isVisible =
        it.refresh is LoadState.NotLoading && adapter.itemCount == 0
    }

    connectSelection(list)
    connectBars()
    connectSearch()
    connectUndo()
  }

  /** A tap goes to the `ViewModel` as a proposal, and its value comes back to the section. */
  private fun connectSelection(list: RecyclerView) {
    picks.mode = ChoiceMode.multiple()
    picks.isKeepMissingAnswers = true
    picks.setOnProposalListener {
      model.select(it.selectedKeys.getValue(picks).map(String::toInt).toSet())
    }
    lifecycleScope.launch {
      model.selectedIds.collect { picks.setSelectedKeys(it.map(Int::toString)) }
    }

    val gestures = RangeSelection()
    gestures.setOnOpenListener { option -> (option.item as Mail?)?.let(::openMail) }
    gestures.attachToRecyclerView(list)
  }

  private fun connectBars() {
    val clear = { model.select(emptySet()) }
    val back = onBackPressedDispatcher.addCallback(this) { clear() }
    onClick(R.id.back, ::finish)
    onClick(R.id.refresh, model::refresh)
    onClick(R.id.clear, clear)
    onClick(R.id.all) { Subset.shownIn(picks).setSelectedByUser(true) }
    onClick(R.id.invert) { Subset.shownIn(picks).invert() }
    onClick(R.id.delete, model::deleteSelected)
    lifecycleScope.launch {
      model.selectedIds.collect { ids ->
        back.isEnabled = ids.isNotEmpty()
        view<View>(R.id.title_bar).isVisible = ids.isEmpty()
        view<View>(R.id.selection_bar).isVisible = ids.isNotEmpty()
        view<TextView>(R.id.count).text = getString(R.string.inbox_number, ids.size)
        view<View>(R.id.count).contentDescription =
          resources.getQuantityString(R.plurals.inbox_count, ids.size, ids.size)
      }
    }
  }

  private fun connectSearch() {
    val search = view<EditText>(R.id.search)
    search.setText(model.query.value)
    search.doAfterTextChanged { model.search(it.toString()) }
  }

  private fun connectUndo() {
    onClick(R.id.undo, model::undoDelete)
    lifecycleScope.launch {
      model.undoableIds.collectLatest { ids ->
        view<View>(R.id.undo_bar).isVisible = ids.isNotEmpty()
        view<TextView>(R.id.deleted).text =
          resources.getQuantityString(R.plurals.inbox_deleted, ids.size, ids.size)
        if (ids.isNotEmpty()) {
          delay(UNDO_MILLIS)
          model.dismissUndo()
        }
      }
    }
  }

  private fun onClick(id: Int, action: () -> Unit) = view<View>(id).setOnClickListener { action() }

  private fun <V : View> view(id: Int): V = ActivityCompat.requireViewById(this, id)

  private companion object {
    const val UNDO_MILLIS = 10_000L
  }
}
