package dev.anyselect.gallery.inbox

import androidx.annotation.DrawableRes
import androidx.annotation.StringRes
import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.RowScope
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.foundation.shape.RoundedCornerShape
import androidx.compose.material3.Icon
import androidx.compose.material3.IconButton
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.OutlinedTextField
import androidx.compose.material3.SnackbarDuration
import androidx.compose.material3.SnackbarHost
import androidx.compose.material3.SnackbarHostState
import androidx.compose.material3.SnackbarResult
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.runtime.rememberUpdatedState
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.res.painterResource
import androidx.compose.ui.res.pluralStringResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import dev.anyselect.gallery.R

// What surrounds the list in the Compose inbox. Nothing here depends on AnySelect.

/** Lays out [content] in a column, and offers to undo while [deletedIds] is not empty. */
@Composable
internal fun InboxLayout(
  deletedIds: Set<Int>,
  onUndo: () -> Unit,
  onDismissUndo: () -> Unit,
  modifier: Modifier = Modifier,
  content: @Composable () -> Unit,
) {
  val snackbar = remember { SnackbarHostState() }
  val message = pluralStringResource(R.plurals.inbox_deleted, deletedIds.size, deletedIds.size)
  val undoLabel = stringResource(R.string.inbox_undo)
  val undo by rememberUpdatedState(onUndo)
  val dismiss by rememberUpdatedState(onDismissUndo)
  LaunchedEffect(deletedIds) {
    if (deletedIds.isNotEmpty()) {
      val result = snackbar.showSnackbar(message, undoLabel, duration = SnackbarDuration.Long)
      if (result == SnackbarResult.ActionPerformed) undo() else dismiss()
    }
  }
  Box(modifier.fillMaxSize().safeDrawingPadding()) {
    Column { content() }
    SnackbarHost(snackbar, Modifier.align(Alignment.BottomCenter))
  }
}

@Composable
internal fun TitleBar(onLeave: () -> Unit, onRefresh: () -> Unit, modifier: Modifier = Modifier) {
  Bar(modifier) {
    Action(R.drawable.back, R.string.app_back, onLeave)
    Title(stringResource(R.string.inbox_name))
    Action(R.drawable.refresh, R.string.inbox_refresh, onRefresh)
  }
}

@Composable
internal fun SelectionBar(
  count: Int,
  onClear: () -> Unit,
  onSelectAll: () -> Unit,
  onInvert: () -> Unit,
  onDelete: () -> Unit,
  modifier: Modifier = Modifier,
) {
  val spoken = pluralStringResource(R.plurals.inbox_count, count, count)
  Bar(modifier.background(colorResource(R.color.card))) {
    Action(R.drawable.close, R.string.inbox_clear, onClear)
    Title(
      stringResource(R.string.inbox_number, count),
      Modifier.semantics { contentDescription = spoken },
    )
    Action(R.drawable.select_all, R.string.inbox_select_all, onSelectAll)
    Action(R.drawable.invert, R.string.inbox_invert, onInvert)
    Action(R.drawable.delete, R.string.inbox_delete, onDelete)
  }
}

@Composable
internal fun SearchField(
  query: String,
  onQueryChange: (String) -> Unit,
  modifier: Modifier = Modifier,
) {
  OutlinedTextField(
    query,
    onQueryChange,
    modifier.fillMaxWidth().padding(horizontal = 16.dp, vertical = 8.dp),
    placeholder = { Text(stringResource(R.string.inbox_search)) },
    singleLine = true,
    shape = RoundedCornerShape(12.dp),
  )
}

@Composable
private fun Bar(modifier: Modifier = Modifier, content: @Composable RowScope.() -> Unit) {
  Row(
    modifier.heightIn(min = 64.dp).padding(horizontal = 4.dp),
    verticalAlignment = Alignment.CenterVertically,
    content = content,
  )
}

@Composable
private fun RowScope.Title(text: String, modifier: Modifier = Modifier) {
  Text(text, modifier.weight(1f).padding(start = 4.dp), style = MaterialTheme.typography.titleLarge)
}

@Composable
private fun Action(@DrawableRes icon: Int, @StringRes name: Int, onClick: () -> Unit) {
  IconButton(onClick) { Icon(painterResource(icon), stringResource(name)) }
}
