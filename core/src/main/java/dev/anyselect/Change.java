package dev.anyselect;

import java.util.List;

/**
 * The options that one request selected and deselected. Both lists are empty only when a batch or a
 * restore has changed nothing but the order of selection.
 */
public final class Change {
  private final List<Option> added;
  private final List<Option> removed;
  private final List<Section> sections;
  private final boolean fromUser;

  Change(Difference difference, boolean fromUser) {
    added = Answer.optionsOf(difference.added);
    removed = Answer.optionsOf(difference.removed);
    sections =
        added.isEmpty() && removed.isEmpty()
            ? difference.sectionsWithMoves()
            : difference.sections();
    this.fromUser = fromUser;
  }

  /** Returns the newly selected options in selection order, as an unmodifiable list. */
  public List<Option> getAdded() {
    return added;
  }

  /** Returns the deselected options in their former selection order, as an unmodifiable list. */
  public List<Option> getRemoved() {
    return removed;
  }

  /** Whether a tap, a key, a screen reader or autofill caused it, and not code or a restore. */
  public boolean isFromUser() {
    return fromUser;
  }

  List<Section> sections() {
    return sections;
  }

  @Override
  public String toString() {
    return "Change{added=" + added + ", removed=" + removed + ", fromUser=" + fromUser + "}";
  }
}
