package dev.anyselect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One answer in a {@link Section}. It outlives the views that show it.
 *
 * <p>Methods that change the selection return whether they did. Inside {@link SelectorGroup#batch}
 * they report on the draft, which rules may yet refuse.
 */
public final class Option {
  private static final Key<String> TEXT = new Key<>("text");

  final Section section;
  final String key;
  @Nullable CharSequence label;
  @Nullable Object item;

  /** Keys and values in turn; see {@link DataStore}. */
  Object @Nullable [] data;

  /** The first in a chain of this option's watchers. */
  Watchers.@Nullable Link links;

  /** The index in the section's {@link OptionList}. */
  int position;

  /** The index in the section's {@link ChoiceOrder}. */
  int slot;

  /** When it was last selected, on the group's clock. */
  long stamp;

  /** While above 0, the stamp that it gets when selected, in place of a new one. */
  long place;

  boolean selected;
  boolean disabled;
  boolean defaultUsed;

  /** Whether the open request has asked for it; see {@link Draft#isRequested}. */
  boolean requested;

  /** Scratch for {@link Journal}, false between its calls. */
  boolean visited;

  /** Whether the open request removes it. */
  boolean leaving;

  boolean removed;

  Option(Section section, String key) {
    this.section = section;
    this.key = key;
  }

  /** Returns the key, which is unique within the section and is what saved state holds. */
  public String getKey() {
    return key;
  }

  /** Returns the section that the option was made in. */
  public Section getSection() {
    return section;
  }

  /** Returns the index in the section's option order, or -1 once the option is removed. */
  public int getPosition() {
    return removed ? -1 : section.options.positionOf(this);
  }

  /** Returns the index in {@link Section#getShown}, or -1 if it is filtered out or removed. */
  public int getShownPosition() {
    return removed ? -1 : section.options.shownPositionOf(this);
  }

  /** Returns the place in the section's choice order, 1 for the oldest, or 0 if not selected. */
  public int getRank() {
    return selected ? section.chosen.indexOf(this) + 1 : 0;
  }

  /** Whether the option is selected. */
  public boolean isSelected() {
    return selected;
  }

  /** Selects or deselects from code. The mode and rules apply; being disabled does not matter. */
  public boolean setSelected(boolean selected) {
    checkChangeable();
    return section.group.requests.set(this, selected);
  }

  /** Does what a user's tap does. It is refused while the option is disabled. */
  public boolean choose() {
    checkChangeable();
    return section.group.requests.choose(this);
  }

  /**
   * Whether the mode and rules would accept a tap now, were the option enabled. Nothing changes and
   * no listener hears. Inside a batch, mode or rule there is no finished state to try, so it is
   * true.
   */
  public boolean isAllowed() {
    return !removed && section.group.requests.wouldAccept(this);
  }

  /**
   * Selects the option as a default. A default never overrides an answer that a user, {@link
   * #setSelected} or a restore gave, even an empty one. It applies once for each option, so it is
   * safe to call each time a screen is built.
   */
  public boolean selectByDefault() {
    checkChangeable();
    return section.group.requests.impose(() -> section.offerDefaults(Lists.of(this)));
  }

  /** Whether users may choose it: false while it, its section or its group is disabled. */
  public boolean isEnabled() {
    return !disabled && !removed && section.isEnabled();
  }

  /** Sets the option's own switch, which its section's and group's leave as it is. */
  public void setEnabled(boolean enabled) {
    checkChangeable();
    if (disabled == enabled) {
      disabled = !enabled;
      section.group.requests.refresh(this);
    }
  }

  /** Whether every rule shows it as available. This is independent of {@link #isEnabled}. */
  public boolean isAvailable() {
    for (Rule rule : section.group.rules) {
      if (!rule.isApplicable(section) || !rule.isAvailable(this)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a rule makes it a whole answer by itself, as "none of these" is. */
  public boolean isStandalone() {
    for (Rule rule : section.group.rules) {
      if (rule.isStandalone(this)) {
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
    checkChangeable();
    this.label = label;
    section.group.requests.refresh(this);
  }

  /** Returns what the user typed for this option, or "" while it is not selected. */
  public String getText() {
    return selected ? keptText() : "";
  }

  /**
   * Sets what the user typed, as for "Other". The text counts, and is saved, only while the option
   * is selected. It comes back if the option is selected again.
   */
  public void setText(String text) {
    Objects.requireNonNull(text, "text is null; pass \"\" for none");
    checkChangeable();
    putText(text);
    section.group.requests.refresh(this);
  }

  /** Returns the data set under {@code key}, or null. */
  @SuppressWarnings("unchecked") // Only set writes, and it takes a T.
  public <T> @Nullable T get(Key<T> key) {
    return (T) DataStore.get(this, key);
  }

  /**
   * Sets or, with null, removes data. An {@link AutoCloseable} value is closed once, when the last
   * option that holds it lets go: on replacement, on removal, or when the group closes.
   */
  public <T> void set(Key<T> key, @Nullable T value) {
    Objects.requireNonNull(key, "key is null");
    checkChangeable();
    section.group.data.set(this, key, value);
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
          "Option '" + this + "' was not made from a " + type.getName() + "; its item is " + item);
    }
    return type.cast(item);
  }

  /** Returns the section's name and the key, as {@code soup/miso}. */
  @Override
  public String toString() {
    return section.name + "/" + key;
  }

  String keptText() {
    String text = get(TEXT);
    return text == null ? "" : text;
  }

  void putText(String text) {
    if (!text.equals(keptText())) {
      section.group.data.set(this, TEXT, text.isEmpty() ? null : text);
    }
  }

  private void checkChangeable() {
    section.group.checkChangeable(this);
    if (removed || leaving) {
      throw new IllegalStateException(
          "Option '" + this + "' was removed. Call section.option(key) to make it again.");
    }
  }
}
