package dev.anyselect;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The uncommitted state of a request, which is one call that may change the selection, or one
 * {@link SelectorGroup#batch}. A {@link ChoiceMode} or {@link Rule} edits the draft, and may use it
 * only during {@code apply}. Getters such as {@link Option#isSelected} reflect edits immediately.
 * Views and listeners are notified only if the request commits.
 *
 * <p>Each edit is passed to the mode of the option's section, unless that mode is making it. If a
 * rule deselects a {@linkplain #isRequested requested} option, the request is refused with {@link
 * Reason.Conflict}, so contradictory rules cannot loop forever.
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

  /** Whether a user made the request. It is false in a mode that is handling a rule's edit. */
  public boolean isFromUser() {
    return active().isFromUser();
  }

  /** Returns a snapshot of the options that the draft has added so far, in selection order. */
  public List<Option> getAdded() {
    return Answer.optionsOf(active().difference().added);
  }

  /** Returns a snapshot of the options that the draft has deselected so far. */
  public List<Option> getRemoved() {
    return Answer.optionsOf(active().difference().removed);
  }

  /** Returns a snapshot of the selected options in these sections, in selection order. */
  public List<Option> getSelected(List<Section> sections) {
    return Answer.optionsOf(GroupAnswers.in(sections));
  }

  /** Whether this request or one of its rules has selected the option. It is false in a mode. */
  public boolean isRequested(Option option) {
    return editor.isRunning() && editor.isRequested(own(option));
  }

  /** Selects the option. If it is already selected, it keeps its rank and becomes requested. */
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
   * Lets a rule nominate an option to be deselected as a last resort, when no rule has any other
   * edit to make. Of all nominated options, the most recently selected is deselected, and then the
   * rules run again.
   */
  public void offerToDrop(Option option) {
    active().offerToDrop(own(option));
  }

  /** Returns the earliest selected option in these sections that is not requested, or null. */
  public @Nullable Option getOldestUnrequested(List<Section> sections) {
    Answer oldest = null;
    for (Section section : sections) {
      Answer answer = section.answers.oldest();
      while (answer != null && isRequested(answer.option)) {
        answer = answer.next;
      }
      if (answer != null && (oldest == null || answer.order < oldest.order)) {
        oldest = answer;
      }
    }
    return oldest == null ? null : oldest.option;
  }

  /** Refuses the request. The removal of an option can be refused only as part of a batch. */
  public void refuse(Reason reason) {
    active().refuse(Objects.requireNonNull(reason, "reason is null"));
  }

  /**
   * Makes views query {@link Rule#isAvailable} again if the request commits. From a rule, this
   * covers the sections that the rule governs. From a mode, it covers all.
   */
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
          "This draft is no longer valid. Use it only inside the apply() that received it.");
    }
    return editor;
  }

  /**
   * Implements a draft's methods: in {@link ModeRunner} for a mode, and in {@link RuleSolver} for a
   * rule.
   */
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
