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
  private final Selection selection;
  private final PendingAnswers pending;
  final ConditionCache conditions = ConditionCache.current();
  private final List<Step> steps = new ArrayList<>(4);

  /** The choices to reuse if their options are selected, so that those keep their order. */
  private Map<Option, Choice> places = Collections.emptyMap();

  private boolean lowPriority;

  /** The cached result of {@link #since}, until the log changes. */
  private @Nullable Difference known;

  private int knownMark;

  Transaction(SelectorGroup group) {
    selection = group.selection;
    pending = group.pending;
  }

  /** Returns a mark to roll back to, or to compare with. */
  int mark() {
    return steps.size();
  }

  /** Selects an option, with the order of its pending answer or kept place, or else as newest. */
  void select(Option option) {
    Entry entry = pending.remove(option.section.name, option.key, this);
    if (entry != null && !entry.isDefault()) {
      keepPlace(new Choice(option, entry.order, entry.priority));
    }
    Choice choice = places.get(option);
    if (choice == null) {
      long order = selection.tick();
      choice = new Choice(option, order, lowPriority ? Choice.LOWEST - order : order);
    }
    selection.add(choice);
    log(new Step(Kind.SELECT, choice, null));
    conditions.clear();
  }

  void deselect(Option option) {
    Choice choice = requireNonNull(option.choice);
    selection.remove(choice);
    log(new Step(Kind.DESELECT, choice, null));
    conditions.clear();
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

  /** Starts a new round of selecting, with no places kept. */
  void begin(boolean lowPriority) {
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

  /** Returns the options that were selected or deselected since a mark, in order, with repeats. */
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
    // An option's first step gives its former state. Skip the set if no option has two steps.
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
      } else if (steps.get(i).kind == Kind.DESELECT && (now == null || now.order != choice.order)) {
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
