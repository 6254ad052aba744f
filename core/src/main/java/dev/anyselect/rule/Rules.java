package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Draft;
import dev.anyselect.Getter;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import org.jspecify.annotations.Nullable;

/**
 * Rules that relate options to each other.
 *
 * <p>They identify options by key, so a rule still applies if its option is removed and added
 * again. Two rules made by the same method with the same arguments are equal, so adding one again
 * does nothing.
 *
 * <p>A user's tap is refused with {@link Reason.Disabled} if {@link #noneOfThese}, {@link
 * #excludes} or {@link #requires} would have to deselect a disabled option.
 */
public final class Rules {
  private Rules() {}

  /** Selecting {@code none} clears the rest of its section. Selecting another deselects it. */
  public static Rule noneOfThese(Option none) {
    return new NoneOfThese(none);
  }

  /** The two options are never selected together: selecting one deselects the other. */
  public static Rule excludes(Option one, Option other) {
    if (one == other) {
      throw new IllegalArgumentException("Option '" + one + "' cannot exclude itself.");
    }
    return new Excludes(one, other);
  }

  /**
   * Selecting {@code option} also selects {@code needed}, and deselecting {@code needed} deselects
   * {@code option}. This is transitive. A user cannot select a disabled option this way.
   */
  public static Rule requires(Option option, Option needed) {
    return new Requires(option, needed);
  }

  /**
   * Makes the section a follow-up, which is applicable only while {@code trigger} is selected.
   * Otherwise its selection is empty, its options are unavailable and it is not validated.
   *
   * @deprecated Use {@link #onlyWhen(Section, Condition)} with {@link Condition#selected}. Getting
   *     the trigger from {@link Section#option} creates it, so a misspelt key, or one whose list
   *     has not loaded, adds an option with no label and no item.
   */
  @Deprecated
  public static Rule onlyWhen(Section section, Option trigger) {
    if (trigger.getSection() == section) {
      throw new IllegalArgumentException(
          "Section '" + section + "' cannot depend on its own option '" + trigger.getKey() + "'.");
    }
    return onlyWhen(section, Condition.selected(trigger.getSection(), trigger.getKey()));
  }

  /**
   * Makes the section a follow-up, which is applicable only while the condition is true. Otherwise
   * its selection is empty, its options are unavailable and it is not validated. Rules can share a
   * condition. Sections that each need an answer in the other never become applicable, and refuse
   * taps.
   *
   * <p>You can add these rules in any order: a condition is evaluated after those of the sections
   * that it depends on. The options stay on screen, drawn as unavailable, unless you hide them with
   * {@link Section#setHiddenUnlessApplicable} or {@code Selectors.showWhileApplicable}.
   *
   * @throws IllegalArgumentException if the condition reads the section itself
   */
  public static Rule onlyWhen(Section section, Condition condition) {
    return new OnlyWhen(requireNonNull(section, "section is null"), null, condition);
  }

  /** Makes the option unavailable, and deselects it, while the condition is false. */
  public static Rule onlyWhen(Option option, Condition condition) {
    return new OnlyWhen(option.getSection(), option.getKey(), condition);
  }

  /**
   * Limits the section to the options that belong to an answer in {@code parent}, as towns belong
   * to a region. Other options are unavailable, not {@linkplain Section#getShown shown}, and
   * deselected in the same change. The section is applicable only while {@code parent} has an
   * answer.
   *
   * <p>After a restore, the options of the two sections may load in either order.
   *
   * @param parentKey returns the key of the option in {@code parent} that an option belongs to, or
   *     null for one such as "Other" that belongs to all. It is called for every option, so if it
   *     reads items, create options only with {@link Section#setOptions}. Other rules can refer to
   *     an option without creating it by using {@link Condition#selected}.
   */
  public static Rule dependsOn(
      Section section, Section parent, Getter<Option, ? extends @Nullable String> parentKey) {
    if (section == parent) {
      throw new IllegalArgumentException("Section '" + section + "' cannot depend on itself.");
    }
    return new DependsOn(section, parent, parentKey);
  }

  /**
   * Reports a problem while the section has no answer. Unlike {@link Count#atLeast}, it lets the
   * user deselect the last one.
   *
   * <p>Errors are not saved. To show them again after a rotation, save whether the user has
   * submitted, and call {@link dev.anyselect.SelectorGroup#validate} after the answers are
   * restored. A required follow-up that has appeared since then shows its error too.
   */
  public static Rule required(Section section) {
    return new Required(requireNonNull(section, "section is null"));
  }

  /** Reports a problem while the option is selected and {@link Option#getText} is blank. */
  public static Rule textRequired(Option option) {
    return new TextRequired(option);
  }

  /** Deselects an option, but refuses a user's request that would deselect a disabled one. */
  static void drop(Draft draft, Option option) {
    if (isLocked(draft, option) && !draft.isRequested(option)) {
      draft.refuse(new Reason.Disabled());
    } else {
      draft.deselect(option);
    }
  }

  /** Deselects an answer that no longer applies, or refuses the request that selected it. */
  static void withdraw(Draft draft, Option answer) {
    if (draft.isRequested(answer)) {
      draft.refuse(new Reason.Unavailable());
    } else {
      draft.deselect(answer);
    }
  }

  static boolean isLocked(Draft draft, Option option) {
    return draft.isFromUser() && !option.isEnabled();
  }
}
