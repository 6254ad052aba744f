package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Selects as many of a list of options as the modes and rules allow. Select all, a restore, a
 * default and a change of mode or rules all come down to this.
 */
final class Admission {
  /** Why options are being added, which decides what they may push out. */
  private enum Purpose {
    FILL,
    DEFAULT,
    REINSTATE
  }

  private final SelectorGroup group;
  private final Journal journal;
  private final Solver solver;

  Admission(SelectorGroup group, Journal journal, Solver solver) {
    this.group = group;
    this.journal = journal;
    this.solver = solver;
  }

  /** Adds new choices, and never gives up an answer for one. Returns the first refusal. */
  @Nullable Reason fill(List<Option> options) {
    return admit(options, Purpose.FILL);
  }

  /** Adds defaults, one after another. They leave every section that has an answer alone. */
  void offer(List<Option> options) {
    admit(options, Purpose.DEFAULT);
  }

  /** Adds options at their {@link Option#place}s in the choice order. Later choices win. */
  void reinstate(List<Option> unsorted) {
    List<Option> options = new ArrayList<>(unsorted);
    Collections.sort(options, (a, b) -> Long.compare(a.place, b.place));
    solver.reinstating = true;
    try {
      admit(options, Purpose.REINSTATE);
    } finally {
      solver.reinstating = false;
      forgetPlaces(options);
    }
  }

  /** Lets the rules amend the draft so far. If they object even so, trims what is left. */
  void amend() {
    if (solver.amendSince(0) != null) {
      trim();
    }
  }

  /** Drops from the present selection what the rules do not allow. */
  void trim() {
    if (!rulesObject()) {
      return;
    }
    List<Option> selected = group.getSelected();
    withdraw(selected);
    int mark = journal.size();
    reinstate(selected);
    if (journal.size() == mark && rulesObject()) {
      // They refuse even an empty selection, as a lock does, so trimming cannot please them.
      for (Option option : selected) {
        int start = journal.size();
        askMode(option);
        solver.amendSince(start);
      }
    }
  }

  /** Makes a section's selection again under its mode, oldest choice first. */
  void replayMode(Section section) {
    List<Option> selected = section.getSelected();
    withdraw(selected);
    try {
      for (Option option : selected) {
        askMode(option);
      }
    } finally {
      forgetPlaces(selected);
    }
  }

  /** Lets the rules amend the selection as it stands, and returns whether they refuse it. */
  private boolean rulesObject() {
    return attempt(Collections.emptyList(), Purpose.REINSTATE) != null;
  }

  /** Selects an option unless its mode refuses. */
  private void askMode(Option option) {
    int mark = journal.size();
    Reason outerFailure = solver.failure;
    solver.failure = null;
    if (!option.selected) {
      solver.ask(option, true);
    }
    if (solver.failure != null) {
      journal.rollBackTo(mark);
    }
    solver.failure = outerFailure;
  }

  /** Deselects options, which keep their places for when they are selected again. */
  private void withdraw(List<Option> options) {
    for (Option option : options) {
      option.place = option.stamp;
      journal.deselect(option);
    }
  }

  private static void forgetPlaces(List<Option> options) {
    for (Option option : options) {
      option.place = 0;
    }
  }

  private @Nullable Reason admit(List<Option> options, Purpose purpose) {
    if (options.isEmpty()) {
      return null;
    }
    group.requests.amendBatchSoFar();
    // Together first: it is quicker, and some answers are valid only as a whole.
    Reason first = attempt(options, purpose);
    if (first == null || options.size() == 1) {
      return first;
    }
    first = null;
    List<Option> left = options;
    while (true) {
      List<Option> refused = new ArrayList<>();
      for (Option option : left) {
        Reason reason = option.selected ? null : attempt(Lists.of(option), purpose);
        if (reason != null) {
          refused.add(option);
          first = first != null ? first : reason;
        }
      }
      // One that was refused may depend on one that came after it.
      if (refused.size() == left.size()) {
        return first;
      }
      left = refused;
    }
  }

  /** Selects all of the options, or else none of them, and then returns why. */
  private @Nullable Reason attempt(List<Option> options, Purpose purpose) {
    int mark = journal.size();
    int outerStart = solver.start;
    Reason outerFailure = solver.failure;
    journal.reserve(options.size());
    solver.start = mark;
    solver.failure = null;
    try {
      for (Option option : options) {
        if (!option.selected) {
          solver.ask(option, true);
        }
      }
      Reason reason = solver.settle();
      if (reason == null && !options.isEmpty() && !holds(options, mark, purpose)) {
        reason = new Reason.Conflict();
      }
      if (reason != null) {
        journal.rollBackTo(mark);
      }
      return reason;
    } finally {
      solver.start = outerStart;
      solver.failure = outerFailure;
    }
  }

  private boolean holds(List<Option> options, int mark, Purpose purpose) {
    for (Option option : options) {
      if (!option.selected) {
        return false;
      }
    }
    for (Option displaced : journal.removedSince(mark)) {
      boolean yields =
          purpose == Purpose.FILL
              ? displaced.isStandalone()
              : !displaced.section.answered
                  || (purpose == Purpose.REINSTATE && displaced.stamp < options.get(0).stamp);
      if (!yields) {
        return false;
      }
    }
    if (purpose == Purpose.DEFAULT) {
      for (Option added : journal.addedSince(mark)) {
        if (added.section.answered) {
          return false;
        }
      }
    }
    return true;
  }
}
