package dev.anyselect;

import static java.util.Objects.requireNonNull;

import dev.anyselect.PendingAnswers.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys passed to {@link Section#setSelectedKeys} in one request. Other edits are refused as a
 * whole, but each key is a pending answer, so those that are not allowed just stay pending.
 */
final class KeyAssignment {
  /** Runs the rules on the request's other edits. Returns why they refuse, or null. */
  interface EditSolver {
    @Nullable Reason solveEdits(boolean mayTrim);
  }

  private final SectionStatuses statuses;
  private final ModeRunner modes;
  private final Invalidations invalidations;
  private final PendingAnswers pending;
  private final Transaction transaction;
  private final Map<Section, List<Entry>> values = new LinkedHashMap<>();

  /** The options whose refusal an earlier request has reported. */
  private final Set<Option> reported = new HashSet<>();

  private Map<Option, Reason> reasons = Collections.emptyMap();
  private long nextPriority;
  private boolean anyNew;

  KeyAssignment(
      SelectorGroup group, Transaction transaction, ModeRunner modes, Invalidations invalidations) {
    this.transaction = transaction;
    this.modes = modes;
    this.invalidations = invalidations;
    pending = group.pending;
    statuses = group.statuses;
    nextPriority = group.answers.skipAhead();
  }

  boolean includes(Section section) {
    return values.containsKey(section);
  }

  /** Whether the section was assigned at least one key. */
  boolean hasKeysFor(Section section) {
    List<Entry> value = values.get(section);
    return value != null && !value.isEmpty();
  }

  /** Whether any value differs from what its section had. */
  boolean isAnyNew() {
    return anyNew;
  }

  /** Applies the keys to the draft, as far as the mode allows. Rules run in {@link #solve}. */
  void assign(Section section, Set<String> keys) {
    // An app that writes back a hidden section's empty value must not erase its hidden answer.
    boolean hidden = keys.isEmpty() && section.hidesAnswers();
    boolean same =
        hidden || pending.keysOf(section, /* withBlocked= */ true).equals(new ArrayList<>(keys));
    transaction.put(values, section, entriesFor(section, keys));
    if (!same) {
      anyNew = true;
      invalidations.section(section); // Its selected keys include the pending ones.
      transaction.startRound(/* lowPriority= */ false);
      pending.clear(section.name, transaction);
      for (Option option : section.getSelected()) {
        if (option.isSelected() && !keys.contains(option.key)) {
          modes.apply(option, false, /* fromUser= */ false);
        }
      }
      selectAll(makePending(section));
    }
  }

  /** Stops tracking the section's keys, because a later edit in the batch overrides them. */
  void cancel(Section section) {
    transaction.put(values, section, null);
  }

  /** Runs the rules on the whole request, leaving out any keys that they refuse. */
  @Nullable Reason solve(EditSolver edits, BestFit bestFit) {
    List<Option> wanted = new ArrayList<>();
    for (Section section : values.keySet()) {
      wanted.addAll(makePending(section));
    }
    for (Answer gone : transaction.since(0).removed) {
      transaction.keepPlace(gone); // If a rule selects it again, it has not moved.
    }
    int mark = transaction.mark();
    selectAll(wanted);
    if (BestFit.allSelected(wanted) && edits.solveEdits(/* mayTrim= */ false) == null) {
      return null;
    }
    transaction.rollBackTo(mark);
    Reason reason = edits.solveEdits(/* mayTrim= */ true);
    Set<Option> own = new HashSet<>(wanted);
    // If two keys conflict, the first stays.
    reasons =
        bestFit.selectAllowed(
            wanted,
            /* fromUser= */ false,
            (options, effect) -> Collections.disjoint(own, Answer.optionsOf(effect.removed)));
    // Deselecting the keys above may have deselected answers in other sections. Restore those.
    bestFit.reinstate(
        transaction.since(mark).removed,
        (options, effect) -> effect.removed.isEmpty() && effect.added.size() == options.size());
    return reason;
  }

  /** Returns a refusal for each key that is newly left out. */
  List<Refusal> refusals() {
    List<Refusal> refusals = new ArrayList<>();
    for (Map.Entry<Option, Reason> refused : reasons.entrySet()) {
      Option option = refused.getKey();
      if (!option.isSelected() && !reported.contains(option)) {
        refusals.add(new Refusal(option, option.section, refused.getValue(), false));
      }
    }
    return refusals;
  }

  /** Gives the keys a rising order and a falling priority. Each keeps its old order if it can. */
  private List<Entry> entriesFor(Section section, Set<String> keys) {
    List<Entry> entries = new ArrayList<>();
    long order = 0;
    for (String key : keys) {
      Option option = section.findOption(key);
      Answer answer = option == null ? null : option.answer;
      Entry old = pending.get(section.name, key);
      if (option != null && old != null && !old.isDefault()) {
        reported.add(option);
      }
      long former = answer != null ? answer.order : old != null ? old.order : 0;
      order = former > order ? former : transaction.tick();
      String text = option != null ? option.getTypedText() : old != null ? old.text : "";
      entries.add(new Entry(section.name, key, text, order, nextPriority--));
    }
    return entries;
  }

  /** Makes all of a section's assigned keys pending, and returns the options that exist. */
  private List<Option> makePending(Section section) {
    List<Option> options = new ArrayList<>();
    for (Entry entry : requireNonNull(values.get(section))) {
      Option option = section.findOption(entry.key);
      if (option != null) {
        options.add(option);
        if (option.isSelected()) {
          transaction.deselect(option);
        }
      }
      pending.put(entry, transaction);
    }
    statuses.invalidate(section);
    return options;
  }

  private void selectAll(List<Option> options) {
    for (Option option : options) {
      if (!option.isSelected()) {
        modes.apply(option, true, /* fromUser= */ false);
      }
    }
  }
}
