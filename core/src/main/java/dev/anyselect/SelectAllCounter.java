package dev.anyselect;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Computes a section's select-all state by tracking the few options that select all skips. */
final class SelectAllCounter {
  private final Section section;
  private final Set<Option> skipped = new HashSet<>();
  private final Set<Option> selectedSkipped = new HashSet<>();

  /** False until the state is first read, and after anything may have changed. */
  private boolean counting;

  SelectAllCounter(Section section) {
    this.section = section;
  }

  /** Called when {@link Option#countsTowardsAll} may have changed for any option. */
  void invalidate() {
    counting = false;
  }

  /** Updates the counters of these options' sections. */
  static void update(Collection<Option> options, Failures failures) {
    for (Option option : options) {
      try {
        if (option.section.selectAll.counting) {
          option.section.selectAll.update(option);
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

  private void countAll() {
    skipped.clear();
    selectedSkipped.clear();
    for (Option option : section.options.all()) {
      update(option);
    }
    for (Option option : section.options.missing()) {
      update(option);
    }
    counting = true;
  }

  /** It is updated at each commit, so it must not be read during a request. */
  Subset.State state() {
    if (!counting) {
      countAll();
    }
    int selected = section.answers.size() - selectedSkipped.size();
    if (selected == 0) {
      return Subset.State.NONE;
    }
    int all = section.options.size() + section.options.missing().size();
    return selected < all - skipped.size() ? Subset.State.SOME : Subset.State.ALL;
  }
}
