package dev.anyselect.compose

import androidx.compose.foundation.clickable
import androidx.compose.foundation.focusable
import androidx.compose.foundation.interaction.MutableInteractionSource
import androidx.compose.foundation.lazy.LazyListState
import androidx.compose.foundation.lazy.grid.LazyGridState
import androidx.compose.runtime.Stable
import androidx.compose.ui.Modifier
import dev.anyselect.compose.internal.LazyGrid
import dev.anyselect.compose.internal.LazyList
import dev.anyselect.compose.internal.OptionElement
import dev.anyselect.compose.internal.OptionListElement

/**
 * Makes any content a choice. It takes taps and keys, and tells a screen reader its role, state,
 * question, position, error and why a tap was refused. A single section is one Tab stop.
 *
 * @param clickable false for a control with a click of its own, such as a `FilterChip`; pass that
 *   [OptionState.choose]
 * @param interactionSource reports presses and focus, as `LocalIndication` shows them
 */
public fun Modifier.option(
  state: OptionState,
  clickable: Boolean = true,
  interactionSource: MutableInteractionSource? = null,
): Modifier {
  val described = this then OptionElement(state)
  return when {
    !clickable -> described
    state.readOnly -> described.focusable(state.enabled, interactionSource)
    else ->
      described.clickable(
        enabled = state.enabled,
        interactionSource = interactionSource,
        onClick = state::choose,
      )
  }
}

/**
 * Adds shift-click, long press then drag, and Home and End to the options in a lazy list. Put it on
 * the list that has this [state].
 */
@Stable
public fun Modifier.optionList(state: LazyListState): Modifier =
  this then OptionListElement(LazyList(state))

/** Does the same for a lazy grid. */
@Stable
public fun Modifier.optionList(state: LazyGridState): Modifier =
  this then OptionListElement(LazyGrid(state))
