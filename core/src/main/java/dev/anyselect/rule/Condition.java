package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.List;

/**
 * A yes-or-no test that decides whether a section or an option applies.
 *
 * <pre>{@code
 * Condition drives = anyOf(selected(travel, "car"), selected(travel, "van"));
 * survey.addRule(Rules.onlyWhen(parking, allOf(drives, () -> age >= 18)));
 * }</pre>
 *
 * <p>A bare lambda may read anything, so it is asked on every request. In a long form, wrap it in
 * {@link #reading}. A lambda must change nothing. Call {@link SelectorGroup#recheck} when outside
 * data that it reads has changed. Conditions are equal if they are made alike.
 *
 * <p>Conditions nest at most 1,000 deep, and have at most 1,000,000 parts. A part that is used
 * twice counts twice.
 */
@FunctionalInterface
public interface Condition {
  /** Whether the condition is met now. */
  boolean holds();

  /** Holds while this answer is given. The option need not exist yet, and this does not make it. */
  static Condition selected(Section section, String key) {
    return new Selected(section, requireNonNull(key, "key is null"));
  }

  /** Holds while the section has any answer. */
  static Condition answered(Section section) {
    return new Selected(section, null);
  }

  /**
   * Holds while a lambda does, which reads no answers but those of these sections. It is asked
   * again when their answers or typed text change, and on {@link SelectorGroup#recheck}. It is
   * settled after the conditions of those sections, as {@link #selected} is.
   */
  static Condition reading(List<Section> sections, Condition condition) {
    return new Combination(sections, condition);
  }

  /** Holds while at least one of these does. With none, it never holds. */
  static Condition anyOf(Condition... conditions) {
    return new Combination(Combination.Kind.ANY, conditions);
  }

  /** Holds while each of these does. With none, it always holds. */
  static Condition allOf(Condition... conditions) {
    return new Combination(Combination.Kind.ALL, conditions);
  }

  /** Holds while the other does not. */
  static Condition not(Condition condition) {
    return new Combination(Combination.Kind.NONE, condition);
  }
}
