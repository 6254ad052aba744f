package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One question: its options in order, and its {@link ChoiceMode}.
 *
 * <p>Lists are unmodifiable snapshots. Methods that change the selection return whether they did.
 */
public final class Section {
  final SelectorGroup group;
  final String name;
  final int index;
  final OptionList options = new OptionList();
  final ChoiceOrder chosen = new ChoiceOrder();
  ChoiceMode mode = ChoiceMode.single();

  /** Whether the mode is running, and so edits this section directly. */
  boolean inMode;

  /** Whether a user, code or a restore has given an answer, which defaults must leave alone. */
  boolean answered;

  private boolean enabled = true;
  private @Nullable CharSequence label;

  Section(SelectorGroup group, String name, int index) {
    this.group = group;
    this.name = name;
    this.index = index;
  }

  /** Returns the name, which is unique within the group and is what saved state holds. */
  public String getName() {
    return name;
  }

  /** Returns the group that the section belongs to. */
  public SelectorGroup getGroup() {
    return group;
  }

  /**
   * Returns the option with this key, and adds it at the end if there is none. A restored answer
   * that was waiting for it is applied.
   */
  public Option option(String key) {
    Option found = findOption(key);
    if (found != null) {
      return found;
    }
    group.checkChangeable(this);
    Option reclaimed = reclaim(key);
    if (reclaimed != null) {
      return reclaimed;
    }
    Option option = new Option(this, key);
    options.add(option);
    if (group.waiting.isWaitingFor(option)) {
      group.requests.impose(() -> group.waiting.onArrival(this, Lists.of(option)));
    } else {
      group.requests.refresh(option);
    }
    return option;
  }

  /** Returns the option with this key, or null. */
  public @Nullable Option findOption(String key) {
    if (key == null) {
      throw new NullPointerException("A key in section '" + name + "' is null");
    }
    Option option = options.get(key);
    return option == null || option.leaving ? null : option;
  }

  /**
   * Removes an option, with one change if it was selected. Inside a batch it stays in {@link
   * #getOptions} until the batch ends.
   *
   * @return whether there was such an option
   */
  public boolean remove(String key) {
    group.checkChangeable(this);
    Option option = findOption(key);
    group.requests.impose(
        () -> {
          group.requests.onCommit(() -> group.waiting.forget(name, key));
          removeAll(option == null ? Collections.emptyList() : Lists.of(option));
        });
    return option != null;
  }

  /**
   * Makes the options match the app's objects, with at most one change. Options whose keys remain
   * keep their selection, and the others are removed.
   *
   * @return the items' options, in the same order
   * @throws IllegalArgumentException if a key is null or repeated; nothing has changed then
   */
  public <T> List<Option> setOptions(List<? extends T> items, Mapping<T> mapping) {
    group.checkChangeable(this);
    return new ItemUpdate<>(this, items, mapping).apply(/* replace= */ true);
  }

  /** Like {@link #setOptions}, but for a further page: it appends or updates, and removes none. */
  public <T> List<Option> addOptions(List<? extends T> items, Mapping<T> mapping) {
    group.checkChangeable(this);
    return new ItemUpdate<>(this, items, mapping).apply(/* replace= */ false);
  }

  /** Moves these options to the front, in this order. The selection does not change. */
  public void moveToFront(List<Option> first) {
    group.checkChangeable(this);
    for (Option option : first) {
      if (option.section != this) {
        throw new IllegalArgumentException(
            "Option '"
                + option
                + "' cannot be ordered in section '"
                + name
                + "'; it is not in it.");
      }
    }
    options.moveToFront(first);
    group.requests.refresh(null);
  }

  /** Returns all options, in option order. */
  public List<Option> getOptions() {
    return Lists.copyOf(options.all());
  }

  /**
   * Returns the options that pass the filter, in option order. The same list object comes back
   * until the options or the filter change.
   */
  public List<Option> getShown() {
    return options.shown();
  }

  /** Returns the filter, or null if all options are shown. */
  public @Nullable Getter<Option, Boolean> getFilter() {
    return options.filter();
  }

  /**
   * Sets which options a list shows and a screen reader counts. The others stay selected. The
   * filter runs now and when options come or go; set it again when its answers change.
   */
  public void setFilter(@Nullable Getter<Option, Boolean> filter) {
    group.checkChangeable(this);
    options.setFilter(filter);
    group.requests.refresh(null);
  }

  /** Returns the mode, which is {@link ChoiceMode#single} at first. */
  public ChoiceMode getMode() {
    return mode;
  }

  /**
   * Sets the mode. The selection is made again under it, oldest choice first, and what it does not
   * allow is dropped in one change.
   */
  public void setMode(ChoiceMode mode) {
    Objects.requireNonNull(mode, "mode is null");
    group.checkChangeable(this);
    ChoiceMode old = this.mode;
    if (old.equals(mode)) {
      return;
    }
    group.requests.impose(
        () -> {
          this.mode = mode;
          group.requests.onRollback(() -> this.mode = old);
          if (chosen.size() > 0) {
            group.waiting.keepingTrimmed(
                () -> {
                  group.admission.replayMode(this);
                  group.admission.trim();
                });
          }
          group.waiting.retry(null);
          group.requests.refresh(null);
        });
  }

