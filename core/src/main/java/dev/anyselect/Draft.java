package dev.anyselect;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request on its way to being committed. A {@link ChoiceMode} or {@link Rule} edits it, and may
 * use it only during that call. Edits show at once in getters such as {@link Option#isSelected};
 * views and listeners learn of them only if the request commits.
 *
 * <p>An edit goes through the mode of its option's section, unless that mode is the one making it.
 * A rule cannot take back an option that {@linkplain #isRequested is requested}: trying refuses the
 * request with {@link Reason.Conflict}. That is why rules that contradict each other always end.
 */
public final class Draft {
  private final SelectorGroup group;
  private final Editor editor;

  Draft(SelectorGroup group, Editor editor) {
    this.group = group;
    this.editor = editor;
  }

  /** Returns the group that is being changed. */
  public SelectorGroup getGroup() {
    return group;
  }

  /** Whether a user made the request. A mode that handles a rule's edit sees false. */
  public boolean isFromUser() {
    return active().isFromUser();
  }

  /** Returns a snapshot of the options that the draft selects so far, in choice order. */
  public List<Option> getAdded() {
    return Choice.optionsOf(active().difference().added);
  }

  /** Returns a snapshot of the options that the draft deselects so far. */
  public List<Option> getRemoved() {
    return Choice.optionsOf(active().difference().removed);
  }

  /** Returns a snapshot of what is selected in these sections, oldest choice first. */
  public List<Option> getSelected(List<Section> sections) {
    return Choice.optionsOf(Selection.in(sections));
  }

  /** For a rule: whether this request, or a rule on its behalf, has selected the option. */
  public boolean isRequested(Option option) {
    return editor.isRunning() && editor.isRequested(own(option));
  }

  /** Selects the option. One that is already selected keeps its place and becomes requested. */
  public void select(Option option) {
    active().edit(own(option), true);
  }

  /** Deselects the option, if it is selected. */
  public void deselect(Option option) {
    active().edit(own(option), false);
  }

  /** Deselects everything in the section, whatever its mode. */
  public void clear(Section section) {
    group.checkOwns(section);
    active().clear(section);
  }

  /**
   * For a rule: offers to deselect an option as a last resort. That happens only once no rule has
   * anything else to amend, so nothing is dropped needlessly. Of several offers the newest choice
   * goes, and the rules run again.
   */
  public void offerToDrop(Option option) {
    active().offerToDrop(own(option));
  }

  /** Returns the oldest choice in these sections that is not requested, or null. */
  public @Nullable Option getOldestUnrequested(List<Section> sections) {
    Choice oldest = null;
    for (Section section : sections) {
      Choice choice = section.chosen.oldest();
      while (choice != null && isRequested(choice.option)) {
        choice = choice.next;
      }
      if (choice != null && (oldest == null || choice.order < oldest.order)) {
        oldest = choice;
      }
    }
    return oldest == null ? null : oldest.option;
  }

  /** Turns the request down. Removing an option cannot be refused, except as part of a batch. */
  public void refuse(Reason reason) {
    active().refuse(Objects.requireNonNull(reason, "reason is null"));
  }

  /** Has {@link Rule#isAvailable} asked again, in the sections governed, if the request commits. */
  public void refreshAvailability() {
    active().refreshAvailability();
  }

  private Option own(Option option) {
    group.checkOwns(option.section);
    return option;
  }

  private Editor active() {
    if (!editor.isRunning()) {
      throw new IllegalStateException(
          "This draft is over. Use a draft only inside the mode or rule that was given it.");
    }
    return editor;
  }

  /** What a draft passes its calls to: {@link Modes} for a mode, {@link RuleSolver} for a rule. */
  interface Editor {
    /** Whether the mode or rule that was given the draft is still running. */
    boolean isRunning();

    boolean isFromUser();

    Difference difference();

    boolean isRequested(Option option);

    void edit(Option option, boolean selected);

    void clear(Section section);

    void offerToDrop(Option option);

    void refuse(Reason reason);

    void refreshAvailability();
  }
}
