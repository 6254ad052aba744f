package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds {@link WaitingAnswers} by section and key. One that has an option is "held back". */
final class AnswerShelf {
  /** A restored section stays here even when it has no answer left. */
  private final Map<String, Map<String, Answer>> bySection = new LinkedHashMap<>();

  /** No set in here is empty. */
  private final Map<String, Set<Answer>> heldBack = new LinkedHashMap<>();

  private int absent;

  Set<String> sections() {
    return bySection.keySet();
  }

  void addSection(String name) {
    bySection.put(name, new HashMap<>());
  }

  /** Whether any answer's option has yet to appear. */
  boolean expectsOptions() {
    return absent > 0;
  }

  boolean holdsAnyBack() {
    return !heldBack.isEmpty();
  }

  @Nullable Answer find(Option option) {
    Map<String, Answer> answers = bySection.get(option.section.name);
    return answers == null ? null : answers.get(option.key);
  }

  List<Answer> all() {
    List<Answer> all = new ArrayList<>();
    for (Map<String, Answer> answers : bySection.values()) {
      all.addAll(answers.values());
    }
    return all;
  }

  /** Adds an answer of a restored section. Its option must not change while it is here. */
  void put(Answer answer) {
    remove(answer.section, answer.key);
    Objects.requireNonNull(bySection.get(answer.section)).put(answer.key, answer);
    if (answer.option == null) {
      absent++;
      return;
    }
    Set<Answer> held = heldBack.get(answer.section);
    if (held == null) {
      held = new LinkedHashSet<>();
      heldBack.put(answer.section, held);
    }
    held.add(answer);
  }

  void putAll(List<Answer> answers) {
    for (Answer answer : answers) {
      put(answer);
    }
  }

  void remove(String section, String key) {
    Map<String, Answer> answers = bySection.get(section);
    Answer answer = answers == null ? null : answers.remove(key);
    Set<Answer> held = heldBack.get(section);
    if (answer != null && answer.option == null) {
      absent--;
    } else if (held != null && held.remove(answer) && held.isEmpty()) {
      heldBack.remove(section);
    }
  }

  List<Answer> takeAll(String section) {
    return take(Objects.requireNonNull(bySection.get(section)).values());
  }

  List<Answer> takeHeldBack(@Nullable Section except) {
    List<Answer> answers = new ArrayList<>();
    for (Map.Entry<String, Set<Answer>> held : heldBack.entrySet()) {
      if (except == null || !except.name.equals(held.getKey())) {
        answers.addAll(held.getValue());
      }
    }
    return take(answers);
  }

  void dropHeldBack(Section section) {
    Set<Answer> held = heldBack.get(section.name);
    if (held != null) {
      take(held);
    }
  }

  private List<Answer> take(Collection<Answer> answers) {
    List<Answer> taken = new ArrayList<>(answers);
    for (Answer answer : taken) {
      remove(answer.section, answer.key);
    }
    return taken;
  }
}
