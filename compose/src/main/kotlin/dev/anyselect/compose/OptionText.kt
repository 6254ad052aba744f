package dev.anyselect.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.MutableState
import androidx.compose.runtime.saveable.listSaver
import androidx.compose.runtime.saveable.rememberSaveable

/**
 * Returns the typed text of an option such as "Other", as state for a text field. Typing selects
 * the option. While the option is deselected, the field keeps its text but [OptionState.text] is
 * empty.
 *
 * ```
 * var other by rememberOptionText(picks["Other"])
 * TextField(other, { other = it })
 * ```
 */
@Composable
public fun rememberOptionText(state: OptionState): MutableState<String> {
  val option = state.option
  // A group saves text only for selected options, so save it here for unselected ones.
  val saver =
    listSaver<OptionText, Any>(
      save = { listOf(option.typedText, System.identityHashCode(option)) },
      restore = { (text, identity) ->
        // If the same option instance still exists, its text is current and may have been cleared.
        val isNew = identity != System.identityHashCode(option)
        if (isNew && !option.isRemoved && !option.isSelected) option.text = text as String
        OptionText(state)
      },
    )
  return rememberSaveable(state, saver = saver) { OptionText(state) }
}

private class OptionText(private val state: OptionState) : MutableState<String> {
  override var value: String
    get() = state.typedText
    set(text) {
      // A text field also calls onValueChange when only the cursor has moved.
      if (text == state.typedText || !state.enabled || state.readOnly) return
      state.option.text = text
      if (text.isNotEmpty() && !state.selected) state.choose()
    }

  override fun component1() = value

  override fun component2(): (String) -> Unit = { value = it }
}
