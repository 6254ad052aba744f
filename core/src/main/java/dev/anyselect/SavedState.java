package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import dev.anyselect.internal.SavedAnswers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Turns a group's selected and pending answers into {@link SavedAnswers}, and back. */
final class SavedState {
  private SavedState() {}

  static SavedAnswers of(SelectorGroup group) {
    SavedAnswers saved = new SavedAnswers();
    List<Entry> entries = new ArrayList<>();
    Set<String> awaitingDefaults = new HashSet<>();
    for (Entry entry : group.pending.all()) {
      if (entry.isDefault()) {
        awaitingDefaults.add(entry.section);
      } else {
        entries.add(entry);
      }
    }
    // With no pending answers there are no conflicts, so priorities need not be saved.
    boolean withAges = !entries.isEmpty();
    for (Answer answer : group.answers.all()) {
      entries.add(Entry.of(answer, answer.priority));
    }
    for (Section section : group.getSections()) {
      // Defaults apply after a restore only to sections that are not in the saved state.
      boolean asked = section.options.size() > 0 || group.defaults.hasAnyIn(section);
      if (group.pending.answered.contains(section.name)
          || (asked && !awaitingDefaults.contains(section.name))) {
        saved.sections.add(section.name);
      }
    }
    saved.sections.addAll(group.pending.answered);

    Collections.sort(entries, (a, b) -> Long.compare(a.order, b.order));
    TreeSet<Long> priorities = new TreeSet<>();
    for (int i = 0; withAges && i < entries.size(); i++) {
      priorities.add(entries.get(i).priority);
    }
    List<Long> ascending = new ArrayList<>(priorities);
    for (Entry entry : entries) {
      Option option = group.findOption(entry);
      int age =
          withAges ? ascending.size() - 1 - Collections.binarySearch(ascending, entry.priority) : 0;
      String text = option != null ? option.getTypedText() : entry.text;
      boolean blocked = option != null && !option.isSelected();
      saved.sections.add(entry.section);
      saved.answers.add(new SavedAnswers.Answer(entry.section, entry.key, text, age, blocked));
    }
    return saved;
  }

  /** Replaces the selection, all typed text and all pending answers. */
  static void restore(SavedAnswers saved, SelectorGroup group, Request request) {
    PendingAnswers pending = group.pending;
    Transaction transaction = request.transaction;
    request.clearAll();
    for (String section : new ArrayList<>(pending.answered)) {
      transaction.setMember(pending.answered, section, false);
    }
    for (String section : saved.sections) {
      transaction.setMember(pending.answered, section, true);
    }
    for (Section section : group.getSections()) {
      group.defaults.makePending(section, transaction);
      group.statuses.invalidate(section);
    }
    List<Option> selected = new ArrayList<>();
    for (SavedAnswers.Answer answer : saved.answers) {
      long priority = Answer.RESTORED - answer.age;
      Entry entry =
          new Entry(answer.section, answer.key, answer.text, group.answers.tick(), priority);
      pending.put(entry, transaction);
      Section section = group.findSection(answer.section);
      if (section != null) {
        request.options().createMissing(section, answer.key);
      }
      Option option = group.findOption(entry);
      if (option != null) {
        request.options().setText(option, answer.text);
        if (!answer.blocked) {
          selected.add(option);
        }
      }
    }
    // Select the formerly selected answers together. If that fails, PendingRetry tries each.
    transaction.startRound(/* lowPriority= */ true);
    request.bestFit().attempt(transaction.mark(), selected, false, (options, effect) -> true);
    request.onRestored();
  }
}
