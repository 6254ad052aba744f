package dev.anyselect.rule;

/** What a {@link Count} does when its maximum is reached. */
public enum Overflow {
  /** A further choice is refused. */
  REFUSE,
  /** A further choice replaces the oldest. */
  DROP_OLDEST,
  /** A further choice is refused, and the options show that beforehand. */
  MAKE_UNAVAILABLE
}
