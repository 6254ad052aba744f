package dev.anyselect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on the selection, which can span options and sections. It can be a lambda:
 *
 * <pre>{@code
 * group.addRule(draft -> {
 *   if (soup.isSelected() && salad.isSelected()) draft.refuse(new Reason("Soup or salad"));
 * });
 * }</pre>
 *
 * <p>After the mode has edited the draft, the rules run repeatedly until none of them edits it.
 * Only a refusal of that final draft counts, so one rule can fix a state that another would refuse.
 * Rules must have no side effects other than editing the draft, because they also run for requests
 * that are rolled back, such as {@link Option#preview}.
 *
 * <p>The order in which you add rules affects neither the result of a request nor the reason for a
 * refusal. If rules contradict each other, the request is refused with {@link Reason.Conflict}.
 *
 * <p>To check something on submit without ever refusing a tap, override {@link #getProblem} and
 * leave {@link #apply} empty.
 *
 * <p>By default a rule runs whenever any answer changes, and is queried for every section. In a
 * long form, override {@link #getSectionsGoverned} and {@link #getSectionsRead} to keep taps fast.
 */
@FunctionalInterface
public interface Rule {
  /** Edits or refuses the draft. While this runs, options and sections report the draft's state. */
  void apply(Draft draft);

  /**
   * Whether the option should be shown as available. This affects only its appearance: {@link
   * #apply} decides what a tap does. Call {@link Draft#refreshAvailability} when the result may
   * have changed.
   */
  default boolean isAvailable(Option option) {
    return true;
  }

  /**
   * Returns a filter for {@link Section#getShown}, or null to show all options. The options are
   * filtered again whenever the returned filter is not equal to the previous one.
   */
  default @Nullable Getter<Option, Boolean> getFilter(Section section) {
    return null;
  }

  /** Whether the section applies. If not, its options are unavailable and it is not validated. */
  default boolean isApplicable(Section section) {
    return true;
  }

  /**
   * Whether the option is a complete answer by itself, like "none of these". Select all skips such
   * an option, and it satisfies any minimum count.
   */
  default boolean isStandalone(Option option) {
    return false;
  }

  /** Whether this rule requires an answer in the section. Screen readers announce that. */
  default boolean isRequired(Section section) {
    return false;
  }

  /**
   * Returns why the section's answer is not complete, or null if it satisfies this rule.
   *
   * <p>A problem refuses nothing. The user sees it only after {@link SelectorGroup#validate} turns
   * it into an error. To read the problems without showing errors, call {@link
   * SelectorGroup#getProblems}.
   */
  default @Nullable Reason getProblem(Section section) {
    return null;
  }

  /**
   * Returns the sections for which this rule's other getters can return a non-default value, or
   * null for all sections. It is called when the rule is added or removed, and must not change.
   */
  default @Nullable List<Section> getSectionsGoverned() {
    return null;
  }

  /**
   * Returns the other sections that this rule reads, or null if it may read any. If both lists are
   * non-null, the rule runs only when a listed section changes, and after the rules that govern the
   * sections it reads. The group uses the result from when the rule was added.
   */
  default @Nullable List<Section> getSectionsRead() {
    return null;
  }
}
