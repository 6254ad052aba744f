package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several options that are selected and deselected together: what a "select all" control or a range
 * stands for. It leaves out disabled options, and standalone ones such as "none of these".
 */
public final class Subset {
  /** How much of a subset is selected. */
  public enum State {
    /** No member is selected, or there are no members. */
    NONE,
    /** Some members are selected and some are not. */
    SOME,
    /** Every member is selected. */
    ALL
  }

  private final SelectorGroup group;
  private final Members source;

  /** The section that holds all members, if one is known to. */
  private final @Nullable Section section;

  /** Where an unselected and a selected member were last seen, and most likely still are. */
  private final int[] witnesses = new int[2];

  private Subset(SelectorGroup group, @Nullable Section section, Members source) {
    this.group = group;
    this.section = section;
    this.source = source;
  }

  /** Returns the subset of all options that the section has at any time. */
  public static Subset of(Section section) {
    return new Subset(section.group, section, () -> section.options.all());
  }

  /**
   * Returns the subset of these options, which may lie in different sections of one group.
   *
   * @throws IllegalArgumentException if there are none, or they are from different groups
   */
  public static Subset of(Collection<Option> options) {
    List<Option> members = new ArrayList<>(options);
    if (members.isEmpty()) {
      throw new IllegalArgumentException("A subset needs at least one option.");
    }
    SelectorGroup group = members.get(0).section.group;
    for (Option option : members) {
      group.checkOwns(option.section);
    }
    return new Subset(group, null, () -> members);
  }

  /** Returns the subset of the options that the section's filter shows at any time. */
  public static Subset shownIn(Section section) {
    return new Subset(section.group, section, () -> section.getShown());
  }

  /**
   * Returns the shown options from one to another, both included. They are selected in that
   * direction, so a limit keeps those nearest {@code from}.
   *
   * @throws IllegalArgumentException unless both are shown in the same section
   */
  public static Subset range(Option from, Option to) {
    int start = from.getShownPosition();
    int end = to.getShownPosition();
    if (from.section != to.section || start < 0 || end < 0) {
      throw new IllegalArgumentException(
          "There is no range from '"
              + from
              + "' to '"
              + to
              + "'. Both must be shown in one section.");
    }
    List<Option> shown = from.section.getShown();
    List<Option> members =
        new ArrayList<>(shown.subList(Math.min(start, end), Math.max(start, end) + 1));
    if (start > end) {
      Collections.reverse(members);
    }
    return new Subset(from.section.group, from.section, () -> members);
  }

  /** Returns the group that the options belong to. */
  public SelectorGroup getGroup() {
    return group;
  }

  /** Returns how much is selected. It scans the members only when its last findings are stale. */
  public State getState() {
    return !hasMember(true) ? State.NONE : hasMember(false) ? State.SOME : State.ALL;
  }

  /** Whether users may choose it: false while its section or group is disabled. */
  public boolean isEnabled() {
    return section != null ? section.isEnabled() : group.isEnabled();
  }

  /**
   * Selects or deselects the members from code, with at most one change. Selecting goes in order
   * and takes as many as the modes and rules allow. It skips unavailable options, and gives up no
   * earlier answer except a standalone one.
   *
   * @return whether the selection changed
   */
  public boolean setSelected(boolean selected) {
    return request(selected, /* fromUser= */ false, /* orClear= */ false);
  }

  /** Like {@link #setSelected}, but as a user's request. */
  public boolean setSelectedByUser(boolean selected) {
    return request(selected, /* fromUser= */ true, /* orClear= */ false);
  }

  /**
   * Does what a tap on "select all" does: selects, or deselects if nothing more can be selected.
   */
  public boolean choose() {
    return request(/* selected= */ true, /* fromUser= */ true, /* orClear= */ true);
  }

  private boolean request(boolean selected, boolean fromUser, boolean orClear) {
    group.checkChangeable(section != null ? section : "the subset");
    Requests requests = group.requests;
    if (fromUser && !isEnabled()) {
      return requests.propose(fromUser, () -> group.solver.fail(new Reason.Disabled()));
    } else if (!selected) {
      return requests.propose(fromUser, () -> deselect(fromUser));
    }
    boolean inBatch = requests.isOpen();
    boolean mayClear = orClear && hasMember(true);
    boolean changed =
        requests.impose(
            fromUser,
            () -> {
              int mark = group.journal.size();
              Reason refusal = group.admission.fill(members(false, fromUser));
              // Within a batch, having added nothing is no reason to turn down the rest.
              if (refusal != null && group.journal.size() == mark && !mayClear && !inBatch) {
                group.solver.fail(refusal);
              }
            });
    return changed || (mayClear && setSelectedByUser(false));
  }

  private void deselect(boolean fromUser) {
    if (section != null && source.get().size() == section.options.size()) {
      group.waiting.forget(section.name); // "None" also means none of those still to arrive.
    }
    for (Option option : members(true, fromUser)) {
      if (option.selected) {
        group.solver.ask(option, false);
      }
    }
  }

  /** Returns the members in the given state that the request may change. */
  private List<Option> members(boolean selected, boolean fromUser) {
    List<Option> members = new ArrayList<>();
    for (Option option : source.get()) {
      if (isMember(option, selected)
          && (!fromUser || option.isEnabled())
          && (selected || option.isAvailable())) {
        members.add(option);
      }
    }
    return members;
  }

  private boolean hasMember(boolean selected) {
    if (section != null && section.chosen.size() == (selected ? 0 : section.options.size())) {
      return false;
    }
    List<Option> options = source.get();
    int which = selected ? 1 : 0;
    for (int i = 0; i < options.size(); i++) {
      int index = (witnesses[which] + i) % options.size();
      if (isMember(options.get(index), selected)) {
        witnesses[which] = index;
        return true;
      }
    }
    return false;
  }

  private static boolean isMember(Option option, boolean selected) {
    return option.selected == selected
        && !option.disabled
        && !option.removed
        && !option.leaving
        && !option.isStandalone();
  }

  private interface Members {
    List<Option> get();
  }
}
