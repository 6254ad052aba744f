package dev.anyselect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What must hold across options and sections. A lambda can be one:
 *
 * <pre>{@code
 * group.addRule(draft -> {
 *   if (soup.isSelected() && salad.isSelected()) draft.refuse(new Reason("Soup or salad"));
 * });
 * }</pre>
 *
 * <p>After the mode has edited the draft, the rules run until none has anything to amend. Only a
 * refusal of that final draft counts, so a rule never turns down a state that another was about to
 * mend. Rules also run for requests that are tried and taken back, so they must have no effect
 * beyond the draft.
 *
 * <p>A rule runs for every request and is asked about every section, unless it {@linkplain
 * #getSectionsGoverned names its sections}. In a long form, that is what keeps a tap cheap.
 */
@FunctionalInterface
public interface Rule {
  /**
   * Amends or refuses the draft. While this runs, options and sections report the draft's state.
   */
  void apply(Draft draft);

  /**
   * Whether the option should look available. This decides only the look: {@link #apply} decides
   * what a tap does. Call {@link Draft#refreshAvailability} when the answer may have changed.
   */
  default boolean isAvailable(Option option) {
    return true;
  }

  /**
   * Returns which of a section's options are {@linkplain Section#getShown shown}, or null for all.
   * The options are filtered again whenever the result is not equal to the last one.
   */
  default @Nullable Getter<Option, Boolean> getFilter(Section section) {
    return null;
  }

  /** Whether the section is asked at all. One that is not is unavailable and has no problem. */
  default boolean isApplicable(Section section) {
    return true;
  }

  /**
   * Whether the option is a whole answer by itself, as "none of these" is. Select all leaves it
   * out, and it meets any minimum count.
   */
  default boolean isStandalone(Option option) {
    return false;
  }

  /** Whether this rule wants an answer in the section. Screen readers say so. */
  default boolean isRequired(Section section) {
    return false;
  }

  /** Returns why the section's answer is not complete, or null if this rule is content. */
  default @Nullable Reason getProblem(Section section) {
    return null;
  }

  /**
   * Returns the sections of which this rule says anything but the default, or null for all. It is
   * asked once, when the rule is added.
   */
  default @Nullable List<Section> getSectionsGoverned() {
    return null;
  }

  /**
   * Returns the other sections that this rule reads, or null if it may read anything. A rule that
   * names both kinds runs only when one of them changes, and after the rules that govern what it
   * reads. It is asked once, when the rule is added.
   */
  default @Nullable List<Section> getSectionsRead() {
    return null;
  }
}
