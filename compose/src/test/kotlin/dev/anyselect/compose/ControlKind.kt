package dev.anyselect.compose

import android.content.Context
import android.view.View
import android.view.ViewGroup
import android.widget.CheckBox
import android.widget.Checkable
import android.widget.LinearLayout
import android.widget.RadioButton
import android.widget.TextView
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.material3.Checkbox
import androidx.compose.material3.Text
import androidx.compose.material3.TriStateCheckbox
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.ComposeView
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.heading
import androidx.compose.ui.semantics.semantics
import androidx.recyclerview.widget.ConcatAdapter
import androidx.recyclerview.widget.LinearLayoutManager
import androidx.recyclerview.widget.RecyclerView
import com.google.android.material.card.MaterialCardView
import com.google.android.material.chip.Chip
import com.google.android.material.chip.ChipGroup
import com.google.android.material.materialswitch.MaterialSwitch
import dev.anyselect.Mapping
import dev.anyselect.Option
import dev.anyselect.Section
import dev.anyselect.Subset
import dev.anyselect.recycler.SectionHeaderAdapter
import dev.anyselect.recycler.SelectorAdapter
import dev.anyselect.view.SectionHeader
import dev.anyselect.view.Selector
import dev.anyselect.view.SelectorFactory
import dev.anyselect.view.SelectorLayout
import dev.anyselect.view.Selectors
import dev.anyselect.view.look.RowSelector

/** The ways to show a question. Options have no label, so each control shows its option's key. */
enum class ControlKind {
  STOCK_LOOK,
  CUSTOM_CONTENT,
  PLAIN_BUTTON,
  SWITCH,
  CARD,
  WRAPPED_CHIP,
  LIST_ROW,
  COMPOSABLE;

  fun question(context: Context, section: Section, header: Boolean): View {
    if (this == COMPOSABLE) {
      return ComposeView(context).apply { setContent { Question(section, header) } }
    } else if (this == LIST_ROW) {
      return list(context, section, header)
    }
    val column = LinearLayout(context).apply { orientation = LinearLayout.VERTICAL }
    if (header) column.addView(SectionHeader(context).apply { bind(section) })
    var parent: ViewGroup = column
    if (this == WRAPPED_CHIP) {
      parent = ChipGroup(context).apply { isSingleSelection = section.mode.isSingle }
      column.addView(SelectorLayout(context).apply { addView(parent) })
    }
    section.options.forEach { parent.addView(control(context, it)) }
    return column
  }

  fun selectAll(context: Context, section: Section): View =
    if (this == COMPOSABLE) {
      ComposeView(context).apply {
        setContent {
          val all = rememberSectionState(section).all
          TriStateCheckbox(
            all.value,
            all::choose,
            Modifier.semantics { contentDescription = "All" },
          )
        }
      }
    } else {
      RowSelector(context).apply {
        setText("All")
        bind(Subset.of(section))
      }
    }

  private fun control(context: Context, option: Option): View {
    fun <V : TextView> V.named() = apply { text = option.key }
    fun <V> V.bound(): View where V : View, V : Checkable = also { Selectors.bind(it, option) }
    return when (this) {
      STOCK_LOOK -> RowSelector(context).apply { setText(option.key) }.also { it.bind(option) }
      CUSTOM_CONTENT ->
        Selector(context).apply {
          addView(RadioButton(context).named().apply { isClickable = false })
          bind(option)
        }
      SWITCH -> MaterialSwitch(context).named().bound()
      CARD ->
        MaterialCardView(context)
          .apply {
            addView(TextView(context).named())
            isClickable = true
          }
          .bound()
      WRAPPED_CHIP -> Chip(context).named().bound()
      else ->
        (if (option.section.mode.isSingle) RadioButton(context) else CheckBox(context))
          .named()
          .bound()
    }
  }

  private fun list(context: Context, section: Section, header: Boolean): View {
    val factory =
      object : SelectorFactory {
        override fun create(parent: ViewGroup) = RowSelector(parent.context)

        override fun onBind(selector: Selector, option: Option) {
          (selector as RowSelector).setText(option.key)
        }
      }
    val rows = SelectorAdapter(section, Mapping<String>({ it }, { it }), factory)
    return RecyclerView(context).apply {
      layoutManager = LinearLayoutManager(context)
      adapter = if (header) ConcatAdapter(SectionHeaderAdapter(section), rows) else rows
    }
  }
}

@Composable
private fun Question(section: Section, header: Boolean, modifier: Modifier = Modifier) {
  val state = rememberSectionState(section)
  Column(modifier) {
    if (header) {
      Text("${state.label}", Modifier.semantics { heading() })
      state.error?.let { Text("$it") }
    }
    Column(Modifier.optionGroup(section)) {
      for (option in state.options) {
        val row = rememberOptionState(option)
        Row(Modifier.option(row)) {
          Checkbox(row.selected, onCheckedChange = null)
          Text(option.key)
        }
      }
    }
  }
}
