package dev.anyselect.gallery;

import android.text.TextWatcher;

/** A {@link TextWatcher} that a lambda can be. */
interface AfterTextChanged extends TextWatcher {
  @Override
  default void beforeTextChanged(CharSequence text, int start, int count, int after) {}

  @Override
  default void onTextChanged(CharSequence text, int start, int before, int count) {}
}
