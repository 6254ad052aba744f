package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.List;

/**
 * A test that decides whether a section is applicable or an option is available.
 *
 * <pre>{@code
 * Condition drives = anyOf(selected(travel, "car"), selected(travel, "van"));
 * survey.addRule(Rules.onlyWhen(parking, allOf(drives, () -> age >= 18)));
 * }</pre>
 *
 * <p>A plain lambda could read anything, so it is evaluated on every request. In a long form, wrap
 * it in {@link #reading}. It must have no side effects. Call {@link SelectorGroup#recheck} when
 * external data that it reads changes. Conditions built from equal arguments are equal.
 *
 * <p>Conditions nest at most 1,000 deep, and have at most 1,000,000 parts. A part that is used
 * twice counts twice.
 */
@FunctionalInterface
public interface Condition {
  /** Whether the condition is met now. */
  boolean holds();

  /** Is true while the option with this key is selected. This does not create the option. */
  static Condition selected(Section section, String key) {
    return new Selected(section, requireNonNull(key, "key is null"));
  }

  /** Is true while any option in the section is selected. */
  static Condition answered(Section section) {
    return new Selected(section, null);
  }

  /**
   * Wraps a lambda and declares which sections it reads. It is then evaluated only when their
   * answers or typed text change, and on {@link SelectorGroup#recheck}. Like {@link #selected}, it
   * is evaluated after the conditions of those sections.
   */
  static Condition reading(List<Section> sections, Condition condition) {
    return new Combination(sections, condition);
  }

  /** Is true while at least one of the conditions is. With no conditions, it is false. */
  static Condition anyOf(Condition... conditions) {
    return new Combination(Combination.Kind.ANY, conditions);
  }

  /** Is true while all of the conditions are. With no conditions, it is true. */
  static Condition allOf(Condition... conditions) {
    return new Combination(Combination.Kind.ALL, conditions);
  }

  /** Is true while {@code condition} is false. */
  static Condition not(Condition condition) {
    return new Combination(Combination.Kind.NONE, condition);
  }
}
