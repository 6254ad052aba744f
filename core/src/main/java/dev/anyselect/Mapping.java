package dev.anyselect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one of the app's objects becomes an option. It is immutable, so one constant can serve every
 * section.
 *
 * <pre>{@code
 * static final Mapping<Team> TEAMS = new Mapping<>(Team::id, Team::name).withEnabled(Team::isOpen);
 * }</pre>
 *
 * @param <T> the type of the app's objects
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
   * single section, the last one wins.
   */
  public Mapping<T> withSelectedByDefault(Getter<T, Boolean> selectedByDefault) {
    return new Mapping<>(key, label, enabled, selectedByDefault);
  }
}
