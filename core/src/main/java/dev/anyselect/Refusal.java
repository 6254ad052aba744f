package dev.anyselect;

import org.jspecify.annotations.Nullable;

/** A request that was turned down. The selection did not change. */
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

  /** Returns the option that was asked for, or null for a batch, a clear or a subset. */
  public @Nullable Option getOption() {
    return option;
  }

  /** Returns why the request was turned down. */
  public Reason getReason() {
    return reason;
  }

  /** Whether a user made the request. */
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
