package dev.anyselect.view.internal.state;

import android.os.Bundle;
import android.os.Parcelable;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a view's saved state in a {@link Bundle}. A custom {@code Parcelable} would crash a typical
 * subclass, because {@code BaseSavedState(Parcel)} can load only framework classes.
 */
@SuppressWarnings("deprecation") // The typed getters need API 33, and are faulty there.
public final class ViewState {
  private static final String SUPER = "anyselect.super";

  private ViewState() {}

  public static Bundle of(@Nullable Parcelable superState, Bundle values) {
    values.putParcelable(SUPER, superState);
    return values;
  }

  public static Bundle ofFlag(@Nullable Parcelable superState, String name, boolean value) {
    Bundle values = new Bundle();
    values.putBoolean(name, value);
    return of(superState, values);
  }

  /** Returns the values in a state, or none if another kind of view with this id saved it. */
  public static Bundle valuesOf(@Nullable Parcelable state) {
    return state instanceof Bundle values ? values : Bundle.EMPTY;
  }

  public static @Nullable Parcelable superOf(@Nullable Parcelable state) {
    return state instanceof Bundle values ? values.getParcelable(SUPER) : state;
  }
}
