package dev.anyselect;

import static java.util.Objects.requireNonNull;

import dev.anyselect.PendingAnswers.Entry;
import dev.anyselect.internal.ConditionCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The edits of one request. They are applied in place, so modes and rules read the draft through
 * the ordinary getters. They are also logged, so they can be rolled back to any {@link #mark}.
 */
final class Transaction {
  private final GroupAnswers answers;
  private final PendingAnswers pending;
  final ConditionCache conditions = ConditionCache.current();
  private final List<Step> steps = new ArrayList<>(4);

  /** The answers to reuse if their options are selected, so that those keep their order. */
  private Map<Option, Answer> places = Collections.emptyMap();

  private boolean lowPriority;

  /** The cached result of {@link #since}, until the log changes. */
  private @Nullable Difference known;

  private int knownMark;

  Transaction(GroupAnswers answers, PendingAnswers pending) {
    this.answers = answers;
    this.pending = pending;
  }

  /** Returns a mark to roll back to, or to compare with. */
  int mark() {
    return steps.size();
  }

  /** Returns an order that is later than that of every answer so far. */
  long tick() {
    return answers.tick();
  }

  /** Selects an option, with the order of its pending answer or kept place, or else as newest. */
  void select(Option option) {
    Entry entry = pending.remove(option.section.name, option.key, this);
    if (entry != null && !entry.isDefault()) {
      keepPlace(new Answer(option, entry.order, entry.priority));
    }
    Answer answer = places.get(option);
    if (answer == null) {
      long order = answers.tick();
      answer = new Answer(option, order, lowPriority ? Answer.LOWEST - order : order);
    }
    answers.add(answer);
    log(new Step(Kind.SELECT, answer, null));
    conditions.clear();
  }

  void deselect(Option option) {
    Answer answer = requireNonNull(option.answer);
    answers.remove(answer);
    log(new Step(Kind.DESELECT, answer, null));
    conditions.clear();
  }

  void clear(Section section) {
    for (Answer answer; (answer = section.answers.oldest()) != null; ) {
      deselect(answer.option);
    }
  }

  void keepPlace(Answer answer) {
    if (places.isEmpty()) {
      places = new HashMap<>();
    }
    places.put(answer.option, answer);
  }

  /** Starts a new round of selecting, with no places kept. */
  void startRound(boolean lowPriority) {
    this.lowPriority = lowPriority;
    places = Collections.emptyMap();
  }

  /** Adds or removes an element, undoably. Returns whether the set has changed. */
  <T> boolean setMember(Set<T> set, T element, boolean member) {
    boolean changed = member ? set.add(element) : set.remove(element);
    if (changed) {
      onRollback(member ? () -> set.remove(element) : () -> set.add(element));
    }
    return changed;
  }

  /** Puts a value in a map, or removes it if null, undoably. */
  <K, V> void put(Map<K, V> map, K key, @Nullable V value) {
    V old = value != null ? map.put(key, value) : map.remove(key);
    onRollback(old != null ? () -> map.put(key, old) : () -> map.remove(key));
  }

  /** Registers how to undo an edit other than a selection. */
  void onRollback(Runnable undo) {
    log(new Step(Kind.UNDO, null, undo));
  }

  /** Defers an edit that cannot be undone until the commit. It must not throw. */
  void onCommit(Runnable edit) {
    log(new Step(Kind.DEFERRED, null, edit));
  }

  void rollBackTo(int mark) {
    known = null;
    conditions.clear();
    while (steps.size() > mark) {
      Step step = steps.remove(steps.size() - 1);
      if (step.kind == Kind.SELECT) {
        answers.remove(step.answer());
      } else if (step.kind == Kind.DESELECT) {
        answers.add(step.answer());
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

  /** Returns the options that were selected or deselected since a mark, in order, with repeats. */
  List<Option> editedSince(int mark) {
    List<Option> edited = new ArrayList<>(steps.size() - mark);
    for (int i = mark; i < steps.size(); i++) {
      if (steps.get(i).answer != null) {
        edited.add(steps.get(i).answer().option);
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
    List<Answer> added = new ArrayList<>(1);
    List<Answer> removed = new ArrayList<>(1);
    // An option's first step gives its former state. Skip the set if no option has two steps.
    Set<Option> seen = mayRepeat(mark) ? new HashSet<>() : null;
    List<Answer> moved = seen != null ? new ArrayList<>() : Collections.emptyList();
    for (int i = mark; i < steps.size(); i++) {
      Answer answer = steps.get(i).answer;
      if (answer == null || (seen != null && !seen.add(answer.option))) {
        continue;
      }
      Answer now = answer.option.answer;
      if (steps.get(i).kind == Kind.SELECT && now != null) {
        added.add(now);
      } else if (steps.get(i).kind == Kind.DESELECT && (now == null || now.order != answer.order)) {
        (now == null ? removed : moved).add(answer);
      }
    }
    return new Difference(added, removed, moved);
  }

  private boolean mayRepeat(int mark) {
    boolean anySelected = false;
    for (int i = mark; i < steps.size(); i++) {
      Step step = steps.get(i);
      anySelected |= step.kind == Kind.SELECT;
      if (step.kind == Kind.DESELECT && (anySelected || step.answer().option.isSelected())) {
        return true;
      }
    }
    return false;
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
    final @Nullable Answer answer;
    private final @Nullable Runnable action;

    Step(Kind kind, @Nullable Answer answer, @Nullable Runnable action) {
      this.kind = kind;
      this.answer = answer;
      this.action = action;
    }

    Answer answer() {
      return requireNonNull(answer);
    }

    void run() {
      requireNonNull(action).run();
    }
  }
}
