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
  private final SelectorGroup group;
  private final Journal journal;
  private final Solver solver;

  Admission(SelectorGroup group, Journal journal, Solver solver) {
    this.group = group;
    this.journal = journal;
    this.solver = solver;
  }

  /** Lets the rules amend what is in the draft so far, without letting them refuse it. */
  void amend() {
    Reason failure = solver.failure;
    solver.settle();
    solver.failure = failure;
  }

  /**
   * Adds options as new choices, and never gives up an answer for one. Returns the first refusal.
   */
  @Nullable Reason fill(List<Option> options) {
    return admit(options, (option, displaced) -> displaced.isStandalone());
  }

  /** Adds options as if code had selected them one after another. */
  void offer(List<Option> options) {
    admit(options, (option, displaced) -> true);
  }

  /** Adds options at their {@link Option#place}s in the choice order. Later choices win. */
  void reinstate(List<Option> unsorted) {
    List<Option> options = new ArrayList<>(unsorted);
    Collections.sort(options, (a, b) -> Long.compare(a.place, b.place));
    solver.reinstating = true;
    try {
      admit(options, (option, displaced) -> displaced.stamp < option.stamp);
    } finally {
      solver.reinstating = false;
      for (Option option : options) {
        option.place = 0;
      }
    }
  }

  /** Makes the present selection again under the modes and rules as they now are. */
  void replay() {
    List<Option> selected = group.getSelected();
    for (Option option : selected) {
      option.place = option.stamp;
      journal.deselect(option);
    }
    int mark = journal.size();
    reinstate(selected);
    if (journal.size() == mark && attempt(Collections.emptyList(), (a, b) -> true) != null) {
      // The rules refuse even an empty selection, as a lock does, so trimming cannot please them.
      Reason failure = solver.failure;
      for (Option option : selected) {
        solver.start = journal.size();
        solver.ask(option, true);
        amend();
      }
      solver.start = 0;
      solver.failure = failure;
    }
  }

  private @Nullable Reason admit(List<Option> options, Precedence precedence) {
    // Together first: it is quicker, and some answers are valid only as a whole.
    Reason first = options.isEmpty() ? null : attempt(options, precedence);
    if (first == null || options.size() == 1) {
      return first;
    }
    first = null;
    List<Option> left = options;
    while (true) {
      List<Option> refused = new ArrayList<>();
      for (Option option : left) {
        Reason reason = option.selected ? null : attempt(Lists.of(option), precedence);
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
  private @Nullable Reason attempt(List<Option> options, Precedence precedence) {
    int mark = journal.size();
    int outerStart = solver.start;
    Reason outerFailure = solver.failure;
    solver.start = mark;
    solver.failure = null;
    try {
      for (Option option : options) {
        if (!option.selected) {
          solver.ask(option, true);
        }
      }
      Reason reason = solver.settle();
      if (reason == null && !holds(options, mark, precedence)) {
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

  private boolean holds(List<Option> options, int mark, Precedence precedence) {
    if (options.isEmpty()) {
      return true;
    }
    for (Option option : options) {
      if (!option.selected) {
        return false;
      }
    }
    for (Option displaced : journal.removedSince(mark)) {
      if (!precedence.mayDisplace(options.get(0), displaced)) {
        return false;
      }
    }
    return true;
  }

  private interface Precedence {
    boolean mayDisplace(Option option, Option displaced);
  }
}
