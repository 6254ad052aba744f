package dev.anyselect.view.internal.button;

import static java.util.Objects.requireNonNull;

import android.view.View;
import android.view.ViewGroup;
import android.widget.Button;
import android.widget.Checkable;
import android.widget.RadioGroup;
import org.jspecify.annotations.Nullable;

/** The settings of the app's button that a binding changes, and what they were before. */
final class ButtonOverrides {
  private final View view;
  private final boolean saveEnabled;
  private final boolean saveFromParentEnabled;
  private final boolean madeClickable;
  private final boolean madeFocusable;

  /** Whether the option, rather than the app's own call, has disabled the button. */
  private boolean disabledByOption;

  private boolean clicksWithheld;

  ButtonOverrides(View view) {
    this.view = view;
    saveEnabled = view.isSaveEnabled();
    saveFromParentEnabled = view.isSaveFromParentEnabled();
    // State saved under the button's id would be a rival record of the answer, and on the way back
    // it might be another view's. A card's content still needs its own.
    view.setSaveEnabled(false);
    view.setSaveFromParentEnabled(saveFromParentEnabled && view instanceof ViewGroup);

    // A button that takes no clicks was made that way. A card or a text view is just born so.
    madeClickable = !view.isClickable() && !(view instanceof Button);
    madeFocusable = madeClickable && !view.isFocusable();
    if (madeClickable) {
      view.setClickable(true);
    }
    if (madeFocusable) {
      view.setFocusable(true);
    }
    MaterialViews.makeCheckable(view);
  }

  void showReadOnly(boolean readOnly) {
    if (readOnly ? view.isClickable() : clicksWithheld) {
      clicksWithheld = readOnly;
      view.setClickable(!readOnly);
    }
  }

  void showEnabled(boolean enabled) {
    if (enabled ? disabledByOption : view.isEnabled()) {
      disabledByOption = !enabled;
      view.setEnabled(enabled);
    }
  }

  /** Checks or unchecks the button, over the objections of the button and of its group. */
  void setChecked(boolean checked, @Nullable MaterialGroup host) {
    Checkable button = (Checkable) view;
    boolean required = host != null && !checked && host.isRequired();
    boolean deaf = !view.isEnabled() && MaterialViews.isDeafWhileDisabled(view);
    correctRadioGroup();
    if (required) {
      requireNonNull(host).setRequired(false);
    }
    if (deaf) {
      view.setEnabled(true);
    }
    try {
      button.setChecked(checked);
    } finally {
      if (deaf) {
        view.setEnabled(false);
      }
      if (required) {
        requireNonNull(host).setRequired(true);
      }
    }
  }

  /**
   * A {@code RadioGroup} takes any button that changes for its answer, even one that is unchecked.
   * It would then uncheck that button the next time that it is checked.
   */
  void correctRadioGroup() {
    if (view.getParent() instanceof RadioGroup group
        && group.getCheckedRadioButtonId() == view.getId()
        && view.getId() != View.NO_ID
        && !((Checkable) view).isChecked()) {
      group.clearCheck();
    }
  }

  void restore() {
    showEnabled(true);
    showReadOnly(false);
    view.setSaveEnabled(saveEnabled);
    view.setSaveFromParentEnabled(saveFromParentEnabled);
    if (madeClickable && !view.hasOnClickListeners()) {
      view.setClickable(false);
    }
    if (madeFocusable) {
      view.setFocusable(false);
    }
  }
}
