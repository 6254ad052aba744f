package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Everything that is selected in a group. Only a {@link Transaction} edits it. */
final class GroupAnswers {
  /** The sections that have ever had a selection, so that {@link #all} can skip the others. */
  private final Set<Section> sections = new HashSet<>();

  private int count;
  private long clock;

  int count() {
    return count;
  }

  /** Returns an order later than all before it. */
  long tick() {
    return ++clock;
  }

  /** Advances the clock far enough that priorities can count down from the returned value. */
  long skipAhead() {
    clock += Integer.MAX_VALUE;
    return clock;
  }

  void add(Answer answer) {
    Section section = answer.option.section;
    if (section.answers.size() == 0) {
      sections.add(section);
    }
    section.answers.add(answer);
    count++;
  }

  void remove(Answer answer) {
    answer.option.section.answers.remove(answer);
    count--;
  }

  void forget(Section removed) {
    sections.remove(removed);
  }

  /** Returns a new list of all answers, oldest first. */
  List<Answer> all() {
    return in(sections);
  }

  /** Returns a new list of the answers in some sections, oldest first. */
  static List<Answer> in(Collection<Section> sections) {
    List<Answer> answers = new ArrayList<>();
    for (Section section : sections) {
      answers.addAll(section.answers.toList());
    }
    Collections.sort(answers, Answer.OLDEST_FIRST);
    return answers;
  }
}
