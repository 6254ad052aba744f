package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Stores each section's defaults. They outlive their entries in {@link PendingAnswers}, because
 * they apply again each time the section becomes applicable.
 */
final class Defaults {
  /** A placeholder key that means "the first option that can be selected". */
  static final String FIRST = "\0first";

  /** The options that {@link #FIRST} has selected, so that it does not reapply after a clear. */
  final Set<Option> usedAsFirst = Collections.newSetFromMap(new WeakHashMap<>());

  private final PendingAnswers pending;
  private final SectionStatuses statuses;
  private final Map<Section, Set<String>> keys = new HashMap<>();

  Defaults(PendingAnswers pending, SectionStatuses statuses) {
    this.pending = pending;
    this.statuses = statuses;
  }

  boolean hasAnyIn(Section section) {
    return keys.containsKey(section);
  }

  Set<String> keysOf(Section section) {
    Set<String> found = keys.get(section);
    return found != null ? found : Collections.emptySet();
  }

  /**
   * Adds a default, and returns whether it is new. Only a new one becomes pending, so it applies
   * once for each option.
   */
  boolean add(Section section, String key, Transaction transaction) {
    if (!hasAnyIn(section)) {
      transaction.put(keys, section, new LinkedHashSet<>());
    }
    boolean isNew = transaction.setMember(keysOf(section), key, true) || key.equals(FIRST);
    if (isNew) {
      makePending(section, Collections.singleton(key), transaction);
    }
    return isNew;
  }

  void makePending(Section section, Transaction transaction) {
    makePending(section, keysOf(section), transaction);
  }

  private void makePending(Section section, Set<String> keys, Transaction transaction) {
    if (!pending.answered.contains(section.name)) {
      for (String key : keys) {
        pending.put(new Entry(section.name, key, "", 0, Answer.DEFAULT), transaction);
      }
      statuses.invalidate(section);
    }
  }

  void forget(Section section) {
    keys.remove(section);
  }
}
