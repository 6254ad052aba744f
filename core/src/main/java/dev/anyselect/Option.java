package dev.anyselect;

import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One possible answer in a {@link Section}. It outlives the views that show it.
 *
 * <p>Methods that change the selection return whether it changed. Inside {@link
 * SelectorGroup#batch} the result is provisional, because a rule can still refuse the batch.
 */
public final class Option {
  static final Comparator<Option> IN_OPTION_ORDER =
      (a, b) ->
          a.section == b.section
              ? Integer.compare(a.position, b.position)
              : Long.compare(a.section.index, b.section.index);

  final Section section;
  final String key;

  /** Null unless the option is selected. Only {@link AnswerList} writes it. */
  @Nullable Answer answer;

  // Only OptionList writes these.
  int position;
  boolean missing;
  OptionList.Presence presence = OptionList.Presence.PRESENT;

  private final int hash;
  private @Nullable CharSequence label;
  private @Nullable Object item;
  private boolean disabled;

  Option(Section section, String key) {
    this.section = section;
    this.key = key;
    hash = 31 * section.hashCode() + key.hashCode();
  }

  /** Returns the key, which identifies the option in its section and in saved state. */
  public String getKey() {
    return key;
  }

  /** Returns the section that the option belongs to. */
  public Section getSection() {
    return section;
  }

  /** Whether it has been removed from its section, or its section from the group. */
  public boolean isRemoved() {
    return presence == OptionList.Presence.REMOVED;
  }

  /**
   * Returns the index in the section's option order, or -1 if the option is removed or {@linkplain
   * Section#setKeepMissingAnswers missing}.
   */
  public int getPosition() {
    return isRemoved() ? -1 : section.options.positionOf(this);
  }

  /** Returns the index in {@link Section#getShown}, or -1 if it is not there. */
  public int getShownPosition() {
    return isRemoved() || missing || section.shown.isUnfiltered()
        ? getPosition()
        : Math.max(-1, Collections.binarySearch(section.getShown(), this, OptionList.BY_POSITION));
  }

  /** Returns the position in the section's selection order, from 1, or 0 if not selected. */
  public int getRank() {
    return answer == null ? 0 : section.answers.rankOf(answer);
  }

  /** Whether the option is selected. */
  public boolean isSelected() {
    return answer != null;
  }

  /** Selects or deselects from code, even if the option is disabled. The mode and rules apply. */
  public boolean setSelected(boolean selected) {
    return change(request -> request.setFromCode(this, selected));
  }

  /** Does what a user's tap does. It is refused while the option is disabled. */
  public boolean choose() {
    return change(Request.tapOn(this, isEnabled()));
  }

  /**
   * Whether the mode and rules would accept a tap now, if the option were enabled. This changes
   * nothing and calls no listener. It does not evaluate the tap inside a batch, mode or rule, where
   * it returns true. It is always false for a removed option.
   */
  public boolean isAllowed() {
    section.group.repainter.onTried(section);
    return !isRemoved()
        && section.group.requests.wouldAccept(Request.tapOn(this, /* enabled= */ true));
  }

  /**
   * Returns what a tap would change, including the effects of rules. This changes nothing and calls
   * no listener.
   *
   * @throws IllegalStateException inside a batch, mode or rule
   */
  public Proposal preview() {
    return section.group.requests.preview(this, Request.tapOn(this, isEnabled()));
  }

  /**
   * Selects the option as a default. A default never overrides an answer, even an empty one, that
   * came from the user, {@link #setSelected} or saved state. It applies once per option, so you can
   * call this each time a screen is created. It stays pending while a rule blocks it, and applies
   * again each time its section becomes {@linkplain Section#isApplicable applicable}. In a batch,
   * it applies when the batch ends.
   */
  public boolean selectByDefault() {
    return change(request -> request.addDefault(section, key));
  }

  /** Whether users may choose the option: false while it, its section or its group is disabled. */
  public boolean isEnabled() {
    return !disabled && !isRemoved() && section.isEnabled();
  }

  /** Sets the option's own enabled flag, which is separate from its section's and group's. */
  public void setEnabled(boolean enabled) {
    change(
        request -> {
          boolean off = !enabled;
          if (disabled != off) {
            setDetails(item, label, off, request.transaction);
            request.invalidations.option(this);
            section.group.statuses.invalidate(section);
          }
        });
  }

  /**
   * Whether the section is applicable and every rule reports the option as available. Views show an
   * unavailable option differently. This is independent of {@link #isEnabled}.
   */
  public boolean isAvailable() {
    return section.rules.isAvailable(this);
  }

  /** Whether a rule marks the option as a complete answer by itself, like "none of these". */
  public boolean isStandalone() {
    return section.rules.isStandalone(this);
  }

  /**
   * Returns the text that the built-in selectors show. If none has been set, it returns the text of
   * the option's view in a {@code SelectorLayout}, or else null.
   */
  public @Nullable CharSequence getLabel() {
    return label != null ? label : section.group.watchers.shownLabelOf(this);
  }

  /** Whether a label has been set. If not, views show their own text. */
  public boolean hasLabel() {
    return label != null;
  }

  /** Sets the label. It is shown as it is, never parsed as markup. */
  public void setLabel(@Nullable CharSequence label) {
    change(
        request -> {
          setDetails(item, label, disabled, request.transaction);
          request.invalidations.option(this);
        });
  }

  /** Returns what the user typed for this option, or "" while it is not selected. */
  public String getText() {
    return isSelected() ? getTypedText() : "";
  }

  /** Returns what the user typed, even if the option is not selected. Use it for a text field. */
  public String getTypedText() {
    String text = section.options.texts.get(this);
    return text != null ? text : "";
  }

  /**
   * Sets the text that the user typed, as for an "Other" option. {@link #getText} and saved state
   * include it only while the option is selected. It is kept when the option is deselected, until
   * {@link Section#clear} or a restore erases it.
   */
  public void setText(String text) {
    Objects.requireNonNull(text, "text is null; pass \"\" for none");
    change(request -> request.options().setText(this, text));
  }

  /** Returns the data set under {@code key}, or null. */
  @SuppressWarnings("unchecked") // Only set writes, and it takes a T.
  public <T> @Nullable T get(Key<T> key) {
    return (T) section.group.data.get(this, key);
  }

  /**
   * Sets data, or removes it if {@code value} is null. An {@link AutoCloseable} value is closed
   * once, when no option has it any more: it is replaced, its option is removed, or the group is
   * closed.
   */
  public <T> void set(Key<T> key, @Nullable T value) {
    Objects.requireNonNull(key, "key is null");
    change(
        request -> {
          section.group.data.set(this, key, value, request.transaction);
          section.selectAll.invalidate(); // A rule may read the data.
          section.group.statuses.invalidate(section);
        });
  }

  /** Returns the item that {@link Section#setOptions} created this option from, or null. */
  public @Nullable Object getItem() {
    return item;
  }

  /**
   * Returns the {@linkplain #getItem() item}, cast to {@code type}.
   *
   * @throws IllegalStateException if the option has no item of that type
   */
  public <T> T getItem(Class<T> type) {
    if (!type.isInstance(item)) {
      throw new IllegalStateException(
          "Option '"
              + this
              + "' was not made from a "
              + type.getName()
              + "; its item is "
              + item
              + (item != null
                  ? ""
                  : ". Only setOptions and addOptions give items. To name an option without making it, use findOption or Condition.selected."));
    }
    return type.cast(item);
  }

  /** Returns the section's name and the key, as {@code soup/miso}. */
  @Override
  public String toString() {
    return section.name + "/" + key;
  }

  /**
   * Returns the same value in every process, so that state saved under Compose's {@code
   * key(option)} is found again after process death.
   */
  @Override
  public int hashCode() {
    return hash;
  }

  /** Whether the option is in its section, and the current request is not removing it. */
  boolean isPresent() {
    return presence == OptionList.Presence.PRESENT;
  }

  /** Returns the option's own flag, ignoring its section and group. */
  boolean isDisabled() {
    return disabled;
  }

  boolean countsTowardsAll() {
    return isPresent() && !missing && !disabled && !isStandalone();
  }

  @SuppressWarnings({
    "ReferenceEquality",
    "UndefinedEquals"
  }) // An equal item may have other contents.
  void setDetails(
      @Nullable Object item,
      @Nullable CharSequence label,
      boolean disabled,
      Transaction transaction) {
    if (item == this.item && label == this.label && disabled == this.disabled) {
      return;
    }
    Object oldItem = this.item;
    CharSequence oldLabel = this.label;
    boolean wasDisabled = this.disabled;
    setDetails(item, label, disabled);
    transaction.onRollback(() -> setDetails(oldItem, oldLabel, wasDisabled));
  }

  private void setDetails(@Nullable Object item, @Nullable CharSequence label, boolean disabled) {
    this.item = item;
    this.label = label;
    this.disabled = disabled;
  }

  private boolean change(Request.Edit edit) {
    if (!isPresent()) {
      throw new IllegalStateException(
          "Option '" + this + "' was removed. Call section.option(key) to make it again.");
    }
    section.checkNotRemoved();
    return section.group.requests.run(this, edit);
  }
}
