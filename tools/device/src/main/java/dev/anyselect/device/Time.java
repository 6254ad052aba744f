package dev.anyselect.device;

import static org.robolectric.Shadows.shadowOf;

import android.os.Looper;
import java.time.Duration;
import org.robolectric.shadows.ShadowChoreographer;
import org.robolectric.shadows.ShadowLooper;

/** The device's clock, which stands still until it is moved. */
public final class Time {
  private static final int FRAME_MILLIS = 16;

  private Time() {}

  /**
   * Runs the main thread for this long, frame by frame.
   *
   * @throws AssertionError if an exception has gone uncaught, on any thread or in a coroutine
   */
  public static void pass(long millis) {
    Crashes.record();
    ShadowChoreographer.setPaused(true);
    ShadowChoreographer.setFrameDelay(Duration.ofMillis(FRAME_MILLIS));
    ShadowLooper looper = shadowOf(Looper.getMainLooper());
    for (long left = millis; left > 0; left -= FRAME_MILLIS) {
      looper.idleFor(Duration.ofMillis(Math.min(left, FRAME_MILLIS)));
    }
    looper.idle();
    Crashes.rethrow();
  }

  /** Runs long enough for layout and for any short animation to end. */
  public static void settle() {
    pass(600);
  }
}
