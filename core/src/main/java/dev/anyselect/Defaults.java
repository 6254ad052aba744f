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

/**
 * Which sections have been answered, and the defaults of the others. A default is remembered, so
 * that a follow-up takes it each time that it opens.
 */
final class Defaults {
  /** The sections that a user, code or a restore has given an answer, even an empty one. */
  private Set<String> answered = new LinkedHashSet<>();

  /** Each section's default keys, with whether each has had its turn. */
  private final Map<Section, Map<String, Boolean>> keys = new HashMap<>();

  private final Set<Section> defaultingToFirst = new HashSet<>();

  Set<String> answered() {
    return answered;
  }

  boolean isEmpty() {
    return keys.isEmpty();
  }

  void setAnswered(String section, boolean isAnswered, Transaction transaction) {
    if (isAnswered ? answered.add(section) : answered.remove(section)) {
      transaction.onRollback(() -> setAnswered(section, !isAnswered));
    }
  }

  /** Marks the sections that an edit has answered. A user answers by taking away, too. */
  void onEdit(Difference edit, boolean fromUser, Transaction transaction) {
    List<Section> sections = fromUser ? edit.sections() : Choice.sectionsOf(edit.added);
    for (int i = 0; i < sections.size(); i++) {
      if (!sections.get(i).isRemoved()) {
        setAnswered(sections.get(i).name, true, transaction);
      }
    }
  }

  void restore(Set<String> asked, Transaction transaction) {
    Set<String> old = answered;
    answered = new LinkedHashSet<>(asked);
    transaction.onRollback(() -> answered = old);
  }

  void add(Option option, Transaction transaction) {
    Map<String, Boolean> known = keysOf(option.section, transaction);
    if (!known.containsKey(option.key)) {
      known.put(option.key, false);
      transaction.onRollback(() -> known.remove(option.key));
    }
  }

  void addFirst(Section section, Transaction transaction) {
    keysOf(section, transaction);
    if (defaultingToFirst.add(section)) {
      transaction.onRollback(() -> defaultingToFirst.remove(section));
    }
  }

  void forget(Section section) {
    keys.remove(section);
    defaultingToFirst.remove(section);
  }

  /** A follow-up that has opened is a new question, and takes its defaults again. */
  void reopen(Section section, Transaction transaction, BestFit bestFit) {
    if (!keys.containsKey(section)) {
      return;
    }
    setAnswered(section.name, false, transaction);
    List<Option> options = new ArrayList<>();
    for (String key : keysOf(section, transaction).keySet()) {
      setUsed(section, key, false, transaction);
      Option option = section.findOption(key);
      if (option != null) {
        options.add(option);
      }
    }
    apply(section, options, transaction, bestFit);
  }

  /** Selects those of a section's defaults that are due, or else its first option if it asks to. */
  void apply(Section section, List<Option> offered, Transaction transaction, BestFit bestFit) {
    if (keys.containsKey(section) && !answered.contains(section.name)) {
      select(section, offered, transaction, bestFit);
      selectFirst(section, transaction, bestFit);
    }
  }

  private void select(
      Section section, List<Option> offered, Transaction transaction, BestFit bestFit) {
    Map<String, Boolean> used = keysOf(section, transaction);
    List<Option> due = new ArrayList<>();
    for (Option option : offered) {
      if (option.isPresent() && Boolean.FALSE.equals(used.get(option.key))) {
        due.add(option);
      }
    }
    transaction.begin(Choice.DEFAULT);
    bestFit.admit(due, /* fromUser= */ false, this::leavesAnswersAlone);
    for (Option option : due) {
      // One that a rule turned down may be offered again.
      setUsed(section, option.key, section.chosen.size() > 0, transaction);
    }
  }

  /** If a section is empty and asks for it, selects its first option that can be. */
  private void selectFirst(Section section, Transaction transaction, BestFit bestFit) {
    if (!defaultingToFirst.contains(section) || section.chosen.size() > 0) {
      return;
    }
    Map<String, Boolean> used = keysOf(section, transaction);
    for (Option option : section.options.all()) {
      if (section.chosen.size() > 0 || Boolean.TRUE.equals(used.get(option.key))) {
        return;
      } else if (!option.isDisabled() && option.isAvailable()) {
        add(option, transaction);
        select(section, Collections.singletonList(option), transaction, bestFit);
      }
    }
  }

  private boolean leavesAnswersAlone(List<Option> options, Difference effect) {
    for (Section section : effect.sections()) {
      if (answered.contains(section.name)) {
        return false;
      }
    }
    return true;
  }

  private void setAnswered(String section, boolean isAnswered) {
    if (isAnswered) {
      answered.add(section);
    } else {
      answered.remove(section);
    }
  }

  private void setUsed(Section section, String key, boolean isUsed, Transaction transaction) {
    Map<String, Boolean> known = keysOf(section, transaction);
    Boolean old = known.put(key, isUsed);
    transaction.onRollback(() -> known.put(key, old));
  }

  private Map<String, Boolean> keysOf(Section section, Transaction transaction) {
    Map<String, Boolean> known = keys.get(section);
    if (known == null) {
      known = new LinkedHashMap<>();
      keys.put(section, known);
      transaction.onRollback(() -> keys.remove(section));
    }
    return known;
  }
}