  /** Returns the selected options, oldest choice first. */
  public List<Option> getSelected() {
    return Lists.copyOf(chosen.all());
  }

  /** Returns the selected options in option order. */
  public List<Option> getSelectedInOptionOrder() {
    List<Option> selected = new ArrayList<>(chosen.all());
    Collections.sort(selected, OptionList.BY_POSITION);
    return Lists.freeze(selected);
  }

  /** Returns how many options are selected, in constant time. */
  public int getSelectedCount() {
    return chosen.size();
  }

  /** Returns the most recent choice, which in a single section is the answer, or null. */
  public @Nullable Option getLatestSelected() {
    return chosen.latest();
  }

  /** Selects as many options as the mode and rules allow; see {@link Subset#setSelected}. */
  public boolean selectAll() {
    return Subset.of(this).setSelected(true);
  }

  /**
   * If nothing is selected, {@linkplain Option#selectByDefault defaults} to the first that can be.
   */
  public boolean selectFirstByDefault() {
    group.checkChangeable(this);
    return group.requests.impose(
        () -> {
          List<Option> all = options.all();
          for (int i = 0; i < all.size() && chosen.size() == 0 && !answered; i++) {
            Option option = all.get(i);
            if (option.defaultUsed) {
              return;
            } else if (!option.disabled && !option.leaving && option.isAvailable()) {
              offerDefaults(Lists.of(option));
            }
          }
        });
  }

  /** Deselects everything, and forgets restored answers that are still waiting for options. */
  public boolean clear() {
    group.checkChangeable(this);
    return group.requests.propose(
        /* fromUser= */ false,
        () -> {
          group.solver.clear(this);
          group.waiting.forget(name);
        });
  }

  /** Whether users may choose here: false while the section or its group is disabled. */
  public boolean isEnabled() {
    return enabled && group.isEnabled();
  }

  /** Sets the section's own switch. Its options keep theirs. */
  public void setEnabled(boolean enabled) {
    group.checkChangeable(this);
    this.enabled = enabled;
    group.requests.refresh(null);
  }

  /** Whether the section is asked at all, or a rule has set it aside for now. */
  public boolean isApplicable() {
    for (Rule rule : group.rules) {
      if (!rule.isApplicable(this)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the section applies, and a rule such as a minimum count wants an answer in it. */
  public boolean isRequired() {
    for (Rule rule : group.rules) {
      if (rule.isRequired(this)) {
        return isApplicable();
      }
    }
    return false;
  }

  /** Returns why the answer is not complete, or null if it is or the section does not apply. */
  public @Nullable Reason getProblem() {
    for (Rule rule : group.rules) {
      Reason problem = rule.getProblem(this);
      if (problem != null) {
        return isApplicable() ? problem : null;
      }
    }
    return null;
  }

  /** Returns the question's words, which headers show and screen readers say, or null. */
  public @Nullable CharSequence getLabel() {
    return label;
  }

  /** Sets the question's words. */
  public void setLabel(@Nullable CharSequence label) {
    group.checkChangeable(this);
    this.label = label;
    group.requests.refresh(null);
  }

  /** Returns the error that headers show and screen readers say, or null. */
  public @Nullable CharSequence getError() {
    return group.errors.get(this);
  }

  /**
   * Shows an error. It goes away when the section's {@linkplain #getProblem problem} does or, if
   * there is none, when the answer next changes.
   */
  public void setError(@Nullable CharSequence error) {
    group.checkChangeable(this);
    group.errors.set(this, error);
    group.requests.refresh(null);
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }

  void offerDefaults(List<Option> defaults) {
    List<Option> unused = new ArrayList<>();
    for (Option option : defaults) {
      if (!answered && !option.defaultUsed) {
        unused.add(option);
        // One that a rule turned down may be offered again.
        group.requests.onCommit(() -> option.defaultUsed = chosen.size() > 0);
      }
    }
    group.admission.offer(unused);
  }

  /** Finds an option, and keeps it if the open batch was about to remove it. */
  @Nullable Option reclaim(String key) {
    Option option = options.get(key);
    if (option != null) {
      option.leaving = false;
    }
    return option;
  }

  /** Deselects options now, and takes them out of the section if the open request commits. */
  void removeAll(List<Option> leavers) {
    for (Option option : leavers) {
      option.leaving = true;
      if (option.selected) {
        group.journal.deselect(option);
      }
    }
    group.requests.onRollback(
        () -> {
          for (Option option : leavers) {
            option.leaving = false;
          }
        });
    group.requests.onCommit(
        () -> {
          for (Option option : leavers) {
            if (option.leaving) {
              evict(option);
            }
          }
        });
    if (!leavers.isEmpty()) {
      group.requests.refresh(null);
      if (!group.requests.isBatch()) {
        group.admission.amend();
      }
    }
  }

  void evict(Option option) {
    option.leaving = false;
    options.remove(option);
    group.waiting.onDeparture(option);
    group.dispatcher.releaseLater(option);
  }
}
