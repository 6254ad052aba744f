package dev.anyselect.gallery.inbox

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.LazyListState
import androidx.compose.foundation.selection.triStateToggleable
import androidx.compose.foundation.shape.CircleShape
import androidx.compose.material3.Checkbox
import androidx.compose.material3.Icon
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.material3.TriStateCheckbox
import androidx.compose.runtime.Composable
import androidx.compose.runtime.remember
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.platform.LocalDensity
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.res.painterResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.semantics.clearAndSetSemantics
import androidx.compose.ui.semantics.heading
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.state.ToggleableState
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.unit.dp
import androidx.paging.LoadState
import androidx.paging.compose.LazyPagingItems
import androidx.paging.compose.itemKey
import dev.anyselect.gallery.R

// The list of the Compose inbox. Nothing here depends on AnySelect.

/** Shows a [row] for each mail, and a [header] above each day's loaded mails. */
@Composable
internal fun MailList(
  mails: LazyPagingItems<Mail>,
  state: LazyListState,
  header: @Composable (day: List<Mail>) -> Unit,
  modifier: Modifier = Modifier,
  row: @Composable (Mail) -> Unit,
) {
  val loaded = mails.itemSnapshotList.items
  val days = remember(loaded) { loaded.groupBy(Mail::day) }
  LazyColumn(modifier.fillMaxSize(), state) {
    if (mails.itemCount == 0 && mails.loadState.refresh is LoadState.NotLoading) {
      item { Text(stringResource(R.string.inbox_empty), Modifier.padding(16.dp)) }
    }
    items(mails.itemCount, key = mails.itemKey(Mail::id)) { index ->
      val mail = mails[index]
      if (mail == null) {
        Spacer(Modifier.height(ROW_HEIGHT))
      } else {
        days[mail.day]?.takeIf { it.first() == mail }?.let { header(it) }
        row(mail)
      }
    }
  }
}

@Composable
internal fun DayHeader(
  day: Int,
  state: ToggleableState,
  onClick: () -> Unit,
  modifier: Modifier = Modifier,
) {
  Row(
    modifier
      .triStateToggleable(state, role = Role.Checkbox, onClick = onClick)
      .semantics { heading() }
      .heightIn(min = 48.dp)
      .padding(start = 16.dp, end = 8.dp),
    Arrangement.spacedBy(16.dp),
    Alignment.CenterVertically,
  ) {
    Text(
      dayName(LocalContext.current, day),
      Modifier.weight(1f),
      colorResource(R.color.note),
      style = MaterialTheme.typography.bodyMedium,
    )
    TriStateCheckbox(state, onClick = null, Modifier.size(40.dp))
  }
}

@Composable
internal fun MailRow(mail: Mail, isSelected: Boolean, modifier: Modifier = Modifier) {
  Row(
    modifier
      .background(if (isSelected) colorResource(R.color.card) else Color.Transparent)
      .heightIn(min = ROW_HEIGHT)
      .padding(horizontal = 16.dp, vertical = 8.dp),
    Arrangement.spacedBy(16.dp),
    Alignment.CenterVertically,
  ) {
    Avatar(mail.initial, isSelected)
    Column(Modifier.weight(1f)) {
      Text(mail.sender, Modifier.fillMaxWidth(), style = MaterialTheme.typography.titleMedium)
      Text(
        mail.subject,
        Modifier.fillMaxWidth(),
        colorResource(R.color.note),
        style = MaterialTheme.typography.bodyMedium,
      )
    }
  }
}

@Composable
private fun Avatar(initial: String, isSelected: Boolean) {
  val fill = colorResource(if (isSelected) R.color.accent else R.color.outline)
  Box(
    Modifier.size(40.dp).background(fill, CircleShape).clearAndSetSemantics {},
    Alignment.Center,
  ) {
    if (isSelected) {
      Icon(painterResource(R.drawable.check), null, tint = colorResource(R.color.on_accent))
    } else {
      // The circle does not grow with the font size, so its letter must not.
      Text(
        initial,
        fontSize = with(LocalDensity.current) { 18.dp.toSp() },
        style = TextStyle.Default,
      )
    }
  }
}

private val ROW_HEIGHT = 64.dp
