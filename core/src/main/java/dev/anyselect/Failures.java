package dev.anyselect;

import org.jspecify.annotations.Nullable;

/** Collects exceptions from app callbacks, so that the remaining callbacks still run. */
final class Failures {
  private static final int MAX_SUPPRESSED = 10;

  private @Nullable Throwable first;

  void add(Throwable failure) {
    if (first == null) {
      first = failure;
    } else if (!first.equals(failure) && first.getSuppressed().length < MAX_SUPPRESSED) {
      first.addSuppressed(failure);
    }
  }

  /** Throws the first exception, if there was one, and resets. */
  void rethrow() {
    Throwable failure = first;
    first = null;
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw new IllegalStateException("A listener or a close() failed: " + failure, failure);
    }
  }
}
