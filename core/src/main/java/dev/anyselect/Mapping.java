package dev.anyselect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Describes how to make an option from one of your items. It is immutable, so you can share one
 * instance between sections.
 *
 * <pre>{@code
 * static final Mapping<Team> TEAMS = new Mapping<>(Team::id, Team::name).withEnabled(Team::isOpen);
 * }</pre>
 *
 * @param <T> the type of the items
 */
public final class Mapping<T> {
  final Getter<T, String> key;
  final Getter<T, CharSequence> label;
  final @Nullable Getter<T, Boolean> enabled;
  final @Nullable Getter<T, Boolean> selectedByDefault;

  /** Creates a mapping that reads a key and a label. */
  public Mapping(Getter<T, String> key, Getter<T, CharSequence> label) {
    this(key, label, null, null);
  }

  private Mapping(
      Getter<T, String> key,
      Getter<T, CharSequence> label,
      @Nullable Getter<T, Boolean> enabled,
      @Nullable Getter<T, Boolean> selectedByDefault) {
    this.key = Objects.requireNonNull(key, "key is null");
    this.label = Objects.requireNonNull(label, "label is null");
    this.enabled = enabled;
    this.selectedByDefault = selectedByDefault;
  }

  /** Returns a mapping that also enables and disables options. */
  public Mapping<T> withEnabled(Getter<T, Boolean> enabled) {
    return new Mapping<>(key, label, enabled, selectedByDefault);
  }

  /**
   * Returns a mapping that also preselects options, as {@link Option#selectByDefault} does. In a
   * single-choice section, the last such item is selected.
   */
  public Mapping<T> withSelectedByDefault(Getter<T, Boolean> selectedByDefault) {
    return new Mapping<>(key, label, enabled, selectedByDefault);
  }
}
