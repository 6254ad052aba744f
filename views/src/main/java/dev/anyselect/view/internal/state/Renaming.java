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

/** The keys that saved answers go by now. */
public final class Renaming {
  private final Map<List<String>, String> newKeys = new HashMap<>();

  /** The keys of views that are known again. No other view's answer may land on one. */
  private final Set<List<String>> claimed = new HashSet<>();

  /** Notes a view's key now and, if it was selected, the key that it had. */
  public void put(String section, @Nullable String oldKey, String newKey) {
    claimed.add(asList(section, newKey));
    if (oldKey != null) {
      newKeys.put(asList(section, oldKey), newKey);
    }
  }

  /** Renames the group's answers that are still waiting for an option. */
  public void applyToWaiting(SelectorGroup group) {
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
