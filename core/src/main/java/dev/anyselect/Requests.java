package dev.anyselect;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one way in: opens a request, has it solved, then commits it whole or takes it back whole. */
final class Requests {
  private final SelectorGroup group;
  private final Journal journal;
  private final Solver solver;
  private final List<Runnable> onRollback = new ArrayList<>();
  private final List<Runnable> onCommit = new ArrayList<>();

  private boolean open;
  private boolean anyFromUser;
  private boolean repaintAll;

  /** Whether the open request applies saved answers. */
  private boolean restoring;

  /** Whether other requests have joined it, so that its rules are to run at the end. */
  private boolean batch;

  /** How many of a batch's edits came before the request in hand, and how many rules have seen. */
  private int batchEdits;

  private int amendedEdits;

  Requests(SelectorGroup group, Journal journal, Solver solver) {
    this.group = group;
    this.journal = journal;
    this.solver = solver;
  }

  boolean isOpen() {
    return open;
  }

  boolean set(Option option, boolean selected) {
    return option.selected != selected
        && run(
            option, /* fromUser= */ false, /* judged= */ true, () -> solver.ask(option, selected));
  }

  boolean choose(Option option) {
    return run(
        option,
        /* fromUser= */ true,
        /* judged= */ true,
        () -> {
          if (option.isEnabled()) {
            solver.ask(option, !option.selected);
          } else {
            solver.fail(new Reason.Disabled());
          }
        });
  }

  /** Makes edits that the rules may amend or refuse as a whole. */
  boolean propose(boolean fromUser, Runnable edits) {
    return run(null, fromUser, /* judged= */ true, edits);
  }

  /** Makes edits that go through {@link Admission}, which has asked the rules already. */
  boolean impose(Runnable edits) {
    return impose(/* fromUser= */ false, edits);
  }

  boolean impose(boolean fromUser, Runnable edits) {
    return run(null, fromUser, /* judged= */ false, edits);
  }

  /** Tries a tap and takes it back. Inside another request there is no finished state to try. */
  boolean wouldAccept(Option option) {
    if (open) {
      return true;
    }
    open = true;
    solver.fromUser = true;
    try {
      solver.ask(option, !option.selected);
      return solver.settle() == null;
    } finally {
      journal.rollBackTo(0);
      close();
    }
  }

  void onRollback(Runnable undo) {
    onRollback.add(undo);
  }

  /** Puts off an edit that cannot be taken back. It must not throw. */
  void onCommit(Runnable edit) {
    onCommit.add(edit);
  }

  boolean isBatch() {
    return batch;
  }

  /** Admission judges each option against the state so far, which a batch has not yet amended. */
  void amendBatchSoFar() {
    if (amendedEdits < batchEdits) {
      solver.amendSince(amendedEdits);
      amendedEdits = batchEdits;
    }
  }

  void markRestoring() {
    restoring = true;
  }

  /** Repaints an option's views, or with null all views, once no draft could show through. */
  void refresh(@Nullable Option option) {
    if (open) {
      repaintAll = true;
    } else {
      group.dispatcher.refresh(option);
    }
  }

  private boolean run(@Nullable Option subject, boolean fromUser, boolean judged, Runnable edits) {
    if (open) {
      boolean changed = join(fromUser, edits);
      if (changed && subject != null) {
        onCommit(() -> subject.section.answered = true);
      }
      return changed;
    }
    open = true;
    anyFromUser = fromUser;
    solver.fromUser = fromUser;
    Reason reason;
    Change change = null;
    try {
      edits.run();
      solver.fromUser = anyFromUser;
      reason = judged && journal.size() > 0 ? solver.settle() : solver.failure;
      if (reason == null) {
        change = summarize();
      }
      if (change != null || reason != null) {
        group.dispatcher.checkSettling();
      }
    } catch (Throwable e) {
      abandon(null);
      throw e;
    }
    if (reason != null) {
      boolean optionsArrived = restoring;
      abandon(new Refusal(subject, reason, anyFromUser));
      if (optionsArrived) {
        // The options stay, so their answers are still due.
        impose(() -> group.waiting.retry(null));
      }
    } else {
      if (subject != null) {
        subject.section.answered = true;
      }
      commit(
          change, /* edit= */ (judged || anyFromUser) && !restoring && group.waiting.hasRestored());
    }
    return change != null;
  }

  /** Runs a request as part of the open batch. */
  private boolean join(boolean fromUser, Runnable edits) {
    int mark = journal.size();
    batch = true;
    batchEdits = mark;
    int undos = onRollback.size();
    int deferred = onCommit.size();
    boolean outerFromUser = solver.fromUser;
    anyFromUser |= fromUser;
    solver.fromUser = fromUser;
    try {
      edits.run();
    } catch (Throwable e) {
      // The batch may catch this and go on.
      rollBackTo(mark, undos);
      onCommit.subList(deferred, onCommit.size()).clear();
      throw e;
    } finally {
      solver.fromUser = outerFromUser;
    }
    return journal.size() > mark;
  }

  private @Nullable Change summarize() {
    List<Option> added = journal.addedSince(0);
    List<Option> removed = journal.removedSince(0);
    boolean same = added.isEmpty() && removed.isEmpty() && !journal.reordered(group.sections());
    return same ? null : new Change(added, removed, anyFromUser);
  }

  /**
   * An edit is a new answer since a restore, as opposed to a default or the trimming of an old one.
   */
  private void commit(@Nullable Change change, boolean edit) {
    for (int i = 0; i < onCommit.size(); i++) {
      onCommit.get(i).run();
    }
    if (change != null && (anyFromUser || edit)) {
      noteAnswers(change.getAdded(), edit);
      noteAnswers(change.getRemoved(), edit);
    }
    boolean all = repaintAll || solver.availabilityChanged;
    boolean restored = restoring;
    close();
    group.dispatcher.commit(change, all, restored);
  }

  private void noteAnswers(List<Option> options, boolean edit) {
    Section previous = null;
    for (int i = 0; i < options.size(); i++) {
      Section section = options.get(i).section;
      section.answered |= anyFromUser;
      if (edit && section != previous) {
        group.waiting.onEdit(section);
      }
      previous = section;
    }
  }

  private void abandon(@Nullable Refusal refusal) {
    rollBackTo(0, 0);
    boolean all = repaintAll;
    close();
    group.dispatcher.abandon(refusal, all);
  }

  private void rollBackTo(int mark, int undos) {
    journal.rollBackTo(mark);
    while (onRollback.size() > undos) {
      onRollback.remove(onRollback.size() - 1).run();
    }
  }

  private void close() {
    journal.reset();
    onRollback.clear();
    onCommit.clear();
    solver.start = 0;
    solver.failure = null;
    solver.availabilityChanged = false;
    open = false;
    batch = false;
    batchEdits = 0;
    amendedEdits = 0;
    repaintAll = false;
    restoring = false;
  }
}
