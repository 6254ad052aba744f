package dev.anyselect;

import java.util.List;

/**
 * What one commit did. Both lists are empty only when a batch or a restore put the same options in
 * a new choice order.
 */
public final class Change {
  private final List<Option> added;
  private final List<Option> removed;
  private final List<Section> sections;
  private final boolean fromUser;

  Change(Difference difference, boolean fromUser) {
    added = Choice.optionsOf(difference.added);
    removed = Choice.optionsOf(difference.removed);
    sections =
        added.isEmpty() && removed.isEmpty()
            ? difference.sectionsWithMoves()
            : difference.sections();
    this.fromUser = fromUser;
  }

  /** Returns the options that became selected, in choice order. The list is unmodifiable. */
  public List<Option> getAdded() {
    return added;
  }

  /**
   * Returns the options that stopped being selected, oldest choice first. The list is unmodifiable.
   */
  public List<Option> getRemoved() {
    return removed;
  }

  /** Whether a tap, a key, a screen reader or autofill began it, rather than code or a restore. */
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
