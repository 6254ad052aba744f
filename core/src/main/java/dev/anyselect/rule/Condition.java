package dev.anyselect.rule;

import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;

/**
 * A yes-or-no test that decides whether a section or an option applies.
 *
 * <pre>{@code
 * Condition drives = anyOf(selected(travel, "car"), selected(travel, "van"));
 * survey.addRule(Rules.onlyWhen(parking, allOf(drives, () -> age >= 18)));
 * }</pre>
 *
 * <p>A lambda may read anything, so it is asked on every request and must change nothing. Call
 * {@link SelectorGroup#recheck} when outside data that it reads has changed. The other conditions
 * are asked only when their sections change, and are equal if they are made alike.
 */
@FunctionalInterface
public interface Condition {
  /** Whether the condition is met now. */
  boolean holds();

  /** Holds while this answer is given. The option need not exist yet, and this does not make it. */
  static Condition selected(Section section, String key) {
    return new Selected(section, key);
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
