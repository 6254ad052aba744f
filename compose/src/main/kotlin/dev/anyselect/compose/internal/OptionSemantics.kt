package dev.anyselect.compose.internal

import android.content.Context
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.semantics.SemanticsPropertyReceiver
import androidx.compose.ui.semantics.accessibilityClassName
import androidx.compose.ui.semantics.disabled
import androidx.compose.ui.semantics.role
import androidx.compose.ui.semantics.selected
import androidx.compose.ui.semantics.stateDescription
import androidx.compose.ui.semantics.toggleableState
import androidx.compose.ui.state.ToggleableState
import dev.anyselect.Option
import dev.anyselect.view.R
import dev.anyselect.view.internal.access.OptionNode
import dev.anyselect.view.internal.access.StateWords

/** What a screen reader is told of an option. It is one value, so it needs only one observer. */
internal data class OptionSemantics(
  val single: Boolean,
  val checked: Boolean,
  val selectedByClick: Boolean,
  val enabled: Boolean,
  val available: Boolean,
  val readOnly: Boolean,
) {
  fun applyTo(receiver: SemanticsPropertyReceiver, context: Context) =
    with(receiver) {
      if (single && checked && !selectedByClick) {
        // Compose takes the click action from a selected node with the radio role, but this click
        // clears the option. Carousel is a role that adds no words, so the class name is spoken.
        role = Role.Carousel
        accessibilityClassName = OptionNode.role(single)
        selected = true
      } else if (single) {
        role = Role.RadioButton
        selected = checked
      } else {
        role = Role.Checkbox
        toggleableState = ToggleableState(checked)
      }
      if (!enabled) disabled()
      // A state description is spoken in place of "checked", so it has to say that too.
      if (!available || readOnly) {
        stateDescription =
          listOfNotNull(
              StateWords.of(context, single, checked),
              context.getText(R.string.anyselect_unavailable).takeUnless { available },
              context.getText(R.string.anyselect_read_only).takeIf { readOnly },
            )
            .joinToString()
      }
    }

  companion object {
    fun of(option: Option): OptionSemantics =
      with(option.section) {
        OptionSemantics(
          single = mode.isSingle,
          checked = option.isSelected,
          selectedByClick = OptionNode.isSelectedByClick(option),
          enabled = option.isEnabled,
          available = option.isAvailable,
          readOnly = isReadOnly,
        )
      }
  }
}
