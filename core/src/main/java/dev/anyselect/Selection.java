package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Everything that is selected in a group. Only a {@link Transaction} edits it. */
final class Selection {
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

  void add(Choice choice) {
    Section section = choice.option.section;
    if (section.chosen.size() == 0) {
      sections.add(section);
    }
    section.chosen.add(choice);
    count++;
  }

  void remove(Choice choice) {
    choice.option.section.chosen.remove(choice);
    count--;
  }

  void forget(Section removed) {
    sections.remove(removed);
  }

  /** Returns a new list of all choices, oldest first. */
  List<Choice> all() {
    return in(sections);
  }

  /** Returns a new list of the choices in some sections, oldest first. */
  static List<Choice> in(Collection<Section> sections) {
    List<Choice> choices = new ArrayList<>();
    for (Section section : sections) {
      choices.addAll(section.chosen.toList());
    }
    Collections.sort(choices, Choice.OLDEST_FIRST);
    return choices;
  }
}
