package dev.anyselect;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Computes a section's select-all state by tracking the few options that select all skips. */
final class SelectAllCounter {
  private final Section section;
  private final Set<Option> skipped = new HashSet<>();
  private final Set<Option> selectedSkipped = new HashSet<>();

  SelectAllCounter(Section section) {
    this.section = section;
    for (Option option : section.options.all()) {
      update(option);
    }
    for (Option option : section.options.missing()) {
      update(option);
    }
  }

  /** Updates the counters of these options' sections, where they exist. */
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
    skipped.remove(option);
    selectedSkipped.remove(option);
    if (option.isPresent() && !option.countsTowardsAll()) {
      skipped.add(option);
      if (option.isSelected()) {
        selectedSkipped.add(option);
      }
    }
  }

  Subset.State state() {
    int selected = section.answers.size() - selectedSkipped.size();
    if (selected == 0) {
      return Subset.State.NONE;
    }
    int all = section.options.size() + section.options.missing().size();
    return selected < all - skipped.size() ? Subset.State.SOME : Subset.State.ALL;
  }
}
