package dev.anyselect;

import dev.anyselect.PendingAnswers.Absent;
import dev.anyselect.internal.saved.SavedAnswers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** Gathers what a group saves. */
final class Snapshot {
  private final List<Entry> entries = new ArrayList<>();

  private Snapshot() {}

  static SavedAnswers of(
      Collection<Section> sections,
      Selection selection,
      PendingAnswers waiting,
      Defaults defaults) {
    SavedAnswers saved = new SavedAnswers();
    for (Section section : sections) {
      // A section whose options never came has not been asked, so its default is still to come.
      if (defaults.answered().contains(section.name) || section.options.size() > 0) {
        saved.sections.add(section.name);
      }
    }
    saved.sections.addAll(defaults.answered());
    saved.sections.addAll(waiting.absent.sections());

    Snapshot snapshot = new Snapshot();
    for (Choice choice : selection.all()) {
      snapshot.add(choice.option.section.name, Absent.of(choice), /* held= */ false);
    }
    for (String section : saved.sections) {
      for (Choice choice : waiting.held.in(section)) {
        if (!choice.option.isSelected()) {
          snapshot.add(section, Absent.of(choice), /* held= */ true);
        }
      }
      for (Absent answer : waiting.absent.in(section)) {
        snapshot.add(section, answer, /* held= */ false);
      }
    }
    snapshot.writeTo(saved, /* withAges= */ !waiting.isEmpty());
    return saved;
  }

  private void add(String section, Absent answer, boolean held) {
    entries.add(new Entry(section, answer, held));
  }

  /** Answers that are all selected stand together, so then their generations no longer matter. */
  private void writeTo(SavedAnswers saved, boolean withAges) {
    Collections.sort(entries, (a, b) -> Long.compare(a.answer.order, b.answer.order));
    TreeSet<Integer> generations = new TreeSet<>();
    for (int i = 0; withAges && i < entries.size(); i++) {
      generations.add(entries.get(i).answer.priority);
    }
    List<Integer> oldestFirst = new ArrayList<>(generations);
    for (Entry entry : entries) {
      int place = Collections.binarySearch(oldestFirst, entry.answer.priority);
      int age = withAges ? oldestFirst.size() - 1 - place : 0;
      saved.answers.add(
          new SavedAnswers.Answer(
              entry.section, entry.answer.key, entry.answer.text, age, entry.held));
    }
  }

  private static final class Entry {
    final String section;
    final Absent answer;
    final boolean held;

    Entry(String section, Absent answer, boolean held) {
      this.section = section;
      this.answer = answer;
      this.held = held;
    }
  }
}
