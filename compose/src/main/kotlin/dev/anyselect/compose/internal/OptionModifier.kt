package dev.anyselect.compose.internal

import androidx.compose.foundation.clickable
import androidx.compose.foundation.combinedClickable
import androidx.compose.foundation.focusable
import androidx.compose.foundation.interaction.MutableInteractionSource
import androidx.compose.ui.Modifier
import dev.anyselect.Option
import dev.anyselect.compose.OptionState
import dev.anyselect.view.internal.range.PressAction
import dev.anyselect.view.internal.range.PressAction.Press

/** What a tap on an option's content does. */
internal enum class Tap {
  /** The app's own control handles it. */
  OWN_CONTROL,
  IGNORED,
  CHOOSES,
  OPENS,
}

/**
 * The chain of modifiers behind `Modifier.option`. It equals another that was made from the same
 * arguments, although their lambdas differ, so a composable that is given one can be skipped.
 */
internal data class OptionModifier(
  val state: OptionState,
  val tap: Tap,
  val enabled: Boolean,
  val source: MutableInteractionSource?,
  val onOpen: (() -> Unit)?,
  val onChoose: (() -> Unit)?,
) : Modifier {
  private val chain =
    OptionElement(state, tap) then input() then PressElement(state.option, tap, ::choose)

  override fun <R> foldIn(initial: R, operation: (R, Modifier.Element) -> R) =
    chain.foldIn(initial, operation)

  override fun <R> foldOut(initial: R, operation: (Modifier.Element, R) -> R) =
    chain.foldOut(initial, operation)

  override fun any(predicate: (Modifier.Element) -> Boolean) = chain.any(predicate)

  override fun all(predicate: (Modifier.Element) -> Boolean) = chain.all(predicate)

  private fun input(): Modifier =
    when {
      tap == Tap.OWN_CONTROL -> Modifier
      tap == Tap.IGNORED -> Modifier.focusable(enabled, source)
      onOpen == null -> Modifier.clickable(enabled, interactionSource = source, onClick = ::choose)
      else ->
        Modifier.combinedClickable(
          enabled,
          interactionSource = source,
          onLongClick = if (tap == Tap.OPENS) ::beginSelection else null,
          onClick = if (tap == Tap.OPENS) onOpen else ::choose,
        )
    }

  private fun choose() {
    val accepted = onChoose != null && state.option.isEnabled && state.option.isAllowed
    state.choose()
    if (accepted) onChoose()
  }

  /** The list's own long press may have selected it already. */
  private fun beginSelection() {
    val action = state.option.actionOf(Press.LONG_CLICK)
    if (action == PressAction.TOGGLE && !state.selected) state.choose()
  }

  companion object {
    fun of(
      state: OptionState,
      clickable: Boolean,
      source: MutableInteractionSource?,
      onOpen: (() -> Unit)?,
      onChoose: (() -> Unit)?,
    ): Modifier {
      val tap =
        when {
          !clickable -> Tap.OWN_CONTROL
          onOpen != null && state.clickCanOpen -> Tap.OPENS
          state.readOnly -> Tap.IGNORED
          else -> Tap.CHOOSES
        }
      return OptionModifier(state, tap, !clickable || state.enabled, source, onOpen, onChoose)
    }
  }
}

/** Returns what a plain press does to an option whose row has an `onOpen`. */
internal fun Option.actionOf(press: Press): PressAction = PressAction.of(press, this, true)
