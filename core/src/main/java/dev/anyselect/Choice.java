package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records when an option was selected. Adding the same instance again restores its rank. */
final class Choice {
  // Priorities, highest first. An option that a user or code selects has priority == order.

  /** The newest restored answers. Older ones count down from here. */
  static final long RESTORED = 0;

  /** Selected defaults, and answers that were hidden or displaced, count down from here. */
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

  /** The value of {@link Selection#tick} when the option was selected. */
  final long order;

  final long priority;

  // Only ChoiceOrder writes these.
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

  /** Whether this may displace {@code other}. At equal priority in one section, the newer wins. */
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

  /** Returns the distinct sections of both lists. There is nearly always just one. */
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
