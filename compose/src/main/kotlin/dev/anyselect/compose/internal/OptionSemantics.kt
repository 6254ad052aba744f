package dev.anyselect.compose.internal

import android.content.Context
import androidx.compose.ui.semantics.CollectionItemInfo
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.semantics.SemanticsPropertyReceiver
import androidx.compose.ui.semantics.collectionItemInfo
import androidx.compose.ui.semantics.disabled
import androidx.compose.ui.semantics.error
import androidx.compose.ui.semantics.role
import androidx.compose.ui.semantics.selected
import androidx.compose.ui.semantics.stateDescription
import androidx.compose.ui.semantics.toggleableState
import androidx.compose.ui.state.ToggleableState
import dev.anyselect.Option
import dev.anyselect.view.R
import dev.anyselect.view.internal.access.StateWords

/** What a screen reader is told of an option. It is one value, so it needs only one observer. */
internal data class OptionSemantics(
  val single: Boolean,
  val checked: Boolean,
  val enabled: Boolean,
  val available: Boolean,
  val readOnly: Boolean,
  val question: CharSequence?,
  val sectionError: CharSequence?,
) {
  /**
   * @param inGroup whether the container describes the section as a collection
   * @param inLazyLayout whether the container counts its items, which may include headers
   */
  fun applyTo(
    receiver: SemanticsPropertyReceiver,
    context: Context,
    position: Int,
    count: Int,
    inGroup: Boolean,
    inLazyLayout: Boolean,
  ) =
    with(receiver) {
      if (single) {
        role = Role.RadioButton
        selected = checked
      } else {
        role = Role.Checkbox
        toggleableState = ToggleableState(checked)
      }
      if (!enabled) disabled()
      sectionError?.let { error(it.toString()) }
      if (position >= 0 && (inGroup || !inLazyLayout)) {
        collectionItemInfo = CollectionItemInfo(position, 1, 0, 1)
      }
      // Semantics have no hint, which is where a view puts its question and its position.
      stateDescription =
        listOfNotNull(
            StateWords.of(context, single, checked),
            context.getText(R.string.anyselect_unavailable).takeUnless { available },
            context.getText(R.string.anyselect_read_only).takeIf { readOnly },
            question,
            if (inGroup || position < 0 || count < 2) null
            else context.getString(R.string.anyselect_position, position + 1, count),
          )
          .joinToString()
    }

  companion object {
    fun of(option: Option): OptionSemantics =
      with(option.section) {
        OptionSemantics(
          single = mode.isSingle,
          checked = option.isSelected,
          enabled = option.isEnabled,
          available = option.isAvailable,
          readOnly = isReadOnly,
          question = label,
          sectionError = error,
        )
      }
  }
}
