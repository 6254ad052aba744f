package dev.anyselect;

/**
 * What a {@link Draft} passes its calls to: {@link Modes} for a mode, {@link RuleSolver} for a rule.
 */
interface DraftEditor {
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
