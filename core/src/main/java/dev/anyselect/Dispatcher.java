package dev.anyselect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells views and listeners what requests did. Views repaint at once. Listeners hear from a queue,
 * so one that changes the selection cannot make another hear changes out of order.
 */
final class Dispatcher {
  private static final int MAX_DEPTH = 100;

  /** Stops listeners that answer each change with several, which would take ages to get deep. */
  private static final int MAX_ECHOES = 100_000;

  final ListenerList<SelectorGroup.OnChangeListener> changeListeners = new ListenerList<>();
  final ListenerList<SelectorGroup.OnRefusalListener> refusalListeners = new ListenerList<>();
  final ListenerList<SelectorGroup.OnCompletenessListener> completenessListeners =
      new ListenerList<>();

  private final SelectorGroup group;
  private final Watchers watchers;
  private final ArrayDeque<Event> queue = new ArrayDeque<>();
  private final List<Option> removed = new ArrayList<>();
  private final Failures failures = new Failures();

  private boolean busy;
  private boolean toldComplete;

  /** How many changes in a row, each made on hearing the last, led to the one being heard. */
  private int depth;

  private int echoes;

  Dispatcher(SelectorGroup group, Watchers watchers) {
    this.group = group;
    this.watchers = watchers;
  }

  void addCompletenessListener(SelectorGroup.OnCompletenessListener listener) {
    if (completenessListeners.snapshot().isEmpty()) {
      toldComplete = group.isComplete();
    }
    if (completenessListeners.add(listener)) {
      listener.onCompleteness(toldComplete);
    }
  }

  /** Lets go of the option's data once listeners have heard that it is gone. */
  void releaseLater(Option option) {
    if (option.data != null) {
      removed.add(option);
    }
  }

  void checkSettling() {
    if (depth >= MAX_DEPTH || (depth > 1 && ++echoes > MAX_ECHOES)) {
      throw new IllegalStateException(
          "Listeners keep changing the selection and never settle (the limit is "
              + MAX_DEPTH
              + " changes deep, or "
              + MAX_ECHOES
              + " in all). Have them check"
              + " change.isFromUser(), or use a Rule.");
    }
  }

  void commit(@Nullable Change change, boolean repaintAll, boolean restored) {
    if (change != null) {
      queue.add(new Event(change, changeListeners.snapshot(), depth + 1));
    }
    publish(null, change, repaintAll, restored);
  }

  void abandon(@Nullable Refusal refusal, boolean repaintAll) {
    if (refusal != null) {
      queue.add(new Event(refusal, Collections.emptyList(), depth + 1));
    }
    if (refusal != null || repaintAll) {
      publish(null, null, repaintAll, /* restored= */ false);
    }
  }

  void refresh(@Nullable Option option) {
    publish(option, null, option == null, /* restored= */ false);
  }

  void close() {
    changeListeners.clear();
    refusalListeners.clear();
    completenessListeners.clear();
    for (Section section : group.sections()) {
      for (Option option : section.options.all()) {
        releaseLater(option);
      }
    }
    refresh(null);
  }

  private void publish(
      @Nullable Option option, @Nullable Change change, boolean repaintAll, boolean restored) {
    boolean outermost = !busy;
    busy = true;
    try {
      boolean errorCleared = group.errors.clearMended(change);
      watchers.repaint(option, change, repaintAll || errorCleared, restored, failures);
    } catch (Throwable e) {
      failures.add(e);
    }
    if (outermost) {
      drain();
    }
  }

  private void drain() {
    do {
      Event event;
      while ((event = queue.poll()) != null) {
        depth = event.depth;
        if (event.news instanceof Change change) {
          deliver(change, event.listeners);
        } else {
          deliver((Refusal) event.news);
        }
      }
      deliverCompleteness();
    } while (!queue.isEmpty());
    while (!removed.isEmpty()) {
      Option option = removed.remove(removed.size() - 1);
      // The text is part of the answer, which a closed group still saves.
      String text = option.keptText();
      group.data.release(option, failures);
      option.putText(text);
    }
    if (!queue.isEmpty()) {
      drain(); // A close() changed the selection.
      return;
    }
    depth = 0;
    echoes = 0;
    busy = false;
    failures.rethrow();
  }

  private void deliver(Change change, List<SelectorGroup.OnChangeListener> listeners) {
    watchers.tell(change, failures);
    for (int i = 0; i < listeners.size(); i++) {
      try {
        if (changeListeners.stillHas(listeners, i)) {
          listeners.get(i).onChange(change);
        }
      } catch (Throwable e) {
        failures.add(e);
      }
    }
  }

  private void deliver(Refusal refusal) {
    watchers.tell(refusal, failures);
    refusalListeners.tellEach(listener -> listener.onRefusal(refusal), failures);
  }

  private void deliverCompleteness() {
    try {
      if (!completenessListeners.snapshot().isEmpty() && toldComplete != group.isComplete()) {
        boolean complete = !toldComplete;
        toldComplete = complete;
        completenessListeners.tellEach(listener -> listener.onCompleteness(complete), failures);
      }
    } catch (Throwable e) {
      failures.add(e);
    }
  }

  /** A {@link Change} with the listeners at the time of its commit, or a {@link Refusal}. */
  private static final class Event {
    final Object news;
    final List<SelectorGroup.OnChangeListener> listeners;
    final int depth;

    Event(Object news, List<SelectorGroup.OnChangeListener> listeners, int depth) {
      this.news = news;
      this.listeners = listeners;
      this.depth = depth;
    }
  }
}
