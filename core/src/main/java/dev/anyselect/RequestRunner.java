package dev.anyselect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one way in: opens a {@link Request}, then commits it whole or takes it back whole. */
final class RequestRunner {
  private final SelectorGroup group;
  private @Nullable Request open;

  RequestRunner(SelectorGroup group) {
    this.group = group;
  }

  boolean isOpen() {
    return open != null;
  }

  boolean isInAppCode() {
    return open != null && open.isInAppCode();
  }

  /** Runs an edit as a request, or as part of the open batch. Returns whether it made a change. */
  boolean run(Request.Edit edit) {
    if (open != null) {
      return open.join(edit);
    }
    return run(edit, /* mayFollowUp= */ true);
  }

  private boolean run(Request.Edit edit, boolean mayFollowUp) {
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
      abandon(request, mayFollowUp);
      throw e;
    }
    if (reason != null) {
      group.dispatcher.enqueue(request.refusalFor(reason));
      abandon(request, mayFollowUp);
      return false;
    }
    if (change != null && change.isFromUser()) {
      group.dispatcher.enqueueForWatchers(each -> each.onUserRequest(request.subject(), change));
    }
    if (change != null && propose(request, change)) {
      abandon(request, mayFollowUp);
      return false;
    }
    request.transaction.commit();
    open = null;
    group.dispatcher.publish(change, request);
    return change != null;
  }

  /** Tries an edit and takes it back. Inside another request there is no finished state to try. */
  boolean wouldAccept(Request.Edit edit) {
    return open != null || tryOut(edit, (request, reason) -> reason == null);
  }

  Proposal preview(Request.Edit edit) {
    return tryOut(
        edit, (request, reason) -> new Proposal(reason == null ? changeOf(request) : null, reason));
  }

  private <T> T tryOut(Request.Edit edit, Outcome<T> outcome) {
    Request request = open();
    try {
      edit.applyTo(request);
      return outcome.of(request, conclude(request));
    } finally {
      takeBack(request);
    }
  }

  /** Hands a user's change to the owners of its sections, and returns whether there are any. */
  private boolean propose(Request request, Change change) {
    Set<Section.OnProposalListener> owners = null;
    List<Section> asked = request.askedByUser(change);
    for (int i = 0; i < asked.size(); i++) {
      Section.OnProposalListener owner = asked.get(i).proposalListener();
      if (owner != null) {
        owners = owners != null ? owners : new LinkedHashSet<>();
        owners.add(owner);
      }
    }
    if (owners != null) {
      group.dispatcher.enqueue(new Proposal(change, null), owners);
    }
    return owners != null;
  }

  private Request open() {
    open = new Request(group);
    open.transaction.conditions.setActive(false);
    return open;
  }

  private static @Nullable Reason conclude(Request request) {
    request.transaction.conditions.setActive(true);
    return request.conclude();
  }

  private @Nullable Change changeOf(Request request) {
    Difference difference = request.transaction.since(0);
    if (!difference.changes(group.selection)) {
      return null;
    }
    for (int i = 0; i < difference.moved.size(); i++) {
      request.invalidations.section(
          difference.moved.get(i).option.section); // Its ranks may differ.
    }
    return new Change(difference, request.isFromUser());
  }

  private void takeBack(Request request) {
    request.transaction.rollBackTo(0);
    request.transaction.conditions.setActive(false);
    open = null;
  }

  /**
   * Takes a request back. Sections and options that were asked for by name stay, as the app holds
   * them now. A second request sees to those, and in publishing it delivers whatever is queued.
   */
  private void abandon(Request request, boolean mayFollowUp) {
    takeBack(request);
    if (mayFollowUp) {
      run(
          next -> {
            next.invalidations.group = request.invalidations.group;
            for (Option option : request.structure().addedOptions) {
              next.structure().onAdded(option);
            }
          },
          /* mayFollowUp= */ false);
    }
  }

  private interface Outcome<T> {
    T of(Request request, @Nullable Reason reason);
  }
}
