package dev.anyselect;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result that a user's request would have if it were applied. If your app stores the selection
 * itself, inspect this and then apply your value with {@link Section#setSelectedKeys}.
 */
public final class Proposal {
  private final @Nullable Change change;
  private final @Nullable Reason reason;
  private final Map<Section, List<String>> keys = new LinkedHashMap<>();

  /** Reads the draft, so it must be called before the request is rolled back. */
  Proposal(@Nullable Change change, @Nullable Reason reason) {
    this.change = change;
    this.reason = reason;
    for (Section section : change == null ? Collections.<Section>emptyList() : change.sections()) {
      keys.put(section, section.getSelectedKeys());
    }
  }

  /** Returns the change, or null if there would be none. */
  public @Nullable Change getChange() {
    return change;
  }

  /** Returns why the request would be refused, or null if it would not. */
  public @Nullable Reason getReason() {
    return reason;
  }

  /** Returns the {@linkplain Section#getSelectedKeys keys} of each section that would change. */
  public Map<Section, List<String>> getSelectedKeys() {
    return Collections.unmodifiableMap(keys);
  }
}
