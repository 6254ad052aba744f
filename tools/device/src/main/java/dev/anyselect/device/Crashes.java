package dev.anyselect.device;

import android.annotation.SuppressLint;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Turns an uncaught exception into a failure. On a phone, an exception in a coroutine or on another
 * thread ends the app. A JVM only prints it, so a test would pass.
 */
final class Crashes {
  private static final Queue<Throwable> uncaught = new ConcurrentLinkedQueue<>();

  private Crashes() {}

  /** Starts recording. Each of Robolectric's sandboxes has its own copy of this class. */
  @SuppressLint("DefaultUncaughtExceptionDelegation") // An earlier sandbox must not get these too.
  static void record() {
    Thread.setDefaultUncaughtExceptionHandler((thread, exception) -> uncaught.add(exception));
  }

  /** Throws if any exception has gone uncaught since the last call. */
  static void rethrow() {
    Throwable first = uncaught.poll();
    if (first != null) {
      uncaught.clear();
      throw new AssertionError("The app has crashed: " + first, first);
    }
  }
}
