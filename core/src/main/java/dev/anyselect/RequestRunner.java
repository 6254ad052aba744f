package dev.anyselect;

import org.jspecify.annotations.Nullable;

/** The one way in: opens a {@link Request}, then commits it whole or takes it back whole. */
final class RequestRunner {
  private final SelectorGroup group;
  private final Selection selection;
  private final RuleIndex rules;
  private final WaitingAnswers waiting;
  private final Defaults defaults;
  private final SectionStatuses statuses;
  private final Dispatcher dispatcher;
  private @Nullable Request open;

  RequestRunner(
      SelectorGroup group,
      Selection selection,
      RuleIndex rules,
      WaitingAnswers waiting,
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
      abandon(request, null);
      throw e;
    }
    if (reason != null) {
      abandon(request, request.refusalFor(reason));
      return false;
    }
    request.transaction.commit();
    open = null;
    dispatcher.publish(change, request.repaints);
    return change != null;
  }

  /** Tries an edit and takes it back. Inside another request there is no finished state to try. */
  boolean wouldAccept(Request.Edit edit) {
    if (open != null) {
      return true;
    }
    Request request = open();
    try {
      edit.applyTo(request);
      return request.conclude() == null;
    } finally {
      takeBack(request);
    }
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
      request.repaints.section(difference.moved.get(i).option.section); // Its ranks may differ.
    }
    return new Change(difference, request.isFromUser());
  }

  private void takeBack(Request request) {
    request.transaction.rollBackTo(0);
    open = null;
  }

  /** Sections and options that were asked for by name stay, as the app holds them now. */
  private void abandon(Request request, @Nullable Refusal refusal) {
    takeBack(request);
    if (refusal != null) {
      dispatcher.enqueue(refusal);
    }
    run(
        next -> {
          if (request.repaints.isGroup()) {
            next.repaints.group();
          }
          for (Option option : request.newcomers()) {
            next.review().onNewcomer(option);
          }
        });
  }
}
