package dev.anyselect;

import dev.anyselect.internal.ConditionCache;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Dispatches the results of requests. Views are updated immediately. Listener calls are queued, so
 * changes arrive in commit order even if a listener changes the selection.
 */
final class Dispatcher {
  private static final int MAX_DEPTH = 100;

  /** Stops listeners that make several changes per change, and so reach MAX_DEPTH too slowly. */
  private static final int MAX_REENTRANT_CHANGES = 100_000;

  final ListenerList<SelectorGroup.OnChangeListener> changeListeners = new ListenerList<>();
  final ListenerList<SelectorGroup.OnRefusalListener> refusalListeners = new ListenerList<>();
  final ListenerList<SelectorGroup.OnTextListener> textListeners = new ListenerList<>();
  final ListenerList<SelectorGroup.OnCompletenessListener> completenessListeners =
      new ListenerList<>();

  private final SelectorGroup group;
  private final Queue<Event> queue = new ArrayDeque<>();
  private final Failures failures = new Failures();
  private boolean busy;
  private boolean reportedComplete;
  private boolean completenessStale;

  /** The length of the chain of listener-made changes that led to the current event. */
  private int depth;

  private int reentrantChanges;

  Dispatcher(SelectorGroup group) {
    this.group = group;
  }

  void addCompletenessListener(SelectorGroup.OnCompletenessListener listener) {
    if (completenessListeners.isEmpty()) {
      reportedComplete = group.statuses.isComplete(/* inDraft= */ false);
    }
    if (completenessListeners.add(listener)) {
      listener.onCompleteness(reportedComplete);
    }
  }

  void removeAllListeners() {
    changeListeners.clear();
    refusalListeners.clear();
    textListeners.clear();
    completenessListeners.clear();
  }

  void checkSettling() {
    if (depth >= MAX_DEPTH || (depth > 1 && ++reentrantChanges > MAX_REENTRANT_CHANGES)) {
      throw new IllegalStateException(
          "Listeners keep changing the selection and never settle (the limit is "
              + MAX_DEPTH
              + " changes deep, or "
              + MAX_REENTRANT_CHANGES
              + " in all). Have them check change.isFromUser(), or use a Rule.");
    }
  }

  /** Queues a refusal, to be dispatched by the next {@link #publish}. */
  void enqueue(Refusal refusal) {
    enqueue(
        () -> {
          group.watchers.dispatch(refusal, failures);
          refusalListeners.dispatch(
              refusalListeners.snapshot(), listener -> listener.onRefusal(refusal), failures);
        });
  }

  /** Queues a call to the watchers of the whole group. */
  void enqueueForWatchers(ListenerList.Call<Watcher> call) {
    enqueue(() -> group.watchers.dispatchToGroup(call, failures));
  }

  void enqueue(Proposal proposal, Iterable<Section.OnProposalListener> listeners) {
    enqueue(
        () -> {
          for (Section.OnProposalListener listener : listeners) {
            try {
              listener.onProposal(proposal);
            } catch (Throwable e) {
              failures.add(e);
            }
          }
        });
  }

  /** Updates the views after a commit. Then drains the queue, unless the call is reentrant. */
  void publish(
      @Nullable Change change,
      List<Refusal> refusedKeys,
      Invalidations invalidations,
      ConditionCache conditions) {
    if (change != null) {
      List<SelectorGroup.OnChangeListener> listeners = changeListeners.snapshot();
      enqueue(
          () -> {
            group.watchers.dispatch(change, failures);
            changeListeners.dispatch(listeners, listener -> listener.onChange(change), failures);
          });
    }
    for (Refusal refusal : refusedKeys) {
      enqueue(refusal);
    }
    enqueueNotices();
    boolean outermost = !busy;
    busy = true;
    completenessStale |= change != null || !invalidations.isEmpty();
    SelectAllCounter.update(invalidations.options, failures);
    if (change != null) {
      SelectAllCounter.update(change.getAdded(), failures);
      SelectAllCounter.update(change.getRemoved(), failures);
    }
    group.repainter.repaint(change, invalidations, failures);
    conditions.setActive(false);
    if (outermost) {
      drain();
    }
  }

  private void enqueue(Runnable delivery) {
    queue.add(new Event(delivery, depth + 1));
  }

  private void enqueueNotices() {
    List<SelectorGroup.OnTextListener> listeners = textListeners.snapshot();
    for (Option option : group.notices.takeTexts()) {
      enqueue(
          () -> textListeners.dispatch(listeners, each -> each.onTextChanged(option), failures));
    }
    List<Section> errors = group.notices.takeErrors();
    if (!errors.isEmpty()) {
      enqueueForWatchers(watcher -> watcher.onErrors(new ArrayList<>(errors)));
    }
    for (Section section : group.notices.takeRemovedSections()) {
      enqueue(() -> group.watchers.forgetIfRemoved(section));
    }
  }

  private void drain() {
    do {
      for (Event event; (event = queue.poll()) != null; ) {
        depth = event.depth;
        event.delivery.run();
      }
      dispatchCompleteness();
      if (queue.isEmpty()) {
        group.data.closeReleased(failures);
      }
    } while (!queue.isEmpty() || completenessStale);
    depth = 0;
    reentrantChanges = 0;
    busy = false;
    failures.rethrow();
  }

  private void dispatchCompleteness() {
    boolean due = completenessStale && !completenessListeners.isEmpty();
    completenessStale = false;
    try {
      if (due && reportedComplete != group.statuses.isComplete(/* inDraft= */ false)) {
        depth++; // A listener can change completeness again without changing any answer.
        checkSettling();
        boolean complete = !reportedComplete;
        reportedComplete = complete;
        completenessListeners.dispatch(
            completenessListeners.snapshot(),
            listener -> listener.onCompleteness(complete),
            failures);
      }
    } catch (Throwable e) {
      failures.add(e);
    }
  }

  private static final class Event {
    final Runnable delivery;
    final int depth;

    Event(Runnable delivery, int depth) {
      this.delivery = delivery;
      this.depth = depth;
    }
  }
}
