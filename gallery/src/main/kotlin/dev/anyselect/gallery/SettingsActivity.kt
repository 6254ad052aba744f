package dev.anyselect.gallery

import android.app.Application
import android.content.Context
import androidx.activity.viewModels
import androidx.annotation.StringRes
import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.widthIn
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.AlertDialog
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.unit.dp
import androidx.core.content.edit
import androidx.lifecycle.AndroidViewModel
import androidx.lifecycle.compose.collectAsStateWithLifecycle
import androidx.lifecycle.viewModelScope
import dev.anyselect.compose.option
import dev.anyselect.compose.optionGroup
import dev.anyselect.compose.rememberSingleSelection
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.launch

/** One setting in a dialog. Its value lives in a store, which takes a moment to save it. */
public class SettingsActivity : ComposeRecipeActivity() {
  private val model: SettingsViewModel by viewModels()

  @Composable
  override fun Content() {
    val interval by model.interval.collectAsStateWithLifecycle()
    var isOpen by rememberSaveable { mutableStateOf(false) }
    Column {
      Column(Modifier.clickable { isOpen = true }.fillMaxWidth().padding(16.dp)) {
        Text(
          stringResource(R.string.settings_sync),
          Modifier.fillMaxWidth(),
          style = MaterialTheme.typography.titleMedium,
        )
        Text(
          stringResource(interval.label),
          Modifier.fillMaxWidth(),
          colorResource(R.color.note),
          style = MaterialTheme.typography.bodyMedium,
        )
      }
    }
    if (isOpen) SyncDialog(interval, model::setInterval, onDismiss = { isOpen = false })
  }
}

@Composable
private fun SyncDialog(
  current: SyncInterval,
  onSelect: (SyncInterval) -> Unit,
  onDismiss: () -> Unit,
) {
  val picks = rememberSingleSelection(SyncInterval.entries, current, onSelect = onSelect)
  AlertDialog(
    onDismissRequest = onDismiss,
    confirmButton = { TextButton(onDismiss) { Text(stringResource(R.string.settings_done)) } },
    modifier = Modifier.widthIn(max = 320.dp),
    title = { Text(stringResource(R.string.settings_sync)) },
    text = {
      Column(Modifier.optionGroup(picks).verticalScroll(rememberScrollState())) {
        for (interval in SyncInterval.entries) {
          Row(
            Modifier.option(picks, interval).fillMaxWidth().heightIn(min = 48.dp),
            Arrangement.spacedBy(16.dp),
            Alignment.CenterVertically,
          ) {
            RadioButton(interval in picks, onClick = null)
            Text(stringResource(interval.label), style = MaterialTheme.typography.bodyLarge)
          }
        }
      }
    },
  )
}

internal enum class SyncInterval(@param:StringRes val label: Int) {
  QUARTER_HOUR(R.string.settings_quarter_hour),
  HOUR(R.string.settings_hour),
  DAY(R.string.settings_day),
  NEVER(R.string.settings_never),
}

internal class SettingsViewModel(application: Application) : AndroidViewModel(application) {
  private val store = application.getSharedPreferences("settings", Context.MODE_PRIVATE)
  private val stored =
    MutableStateFlow(
      SyncInterval.valueOf(store.getString(INTERVAL, null) ?: SyncInterval.HOUR.name)
    )

  val interval: StateFlow<SyncInterval> = stored

  fun setInterval(interval: SyncInterval) {
    store.edit { putString(INTERVAL, interval.name) }
    viewModelScope.launch {
      delay(STORE_MILLIS)
      stored.value = interval
    }
  }

  private companion object {
    const val INTERVAL = "interval"

    /** About as long as a database takes to report a write. */
    const val STORE_MILLIS = 80L
  }
}
