package dev.anyselect;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Keeps a section's select-all state, by tracking the few options that "all" leaves out. */
final class SelectAllCounter {
  private final Section section;
  private final Set<Option> outsiders = new HashSet<>();
  private final Set<Option> selectedOutsiders = new HashSet<>();

  SelectAllCounter(Section section) {
    this.section = section;
    for (Option option : section.options.all()) {
      update(option);
    }
  }

  /** Updates the counters of these options' sections, where anyone has asked for one. */
  static void update(Collection<Option> options, Failures failures) {
    for (Option option : options) {
      try {
        if (option.section.counter != null) {
          option.section.counter.update(option);
        }
      } catch (Throwable e) {
        failures.add(e);
      }
    }
  }

  private void update(Option option) {
    outsiders.remove(option);
    selectedOutsiders.remove(option);
    if (option.isPresent() && !option.countsTowardsAll()) {
      outsiders.add(option);
      if (option.isSelected()) {
        selectedOutsiders.add(option);
      }
    }
  }

  Subset.State state() {
    int selected = section.chosen.size() - selectedOutsiders.size();
    if (selected == 0) {
      return Subset.State.NONE;
    }
    return selected < section.options.size() - outsiders.size()
        ? Subset.State.SOME
        : Subset.State.ALL;
  }
}
