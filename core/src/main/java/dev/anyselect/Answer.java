package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One selected option, with its order and priority. A rollback adds the same instance again, so the
 * option returns to its old place in {@code getSelected}.
 */
final class Answer {
  // Priorities, highest first. An option that a user or code selects has priority == order.

  /** The newest restored answers. Older ones count down from here. */
  static final long RESTORED = 0;

  /** Selected defaults, and answers that were hidden or displaced, count down from here. */
  static final long LOWEST = Integer.MIN_VALUE;

  /** A default that is still pending. */
  static final long DEFAULT = Long.MIN_VALUE;

  static final Comparator<Answer> OLDEST_FIRST = (a, b) -> Long.compare(a.order, b.order);

  static final Comparator<Answer> HIGHEST_PRIORITY_FIRST =
      (a, b) ->
          a.priority != b.priority
              ? Long.compare(b.priority, a.priority)
              : OLDEST_FIRST.compare(a, b);

  final Option option;

  /** The value of {@link GroupAnswers#tick} when the option was selected. */
  final long order;

  final long priority;

  // Only AnswerList writes these.
  @Nullable Answer previous;
  @Nullable Answer next;
  int rank;

  Answer(Option option, long order, long priority) {
    this.option = option;
    this.order = order;
    this.priority = priority;
  }

  boolean isLive() {
    return option.answer == this;
  }

  boolean isRestored() {
    return isRestored(priority);
  }

  static boolean isRestored(long priority) {
    return priority <= RESTORED && priority > LOWEST;
  }

  /** Whether this may displace {@code other}. At equal priority in one section, the newer wins. */
  boolean outranks(Answer other) {
    return priority != other.priority
        ? priority > other.priority
        : option.section != other.option.section || order > other.order;
  }

  static List<Option> optionsOf(List<Answer> answers) {
    if (answers.size() <= 1) {
      return answers.isEmpty()
          ? Collections.emptyList()
          : Collections.singletonList(answers.get(0).option);
    }
    List<Option> options = new ArrayList<>(answers.size());
    for (Answer answer : answers) {
      options.add(answer.option);
    }
    return Collections.unmodifiableList(options);
  }

  /** Returns the distinct sections of both lists. There is nearly always just one. */
  static List<Section> sectionsOf(List<Answer> some, List<Answer> more) {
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
