package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Everything that is selected in a group. Only a {@link Transaction} edits it. */
final class Selection {
  /** Every section with a choice, and some that had one. It spares a look at all the others. */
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

  /** Returns a new list of all choices, oldest first. */
  List<Choice> all() {
    forgetEmptySections();
    return in(sections);
  }

  void forgetEmptySections() {
    for (Iterator<Section> each = sections.iterator(); each.hasNext(); ) {
      if (each.next().chosen.size() == 0) {
        each.remove();
      }
    }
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
