package dev.anyselect.rule;

import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Limits how many options are selected, over the whole group or {@linkplain #forSection in one
 * section}.
 *
 * <pre>{@code
 * group.addRule(Count.atMost(3).forSection(toppings).whenFull(Overflow.DROP_OLDEST));
 * }</pre>
 *
 * <p>A maximum applies to both users and code. A minimum cannot be enforced that way, because a
 * section starts empty. Below the minimum, the section has a {@linkplain Section#getProblem
 * problem}. Once it is met, a user cannot deselect to below it, unless the count is exact and
 * refuses overflow, where deselecting is the only way to change the answer.
 *
 * <p>A count is immutable, and equal to any other with the same settings.
 */
public final class Count implements Rule {
  private final int minimum;
  private final int maximum;
  private final Overflow overflow;
  private final @Nullable Section section;

  /** A single instance, so that observers can see by identity that the problem is unchanged. */
  private final Reason tooFew;

  private Count(int minimum, int maximum, Overflow overflow, @Nullable Section section) {
    if (minimum < 0 || maximum < 0) {
      throw new IllegalArgumentException(
          "A count cannot be negative, but is " + Math.min(minimum, maximum) + ".");
    } else if (minimum > maximum) {
      throw new IllegalArgumentException(
          "The minimum, " + minimum + ", is above the maximum, " + maximum + ".");
    }
    this.minimum = minimum;
    this.maximum = maximum;
    this.overflow = Objects.requireNonNull(overflow, "overflow is null");
    this.section = section;
    tooFew = new Reason.TooFew(minimum, /* exact= */ minimum == maximum);
  }

  /** Returns a count with only a minimum. See also {@link Rules#required}. */
  public static Count atLeast(int minimum) {
    return between(minimum, Integer.MAX_VALUE);
  }

  /** Returns a count with only a maximum. */
  public static Count atMost(int maximum) {
    return between(0, maximum);
  }

  /**
   * Returns a count whose minimum and maximum are the same.
   *
   * <p>The user can deselect one answer in order to choose another, which separate {@link #atLeast}
   * and {@link #atMost} rules would not allow. With {@link Overflow#DROP_OLDEST}, a complete answer
   * cannot be deselected, because a new choice replaces an old one.
   */
  public static Count exactly(int count) {
    return between(count, count);
  }

  /**
   * Returns a count with both bounds, inclusive.
   *
   * @throws IllegalArgumentException if one is negative, or the minimum is above the maximum
   */
  public static Count between(int minimum, int maximum) {
    return new Count(minimum, maximum, Overflow.REFUSE, null);
  }

  /** Returns this count for one section, rather than the whole group. */
  public Count forSection(Section section) {
    return new Count(
        minimum, maximum, overflow, Objects.requireNonNull(section, "section is null"));
  }

  /** Returns this count with another overflow policy. The default is {@link Overflow#REFUSE}. */
  public Count whenFull(Overflow overflow) {
    return new Count(minimum, maximum, overflow, section);
  }

  @Override
  public void apply(Draft draft) {
    SelectorGroup group = draft.getGroup();

    int count = count(group);
    if (count > maximum) {
      Option oldest =
          overflow == Overflow.DROP_OLDEST ? draft.getOldestUnrequested(scope(group)) : null;
      if (oldest != null) {
        draft.offerToDrop(oldest);
      } else {
        draft.refuse(new Reason.TooMany(maximum));
      }
    } else if (count < minimum && deselectsThroughMinimum(draft, count)) {
      draft.refuse(tooFew);
    }
    if (overflow == Overflow.MAKE_UNAVAILABLE
        && (section == null || section.isApplicable())
        && count + inScope(draft.getRemoved()) >= maximum) {
      draft.refreshAvailability();
    }
  }

  @Override
  public boolean isAvailable(Option option) {
    // At the maximum, an option is still available if it replaces others, like "none of these".
    return overflow != Overflow.MAKE_UNAVAILABLE
        || option.isSelected()
        || !covers(option.getSection())
        || count(option.getSection().getGroup()) < maximum
        || option.isAllowed();
  }

  @Override
  public boolean isRequired(Section section) {
    // A minimum for the whole group can be met by an answer in any other section.
    return minimum > 0
        && covers(section)
        && (this.section != null || section.getGroup().getSections().size() == 1);
  }

  @Override
  public @Nullable Reason getProblem(Section section) {
    return covers(section) && isShort(section.getGroup()) ? tooFew : null;
  }

  @Override
  public @Nullable List<Section> getSectionsGoverned() {
    if (section != null) {
      return Collections.singletonList(section);
    }
    return minimum == 0 && overflow != Overflow.MAKE_UNAVAILABLE ? Collections.emptyList() : null;
  }

  @Override
  public @Nullable List<Section> getSectionsRead() {
    return section != null ? Collections.emptyList() : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Count that
        && minimum == that.minimum
        && maximum == that.maximum
        && overflow == that.overflow
        && section == that.section;
  }

  @Override
  public int hashCode() {
    return Objects.hash(minimum, maximum, overflow, section);
  }

  /** Exempts a request that also selects, or the user might be unable to change the answer. */
  private boolean deselectsThroughMinimum(Draft draft, int count) {
    return draft.isFromUser()
        && (minimum < maximum || overflow == Overflow.DROP_OLDEST)
        && (section == null || section.isApplicable())
        && draft.getAdded().isEmpty()
        && count + inScope(draft.getRemoved()) >= minimum
        && isShort(draft.getGroup());
  }

  private boolean isShort(SelectorGroup group) {
    if (count(group) >= minimum) {
      return false;
    }
    for (Option option : section == null ? group.getSelected() : section.getSelected()) {
      if (option.isStandalone()) {
        return false;
      }
    }
    return true;
  }

  private int count(SelectorGroup group) {
    return section == null ? group.getSelectedCount() : section.getSelectedCount();
  }

  private int inScope(List<Option> options) {
    int count = 0;
    for (int i = 0; i < options.size(); i++) {
      count += covers(options.get(i).getSection()) ? 1 : 0;
    }
    return count;
  }

  private boolean covers(Section other) {
    return section == null || section == other;
  }

  private List<Section> scope(SelectorGroup group) {
    return section == null ? group.getSections() : Collections.singletonList(section);
  }
}
