package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Listeners that may be added and removed while they are being called. */
final class ListenerList<L> {
  private List<L> listeners = Collections.emptyList();

  /** Returns false if the listener was there already. */
  boolean add(L listener) {
    if (listeners.contains(Objects.requireNonNull(listener, "listener is null"))) {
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

  List<L> snapshot() {
    return listeners;
  }

  /** Whether a listener in an earlier snapshot has not been removed since. */
  @SuppressWarnings("ReferenceEquality") // The same list means that nothing has changed.
  boolean stillHas(List<L> snapshot, int index) {
    return snapshot == listeners || listeners.contains(snapshot.get(index));
  }

  void tellEach(Call<L> call, Failures failures) {
    List<L> snapshot = listeners;
    for (int i = 0; i < snapshot.size(); i++) {
      try {
        if (stillHas(snapshot, i)) {
          call.on(snapshot.get(i));
        }
      } catch (Throwable e) {
        failures.add(e);
      }
    }
  }

  interface Call<L> {
    void on(L listener);
  }
}
