package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.view.View;
import org.jspecify.annotations.Nullable;

/** A view's saved state: its superclass's, and a bundle of its own. */
final class ViewState extends View.BaseSavedState {
  public static final Creator<ViewState> CREATOR =
      new Creator<>() {
        @Override
        public ViewState createFromParcel(Parcel source) {
          return new ViewState(source);
        }

        @Override
        public ViewState[] newArray(int size) {
          return new ViewState[size];
        }
      };

  private final Bundle values;

  ViewState(@Nullable Parcelable superState, Bundle values) {
    super(superState == null ? EMPTY_STATE : superState);
    this.values = values;
  }

  private ViewState(Parcel source) {
    super(source);
    values = requireNonNull(source.readBundle(ViewState.class.getClassLoader()));
  }

  static ViewState ofFlag(@Nullable Parcelable superState, String name, boolean value) {
    Bundle values = new Bundle();
    values.putBoolean(name, value);
    return new ViewState(superState, values);
  }

  /** Returns the values in a state, or none if another kind of view with this id saved it. */
  static Bundle valuesOf(@Nullable Parcelable state) {
    return state instanceof ViewState ours ? ours.values : Bundle.EMPTY;
  }

  static @Nullable Parcelable superOf(@Nullable Parcelable state) {
    return state instanceof ViewState ours ? ours.getSuperState() : state;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    super.writeToParcel(out, flags);
    out.writeBundle(values);
  }
}
