package dev.anyselect;

import dev.anyselect.SavedAnswers.Answer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Restored answers that are not selected yet. Most wait for their option to appear. Some have an
 * option but were held back by a mode or rule; they get another try when that could end otherwise,
 * until the selection moves on.
 */
final class WaitingAnswers {
  private final SelectorGroup group;

  /** Answers by section and key. A restored section stays here even when none is left. */
  private Map<String, Map<String, Answer>> bySection = new LinkedHashMap<>();

  /** The options, among those answers, that exist. No set in here is empty. */
  private Map<Section, Set<Option>> heldBack = new LinkedHashMap<>();

  /** The stamp of the last restored answer. Anything later was chosen since. */
  private long lastStamp;

  WaitingAnswers(SelectorGroup group) {
    this.group = group;
  }

  boolean hasRestored() {
    return !bySection.isEmpty();
  }

  boolean wasRestored(String section) {
    return bySection.containsKey(section);
  }

  boolean isWaitingFor(Option option) {
    return find(option) != null;
  }

  SavedAnswers save() {
    SavedAnswers saved = new SavedAnswers();
    for (Section section : group.sections()) {
      // A section whose options never came has not been asked, so its default is still to come.
      if (section.answered || section.options.size() > 0) {
        saved.sections.add(section.name);
      }
      for (Option option : section.chosen.all()) {
        saved.answers.add(Answer.of(option));
      }
    }
    saved.sections.addAll(bySection.keySet());
    if (expectsOptions()) {
      for (Map<String, Answer> answers : bySection.values()) {
        for (Answer answer : answers.values()) {
          Option option = option(answer.section, answer.key);
          if (option == null || !option.selected) {
            saved.answers.add(answer);
          }
        }
      }
    }
    Collections.sort(saved.answers, (a, b) -> Long.compare(a.stamp, b.stamp));
    return saved;
  }

  void restore(SavedAnswers saved) {
    Map<String, Map<String, Answer>> oldAnswers = bySection;
    Map<Section, Set<Option>> oldHeldBack = heldBack;
    group.requests.onRollback(
        () -> {
          bySection = oldAnswers;
          heldBack = oldHeldBack;
        });
    bySection = new LinkedHashMap<>();
    heldBack = new LinkedHashMap<>();
    for (String name : saved.sections) {
      bySection.put(name, new HashMap<>());
    }
    List<Answer> present = new ArrayList<>();
    for (Answer answer : saved.answers) {
      answer.stamp = group.journal.tick();
      answer.option = option(answer.section, answer.key);
      if (answer.option != null) {
        present.add(answer);
      } else {
        Objects.requireNonNull(bySection.get(answer.section)).put(answer.key, answer);
      }
    }
    group.requests.markRestoring();
    group.clearDraft();
    apply(present);
    group.admission.amend();
    long last = group.journal.tick();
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
    List<Answer> awaited = answersFor(options);
    if (!awaited.isEmpty()) {
      apply(awaited);
      retry(section);
    }
  }

  /** Gives held-back answers another try, except those in one section. */
  void retry(@Nullable Section except) {
    List<Option> again = new ArrayList<>();
    for (Map.Entry<Section, Set<Option>> entry : heldBack.entrySet()) {
      if (entry.getKey() != except) {
        again.addAll(entry.getValue());
      }
    }
    apply(answersFor(again));
  }

  /** Drops what a new answer, from a user or from code, has made out of date. */
  void onEdit(Section section) {
    if (!hasRestored()) {
      return;
    }
    if (section.mode.isSingle()) {
      forget(section.name);
    }
    for (Option held : new ArrayList<>(heldBackIn(section))) {
      forget(section.name, held.key);
    }
    if (!heldBack.isEmpty() && !expectsOptions()) {
      forgetAll();
    }
  }

  /** Notes that an option is gone. An answer that was held back for it waits for another. */
  void onDeparture(Option option) {
    Set<Option> held = heldBack.get(option.section);
    if (held != null && held.remove(option) && held.isEmpty()) {
      heldBack.remove(option.section);
    }
  }

  void forget(String section, String key) {
    Map<String, Answer> answers = bySection.get(section);
    Option option = answers == null || answers.remove(key) == null ? null : option(section, key);
    if (option != null) {
      onDeparture(option);
    }
  }

  void forget(String section) {
    if (wasRestored(section)) {
      bySection.put(section, new HashMap<>());
      heldBack.remove(group.findSection(section));
    }
  }

  void forgetAll() {
    for (String section : bySection.keySet()) {
      forget(section);
    }
  }

  private List<Answer> answersFor(List<Option> options) {
    List<Answer> answers = new ArrayList<>();
    for (Option option : options) {
      Answer answer = find(option);
      if (answer != null && !option.leaving) {
        answer.option = option;
        answers.add(answer);
      }
    }
    return answers;
  }

  private void apply(List<Answer> answers) {
    if (answers.isEmpty()) {
      return;
    }
    List<Option> options = new ArrayList<>(answers.size());
    for (Answer answer : answers) {
      answer.option().place = answer.stamp;
      options.add(answer.option());
    }
    int mark = group.journal.size();
    group.requests.markRestoring();
    group.requests.onRollback(() -> holdBack(answers));
    group.admission.reinstate(options);
    List<Answer> failed = new ArrayList<>();
    for (Answer answer : answers) {
      if (!answer.option().selected) {
        failed.add(answer);
      }
    }
    holdBack(failed);
    List<Option> displaced = group.journal.removedSince(mark);
    group.requests.onCommit(() -> onApplied(answers, displaced));
    group.requests.refresh(null);
  }

  private void onApplied(List<Answer> answers, List<Option> displaced) {
    for (Answer answer : answers) {
      if (answer.option().selected) {
        answer.option().putText(answer.text);
        forget(answer.section, answer.key);
      }
    }
    // One restored answer pushed out another, perhaps only because the mode is not set yet.
    for (Option option : displaced) {
      if (!option.selected && !option.removed && option.stamp < lastStamp) {
        holdBack(Collections.singletonList(Answer.of(option)));
      }
    }
  }

  private void holdBack(List<Answer> answers) {
    for (Answer answer : answers) {
      Section section = answer.option().section;
      Map<String, Answer> waiting = bySection.get(section.name);
      if (waiting != null) {
        waiting.put(answer.key, answer);
        if (!heldBack.containsKey(section)) {
          heldBack.put(section, new LinkedHashSet<>());
        }
        heldBackIn(section).add(answer.option());
      }
    }
  }

  private Set<Option> heldBackIn(@Nullable Section section) {
    Set<Option> held = heldBack.get(section);
    return held == null ? Collections.emptySet() : held;
  }

  /** Whether any answer's option has yet to appear. */
  private boolean expectsOptions() {
    for (Map.Entry<String, Map<String, Answer>> entry : bySection.entrySet()) {
      if (entry.getValue().size() > heldBackIn(group.findSection(entry.getKey())).size()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Answer find(Option option) {
    Map<String, Answer> answers = bySection.get(option.section.name);
    return answers == null ? null : answers.get(option.key);
  }

  private @Nullable Option option(String sectionName, String key) {
    Section section = group.findSection(sectionName);
    return section == null ? null : section.options.get(key);
  }
}
