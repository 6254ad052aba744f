package dev.anyselect.view.look;

import android.os.Bundle;
import android.view.View;
import android.widget.EditText;
import androidx.savedstate.SavedStateRegistry;
import androidx.savedstate.SavedStateRegistryOwner;
import dev.anyselect.Option;
import dev.anyselect.view.internal.binding.ViewLifecycles;
import org.jspecify.annotations.Nullable;

/**
 * Gives a row's text field its focus and cursor back after the activity is recreated. The framework
 * does that only for a view with a unique id, outside a list, so this saves them under the option.
 */
final class FieldFocus implements View.OnAttachStateChangeListener {
  private static final String KEY = "dev.anyselect.focus/";
  private static final String START = "start";
  private static final String END = "end";

  private final EditText field;
  private final SavedStateRegistry registry;

  /** The key for the field's option, or null while it has none. */
  private @Nullable String key;

  /** The key under which the field is being saved, which it is only while it has focus. */
  private @Nullable String registeredKey;

  private FieldFocus(EditText field, SavedStateRegistry registry) {
    this.field = field;
    this.registry = registry;
  }

  /** Returns null if the field's activity has no registry to save it in. */
  static @Nullable FieldFocus install(EditText field) {
    if (!(ViewLifecycles.activityOf(field.getContext()) instanceof SavedStateRegistryOwner owner)) {
      return null;
    }
    FieldFocus focus = new FieldFocus(field, owner.getSavedStateRegistry());
    field.addOnAttachStateChangeListener(focus);
    field.setOnFocusChangeListener((view, hasFocus) -> focus.register());
    return focus;
  }

  /** Call this once the field shows the option's text. */
  void setOption(@Nullable Option option) {
    key = option == null ? null : KEY + option.getSection().getName() + '/' + option.getKey();
    if (field.isAttachedToWindow()) {
      onViewAttachedToWindow(field);
    }
  }

  @Override
  public void onViewAttachedToWindow(View view) {
    Bundle saved =
        key != null && registry.isRestored() ? registry.consumeRestoredStateForKey(key) : null;
    // A list may show the row much later, when the user has gone on to another control.
    View focused = saved == null ? null : field.getRootView().findFocus();
    if (saved != null && (focused == null || !focused.isClickable()) && field.requestFocus()) {
      field.setSelection(offset(saved, START), offset(saved, END));
    }
    register();
  }

  @Override
  public void onViewDetachedFromWindow(View view) {
    unregister();
  }

  private int offset(Bundle saved, String name) {
    return Math.max(0, Math.min(saved.getInt(name), field.length()));
  }

  private void register() {
    unregister();
    if (key != null && field.hasFocus() && field.isAttachedToWindow()) {
      registeredKey = key;
      registry.unregisterSavedStateProvider(key); // A dialog may show the same option.
      registry.registerSavedStateProvider(key, this::save);
    }
  }

  private void unregister() {
    if (registeredKey != null) {
      registry.unregisterSavedStateProvider(registeredKey);
      registeredKey = null;
    }
  }

  private Bundle save() {
    Bundle state = new Bundle();
    state.putInt(START, field.getSelectionStart());
    state.putInt(END, field.getSelectionEnd());
    return state;
  }
}
