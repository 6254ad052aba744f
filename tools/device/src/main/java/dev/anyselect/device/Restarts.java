package dev.anyselect.device;

import android.app.Activity;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.Parcel;
import android.view.View;
import java.util.concurrent.atomic.AtomicInteger;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.util.ReflectionHelpers;

/** Does to an activity what the system does. */
public final class Restarts {
  private Restarts() {}

  /** Turns the device a quarter, which recreates the activity. */
  public static void rotate(ActivityController<? extends Activity> controller) {
    Configuration now = controller.get().getResources().getConfiguration();
    boolean upright = now.orientation == Configuration.ORIENTATION_PORTRAIT;
    RuntimeEnvironment.setQualifiers(upright ? "+land" : "+port");
    controller.configurationChange().visible();
    Time.settle();
  }

  /** Sets what {@link View#generateViewId} returns next, which differs from process to process. */
  public static void setNextGeneratedId(int id) {
    ReflectionHelpers.<AtomicInteger>getStaticField(View.class, "sNextGeneratedId").set(id);
  }

  /** Stops the activity and starts another with nothing but the bytes of its saved state. */
  public static <A extends Activity> ActivityController<A> killAndRestore(
      ActivityController<A> controller) {
    return restore(controller, save(controller));
  }

  /** Stops the activity and returns its saved state as the system would carry it. */
  public static byte[] save(ActivityController<? extends Activity> controller) {
    Bundle state = new Bundle();
    controller.pause().stop().saveInstanceState(state);
    Parcel parcel = Parcel.obtain();
    parcel.writeBundle(state);
    byte[] bytes = parcel.marshall();
    parcel.recycle();
    return bytes;
  }

  /**
   * Starts a new activity like a stopped one, from saved bytes. The old one only loses its window:
   * a process that is killed gets no {@code onDestroy}.
   */
  public static <A extends Activity> ActivityController<A> restore(
      ActivityController<A> stopped, byte[] bytes) {
    A old = stopped.get();
    Windows.of(old).forEach(old.getWindowManager()::removeViewImmediate);
    Parcel parcel = Parcel.obtain();
    parcel.unmarshall(bytes, 0, bytes.length);
    parcel.setDataPosition(0);
    Bundle state = parcel.readBundle(old.getClassLoader());
    parcel.recycle();
    @SuppressWarnings("unchecked") // It is the class of an A.
    Class<A> type = (Class<A>) old.getClass();
    ActivityController<A> next = Robolectric.buildActivity(type, old.getIntent()).setup(state);
    Time.settle();
    return next;
  }
}
