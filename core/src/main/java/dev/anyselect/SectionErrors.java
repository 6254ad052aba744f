package dev.anyselect;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The errors that sections show, and when each goes away. */
final class SectionErrors {
  private final Map<Section, CharSequence> messages = new HashMap<>();

  /** Sections whose error is the app's own, such as a server's: no rule can say it is mended. */
  private final Set<Section> awaitingEdit = new HashSet<>();

  @Nullable CharSequence get(Section section) {
    return messages.get(section);
  }

  void set(Section section, @Nullable CharSequence message) {
    boolean appsOwn = message != null && section.getProblem() == null;
    messages.remove(section);
    awaitingEdit.remove(section);
    if (message != null) {
      messages.put(section, message);
    }
    if (appsOwn) {
      awaitingEdit.add(section);
    }
  }

  /** Drops the errors that no longer hold, and returns whether there were any. */
  boolean clearMended(@Nullable Change change) {
    if (messages.isEmpty()) {
      return false;
    }
    if (change != null) {
      noteEdits(change.getAdded());
      noteEdits(change.getRemoved());
    }
    int before = messages.size();
    for (Iterator<Section> sections = messages.keySet().iterator(); sections.hasNext(); ) {
      Section section = sections.next();
      if (!awaitingEdit.contains(section) && section.getProblem() == null) {
        sections.remove();
      }
    }
    return messages.size() < before;
  }

  private void noteEdits(List<Option> options) {
    for (Option option : options) {
      awaitingEdit.remove(option.section);
    }
  }
}
