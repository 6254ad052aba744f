package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Answers that are due, but not selected. {@link Restoration} moves them between these states.
 *
 * <table>
 *   <caption>What becomes of an answer</caption>
 *   <tr><th>From<th>When<th>To
 *   <tr><td>saved<td>it is restored or set by key, and has no option<td>absent
 *   <tr><td>saved, absent<td>its option is there, and the rules allow it<td>selected
 *   <tr><td>saved, absent<td>its option is there, and a mode or rule refuses<td>held
 *   <tr><td>held<td>an answer arrives, or a mode or rule changes, and it fits<td>selected
 *   <tr><td>selected<td>that pushes it out, while others still wait<td>held
 *   <tr><td>selected<td>it was restored before its list came, and the list lacks it<td>absent
 *   <tr><td>held<td>a list removes its option<td>absent
 *   <tr><td>held<td>its section is edited, or an edit leaves nothing to wait for<td>gone
 *   <tr><td>absent<td>its section is cleared, closed, or given a whole answer<td>gone
 * </table>
 *
 * <p>Saving keeps each answer's priority and whether it is held, so a group that is saved and
 * restored goes on as it would have. Every edit here is undone if its transaction is.
 */
final class PendingAnswers {
  /** An answer whose option has yet to appear. */
  static final class Absent {
    final String key;
    final String text;
    final long order;
    final int priority;

    Absent(String key, String text, long order, int priority) {
      this.key = key;
      this.text = text;
      this.order = order;
      this.priority = priority;
    }

    static Absent of(Choice choice) {
      return new Absent(
          choice.option.key, choice.option.getTypedText(), choice.order, choice.priority);
    }
  }

  final Shelf<Absent> absent = new Shelf<>();
  final Shelf<Choice> held = new Shelf<>();

  boolean isEmpty() {
    return absent.isEmpty() && held.isEmpty();
  }

  boolean hasAnyIn(String section) {
    return absent.hasAnyIn(section) || held.hasAnyIn(section);
  }

  void forget(String section, String key, Transaction transaction) {
    if (isEmpty()) {
      return;
    }
    absent.put(section, key, null, transaction);
    held.put(section, key, null, transaction);
  }

  void forget(String section, Transaction transaction) {
    absent.clear(section, transaction);
    held.clear(section, transaction);
  }

  void forgetAllBut(String section, Set<String> keys, Transaction transaction) {
    for (Absent answer : new ArrayList<>(absent.in(section))) {
      if (!keys.contains(answer.key)) {
        absent.put(section, answer.key, null, transaction);
      }
    }
    for (Choice choice : new ArrayList<>(held.in(section))) {
      if (!keys.contains(choice.option.key)) {
        held.put(section, choice.option.key, null, transaction);
      }
    }
  }

  /**
   * Returns the keys of a section's selected and absent answers, and perhaps held ones, oldest
   * first.
   */
  List<String> keysOf(Section section, boolean withHeld) {
    Map<Long, String> keys = new TreeMap<>();
    for (Choice choice : section.chosen.toList()) {
      keys.put(choice.order, choice.option.key);
    }
    if (withHeld) {
      for (Choice choice : held.in(section.name)) {
        keys.put(choice.order, choice.option.key);
      }
    }
    for (Absent answer : absent.in(section.name)) {
      keys.put(answer.order, answer.key);
    }
    return Collections.unmodifiableList(new ArrayList<>(keys.values()));
  }

  /** The answers in one state, by section and key. */
  static final class Shelf<T> {
    /** No map in here is empty. */
    private final Map<String, Map<String, T>> sections = new LinkedHashMap<>();

    boolean isEmpty() {
      return sections.isEmpty();
    }

    boolean hasAnyIn(String section) {
      return sections.containsKey(section);
    }

    List<String> sections() {
      return new ArrayList<>(sections.keySet());
    }

    Collection<T> in(String section) {
      Map<String, T> answers = sections.get(section);
      return answers != null ? answers.values() : Collections.emptyList();
    }

    @Nullable T get(String section, String key) {
      Map<String, T> answers = sections.get(section);
      return answers != null ? answers.get(key) : null;
    }

    /** Sets or, with null, removes an answer. */
    void put(String section, String key, @Nullable T answer, Transaction transaction) {
      T old = get(section, key);
      if (old != null || answer != null) {
        put(section, key, answer);
        transaction.onRollback(() -> put(section, key, old));
      }
    }

    void clear(String section, Transaction transaction) {
      Map<String, T> old = sections.remove(section);
      if (old != null) {
        transaction.onRollback(() -> sections.put(section, old));
      }
    }

    void clear(Transaction transaction) {
      for (String section : sections()) {
        clear(section, transaction);
      }
    }

    private void put(String section, String key, @Nullable T answer) {
      Map<String, T> answers = sections.get(section);
      if (answers == null) {
        answers = new HashMap<>();
        sections.put(section, answers);
      }
      if (answer != null) {
        answers.put(key, answer);
      } else if (answers.remove(key) != null && answers.isEmpty()) {
        sections.remove(section);
      }
    }
  }
}
