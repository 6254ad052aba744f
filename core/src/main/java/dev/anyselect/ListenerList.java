package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Listeners that may be added and removed while they are being called. */
final class ListenerList<L> {
  interface Call<L> {
    void on(L listener);
  }

  /** Copied on write. */
  private List<L> listeners = Collections.emptyList();

  /** Returns false if the listener was there already. */
  boolean add(L listener) {
    if (listeners.contains(requireNonNull(listener, "listener is null"))) {
      return false;
    }
    listeners = new ArrayList<>(listeners);
    return listeners.add(listener);
  }

  void remove(L listener) {
    listeners = new ArrayList<>(listeners);
    listeners.remove(listener);
  }

  void clear() {
    listeners = Collections.emptyList();
  }

  boolean isEmpty() {
    return listeners.isEmpty();
  }

  List<L> snapshot() {
    return listeners;
  }

  /** Calls the listeners in {@code snapshot} that have not been removed since it was taken. */
  @SuppressWarnings("ReferenceEquality") // The same list means that nothing has changed.
  void dispatch(List<L> snapshot, Call<L> call, Failures failures) {
    for (int i = 0; i < snapshot.size(); i++) {
      try {
        if (snapshot == listeners || listeners.contains(snapshot.get(i))) {
          call.on(snapshot.get(i));
        }
      } catch (Throwable e) {
        failures.add(e);
      }
    }
  }
}
