package dev.anyselect.view;

import android.os.Bundle;
import android.os.Parcelable;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a view's saved state in a {@link Bundle}. A class of our own would crash the usual
 * subclass, whose {@code BaseSavedState(Parcel)} can load only the framework's classes.
 */
final class ViewState {
  private static final String SUPER = "anyselect.super";

  private ViewState() {}

  static Bundle of(@Nullable Parcelable superState, Bundle values) {
    values.putParcelable(SUPER, superState);
    return values;
  }

  static Bundle ofFlag(@Nullable Parcelable superState, String name, boolean value) {
    Bundle values = new Bundle();
    values.putBoolean(name, value);
    return of(superState, values);
  }

  /** Returns the values in a state, or none if another kind of view with this id saved it. */
  static Bundle valuesOf(@Nullable Parcelable state) {
    return state instanceof Bundle values ? values : Bundle.EMPTY;
  }

  static @Nullable Parcelable superOf(@Nullable Parcelable state) {
    return state instanceof Bundle values
        ? androidx.core.os.BundleCompat.getParcelable(values, SUPER, Parcelable.class)
        : state;
  }
}
