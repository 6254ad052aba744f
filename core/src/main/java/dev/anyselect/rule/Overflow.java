package dev.anyselect.rule;

/** What a {@link Count} does when its maximum is reached. */
public enum Overflow {
  /** Selecting another option is refused. */
  REFUSE,
  /** Selecting another option deselects the one that was selected first, even if it is disabled. */
  DROP_OLDEST,
  /** Selecting another option is refused, and such options are shown as unavailable. */
  MAKE_UNAVAILABLE
}
