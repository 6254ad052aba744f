package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The answers that should be selected as soon as they can be. An option is never both selected and
 * pending: selecting it, by any route, takes its entry from here.
 *
 * <p>An entry is <i>absent</i> if its option does not exist, and otherwise <i>blocked</i>: a mode
 * or a rule does not allow it. Its order is its place in {@code getSelected}. Its priority decides
 * which of two conflicting answers stays. Equal priorities are tried oldest first, so those fill a
 * limit. {@link PendingPolicy} applies this table at the end of each request. An <i>edit</i> is a
 * tap, {@code setSelected} or {@code clear}.
 *
 * <table>
 *   <caption>What happens to a pending answer</caption>
 *   <tr><th>Event<th>Result
 *   <tr><td>{@code restoreState}<td>All entries are replaced. Their priority is below that of any
 *       later edit.
 *   <tr><td>{@code setSelectedKeys}<td>The section's entries are replaced. Their priority is above
 *       that of every earlier answer, and falls from the first key to the last.
 *   <tr><td>A default is set, or its follow-up opens<td>An unanswered section gets a default entry.
 *       Those are tried after all others, and are not saved. When a follow-up opens, its default
 *       replaces any blocked entries.
 *   <tr><td>A follow-up closes<td>Its selected options become entries of the lowest priority. They
 *       return if it opens again in the same request.
 *   <tr><td>A new rule or mode deselects a restored answer<td>The answer becomes an entry again,
 *       since the form may still be being built.
 *   <tr><td>An option is added, a rule or mode changes, or {@code recheck} runs, and the entry is
 *       allowed<td>It is selected, with its order and text. That may close follow-ups and deselect
 *       answers of lower priority, which become entries of the lowest priority.
 *   <tr><td>It is still absent or blocked<td>It stays pending, and is included in saved state.
 *   <tr><td>An edit removes what blocked it, or opens its follow-up<td>It is dropped rather than
 *       selected. The exception: with {@code setKeepHiddenAnswers}, opening a follow-up selects its
 *       entries.
 *   <tr><td>Selecting it would undo part of this request's {@code setSelectedKeys}<td>It is dropped.
 *   <tr><td>An edit changes its section<td>It is dropped if it is blocked. If it is absent, only a
 *       choice that excludes all others drops it: a single choice, or "none of these".
 *   <tr><td>Its follow-up was open before the request, and is closed after it<td>It is dropped,
 *       unless hidden answers are kept, or a restore or a new rule, mode or default has closed it.
 *   <tr><td>{@code clear}, {@code remove} or {@code removeSection}<td>It is dropped. So is a hidden
 *       answer whose option {@code setOptions} removes.
 * </table>
 *
 * <p>A follow-up <i>opens</i> when it becomes applicable. All edits here roll back with the
 * request.
 */
final class PendingAnswers {
  /** One pending answer. It names its section and option, because they may not exist yet. */
  static final class Entry {
    final String section;
    final String key;

    /** The typed text, which is copied to the option when that is created. */
    final String text;

    final long order;
    final long priority;

    Entry(String section, String key, String text, long order, long priority) {
      this.section = section;
      this.key = key;
      this.text = text;
      this.order = order;
      this.priority = priority;
    }

    static Entry of(Answer answer, long priority) {
      Option option = answer.option;
      return new Entry(
          option.section.name, option.key, option.getTypedText(), answer.order, priority);
    }

    boolean isDefault() {
      return priority == Answer.DEFAULT;
    }
  }

  /** By section name and then key. No inner map is empty. */
  private final Map<String, Map<String, Entry>> entries = new LinkedHashMap<>();

  /** The sections that a user, code or a restore has given an answer, even an empty one. */
  final Set<String> answered = new LinkedHashSet<>();

  /**
   * The sections with a blocked entry whose option is shown as available, as under a limit for the
   * whole group. The cause may be anywhere, so these are retried after every change.
   */
  final Set<String> contested = new HashSet<>();

  boolean isEmpty() {
    return entries.isEmpty();
  }

  boolean hasAnyIn(String section) {
    return entries.containsKey(section);
  }

  List<Entry> in(String section) {
    Map<String, Entry> byKey = entries.get(section);
    return byKey == null ? Collections.emptyList() : new ArrayList<>(byKey.values());
  }

  List<Entry> all() {
    List<Entry> all = new ArrayList<>();
    for (Map<String, Entry> byKey : entries.values()) {
      all.addAll(byKey.values());
    }
    return all;
  }

  @Nullable Entry get(String section, String key) {
    Map<String, Entry> byKey = entries.get(section);
    return byKey == null ? null : byKey.get(key);
  }

  void put(Entry entry, Transaction transaction) {
    Entry old = replace(entry.section, entry.key, entry);
    transaction.onRollback(() -> replace(entry.section, entry.key, old));
  }

  /** Makes a deselected answer pending, with a lower priority than all others. */
  void putLast(Answer answer, Transaction transaction) {
    put(Entry.of(answer, Answer.LOWEST - transaction.tick()), transaction);
  }

  @Nullable Entry remove(String section, String key, Transaction transaction) {
    Entry old = get(section, key);
    if (old != null) {
      replace(section, key, null);
      transaction.onRollback(() -> replace(section, key, old));
    }
    return old;
  }

  void removeIf(String section, Getter<Entry, Boolean> test, Transaction transaction) {
    for (Entry entry : in(section)) {
      if (test.get(entry)) {
        remove(section, entry.key, transaction);
      }
    }
  }

  void clear(String section, Transaction transaction) {
    removeIf(section, entry -> true, transaction);
  }

  void clear(Transaction transaction) {
    for (String section : new ArrayList<>(entries.keySet())) {
      clear(section, transaction);
    }
  }

  /** Updates {@link #contested} after a section's entries have been tried. */
  void noteContested(Section section, Transaction transaction) {
    boolean isContested = false;
    for (Entry entry : in(section.name)) {
      Option option = section.findOption(entry.key);
      isContested = isContested || (option != null && option.isAvailable());
    }
    transaction.setMember(contested, section.name, isContested);
  }

  /** Marks a section as answered, after which no default applies to it. */
  void markAnswered(Section section, Transaction transaction) {
    if (transaction.setMember(answered, section.name, true)) {
      removeIf(section.name, Entry::isDefault, transaction);
    }
  }

  /** Returns the keys of selected, absent and optionally blocked answers, oldest first. */
  List<String> keysOf(Section section, boolean withBlocked) {
    Map<Long, String> keys = new TreeMap<>();
    for (Answer answer : section.answers.toList()) {
      keys.put(answer.order, answer.option.key);
    }
    for (Entry entry : in(section.name)) {
      if (!entry.isDefault() && (withBlocked || section.findOption(entry.key) == null)) {
        keys.put(entry.order, entry.key);
      }
    }
    return Collections.unmodifiableList(new ArrayList<>(keys.values()));
  }

  private @Nullable Entry replace(String section, String key, @Nullable Entry entry) {
    Map<String, Entry> byKey = entries.get(section);
    if (byKey == null) {
      byKey = new HashMap<>();
      entries.put(section, byKey);
    }
    Entry old = entry != null ? byKey.put(key, entry) : byKey.remove(key);
    if (byKey.isEmpty()) {
      entries.remove(section);
    }
    return old;
  }
}
