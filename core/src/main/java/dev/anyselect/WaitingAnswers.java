package dev.anyselect;

import dev.anyselect.internal.saved.SavedAnswers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Restored answers that are not selected yet. Most wait for their option to appear. Some have an
 * option but were held back by a mode or rule; they get another try when that could end otherwise,
 * until the selection moves on.
 */
final class WaitingAnswers {
  private final SelectorGroup group;
  private AnswerShelf shelf = new AnswerShelf();

  /** The stamp of the last restored answer. Anything later was chosen since. */
  private long lastStamp;

  WaitingAnswers(SelectorGroup group) {
    this.group = group;
  }

  boolean hasRestored() {
    return !shelf.sections().isEmpty();
  }

  boolean wasRestored(String section) {
    return shelf.sections().contains(section);
  }

  boolean isWaitingFor(Option option) {
    return shelf.find(option) != null;
  }

  SavedAnswers save() {
    SavedAnswers saved = new SavedAnswers();
    List<Answer> answers = new ArrayList<>();
    for (Section section : group.sections()) {
      // A section whose options never came has not been asked, so its default is still to come.
      if (section.answered || section.options.size() > 0) {
        saved.sections.add(section.name);
      }
      for (Option option : section.chosen.all()) {
        answers.add(Answer.of(option));
      }
    }
    saved.sections.addAll(shelf.sections());
    for (Answer answer : shelf.all()) {
      if (answer.option == null || !answer.option.selected) {
        answers.add(answer);
      }
    }
    Collections.sort(answers, (a, b) -> Long.compare(a.stamp, b.stamp));
    for (Answer answer : answers) {
      saved.answers.add(new SavedAnswers.Answer(answer.section, answer.key, answer.text));
    }
    return saved;
  }

  void restore(SavedAnswers saved) {
    AnswerShelf old = shelf;
    group.requests.onRollback(() -> shelf = old);
    shelf = new AnswerShelf();
    for (String name : saved.sections) {
      shelf.addSection(name);
    }
    List<Answer> present = new ArrayList<>();
    for (SavedAnswers.Answer each : saved.answers) {
      Answer answer = new Answer(each.section, each.key, each.text);
      Section section = group.findSection(answer.section);
      answer.stamp = group.journal.tick();
      answer.option = section == null ? null : section.findOption(answer.key);
      if (answer.option != null) {
        present.add(answer);
      } else {
        shelf.put(answer);
      }
    }
    long last = group.journal.tick();
    group.requests.markRestoring();
    group.clearDraft();
    apply(present);
    group.admission.trim();
    group.requests.onCommit(
        () -> {
          lastStamp = last;
          for (Section section : group.sections()) {
            section.answered |= wasRestored(section.name);
          }
        });
    group.requests.refresh(null);
  }

  /** Applies the answers that were waiting for these new options. */
  void onArrival(Section section, List<Option> options) {
    List<Answer> awaited = new ArrayList<>();
    for (Option option : options) {
      Answer answer = shelf.find(option);
      if (answer != null) {
        shelf.remove(answer.section, answer.key);
        answer.option = option;
        awaited.add(answer);
      }
    }
    apply(awaited);
    if (awaited.isEmpty() || !shelf.holdsAnyBack()) {
      return;
    } else if (shelf.expectsOptions()) {
      retry(section);
      return;
    }
    // With the last option here, the answers can go in as they were saved: together, and in order.
    List<Answer> all = shelf.takeHeldBack(null);
    for (Option option : group.getSelected()) {
      if (isRestored(option)) {
        all.add(Answer.of(option));
      }
    }
    apply(all);
  }

  /** Gives held-back answers another try, except those in one section. */
  void retry(@Nullable Section except) {
    apply(shelf.takeHeldBack(except));
  }

  /**
   * Runs a change of mode or rules. While other answers are still due, it may drop some too soon.
   */
  void keepingTrimmed(Runnable trimming) {
    int mark = group.journal.size();
    trimming.run();
    if (group.journal.size() > mark && (shelf.holdsAnyBack() || shelf.expectsOptions())) {
      holdBackRemovedSince(mark);
    }
  }

  /** Drops what a new answer, from a user or from code, has made out of date. */
  void onEdit(Section section) {
    Option latest = section.chosen.latest();
    if (section.mode.isSingle() || (latest != null && latest.isStandalone())) {
      forget(section.name);
    }
    shelf.dropHeldBack(section);
    if (shelf.holdsAnyBack() && !shelf.expectsOptions()) {
      forgetAll();
    }
  }

  /** Notes that an option is gone. An answer that was held back for it waits for another. */
  void onDeparture(Option option) {
    Answer answer = shelf.find(option);
    if (answer != null) {
      shelf.remove(answer.section, answer.key);
      answer.option = null;
      shelf.put(answer);
    }
  }

  void forget(String section, String key) {
    shelf.remove(section, key);
  }

  void forget(String section) {
    if (wasRestored(section)) {
      List<Answer> forgotten = shelf.takeAll(section);
      group.requests.onRollback(() -> shelf.putAll(forgotten));
    }
  }

  void forgetAll() {
    for (String section : new ArrayList<>(shelf.sections())) {
      forget(section);
    }
  }

  /** Selects answers that are off the shelf and have options. Those that fail go back on it. */
  private void apply(List<Answer> answers) {
    if (answers.isEmpty()) {
      return;
    }
    List<Option> options = new ArrayList<>(answers.size());
    for (Answer answer : answers) {
      Option option = Objects.requireNonNull(answer.option);
      String oldText = option.keptText();
      if (!oldText.equals(answer.text)) {
        option.putText(answer.text);
        group.requests.onRollback(() -> option.putText(oldText));
      }
      if (option.selected) {
        group.journal.deselect(option); // It goes back in at its saved place.
      }
      if (!option.leaving) {
        option.place = answer.stamp;
        options.add(option);
      }
    }
    int mark = group.journal.size();
    group.requests.markRestoring();
    group.requests.onRollback(() -> shelf.putAll(answers));
    group.admission.reinstate(options);
    group.admission.trim();
    for (Answer answer : answers) {
      if (!Objects.requireNonNull(answer.option).selected) {
        shelf.put(answer);
      }
    }
    // One restored answer may have pushed out another only because the mode is not set yet.
    holdBackRemovedSince(mark);
    group.requests.refresh(null);
  }

  private void holdBackRemovedSince(int mark) {
    for (Option option : group.journal.removedSince(mark)) {
      if (isRestored(option)) {
        shelf.put(Answer.of(option));
        group.requests.onRollback(() -> shelf.remove(option.section.name, option.key));
      }
    }
  }

  private boolean isRestored(Option option) {
    return option.stamp < lastStamp && wasRestored(option.section.name);
  }
}
