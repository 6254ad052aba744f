package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One selecting of an option. Putting the same choice back gives the option its old place. */
final class Choice {
  // Priorities, from the highest down. What a user or code selects has its order as its priority.

  /** The newest restored answers. Older ones count down from here. */
  static final long RESTORED = 0;

  /** Selected defaults, and answers that were hidden or pushed out, count down from here. */
  static final long LOWEST = Integer.MIN_VALUE;

  /** A default that is still pending. */
  static final long DEFAULT = Long.MIN_VALUE;

  static final Comparator<Choice> OLDEST_FIRST = (a, b) -> Long.compare(a.order, b.order);

  static final Comparator<Choice> HIGHEST_PRIORITY_FIRST =
      (a, b) ->
          a.priority != b.priority
              ? Long.compare(b.priority, a.priority)
              : OLDEST_FIRST.compare(a, b);

  final Option option;

  /** When it was made, on the group's clock. */
  final long order;

  final long priority;

  // Written by ChoiceOrder alone.
  @Nullable Choice previous;
  @Nullable Choice next;
  int rank;

  Choice(Option option, long order, long priority) {
    this.option = option;
    this.order = order;
    this.priority = priority;
  }

  boolean isLive() {
    return option.choice == this;
  }

  boolean isRestored() {
    return priority <= RESTORED && priority > LOWEST;
  }

  /** Whether this may deselect the other. Among equals in one section, the newer stays. */
  boolean outranks(Choice other) {
    return priority != other.priority
        ? priority > other.priority
        : option.section != other.option.section || order > other.order;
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
}
