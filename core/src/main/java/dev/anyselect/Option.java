package dev.anyselect;

import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One answer in a {@link Section}. It outlives the views that show it.
 *
 * <p>Methods that change the selection return whether they did. Inside {@link SelectorGroup#batch}
 * they report on the draft, which rules may yet refuse.
 */
public final class Option {
  static final Comparator<Option> IN_OPTION_ORDER =
      (a, b) ->
          a.section == b.section
              ? Integer.compare(a.position, b.position)
              : Long.compare(a.section.index, b.section.index);

  final Section section;
  final String key;

  /** Null unless it is selected. Written by {@link ChoiceOrder} alone. */
  @Nullable Choice choice;

  // Written by OptionList alone.
  int position;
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

  /** Returns the key, which is unique within the section and is what saved state holds. */
  public String getKey() {
    return key;
  }

  /** Returns the section that the option was made in. */
  public Section getSection() {
    return section;
  }

  /** Whether it has been removed from its section, or its section from the group. */
  public boolean isRemoved() {
    return presence == OptionList.Presence.REMOVED;
  }

  /** Returns the index in the section's option order, or -1 once the option is removed. */
  public int getPosition() {
    return isRemoved() ? -1 : section.options.positionOf(this);
  }

  /** Returns the index in {@link Section#getShown}, or -1 if it is filtered out or removed. */
  public int getShownPosition() {
    return isRemoved() || section.showsAll()
        ? getPosition()
        : Math.max(-1, Collections.binarySearch(section.getShown(), this, OptionList.BY_POSITION));
  }

  /** Returns the place in the section's choice order, 1 for the oldest, or 0 if not selected. */
  public int getRank() {
    return choice == null ? 0 : section.chosen.rankOf(choice);
  }

  /** Whether the option is selected. */
  public boolean isSelected() {
    return choice != null;
  }

  /** Selects or deselects from code. The mode and rules apply; being disabled does not matter. */
  public boolean setSelected(boolean selected) {
    return change(request -> request.set(this, selected, /* byUser= */ false, /* enabled= */ true));
  }

  /** Does what a user's tap does. It is refused while the option is disabled. */
  public boolean choose() {
    return change(request -> request.set(this, !isSelected(), /* byUser= */ true, isEnabled()));
  }

  /**
   * Whether the mode and rules would accept a tap now, were the option enabled. Nothing changes and
   * no listener hears. Inside a batch, mode or rule there is no finished state to try, so it is
   * true.
   */
  public boolean isAllowed() {
    section.group.watchers.onTried(section);
    return !isRemoved()
        && section.group.requests.wouldAccept(
            request -> request.set(this, !isSelected(), /* byUser= */ true, /* enabled= */ true));
  }

  /**
   * Returns what a tap would lead to, rules and follow-ups included. Nothing changes and no
   * listener hears.
   *
   * @throws IllegalStateException inside a batch, mode or rule
   */
  public Proposal preview() {
    return section.group.preview(
        this, request -> request.set(this, !isSelected(), /* byUser= */ true, isEnabled()));
  }

  /**
   * Selects the option as a default. A default never overrides an answer that a user, {@link
   * #setSelected} or a restore gave, even an empty one. It applies once for each option, so it is
   * safe to call each time a screen is built. It waits while a rule blocks it, and a follow-up
   * takes it again each time that it opens. In a batch, it applies at the end.
   */
  public boolean selectByDefault() {
    return change(request -> section.group.defaults.add(section, key, request));
  }

  /** Whether users may choose it: false while it, its section or its group is disabled. */
  public boolean isEnabled() {
    return !disabled && !isRemoved() && section.isEnabled();
  }

  /** Sets the option's own switch, which its section's and group's leave as it is. */
  public void setEnabled(boolean enabled) {
    change(
        request -> {
          boolean off = !enabled;
          if (disabled != off) {
            setDetails(item, label, off, request.transaction);
            request.invalidations.option(this);
            request.invalidations.status(section);
          }
        });
  }

  /** Whether every rule shows it as available. This is independent of {@link #isEnabled}. */
  public boolean isAvailable() {
    for (RuleEntry each : section.governors()) {
      Rule rule = each.rule;
      if (!rule.isApplicable(section) || !rule.isAvailable(this)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a rule makes it a whole answer by itself, as "none of these" is. */
  public boolean isStandalone() {
    for (RuleEntry each : section.governors()) {
      if (each.rule.isStandalone(this)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the words that stock looks show, or null if views bring their own. */
  public @Nullable CharSequence getLabel() {
    return label;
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

  /**
   * Returns what the user typed, even while the option is not selected. A text field shows this.
   */
  public String getTypedText() {
    return section.textOf(this);
  }

  /**
   * Sets what the user typed, as for "Other". The text counts, and is saved, only while the option
   * is selected. It comes back if the option is selected again, unless {@link Section#clear} or a
   * restore has emptied it.
   */
  public void setText(String text) {
    Objects.requireNonNull(text, "text is null; pass \"\" for none");
    change(request -> section.setText(this, text, request));
  }

  /** Returns the data set under {@code key}, or null. */
  @SuppressWarnings("unchecked") // Only set writes, and it takes a T.
  public <T> @Nullable T get(Key<T> key) {
    return (T) section.group.data.get(this, key);
  }

  /**
   * Sets or, with null, removes data. An {@link AutoCloseable} value is closed once, when the last
   * option that holds it lets go: on replacement, on removal, or when the group closes.
   */
  public <T> void set(Key<T> key, @Nullable T value) {
    Objects.requireNonNull(key, "key is null");
    change(request -> section.setData(this, key, value, request));
  }

  /** Returns the app's object that {@link Section#setOptions} made this option from, or null. */
  public @Nullable Object getItem() {
    return item;
  }

  /**
   * Returns the {@linkplain #getItem() item} with no need for a cast.
   *
   * @throws IllegalStateException if there is none of that type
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

  /** Is the same in every process, so Compose's {@code key(option)} can find its saved state. */
  @Override
  public int hashCode() {
    return hash;
  }

  /** Whether it is in its section, and the open request is not removing it. */
  boolean isPresent() {
    return presence == OptionList.Presence.PRESENT;
  }

  /** Whether its own switch is off. */
  boolean isDisabled() {
    return disabled;
  }

  boolean countsTowardsAll() {
    return isPresent() && !disabled && !isStandalone();
  }

  void setDetails(
      @Nullable Object item,
      @Nullable CharSequence label,
      boolean disabled,
      Transaction transaction) {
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
    return section.change(this, edit);
  }
}
