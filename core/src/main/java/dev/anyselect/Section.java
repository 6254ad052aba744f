package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One question: an ordered list of options, and a {@link ChoiceMode}.
 *
 * <p>Returned lists are unmodifiable snapshots. Methods that change the selection return whether it
 * changed. <i>Option order</i> is the order of {@link #getOptions}. <i>Selection order</i> is the
 * order in which options were selected, earliest first.
 */
public final class Section {
  static final Comparator<Section> OLDEST_FIRST = (a, b) -> Long.compare(a.index, b.index);

  final SelectorGroup group;
  final String name;

  /** Sections that were created later have higher numbers. */
  final long index;

  final ShownOptions shown = new ShownOptions(this);
  final OptionList options = new OptionList(shown::invalidate);
  final SelectAllCounter selectAll = new SelectAllCounter(this);
  final SectionRules rules;
  final AnswerList answers = new AnswerList();

  /** The rules' results at the end of the last request. Only SectionStatuses writes it. */
  SectionStatuses.Status status = SectionStatuses.Status.OPEN;

  private final int hash;
  private ChoiceMode mode = ChoiceMode.single();
  private boolean enabled = true;
  private boolean removed;
  private boolean readOnly;
  private boolean hiddenUnlessApplicable;
  private boolean keepMissingAnswers;
  private @Nullable OnProposalListener proposalListener;
  private @Nullable CharSequence label;
  private @Nullable CharSequence hint;

  Section(SelectorGroup group, String name, long index) {
    this.group = group;
    this.name = name;
    this.index = index;
    rules = new SectionRules(this, group.rules);
    hash = name.hashCode() * 0x9E3779B9; // Keeps "q1" and "q2" apart when keys are added to them.
  }

  /** Returns the name, which identifies the section in its group and in saved state. */
  public String getName() {
    return name;
  }

  /** Whether {@link SelectorGroup#removeSection} has removed it. It can no longer be changed. */
  public boolean isRemoved() {
    return removed;
  }

  /** Returns the group that the section belongs to. */
  public SelectorGroup getGroup() {
    return group;
  }

  /**
   * Returns the option with this key, and creates it at the end of the section if there is none. If
   * a restored answer is pending for the key, the new option is selected.
   */
  public Option option(String key) {
    Option found = findOption(key);
    if (found != null && !found.missing) {
      return found;
    }
    Option known = options.get(key);
    Option option = known != null ? known : new Option(this, key);
    change(request -> request.options().add(option));
    return option;
  }

  /**
   * Returns the option with this key, or null. It also finds a {@linkplain #setKeepMissingAnswers
   * missing} one.
   */
  public @Nullable Option findOption(String key) {
    if (key == null) {
      throw new NullPointerException("A key in section '" + name + "' is null");
    }
    Option option = options.get(key);
    return option != null && option.isPresent() ? option : null;
  }

  /**
   * Removes an option, with one {@link Change} if it was selected. Inside a batch, the option stays
   * in {@link #getOptions} until the batch ends.
   *
   * @return whether there was such an option
   */
  public boolean remove(String key) {
    Option option = findOption(key);
    change(
        request -> {
          group.pending.remove(name, key, request.transaction);
          if (option != null) {
            request.options().remove(option);
          }
        });
    return option != null;
  }

  /**
   * Replaces the options with one for each item, with at most one {@link Change}. Options whose
   * keys are still in the list keep their selection. The others are removed, unless they are
   * answers and {@link #setKeepMissingAnswers} is on.
   *
   * @return the items' options, in the same order
   * @throws IllegalArgumentException if a key is null or repeated, in which case nothing changes
   */
  public <T> List<Option> setOptions(List<? extends T> items, Mapping<T> mapping) {
    return update(new ItemUpdate<>(this, items, mapping), /* replace= */ true);
  }

  /** Like {@link #setOptions}, but only appends and updates options. Use it for paged data. */
  public <T> List<Option> addOptions(List<? extends T> items, Mapping<T> mapping) {
    return update(new ItemUpdate<>(this, items, mapping), /* replace= */ false);
  }

  /** Whether a new list keeps the answers whose items it lacks. The default is false. */
  public boolean isKeepMissingAnswers() {
    return keepMissingAnswers;
  }

  /**
   * Sets whether {@link #setOptions} keeps the answers whose items the new list lacks. Turn it on
   * if the list is partial, as with paging or a search in a database. When an item is really
   * deleted, call {@link #remove}.
   *
   * <p>Such a <i>missing</i> answer is still selected. Limits count it, a single choice replaces
   * it, {@link #clear} deselects it, and it is saved. It has no position, so it is not in {@link
   * #getOptions} or {@link #getShown}, and a {@link Subset} leaves it alone.
   *
   * <p>A key from saved state or {@link #setSelectedKeys} becomes a missing answer at once, instead
   * of staying pending. Its {@linkplain Option#getItem() item} is null until a list has it. Turning
   * this off takes effect with the next list.
   */
  public void setKeepMissingAnswers(boolean keep) {
    boolean old = keepMissingAnswers;
    change(
        request -> {
          keepMissingAnswers = keep;
          request.transaction.onRollback(() -> keepMissingAnswers = old);
          request.options().createMissingForPending(this);
        });
  }

  /** Moves these options to the front, in this order. The selection does not change. */
  public void moveToFront(List<Option> first) {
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
    changeDisplayOnly(transaction -> options.moveToFront(first, transaction));
  }

  /** Returns all options, in option order. */
  public List<Option> getOptions() {
    return Collections.unmodifiableList(new ArrayList<>(options.all()));
  }

  /**
   * Returns the options that pass {@link #getFilter} and the rules' filters, in option order. It
   * returns the same list instance until the options or a filter change.
   */
  public List<Option> getShown() {
    return shown.get();
  }

  /** Returns the filter, or null if all options are shown. */
  public @Nullable Getter<Option, Boolean> getFilter() {
    return shown.filter();
  }

  /**
   * Sets which options a list shows and a screen reader counts. Hidden options stay selected. The
   * filter runs now and when options are added or removed. Set it again when its results change.
   */
  public void setFilter(@Nullable Getter<Option, Boolean> filter) {
    changeDisplayOnly(transaction -> shown.setFilter(filter, transaction));
  }

  /** Returns the mode. The default is {@link ChoiceMode#single}. */
  public ChoiceMode getMode() {
    return mode;
  }

  /**
   * Sets the mode, and replays the selection under it in selection order. Options that no longer
   * fit are deselected, with one {@link Change}.
   */
  public void setMode(ChoiceMode mode) {
    Objects.requireNonNull(mode, "mode is null");
    ChoiceMode old = this.mode;
    change(
        request -> {
          if (!old.equals(mode)) {
            this.mode = mode;
            request.transaction.onRollback(() -> this.mode = old);
            request.applyNewMode(this);
          }
        });
  }

  /** Returns the selected options in the order that they were selected. */
  public List<Option> getSelected() {
    return Answer.optionsOf(answers.toList());
  }

  /** Returns the selected options in option order. Missing answers come last. */
  public List<Option> getSelectedInOptionOrder() {
    List<Option> selected = new ArrayList<>(getSelected());
    Collections.sort(selected, OptionList.BY_POSITION);
    return Collections.unmodifiableList(selected);
  }

  /**
   * Returns the selected keys in selection order. This includes pending keys, from saved state or
   * {@link #setSelectedKeys}, whose options have not been added yet.
   */
  public List<String> getSelectedKeys() {
    return removed || hidesAnswers()
        ? Collections.emptyList()
        : group.pending.keysOf(this, /* withBlocked= */ false);
  }

  /**
   * Replaces the selection with these keys, in this order, with one {@link Change}. Setting the
   * same value again does nothing. A key that has no option stays pending until the option is
   * added.
   *
   * <p>A key that the mode or a rule does not allow is reported once to the refusal listeners, and
   * is left out of {@link #getSelectedKeys}. If two keys conflict, the first is selected. To set
   * several sections, call this for each, in any order, inside one {@link SelectorGroup#batch}.
   */
  public boolean setSelectedKeys(Collection<String> keys) {
    Set<String> value = new LinkedHashSet<>(Objects.requireNonNull(keys, "keys is null"));
    if (value.contains(null)) {
      throw new NullPointerException("A key in section '" + name + "' is null");
    }
    return change(request -> request.assign(this, value));
  }

  /**
   * Lets your app control this section's selection. A user's request no longer changes it, but is
   * passed to the listener, which can then call {@link #setSelectedKeys}. A request that spans
   * sections is passed to the listener of each. The listener is not called for requests from code,
   * for refused requests, or when a rule changes this section after a tap in another.
   */
  public void setOnProposalListener(@Nullable OnProposalListener listener) {
    proposalListener = listener;
  }

  /** Returns the listener that controls this section's selection, or null. */
  public @Nullable OnProposalListener getOnProposalListener() {
    return proposalListener;
  }

  /** Returns how many options are selected, in constant time. */
  public int getSelectedCount() {
    return answers.size();
  }

  /**
   * Returns the most recently selected option, or null if none is selected. Use this to read the
   * answer of a single-choice section.
   */
  public @Nullable Option getLatestSelected() {
    Answer latest = answers.latest();
    return latest == null ? null : latest.option;
  }

  /** Selects as many options as the mode and rules allow; see {@link Subset#setSelected}. */
  public boolean selectAll() {
    return Subset.of(this).setSelected(true);
  }

  /**
   * If nothing is selected, selects the first option that is enabled and allowed, as a {@linkplain
   * Option#selectByDefault default}.
   */
  public boolean selectFirstByDefault() {
    return change(request -> request.addDefault(this, Defaults.FIRST));
  }

  /** Deselects everything, and discards typed text and any pending or hidden answers. */
  public boolean clear() {
    return change(request -> request.clear(this));
  }

  /** Whether users may choose options: false while the section or its group is disabled. */
  public boolean isEnabled() {
    return enabled && group.isEnabled() && !isRemoved();
  }

  /** Sets the section's own enabled flag. The flags of its options do not change. */
  public void setEnabled(boolean enabled) {
    boolean old = this.enabled;
    change(
        request -> {
          this.enabled = enabled;
          request.transaction.onRollback(() -> this.enabled = old);
          request.invalidations.wholeSection(this);
          group.statuses.invalidate(this);
        });
  }

  /** Whether the section shows its answer and takes no input. */
  public boolean isReadOnly() {
    return readOnly;
  }

  /**
   * Makes the section read-only, as in a submitted form. Unlike a disabled section, it keeps full
   * contrast and can take focus. Users are refused with {@link Reason.ReadOnly}; code can still
   * edit.
   */
  public void setReadOnly(boolean readOnly) {
    boolean old = this.readOnly;
    changeDisplayOnly(
        transaction -> {
          this.readOnly = readOnly;
          transaction.onRollback(() -> this.readOnly = old);
        });
  }

  /** Whether {@link #setHiddenUnlessApplicable} is on and the section is not applicable. */
  public boolean isHidden() {
    return hiddenUnlessApplicable && !isApplicable();
  }

  /**
   * Sets whether to hide the section while it is not applicable. {@link #getShown} is then empty,
   * so the section's header and its rows in a list disappear.
   */
  public void setHiddenUnlessApplicable(boolean hidden) {
    boolean old = hiddenUnlessApplicable;
    changeDisplayOnly(
        transaction -> {
          hiddenUnlessApplicable = hidden;
          transaction.onRollback(() -> hiddenUnlessApplicable = old);
        });
  }

  /**
   * Whether the question applies now. It is false for a <i>follow-up</i>, a section with a rule
   * such as {@code Rules.onlyWhen}, while that rule's condition is not met.
   */
  public boolean isApplicable() {
    return !removed && rules.isApplicable();
  }

  /** Whether the section is applicable and a rule, such as a minimum count, requires an answer. */
  public boolean isRequired() {
    return rules.isRequired() && isApplicable();
  }

  /** Returns why the answer is not complete, or null if it is or the section does not apply. */
  public @Nullable Reason getProblem() {
    Reason problem = rules.problem();
    return problem != null && isApplicable() ? problem : null;
  }

  /** Returns the question text that headers show and screen readers announce, or null. */
  public @Nullable CharSequence getLabel() {
    return label;
  }

  /** Sets the question text. */
  public void setLabel(@Nullable CharSequence label) {
    CharSequence old = this.label;
    changeDisplayOnly(
        transaction -> {
          this.label = label;
          transaction.onRollback(() -> this.label = old);
        });
  }

  /** Returns the guidance that headers show below the label, or null. */
  public @Nullable CharSequence getHint() {
    return hint;
  }

  /** Sets guidance such as "Up to 2". Screen readers say it after the label. */
  public void setHint(@Nullable CharSequence hint) {
    CharSequence old = this.hint;
    changeDisplayOnly(
        transaction -> {
          this.hint = hint;
          transaction.onRollback(() -> this.hint = old);
        });
  }

  /** Returns the error that headers show and screen readers announce, or null. */
  public @Nullable CharSequence getError() {
    return group.errors.get(this);
  }

  /**
   * Shows an error. It is cleared when {@link #getProblem} changes or, if the section has no
   * problem now, when the answer or its typed text next changes.
   */
  public void setError(@Nullable CharSequence error) {
    change(request -> group.errors.set(this, error, request.transaction, request.invalidations));
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }

  /**
   * Returns the same value in every process, so that state saved under Compose's {@code
   * key(section)} is found again after process death.
   */
  @Override
  public int hashCode() {
    return hash;
  }

  /** Whether this is an inapplicable section whose answers are kept as pending answers. */
  boolean hidesAnswers() {
    return group.isKeepHiddenAnswers() && !status.applicable && answers.size() == 0;
  }

  void setRemoved(boolean removed) {
    this.removed = removed;
  }

  void checkNotRemoved() {
    if (isRemoved()) {
      throw new IllegalStateException(
          "Section '" + name + "' was removed. Call group.section(name) to make it again.");
    }
  }

  private boolean change(Request.Edit edit) {
    checkNotRemoved();
    return group.requests.run(this, edit);
  }

  private List<Option> update(ItemUpdate<?> update, boolean replace) {
    change(request -> update.applyTo(request, replace));
    return update.options();
  }

  /** Makes an edit that no rule reads, and invalidates the section and its options. */
  private void changeDisplayOnly(DisplayChange change) {
    change(
        request -> {
          change.applyIn(request.transaction);
          request.invalidations.wholeSection(this);
        });
  }

  /** Receives the user's requests in a section, so that the app can decide on them. */
  @FunctionalInterface
  public interface OnProposalListener {
    /** Called instead of applying the request. The selection is still unchanged. */
    void onProposal(Proposal proposal);
  }

  private interface DisplayChange {
    void applyIn(Transaction transaction);
  }
}
