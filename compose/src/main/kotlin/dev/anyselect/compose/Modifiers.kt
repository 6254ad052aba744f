package dev.anyselect.compose

import androidx.compose.foundation.interaction.MutableInteractionSource
import androidx.compose.foundation.lazy.LazyListState
import androidx.compose.foundation.lazy.grid.LazyGridState
import androidx.compose.runtime.Stable
import androidx.compose.ui.Modifier
import dev.anyselect.Section
import dev.anyselect.compose.internal.LazyGrid
import dev.anyselect.compose.internal.LazyList
import dev.anyselect.compose.internal.OptionGroupElement
import dev.anyselect.compose.internal.OptionListElement
import dev.anyselect.compose.internal.OptionModifier

/**
 * Makes any content the control for [item]. It takes taps and keys, and tells a screen reader its
 * role and state. Refusals, errors and side effects are announced. A single choice is one Tab stop.
 *
 * The D-pad, a `FocusRequester` and taps reach every option. When Tab enters a single choice from
 * outside its container, focus moves on to the answer as the key is released.
 *
 * The modifier ignores taps on a disabled item, but does not dim it. Pass [OptionState.enabled] to
 * the control that you draw.
 *
 * @param clickable false for a control with a click of its own, such as a `FilterChip`. Have that
 *   call [Selection.choose].
 * @param interactionSource reports presses and focus, as `LocalIndication` shows them
 * @param onOpen while nothing is selected, a tap or Enter calls this instead of selecting, and a
 *   long press or Space begins the selection, as in a mail app
 * @param onChoose called after each tap that is not refused, even one on the current answer. Like
 *   [onOpen], it needs [clickable]. A `DropdownMenuItem` closes its menu in its own `onClick`.
 */
public fun <T : Any> Modifier.option(
  selection: Selection<T>,
  item: T,
  clickable: Boolean = true,
  interactionSource: MutableInteractionSource? = null,
  onOpen: (() -> Unit)? = null,
  onChoose: (() -> Unit)? = null,
): Modifier = option(selection[item], clickable, interactionSource, onOpen, onChoose)

/**
 * Makes any content the control for an option of any section. The overload that takes a [Selection]
 * describes the parameters.
 */
public fun Modifier.option(
  state: OptionState,
  clickable: Boolean = true,
  interactionSource: MutableInteractionSource? = null,
  onOpen: (() -> Unit)? = null,
  onChoose: (() -> Unit)? = null,
): Modifier {
  require(clickable || (onOpen == null && onChoose == null)) {
    "onOpen and onChoose need clickable = true. Otherwise, use the control's own onClick."
  }
  return this then OptionModifier.of(state, clickable, interactionSource, onOpen, onChoose)
}

/**
 * Makes any content the control for an option of any section, with no `onOpen` or `onChoose`
 * callback. It takes taps and keys, and tells a screen reader its role and state.
 */
public fun Modifier.option(
  state: OptionState,
  clickable: Boolean = true,
  interactionSource: MutableInteractionSource? = null,
): Modifier = option(state, clickable, interactionSource, onOpen = null)

/**
 * Marks the container of a section's options, in place of `selectableGroup()`. A screen reader then
 * says each option's position, such as "2 of 3".
 *
 * An option outside an `optionGroup` or [optionList] has no position.
 *
 * The first option also says the question, unless text on screen is exactly the section's label.
 * Text in Compose counts only for options in the same `ComposeView`.
 */
@Stable
public fun Modifier.optionGroup(section: Section): Modifier = this then OptionGroupElement(section)

/**
 * Marks the container of the items of a [selection], in place of `selectableGroup()`. A screen
 * reader then says each item's position, such as "2 of 3".
 */
@Stable
public fun Modifier.optionGroup(selection: Selection<*>): Modifier = optionGroup(selection.section)

/**
 * Adds shift-click, long press then drag, and Home and End to the options in a lazy list. Put it on
 * the list that has this [state]. While the list shows one section, it is also its [optionGroup].
 *
 * Home and End also reach rows that are not composed. A long press on a child that handles presses,
 * such as a text field or a button, goes to that child.
 */
@Stable
public fun Modifier.optionList(state: LazyListState): Modifier =
  this then OptionGroupElement(section = null) then OptionListElement(LazyList(state))

/**
 * Adds shift-click, long press then drag, and Home and End to the options in a lazy grid. Put it on
 * the grid that has this [state]. While the grid shows one section, it is also its [optionGroup].
 */
@Stable
public fun Modifier.optionList(state: LazyGridState): Modifier =
  this then OptionGroupElement(section = null) then OptionListElement(LazyGrid(state))
