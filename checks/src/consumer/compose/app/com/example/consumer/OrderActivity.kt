package com.example.consumer

import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.SideEffect
import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.dp
import dev.anyselect.compose.option
import dev.anyselect.compose.rememberOptionState
import dev.anyselect.compose.rememberSectionState
import dev.anyselect.compose.rememberSelectorGroup

/** Two options, one above the other. It shows the answer as its title. */
class OrderActivity : ComponentActivity() {
  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    val name = getString(R.string.size)
    setContent {
      val order = rememberSelectorGroup { listOf("small", "large").forEach(section(name)::option) }
      val size = rememberSectionState(order.section(name))
      val answer = size.selected.toString()
      SideEffect { title = answer }
      Column { size.options.forEach { Box(Modifier.size(100.dp).option(rememberOptionState(it))) } }
    }
  }
}
