package dev.anyselect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entry point for all edits. It opens a {@link Request}, then commits or rolls it back. */
final class RequestRunner {
  private final SelectorGroup group;
  private @Nullable Request open;

  RequestRunner(SelectorGroup group) {
    this.group = group;
  }

  boolean isOpen() {
    return open != null;
  }

  /**
   * Runs an edit as a request, or as part of the open batch. Returns whether it made a change.
   *
   * @param what names the edited object in exception messages
   */
  boolean run(Object what, Request.Edit edit) {
    checkChangeable(what);
    return runUnchecked(edit);
  }

  boolean runUnchecked(Request.Edit edit) {
    if (open != null) {
      return open.join(edit);
    }
    return runAlone(edit, /* keepAddedOptions= */ true);
  }

  private boolean runAlone(Request.Edit edit, boolean keepAddedOptions) {
    Request request = open();
    Reason reason;
    Change change;
    try {
      edit.applyTo(request);
      reason = conclude(request);
      change = reason == null ? changeOf(request) : null;
      if (change != null || reason != null) {
        group.dispatcher.checkSettling();
      }
    } catch (Throwable e) {
      abandon(request, keepAddedOptions);
      throw e;
    }
    if (reason != null) {
      group.dispatcher.enqueue(request.refusalFor(reason));
      abandon(request, keepAddedOptions);
      return false;
    }
    if (change != null && change.isFromUser()) {
      group.dispatcher.enqueueForWatchers(
          each -> each.onUserRequest(request.requester.requestedOption(), change));
    }
    if (change != null && propose(request, change)) {
      abandon(request, keepAddedOptions);
      return false;
    }
    request.transaction.commit();
    open = null;
    group.dispatcher.publish(
        change, request.refusedKeys(), request.invalidations, request.transaction.conditions);
    return change != null;
  }

  /** Does a dry run of an edit. Inside another request it cannot, and returns true. */
  boolean wouldAccept(Request.Edit edit) {
    return open != null || dryRun(edit, (request, reason) -> reason == null);
  }

  Proposal preview(Object what, Request.Edit edit) {
    checkChangeable(what);
    checkNoBatch("preview");
    return dryRun(
        edit, (request, reason) -> new Proposal(reason == null ? changeOf(request) : null, reason));
  }

  void checkChangeable(Object what) {
    String objection = group.watchers.threadCheck.objection();
    if (objection == null && group.isClosed()) {
      objection = "the group is closed. Make a new one.";
    } else if (objection == null
        && open != null
        && (open.modes.isRunning() || open.rules.isRunning())) {
      objection = "a mode or rule is running. Edit its draft, or use a listener.";
    }
    if (objection != null) {
      throw new IllegalStateException("Cannot change '" + what + "': " + objection);
    }
  }

  void checkNoBatch(String method) {
    if (open != null) {
      throw new IllegalStateException("Call " + method + " outside any batch, mode or rule.");
    }
  }

  private <T> T dryRun(Request.Edit edit, Outcome<T> outcome) {
    Request request = open();
    try {
      edit.applyTo(request);
      return outcome.of(request, conclude(request));
    } finally {
      rollBack(request);
    }
  }

  /** Queues a user's change for its sections' proposal listeners. Returns whether there are any. */
  private boolean propose(Request request, Change change) {
    Set<Section.OnProposalListener> listeners = null;
    List<Section> asked = request.requester.userSections(change);
    for (int i = 0; i < asked.size(); i++) {
      Section.OnProposalListener listener = asked.get(i).getOnProposalListener();
      if (listener != null) {
        listeners = listeners != null ? listeners : new LinkedHashSet<>();
        listeners.add(listener);
      }
    }
    if (listeners != null) {
      group.dispatcher.enqueue(new Proposal(change, null), listeners);
    }
    return listeners != null;
  }

  private Request open() {
    open = new Request(group);
    open.transaction.conditions.setActive(false);
    return open;
  }

  private @Nullable Reason conclude(Request request) {
    request.transaction.conditions.setActive(true);
    return new RequestSteps(group, request).run();
  }

  private @Nullable Change changeOf(Request request) {
    Difference difference = request.transaction.since(0);
    if (!difference.changes(group.answers)) {
      return null;
    }
    for (int i = 0; i < difference.moved.size(); i++) {
      request.invalidations.section(
          difference.moved.get(i).option.section); // Its ranks may differ.
    }
    return new Change(difference, request.requester.isUser());
  }

  private void rollBack(Request request) {
    request.transaction.rollBackTo(0);
    group.statuses.clearInvalidations();
    request.transaction.conditions.setActive(false);
    open = null;
  }

  /**
   * Rolls a request back. Sections and options created by name stay, because the app may refer to
   * them. A second request processes those, and publishing it dispatches the queued events.
   */
  private void abandon(Request request, boolean keepAddedOptions) {
    rollBack(request);
    if (keepAddedOptions) {
      runAlone(
          next -> {
            next.invalidations.group = request.invalidations.group;
            for (Option option : request.structure().addedOptions) {
              next.options().onAdded(option);
            }
          },
          /* keepAddedOptions= */ false);
    }
  }

  private interface Outcome<T> {
    T of(Request request, @Nullable Reason reason);
  }
}
