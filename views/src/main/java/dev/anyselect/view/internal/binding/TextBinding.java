package dev.anyselect.view.internal.binding;

import android.text.Editable;
import android.text.TextUtils;
import android.text.TextWatcher;
import android.text.method.KeyListener;
import android.view.View;
import android.view.ViewGroup;
import android.view.inputmethod.InputMethodManager;
import android.widget.EditText;
import androidx.annotation.RestrictTo;
import dev.anyselect.Change;
import dev.anyselect.Option;
import dev.anyselect.Watcher;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/** Keeps a text field and an option's {@linkplain Option#getText text} in sync. */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class TextBinding extends Watcher implements TextWatcher {
  private final EditText field;
  private final boolean appsSaveEnabled;
  private @Nullable Option option;
  private boolean settingText;
  private boolean disabledByOption;

  /** The field's key listener, which is removed from it while the section is read-only. */
  private @Nullable KeyListener savedKeyListener;

  private int savedInputType;

  private TextBinding(EditText field) {
    this.field = field;
    appsSaveEnabled = field.isSaveFromParentEnabled();
  }

  public static void bind(EditText field, Option option) {
    TextBinding binding = (TextBinding) field.getTag(R.id.anyselect_binding);
    if (binding == null) {
      binding = new TextBinding(field);
      field.setTag(R.id.anyselect_binding, binding);
      field.addTextChangedListener(binding);
      field.setSaveFromParentEnabled(false);
    }
    ViewLifecycles.onBound(field);
    binding.option = option;
    binding.watch(option);
    binding.onRepaint(/* restored= */ true);
  }

  public static void unbind(EditText field) {
    if (field.getTag(R.id.anyselect_binding) instanceof TextBinding binding) {
      binding.stopWatching();
      binding.showEnabled(true);
      binding.showReadOnly(false);
      field.removeTextChangedListener(binding);
      field.setTag(R.id.anyselect_binding, null);
      field.setSaveFromParentEnabled(binding.appsSaveEnabled);
    }
  }

  @Override
  protected void onRepaint(boolean restored) {
    if (option != null && !ViewLifecycles.isHostDestroyed(field)) {
      showEnabled(option.isEnabled());
      showReadOnly(option.getSection().isReadOnly());
      show(option.getTypedText());
    }
  }

  @Override
  protected void onSelectionChange(boolean selected, Change change) {
    if (!selected && field.hasFocus()) {
      dropFocus(field);
    }
  }

  @Override
  public void afterTextChanged(Editable text) {
    if (!settingText && option != null && !option.isRemoved()) {
      option.setText(text.toString());
      if (field.hasFocus() && text.length() > 0 && !option.isSelected()) {
        option.choose();
      }
    }
  }

  @Override
  public void beforeTextChanged(CharSequence text, int start, int count, int after) {}

  @Override
  public void onTextChanged(CharSequence text, int start, int before, int count) {}

  private void showEnabled(boolean enabled) {
    if (enabled ? disabledByOption : field.isEnabled()) {
      disabledByOption = !enabled;
      field.setEnabled(enabled);
    }
  }

  private void showReadOnly(boolean readOnly) {
    KeyListener current = field.getKeyListener();
    if (readOnly && current != null) {
      savedKeyListener = current;
      savedInputType = field.getInputType();
      field.setKeyListener(null);
    } else if (!readOnly && savedKeyListener != null) {
      // A key listener restores only part of the input type. Keep one that the app has set since.
      if (current == null) {
        field.setKeyListener(savedKeyListener);
        field.setRawInputType(savedInputType);
        keyboardOf(field).restartInput(field);
      }
      savedKeyListener = null;
    }
  }

  private static InputMethodManager keyboardOf(View field) {
    return field.getContext().getSystemService(InputMethodManager.class);
  }

  private void show(String text) {
    if (!TextUtils.equals(field.getText(), text)) {
      settingText = true;
      field.setText(text);
      settingText = false;
    }
  }

  /** Takes the focus from a text field in {@code parent}, unless it is this option's own. */
  public static void leaveOtherField(ViewGroup parent, @Nullable Option option) {
    if (parent.findFocus() instanceof EditText field
        && !(field.getTag(R.id.anyselect_binding) instanceof TextBinding own
            && own.option == option)) {
      dropFocus(field);
    }
  }

  private static void dropFocus(View field) {
    keyboardOf(field).hideSoftInputFromWindow(field.getWindowToken(), 0);
    // Before API 28, clearFocus gives focus to the first focusable view, often this one.
    if (field.getRootView() instanceof ViewGroup root) {
      int focusability = root.getDescendantFocusability();
      root.setDescendantFocusability(ViewGroup.FOCUS_BLOCK_DESCENDANTS);
      field.clearFocus();
      root.setDescendantFocusability(focusability);
    }
  }
}
