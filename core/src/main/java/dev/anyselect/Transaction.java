package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The edits of one request. They are made in place, so that modes and rules read the draft through
 * the ordinary getters, and are logged, so that any tail of them can be taken back.
 */
final class Transaction {
  private final Selection selection;
  private final List<Step> steps = new ArrayList<>(4);

  /** The choices that options get back if they are selected, in place of new ones. */
  private Map<Option, Choice> places = Collections.emptyMap();

  private int priority = Choice.OWN;

  /** The last answer of {@link #since}, while no step has come or gone. */
  private @Nullable Difference known;

  private int knownMark;

  Transaction(Selection selection) {
    this.selection = selection;
  }

  /** Returns a mark to roll back to, or to compare with. */
  int mark() {
    return steps.size();
  }

  /** Selects an option, at the place that is kept for it or else as the newest choice. */
  void select(Option option) {
    Choice place = places.get(option);
    select(place != null ? place : new Choice(option, selection.tick(), priority));
  }

  void deselect(Option option) {
    Choice choice = requireNonNull(option.choice);
    selection.remove(choice);
    log(new Step(Kind.DESELECT, choice, null));
  }

  void clear(Section section) {
    for (Choice choice; (choice = section.chosen.oldest()) != null; ) {
      deselect(choice.option);
    }
  }

  void keepPlace(Choice choice) {
    if (places.isEmpty()) {
      places = new HashMap<>();
    }
    places.put(choice.option, choice);
  }

  /** Puts a selected option at another of its places. */
  void moveTo(Choice place) {
    if (!place.isLive()) {
      deselect(place.option);
      select(place);
    }
  }

  /** Starts a new round of selecting: no places are kept, and new choices get this priority. */
  void begin(int priority) {
    this.priority = priority;
    places = Collections.emptyMap();
  }

  /** Registers how to undo an edit other than a selection. */
  void onRollback(Runnable undo) {
    log(new Step(Kind.UNDO, null, undo));
  }

  /** Puts off an edit that cannot be taken back. It must not throw. */
  void onCommit(Runnable edit) {
    log(new Step(Kind.DEFERRED, null, edit));
  }

  void rollBackTo(int mark) {
    known = null;
    while (steps.size() > mark) {
      Step step = steps.remove(steps.size() - 1);
      if (step.kind == Kind.SELECT) {
        selection.remove(step.choice());
      } else if (step.kind == Kind.DESELECT) {
        selection.add(step.choice());
      } else if (step.kind == Kind.UNDO) {
        step.run();
      }
    }
  }

  void commit() {
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).kind == Kind.DEFERRED) {
        steps.get(i).run();
      }
    }
  }

  /** Returns the options that were selected or deselected since a mark, in turn, with repeats. */
  List<Option> editedSince(int mark) {
    List<Option> edited = new ArrayList<>(steps.size() - mark);
    for (int i = mark; i < steps.size(); i++) {
      if (steps.get(i).choice != null) {
        edited.add(steps.get(i).choice().option);
      }
    }
    return edited;
  }

  /** Returns the net effect on the selection since a mark. */
  Difference since(int mark) {
    if (known == null || knownMark != mark) {
      known = compare(mark);
      knownMark = mark;
    }
    return known;
  }

  private Difference compare(int mark) {
    List<Choice> added = new ArrayList<>(1);
    List<Choice> removed = new ArrayList<>(1);
    // An option's first step tells what it was. Unless one went out and came in, there is no other.
    Set<Option> seen = mayRepeat(mark) ? new HashSet<>() : null;
    List<Choice> moved = seen != null ? new ArrayList<>() : Collections.emptyList();
    for (int i = mark; i < steps.size(); i++) {
      Choice choice = steps.get(i).choice;
      if (choice == null || (seen != null && !seen.add(choice.option))) {
        continue;
      }
      Choice now = choice.option.choice;
      if (steps.get(i).kind == Kind.SELECT && now != null) {
        added.add(now);
      } else if (steps.get(i).kind == Kind.DESELECT && now != choice) {
        (now == null ? removed : moved).add(choice);
      }
    }
    return new Difference(added, removed, moved);
  }

  private boolean mayRepeat(int mark) {
    boolean anySelected = false;
    for (int i = mark; i < steps.size(); i++) {
      Step step = steps.get(i);
      anySelected |= step.kind == Kind.SELECT;
      if (step.kind == Kind.DESELECT && (anySelected || step.choice().option.isSelected())) {
        return true;
      }
    }
    return false;
  }

  private void select(Choice choice) {
    selection.add(choice);
    log(new Step(Kind.SELECT, choice, null));
  }

  private void log(Step step) {
    steps.add(step);
    known = null;
  }

  private enum Kind {
    SELECT,
    DESELECT,
    UNDO,
    DEFERRED
  }

  private static final class Step {
    final Kind kind;
    final @Nullable Choice choice;
    private final @Nullable Runnable action;

    Step(Kind kind, @Nullable Choice choice, @Nullable Runnable action) {
      this.kind = kind;
      this.choice = choice;
      this.action = action;
    }

    Choice choice() {
      return requireNonNull(choice);
    }

    void run() {
      requireNonNull(action).run();
    }
  }
}
