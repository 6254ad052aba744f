package dev.anyselect;

/**
 * Defines how selecting and deselecting work within one section. It can be a lambda:
 *
 * <pre>{@code
 * section.setMode((draft, option, selected) -> {
 *   if (selected) draft.select(option); // A choice is final.
 * });
 * }</pre>
 *
 * <p>In this rating, a star also selects the stars before it:
 *
 * <pre>{@code
 * stars.setMode((draft, option, selected) -> {
 *   draft.clear(stars);
 *   int count = selected ? option.getPosition() + 1 : option.getPosition();
 *   for (Option star : stars.getOptions().subList(0, count)) draft.select(star);
 * });
 * }</pre>
 *
 * <p>A mode must have no side effects other than editing the draft, because it also runs for
 * requests that are rolled back, such as {@link Option#preview}.
 */
@FunctionalInterface
public interface ChoiceMode {
  /**
   * Edits {@code draft} to handle a request. For a user's tap, {@code selected} is the opposite of
   * the option's current state. A call from code that asks for the current state does not reach the
   * mode.
   */
  void apply(Draft draft, Option option, boolean selected);

  /** Whether at most one option can be selected. Views show such options as radio buttons. */
  default boolean isSingle() {
    return false;
  }

  /**
   * One option at most. A second tap leaves it selected.
   *
   * <p>For one choice in each of several categories, use a section for each category.
   */
  static ChoiceMode single() {
    return StockMode.SINGLE;
  }

  /**
   * One option at most. A second tap clears it.
   *
   * <p>Use it for an optional question, so that the user can take the answer back.
   */
  static ChoiceMode singleOrNone() {
    return StockMode.SINGLE_OR_NONE;
  }

  /** Any number of options. Each tap toggles one. */
  static ChoiceMode multiple() {
    return StockMode.MULTIPLE;
  }
}
