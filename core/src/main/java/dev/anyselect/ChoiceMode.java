package dev.anyselect;

/**
 * What a request does within one section. A lambda can be one:
 *
 * <pre>{@code
 * section.setMode((draft, option, selected) -> {
 *   if (selected) draft.select(option); // A choice is final.
 * });
 * }</pre>
 *
 * <p>A mode only edits the draft. It also runs for requests that are tried and taken back, so it
 * must have no other effect.
 */
@FunctionalInterface
public interface ChoiceMode {
  /**
   * Edits {@code draft} to answer a request. A user's tap asks for the opposite of the option's
   * present state; code never asks for the state that the option already has.
   */
  void apply(Draft draft, Option option, boolean selected);

  /** Whether at most one option can be selected. Views show such options as radio buttons. */
  default boolean isSingle() {
    return false;
  }

  /** One option at most. A second tap leaves it selected. */
  static ChoiceMode single() {
    return StockMode.SINGLE;
  }

  /** One option at most. A second tap clears it. */
  static ChoiceMode singleOrNone() {
    return StockMode.SINGLE_OR_NONE;
  }

  /** Any number of options. Each tap toggles one. */
  static ChoiceMode multiple() {
    return StockMode.MULTIPLE;
  }
}
