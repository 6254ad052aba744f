package dev.anyselect.view;

import android.text.TextUtils;
import android.util.StateSet;
import android.view.KeyEvent;
import android.view.View;
import android.widget.CheckBox;
import android.widget.CompoundButton;
import android.widget.RadioButton;
import androidx.core.view.AccessibilityDelegateCompat;
import androidx.core.view.ViewCompat;
import dev.anyselect.Option;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a plain {@link CompoundButton} in step with an option. Such a button toggles itself first,
 * so a refused tap is put back before the next frame.
 */
final class ButtonBinding extends Binding
    implements CompoundButton.OnCheckedChangeListener,
        View.OnKeyListener,
        View.OnAttachStateChangeListener {
  private final CompoundButton button;
  private final @Nullable AccessibilityDelegateCompat appsDelegate;
  private final boolean appsSaveEnabled;

  /** Whether the option, rather than the app's own call, has disabled the button. */
  private boolean disabledByOption;

  private boolean painting;

  /** Set while a key or a screen reader clicks, neither of which leaves the button pressed. */
  boolean userClicking;

  private boolean toggledByUser;

  private ButtonBinding(CompoundButton button) {
    super(button);
    this.button = button;
    appsDelegate = ViewCompat.getAccessibilityDelegate(button);
    appsSaveEnabled = button.isSaveEnabled();
  }

  /** Whether this is a button that, like Material's Chip, names its own accessibility class. */
  static boolean isChip(View view) {
    return view instanceof CheckBox
        && !CheckBox.class.getName().contentEquals(view.getAccessibilityClassName());
  }

  /** Whether a view is a plain button that can be checked. An action chip is not. */
  static boolean isCheckable(View view) {
    return view instanceof CompoundButton
        && (!isChip(view)
            || StateSet.stateSetMatches(
                new int[] {android.R.attr.state_checkable}, view.getDrawableState()));
  }

  /** Returns the button's binding, and takes over its listeners if it had none. */
  static Binding attach(CompoundButton button) {
    Binding existing = Binding.of(button);
    if (existing != null) {
      return existing;
    }
    ButtonBinding binding = new ButtonBinding(button);
    button.setTag(R.id.anyselect_binding, binding);
    button.setOnCheckedChangeListener(binding);
    button.setOnKeyListener(binding);
    button.addOnAttachStateChangeListener(binding);
    ViewCompat.setAccessibilityDelegate(button, new ButtonDelegate(binding, binding.appsDelegate));
    if (button.isAttachedToWindow()) {
      binding.onAttached();
    }
    return binding;
  }

  @Override
  void bind(@Nullable Option next) {
    if (next != null && option() == null && button.isChecked()) {
      next.selectByDefault();
    }
    setOption(next);
    if (next == null) {
      release();
    } else {
      updateSaving();
      paint(/* animate= */ false);
    }
  }

  /** A button's own saved state would be a second, rival record of the selection. */
  void updateSaving() {
    button.setSaveEnabled(appsSaveEnabled && savesItself());
  }

  @Override
  void paint(boolean animate) {
    Option option = option();
    if (option == null) {
      return;
    }
    showEnabled(option.isEnabled());
    if (option.getLabel() != null && !TextUtils.equals(option.getLabel(), button.getText())) {
      button.setText(option.getLabel());
    }
    if (button.isChecked() != option.isSelected()) {
      painting = true;
      button.setChecked(option.isSelected());
      painting = false;
      if (!animate) {
        button.jumpDrawablesToCurrentState();
      }
    }
  }

  @Override
  public void onCheckedChanged(CompoundButton source, boolean checked) {
    Option option = option();
    if (painting || option == null) {
      return;
    }
    // A click toggles once, and never unchecks a radio button. The rest is the app's listener.
    boolean byUser =
        isUserActing() && !toggledByUser && (checked || !(button instanceof RadioButton));
    if (isUserActing()) {
      toggledByUser = true;
      button.post(() -> toggledByUser = false); // Dragging a switch ends in no click.
    }
    try {
      if (byUser) {
        userClicking = false;
        option.choose();
      } else {
        option.setSelected(checked);
      }
    } finally {
      paint(/* animate= */ false);
    }
  }

  /** A checked radio button ignores a click, but the mode may not. */
  void onClicked() {
    Option option = option();
    if (button instanceof RadioButton && !toggledByUser && isUserActing() && option != null) {
      option.choose();
    }
    toggledByUser = false;
  }

  @Override
  public boolean onKey(View source, int keyCode, KeyEvent event) {
    if (event.getAction() == KeyEvent.ACTION_DOWN) {
      return KeyNavigation.onKeyDown(this, keyCode, event);
    }
    userClicking = button.isPressed();
    try {
      return userClicking && button.onKeyUp(keyCode, event);
    } finally {
      userClicking = false;
    }
  }

  @Override
  public void onViewAttachedToWindow(View source) {
    onAttached();
  }

  @Override
  public void onViewDetachedFromWindow(View source) {
    onDetached();
  }

  private boolean isUserActing() {
    return userClicking || button.isPressed();
  }

  private void showEnabled(boolean enabled) {
    if (enabled ? disabledByOption : button.isEnabled()) {
      disabledByOption = !enabled;
      button.setEnabled(enabled);
    }
  }

  private void release() {
    onDetached();
    showEnabled(true);
    button.setTag(R.id.anyselect_binding, null);
    button.setOnCheckedChangeListener(null);
    button.setOnKeyListener(null);
    button.removeOnAttachStateChangeListener(this);
    button.setSaveEnabled(appsSaveEnabled);
    ViewCompat.setAccessibilityDelegate(button, appsDelegate);
  }
}
