package dev.anyselect;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result that a user's request would have if it were applied. If your app stores the selection
 * itself, inspect this and then apply your value with {@link Section#setSelectedKeys}.
 *
 * <p>A {@linkplain Section#setOnProposalListener proposal listener} receives one for each tap. To
 * get one without a tap, call {@link Option#preview}.
 *
 * <p>If rules link several sections, set the listener on all of them. A tap in a section that has
 * no listener applies at once, and so do its effects on the other sections.
 *
 * <p>The mode or a rule may leave out a key that you pass back, so submit {@link
 * Section#getSelected} rather than your own value.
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

  /**
   * Returns the {@linkplain Section#getSelectedKeys keys} of each section that would change.
   *
   * <p>They are computed from the current selection, so they lack any earlier tap that your app has
   * not applied yet. With a slow store, apply each {@link #getChange change} in turn instead.
   */
  public Map<Section, List<String>> getSelectedKeys() {
    return Collections.unmodifiableMap(keys);
  }
}
