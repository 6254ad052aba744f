package dev.anyselect.view.internal.button;

import android.view.View;
import android.view.ViewGroup;
import android.widget.Button;
import android.widget.Checkable;

/** The settings of the app's button that a binding changes, and what they were before. */
final class ButtonOverrides {
  private final View view;
  private final boolean madeUnsaved;
  private final boolean saveFromParentEnabled;
  private final boolean madeClickable;
  private final boolean madeFocusable;

  /** Whether the option, rather than the app's own call, has disabled the button. */
  private boolean disabledByOption;

  private boolean clicksWithheld;

  ButtonOverrides(View view) {
    this.view = view;
    saveFromParentEnabled = view.isSaveFromParentEnabled();
    // State saved under the button's id would be a rival record of the answer, and on the way back
    // it might be another view's. A card's content still needs its own, and a row has no parent.
    madeUnsaved = view.isSaveEnabled() && (view instanceof ViewGroup || view.getParent() == null);
    view.setSaveEnabled(view.isSaveEnabled() && !madeUnsaved);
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

  boolean isSavedByApp() {
    return saveFromParentEnabled && (madeUnsaved || view.isSaveEnabled());
  }

  /** Checks or unchecks the button, even if it or its group would rather not. */
  void setChecked(boolean checked) {
    boolean ignoresIt = !view.isEnabled() && MaterialViews.ignoresCheckWhileDisabled(view);
    if (ignoresIt) {
      view.setEnabled(true);
    }
    try {
      HostGroup host = HostGroup.of(view.getParent());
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
