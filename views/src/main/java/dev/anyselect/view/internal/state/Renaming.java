package dev.anyselect.view.internal.state;

import static java.util.Arrays.asList;

import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.internal.StateFormat;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Maps the keys in saved state to the members' current keys. */
public final class Renaming {
  private final Map<List<String>, String> newKeys = new HashMap<>();

  /** The current keys of matched views. An unmatched answer with one of these keys is dropped. */
  private final Set<List<String>> claimed = new HashSet<>();

  /** Records a view's current key and, if it was selected, its saved key. */
  public void put(String section, @Nullable String oldKey, String newKey) {
    claimed.add(asList(section, newKey));
    if (oldKey != null) {
      newKeys.put(asList(section, oldKey), newKey);
    }
  }

  /** Renames the group's pending answers that have no option. */
  public void applyToPending(SelectorGroup group) {
    byte[] bytes = group.saveState();
    byte[] renamed =
        StateFormat.rename(
            bytes,
            (name, key) -> {
              Section section = group.findSection(name);
              String next = newKeys.get(asList(name, key));
              return next != null && section != null && section.findOption(key) == null
                  ? next
                  : key;
            });
    if (!Arrays.equals(bytes, renamed)) {
      group.restoreState(renamed);
    }
  }

  byte[] applyTo(byte[] bytes) {
    if (claimed.isEmpty()) {
      return bytes;
    }
    return StateFormat.rename(
        bytes,
        (section, key) -> {
          String next = newKeys.get(asList(section, key));
          return next != null || claimed.contains(asList(section, key)) ? next : key;
        });
  }
}
