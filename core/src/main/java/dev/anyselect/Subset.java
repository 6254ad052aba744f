package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Several options that are selected and deselected together, as by a "select all" control or a
 * range. It skips disabled options, and standalone ones such as "none of these".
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

  /** The section that contains all members, or null if they span sections. */
  private final @Nullable Section section;

  private final Kind kind;

  private Subset(SelectorGroup group, @Nullable Section section, Kind kind, Members source) {
    this.kind = kind;
    this.group = group;
    this.section = section;
    this.source = source;
  }

  /** Returns a live subset of all the section's options, including those added later. */
  public static Subset of(Section section) {
    return new Subset(section.group, section, Kind.WHOLE, () -> section.options.all());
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
    Section only = members.get(0).section;
    for (Option option : members) {
      only = option.section == only ? only : null;
    }
    return new Subset(group, only, Kind.FIXED, () -> members);
  }

  /** Returns a live subset of the options in {@link Section#getShown}. */
  public static Subset shownIn(Section section) {
    return new Subset(section.group, section, Kind.SHOWN, () -> section.getShown());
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
    return new Subset(from.section.group, from.section, Kind.FIXED, () -> members);
  }

  /** Returns the group that the options belong to. */
  public SelectorGroup getGroup() {
    return group;
  }

  /** Returns how much is selected. For a whole section, this takes constant time. */
  public State getState() {
    if (section != null && isWholeSection() && !section.isRemoved() && !group.requests.isOpen()) {
      return section.selectAll.state();
    }
    return !hasMember(true) ? State.NONE : hasMember(false) ? State.SOME : State.ALL;
  }

  /** Whether users may choose the subset: false while its section or group is disabled. */
  public boolean isEnabled() {
    return section != null ? section.isEnabled() : group.isEnabled();
  }

  /**
   * Selects or deselects the members from code, with at most one change. It selects them in order,
   * as far as the modes and rules allow, and skips unavailable ones. It deselects no existing
   * answer to make room, except a {@linkplain Option#isStandalone standalone} one.
   *
   * @return whether the selection changed
   */
  public boolean setSelected(boolean selected) {
    return request(selected, /* byUser= */ false, /* orClear= */ false);
  }

  /** Like {@link #setSelected}, but as a user's request. */
  public boolean setSelectedByUser(boolean selected) {
    return request(selected, /* byUser= */ true, /* orClear= */ false);
  }

  /**
   * Does what a tap on "select all" does: selects, or deselects if nothing more can be selected.
   */
  public boolean choose() {
    return request(/* selected= */ true, /* byUser= */ true, /* orClear= */ true);
  }

  /**
   * Deselects the selected members and selects the others, as one request by the user. Like {@link
   * #setSelected}, it selects as many as the modes and rules allow.
   *
   * @return whether the selection changed
   */
  public boolean invert() {
    Request.Edit invert =
        request -> {
          if (request.admitEdit(section, /* byUser= */ true, isEnabled())) {
            Set<Option> formerly = new HashSet<>(members(/* selected= */ true, /* byUser= */ true));
            deselectMembers(request, /* byUser= */ true);
            List<Option> others = members(/* selected= */ false, /* byUser= */ true);
            others.removeAll(formerly);
            request.fill(others, /* byUser= */ true, /* mayRefuse= */ false);
          }
        };
    // In a batch the rules judge only the result, so a minimum does not refuse the first half.
    return group.batch(() -> group.requests.run("the subset", invert));
  }

  /** Returns the section that contains all members, or else the group. */
  Object extent() {
    return section != null ? section : group;
  }

  private boolean request(boolean selected, boolean byUser, boolean orClear) {
    return group.requests.run(
        section != null ? section : "the subset",
        request -> {
          if (!request.admitEdit(section, byUser, isEnabled())) {
            return;
          }
          boolean mayClear = !selected || (orClear && getState() != State.NONE);
          boolean filled =
              selected && request.fill(members(false, byUser), byUser, /* mayRefuse= */ !mayClear);
          if (mayClear && !filled) {
            deselect(request, byUser);
          }
        });
  }

  private void deselect(Request request, boolean byUser) {
    if (section != null && source.get().size() == section.options.size()) {
      // Deselecting everything also discards answers whose options have not been added yet.
      group.pending.clear(section.name, request.transaction);
    }
    deselectMembers(request, byUser);
  }

  private void deselectMembers(Request request, boolean byUser) {
    for (Option option : members(true, byUser)) {
      request.applyMode(option, false, byUser);
    }
  }

  /** Returns the members in the given state that the request may change. */
  private List<Option> members(boolean selected, boolean byUser) {
    List<Option> members = new ArrayList<>();
    for (Option option : source.get()) {
      if (isMember(option, selected)
          && (!byUser || option.isEnabled())
          && (selected || option.isAvailable())) {
        members.add(option);
      }
    }
    return members;
  }

  private boolean isWholeSection() {
    return kind == Kind.WHOLE
        || (kind == Kind.SHOWN && requireNonNull(section).shown.isUnfiltered());
  }

  private boolean hasMember(boolean selected) {
    if (selected && section != null && section.answers.size() == 0) {
      return false;
    }
    for (Option option : source.get()) {
      if (isMember(option, selected)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMember(Option option, boolean selected) {
    return option.isSelected() == selected && option.countsTowardsAll();
  }

  private enum Kind {
    WHOLE,
    SHOWN,
    FIXED
  }

  private interface Members {
    List<Option> get();
  }
}
