package com.example.sample

import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.selection.selectable
import androidx.compose.foundation.selection.selectableGroup
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.unit.dp

/** The README's sample without the library. */
@Composable
fun SizePicker(sizes: List<String>, soldOut: Set<String>, modifier: Modifier = Modifier) {
  var chosen: String? by rememberSaveable { mutableStateOf(null) }
  Column(modifier.selectableGroup()) {
    for (size in sizes) {
      val enabled = size !in soldOut
      val choice = Modifier.selectable(size == chosen, enabled, Role.RadioButton) { chosen = size }
      Row(choice.fillMaxWidth().padding(12.dp)) {
        RadioButton(size == chosen, onClick = null, enabled = enabled)
        Text(size, Modifier.padding(start = 12.dp))
      }
    }
    Text("You chose ${chosen ?: "nothing"}")
  }
}
