package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One selecting of an option. Putting the same choice back gives the option its old place. */
final class Choice {
  /** The priority of a default, which yields to every answer. */
  static final int DEFAULT = Integer.MIN_VALUE;

  /** The priority of the newest restored answers. Older ones count down from here. */
  static final int RESTORED = 0;

  /** The priority of whatever a user or code has chosen since. */
  static final int OWN = 1;

  static final Comparator<Choice> OLDEST_FIRST = (a, b) -> Long.compare(a.order, b.order);

  /** Of two that cannot stand together, the greater replaces the other. */
  static final Comparator<Choice> BY_STRENGTH =
      (a, b) ->
          a.priority != b.priority
              ? Integer.compare(a.priority, b.priority)
              : OLDEST_FIRST.compare(a, b);

  final Option option;

  /** When it was made, on the group's clock. */
  final long order;

  final int priority;

  // Written by ChoiceOrder alone.
  @Nullable Choice previous;
  @Nullable Choice next;
  int rank;

  Choice(Option option, long order, int priority) {
    this.option = option;
    this.order = order;
    this.priority = priority;
  }

  boolean isLive() {
    return option.choice == this;
  }

  boolean isRestored() {
    return priority != DEFAULT && priority != OWN;
  }

  static List<Option> optionsOf(List<Choice> choices) {
    if (choices.size() <= 1) {
      return choices.isEmpty()
          ? Collections.emptyList()
          : Collections.singletonList(choices.get(0).option);
    }
    List<Option> options = new ArrayList<>(choices.size());
    for (Choice choice : choices) {
      options.add(choice.option);
    }
    return Collections.unmodifiableList(options);
  }

  /** Returns the sections of some choices, each once. Nearly always there is just one. */
  static List<Section> sectionsOf(List<Choice> some, List<Choice> more) {
    List<Section> sections = new ArrayList<>(1);
    for (int i = 0; i < some.size() + more.size(); i++) {
      Section section = (i < some.size() ? some.get(i) : more.get(i - some.size())).option.section;
      if (sections.isEmpty() || sections.get(sections.size() - 1) != section) {
        sections.add(section);
      }
    }
    return sections.size() > 1 ? new ArrayList<>(new LinkedHashSet<>(sections)) : sections;
  }

  static List<Section> sectionsOf(List<Choice> choices) {
    return sectionsOf(choices, Collections.emptyList());
  }
}
