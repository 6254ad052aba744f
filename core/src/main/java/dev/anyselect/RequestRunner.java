package dev.anyselect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one way in: opens a {@link Request}, then commits it whole or takes it back whole. */
final class RequestRunner {
  private final SelectorGroup group;
  private final Selection selection;
  private final RuleIndex rules;
  private final PendingAnswers waiting;
  private final Defaults defaults;
  private final SectionStatuses statuses;
  private final Dispatcher dispatcher;
  private @Nullable Request open;

  RequestRunner(
      SelectorGroup group,
      Selection selection,
      RuleIndex rules,
      PendingAnswers waiting,
      Defaults defaults,
      SectionStatuses statuses,
      Dispatcher dispatcher) {
    this.group = group;
    this.selection = selection;
    this.rules = rules;
    this.waiting = waiting;
    this.defaults = defaults;
    this.statuses = statuses;
    this.dispatcher = dispatcher;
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
    Request request = open();
    Reason reason;
    Change change;
    try {
      edit.applyTo(request);
      reason = request.conclude();
      change = reason == null ? changeOf(request) : null;
      if (change != null || reason != null) {
        dispatcher.checkSettling();
      }
    } catch (Throwable e) {
      abandon(request);
      throw e;
    }
    if (reason != null) {
      dispatcher.enqueue(request.refusalFor(reason));
      abandon(request);
      return false;
    }
    if (change != null && propose(request, change)) {
      abandon(request);
      return false;
    }
    request.transaction.commit();
    open = null;
    dispatcher.publish(change, request.leftOut(), request.invalidations);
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
      return outcome.of(request, request.conclude());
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
      dispatcher.enqueue(new Proposal(change, null), owners);
    }
    return owners != null;
  }

  private Request open() {
    open = new Request(group, selection, rules, waiting, defaults, statuses);
    return open;
  }

  private @Nullable Change changeOf(Request request) {
    Difference difference = request.transaction.since(0);
    if (!difference.changes(selection)) {
      return null;
    }
    for (int i = 0; i < difference.moved.size(); i++) {
      request.invalidations.section(difference.moved.get(i).option.section); // Its ranks may differ.
    }
    return new Change(difference, request.isFromUser());
  }

  private void takeBack(Request request) {
    request.transaction.rollBackTo(0);
    open = null;
  }

  /**
   * Takes a request back. Sections and options that were asked for by name stay, as the app holds
   * them now. A second request sees to those, and in publishing it delivers whatever is queued.
   */
  private void abandon(Request request) {
    takeBack(request);
    run(
        next -> {
          if (request.invalidations.isGroup()) {
            next.invalidations.group();
          }
          for (Option option : request.addedOptions()) {
            next.structure().onAdded(option);
          }
        });
  }

  private interface Outcome<T> {
    T of(Request request, @Nullable Reason reason);
  }
}
