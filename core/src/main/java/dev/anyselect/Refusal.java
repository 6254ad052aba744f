package dev.anyselect;

import org.jspecify.annotations.Nullable;

/** A request that was refused. It did not change the selection. */
public final class Refusal {
  private final @Nullable Option option;
  private final @Nullable Section section;
  private final Reason reason;
  private final boolean fromUser;

  Refusal(@Nullable Option option, @Nullable Section section, Reason reason, boolean fromUser) {
    this.section = section;
    this.option = option;
    this.reason = reason;
    this.fromUser = fromUser;
  }

  /** Returns the requested option, or null if the request was a batch, a clear or a subset. */
  public @Nullable Option getOption() {
    return option;
  }

  /** Returns why the request was refused. */
  public Reason getReason() {
    return reason;
  }

  /**
   * Whether a user made the request.
   *
   * <p>Refusal listeners are also called when your code is refused. Check this to skip those calls.
   */
  public boolean isFromUser() {
    return fromUser;
  }

  @Nullable Section section() {
    return section;
  }

  @Override
  public String toString() {
    return "Refusal{option=" + option + ", reason=" + reason + ", fromUser=" + fromUser + "}";
  }
}
