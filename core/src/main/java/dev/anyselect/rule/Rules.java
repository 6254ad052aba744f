package dev.anyselect.rule;

import static java.util.Objects.requireNonNull;

import dev.anyselect.Draft;
import dev.anyselect.Getter;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Rule;
import dev.anyselect.Section;

/**
 * Rules that relate options to each other.
 *
 * <p>They follow keys: if an option is removed and one with the same key comes later, the rule
 * holds for the new one. Two rules made by the same call with the same options are equal, so adding
 * one again does nothing.
 */
public final class Rules {
  private Rules() {}

  /** Choosing {@code none} clears the rest of its section, and choosing another clears it. */
  public static Rule noneOfThese(Option none) {
    return new NoneOfThese(none);
  }

  /** The two are never selected together: choosing one drops the other. */
  public static Rule excludes(Option one, Option other) {
    if (one == other) {
      throw new IllegalArgumentException("Option '" + one + "' cannot exclude itself.");
    }
    return new Excludes(one, other);
  }

  /**
   * Choosing {@code option} also selects {@code needed}, and dropping {@code needed} drops {@code
   * option}. Chains of these carry on. A user cannot select a disabled option this way.
   */
  public static Rule requires(Option option, Option needed) {
    return new Requires(option, needed);
  }

  /**
   * The section applies only while {@code trigger} is selected. Otherwise it is empty, unavailable
   * and has no problem.
   */
  public static Rule onlyWhen(Section section, Option trigger) {
    if (trigger.getSection() == section) {
      throw new IllegalArgumentException(
          "Section '" + section + "' cannot depend on its own option '" + trigger.getKey() + "'.");
    }
    return onlyWhen(section, Condition.selected(trigger.getSection(), trigger.getKey()));
  }

  /**
   * The section applies only while the condition holds. Otherwise it is empty, unavailable and has
   * no problem. One condition may serve any number of rules. Sections that wait for each other in a
   * cycle stay closed, and refuse taps.
   *
   * @throws IllegalArgumentException if the condition is about the section itself
   */
  public static Rule onlyWhen(Section section, Condition condition) {
    return new OnlyWhen(requireNonNull(section, "section is null"), null, condition);
  }

  /** The option is available only while the condition holds, and is dropped when that ends. */
  public static Rule onlyWhen(Option option, Condition condition) {
    return new OnlyWhen(option.getSection(), option.getKey(), condition);
  }

  /**
   * The section offers only the options that belong to an answer in {@code parent}, as towns do to
   * a region, and applies only while there is such an answer. The others are unavailable and not
   * {@linkplain Section#getShown shown}. An answer that no longer belongs goes in the same change.
   *
   * @param parentKey gives the key of the option in {@code parent} that an option belongs to, or
   *     null for one such as "Other" that is offered under every parent. It sees every option, so
   *     if it reads items, let only {@link Section#setOptions} make options: other rules can name
   *     one with {@link Condition#selected}.
   */
  public static Rule dependsOn(Section section, Section parent, Getter<Option, String> parentKey) {
    if (section == parent) {
      throw new IllegalArgumentException("Section '" + section + "' cannot depend on itself.");
    }
    return new DependsOn(section, parent, parentKey);
  }

  /** While the option is selected with blank {@linkplain Option#getText text}, it is a problem. */
  public static Rule textRequired(Option option) {
    return new TextRequired(option);
  }

  /** Deselects an option, unless that would let a user undo what the app has disabled. */
  static void drop(Draft draft, Option option) {
    if (isLocked(draft, option) && !draft.isRequested(option)) {
      draft.refuse(new Reason.Disabled());
    } else {
      draft.deselect(option);
    }
  }

  /** Takes away an answer that no longer applies, or refuses a request for it. */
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
