package dev.anyselect.view.internal.button;

import android.view.View;
import android.view.ViewGroup;
import android.widget.Button;
import android.widget.Checkable;

/** Overrides properties of the app's button while it is bound, and restores them afterwards. */
final class ButtonOverrides {
  private final View view;
  private final boolean madeUnsaved;
  private final boolean saveFromParentEnabled;
  private final boolean madeClickable;
  private final boolean madeFocusable;

  /** Whether the option, rather than the app's own call, has disabled the button. */
  private boolean disabledByOption;

  private boolean madeUnclickable;

  ButtonOverrides(View view) {
    this.view = view;
    saveFromParentEnabled = view.isSaveFromParentEnabled();
    // The group saves the answer. State saved under the button's id could contradict it, or be
    // restored to another view. Normally setSaveFromParentEnabled turns that off, but it would also
    // skip a card's children, and it does not cover a row that has no parent.
    madeUnsaved = view.isSaveEnabled() && (view instanceof ViewGroup || view.getParent() == null);
    view.setSaveEnabled(view.isSaveEnabled() && !madeUnsaved);
    view.setSaveFromParentEnabled(saveFromParentEnabled && view instanceof ViewGroup);
    // A Button is unclickable only if the app made it so. A card or TextView is by default.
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
    if (readOnly ? view.isClickable() : madeUnclickable) {
      madeUnclickable = readOnly;
      view.setClickable(!readOnly);
    }
  }

  void showEnabled(boolean enabled) {
    if (enabled ? disabledByOption : view.isEnabled()) {
      disabledByOption = !enabled;
      view.setEnabled(enabled);
    }
  }

  boolean isSavedByApp() {
    return saveFromParentEnabled && (madeUnsaved || view.isSaveEnabled());
  }

  /** Checks or unchecks the button, even if it is disabled or its group requires a selection. */
  void setChecked(boolean checked) {
    boolean ignoresIt = !view.isEnabled() && MaterialViews.ignoresCheckWhileDisabled(view);
    if (ignoresIt) {
      view.setEnabled(true);
    }
    try {
      CheckableParent host = CheckableParent.of(view.getParent());
      if (host != null) {
        host.setChecked(view, checked);
      } else {
        ((Checkable) view).setChecked(checked);
      }
    } finally {
      if (ignoresIt) {
        view.setEnabled(false);
      }
    }
  }

  void restore() {
    showEnabled(true);
    showReadOnly(false);
    view.setSaveEnabled(view.isSaveEnabled() || madeUnsaved);
    view.setSaveFromParentEnabled(saveFromParentEnabled);
    if (madeClickable && !view.hasOnClickListeners()) {
      view.setClickable(false);
    }
    if (madeFocusable) {
      view.setFocusable(false);
    }
  }
}
