package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One question: its options in order, and its {@link ChoiceMode}.
 *
 * <p>Lists are unmodifiable snapshots. Methods that change the selection return whether they did.
 */
public final class Section {
  static final Comparator<Section> OLDEST_FIRST = (a, b) -> Long.compare(a.index, b.index);

  private static final Getter<Option, Boolean> NOTHING = option -> false;

  final SelectorGroup group;
  final String name;

  /** Sections that were made later have higher numbers. */
  final long index;

  final OptionList options = new OptionList();
  final ChoiceOrder chosen = new ChoiceOrder();

  /** What the rules said at the end of the last request. Written by SectionStatuses alone. */
  SectionStatuses.Status status = SectionStatuses.Status.OPEN;

  /** Null until someone asks for the select-all state. */
  @Nullable SelectAllCounter counter;

  /** The options that have typed text. */
  private final Map<Option, String> texts = new HashMap<>();

  private final int hash;
  private ChoiceMode mode = ChoiceMode.single();
  private boolean enabled = true;
  private boolean removed;
  private boolean readOnly;
  private boolean hiddenUnlessApplicable;
  private @Nullable OnProposalListener proposalListener;
  private @Nullable CharSequence label;

  Section(SelectorGroup group, String name, long index) {
    this.group = group;
    this.name = name;
    this.index = index;
    hash = name.hashCode() * 0x9E3779B9; // Keeps "q1" and "q2" apart when keys are added to them.
  }

  /** Returns the name, which is unique within the group and is what saved state holds. */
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
   * Returns the option with this key, and adds it at the end if there is none. A restored answer
   * that was waiting for it is applied.
   */
  public Option option(String key) {
    Option found = findOption(key);
    if (found != null) {
      return found;
    }
    Option leaving = options.get(key);
    Option option = leaving != null ? leaving : new Option(this, key);
    change(
        this,
        request -> {
          if (reclaim(key, request) == null) {
            options.add(option);
            request.structure().onAdded(option);
          }
        });
    return option;
  }

  /** Returns the option with this key, or null. */
  public @Nullable Option findOption(String key) {
    if (key == null) {
      throw new NullPointerException("A key in section '" + name + "' is null");
    }
    Option option = options.get(key);
    return option != null && option.isPresent() ? option : null;
  }

  /**
   * Removes an option, with one change if it was selected. Inside a batch it stays in {@link
   * #getOptions} until the batch ends.
   *
   * @return whether there was such an option
   */
  public boolean remove(String key) {
    Option option = findOption(key);
    change(
        this,
        request -> {
          group.pending.remove(name, key, request.transaction);
          if (option != null) {
            remove(option, request);
          }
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
    return update(new ItemUpdate<>(this, items, mapping), /* replace= */ true);
  }

  /** Like {@link #setOptions}, but for a further page: it appends or updates, and removes none. */
  public <T> List<Option> addOptions(List<? extends T> items, Mapping<T> mapping) {
    return update(new ItemUpdate<>(this, items, mapping), /* replace= */ false);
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
    restyle(transaction -> options.moveToFront(first, transaction));
  }

  /** Returns all options, in option order. */
  public List<Option> getOptions() {
    return Collections.unmodifiableList(new ArrayList<>(options.all()));
  }

  /**
   * Returns the options that pass the filter and the rules' filters, in option order. The same list
   * object comes back until the options or a filter change.
   */
  public List<Option> getShown() {
    return options.shown(ruleFilters());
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
    restyle(transaction -> options.setFilter(filter, transaction));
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
    ChoiceMode old = this.mode;
    change(
        this,
        request -> {
          if (!old.equals(mode)) {
            this.mode = mode;
            request.transaction.onRollback(() -> this.mode = old);
            request.structure().onNewMode(this);
          }
        });
  }

  /** Returns the selected options, oldest choice first. */
  public List<Option> getSelected() {
    return Choice.optionsOf(chosen.toList());
  }

  /** Returns the selected options in option order. */
  public List<Option> getSelectedInOptionOrder() {
    List<Option> selected = new ArrayList<>(getSelected());
    Collections.sort(selected, OptionList.BY_POSITION);
    return Collections.unmodifiableList(selected);
  }

  /** Returns the keys of the selected options and of answers that wait for theirs, oldest first. */
  public List<String> getSelectedKeys() {
    return removed || hidesAnswers()
        ? Collections.emptyList()
        : group.pending.keysOf(this, /* withBlocked= */ false);
  }

  /**
   * Makes the selection these keys, in this order, in one change. The same value again does
   * nothing. A key with no option waits for it.
   *
   * <p>A key that the mode or a rule does not allow is left out: refusal listeners hear of it once,
   * and {@link #getSelectedKeys} lacks it. Of two that clash, the first stays. Set several sections
   * in one {@linkplain SelectorGroup#batch batch}, in any order.
   */
  public boolean setSelectedKeys(Collection<String> keys) {
    Set<String> value = new LinkedHashSet<>(Objects.requireNonNull(keys, "keys is null"));
    if (value.contains(null)) {
      throw new NullPointerException("A key in section '" + name + "' is null");
    }
    return change(this, request -> request.assign(this, value));
  }

  /**
   * Hands users' requests in this section to an owner, such as a store. They then change nothing
   * themselves: the owner decides, and calls {@link #setSelectedKeys}. Requests from code apply as
   * ever, and those that the rules refuse never reach the owner. A request across sections goes to
   * each of their owners. What rules do here, after a tap in another section, is an ordinary
   * change.
   */
  public void setOnProposalListener(@Nullable OnProposalListener listener) {
    proposalListener = listener;
  }

  /** Returns how many options are selected, in constant time. */
  public int getSelectedCount() {
    return chosen.size();
  }

  /** Returns the most recent choice, which in a single section is the answer, or null. */
  public @Nullable Option getLatestSelected() {
    Choice latest = chosen.latest();
    return latest == null ? null : latest.option;
  }

  /** Selects as many options as the mode and rules allow; see {@link Subset#setSelected}. */
  public boolean selectAll() {
    return Subset.of(this).setSelected(true);
  }

  /**
   * If nothing is selected, {@linkplain Option#selectByDefault defaults} to the first that can be.
   */
  public boolean selectFirstByDefault() {
    return change(this, request -> group.defaults.add(this, PendingDefaults.FIRST, request));
  }

  /** Deselects everything, and forgets typed text and any pending or hidden answers. */
  public boolean clear() {
    return change(this, request -> request.clear(this));
  }

  /** Whether users may choose here: false while the section or its group is disabled. */
  public boolean isEnabled() {
    return enabled && group.isEnabled() && !isRemoved();
  }

  /** Sets the section's own switch. Its options keep theirs. */
  public void setEnabled(boolean enabled) {
    boolean old = this.enabled;
    change(
        this,
        request -> {
          this.enabled = enabled;
          request.transaction.onRollback(() -> this.enabled = old);
          request.invalidations.wholeSection(this);
          request.invalidations.status(this);
        });
  }

  /** Whether the section shows its answer and takes no input. */
  public boolean isReadOnly() {
    return readOnly;
  }

  /**
   * Makes the section read-only, as in a submitted form. Unlike a disabled one it keeps its full
   * contrast and can take focus. Users are refused with {@link Reason.ReadOnly}, and code is not.
   */
  public void setReadOnly(boolean readOnly) {
    boolean old = this.readOnly;
    restyle(
        transaction -> {
          this.readOnly = readOnly;
          transaction.onRollback(() -> this.readOnly = old);
        });
  }

  /** Whether the section {@linkplain #setHiddenUnlessApplicable hides} and does not apply now. */
  public boolean isHidden() {
    return hiddenUnlessApplicable && !isApplicable();
  }

  /**
   * Has the section {@linkplain #getShown show} nothing while it does not apply. Its header and its
   * rows in a list then go.
   */
  public void setHiddenUnlessApplicable(boolean hidden) {
    boolean old = hiddenUnlessApplicable;
    restyle(
        transaction -> {
          hiddenUnlessApplicable = hidden;
          transaction.onRollback(() -> hiddenUnlessApplicable = old);
        });
  }

  /** Whether the section is asked at all, or a rule has set it aside for now. */
  public boolean isApplicable() {
    for (RuleEntry each : governors()) {
      if (!each.rule.isApplicable(this)) {
        return false;
      }
    }
    return !isRemoved();
  }

  /** Whether the section applies, and a rule such as a minimum count wants an answer in it. */
  public boolean isRequired() {
    return isRequiredIfApplicable() && isApplicable();
  }

  /** Returns why the answer is not complete, or null if it is or the section does not apply. */
  public @Nullable Reason getProblem() {
    Reason problem = problemIfApplicable();
    return problem != null && isApplicable() ? problem : null;
  }

  /** Returns the question's words, which headers show and screen readers say, or null. */
  public @Nullable CharSequence getLabel() {
    return label;
  }

  /** Sets the question's words. */
  public void setLabel(@Nullable CharSequence label) {
    CharSequence old = this.label;
    restyle(
        transaction -> {
          this.label = label;
          transaction.onRollback(() -> this.label = old);
        });
  }

  /** Returns the error that headers show and screen readers say, or null. */
  public @Nullable CharSequence getError() {
    return group.statuses.errorOf(this);
  }

  /**
   * Shows an error. It goes away when the section's {@linkplain #getProblem problem} ends or
   * becomes another. If there is none, it goes when the answer or its text next changes.
   */
  public void setError(@Nullable CharSequence error) {
    change(this, request -> group.statuses.setError(this, error, request));
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }

  /** Is the same in every process, so Compose's {@code key(section)} can find its saved state. */
  @Override
  public int hashCode() {
    return hash;
  }

  boolean isRequiredIfApplicable() {
    for (RuleEntry each : governors()) {
      if (each.rule.isRequired(this)) {
        return true;
      }
    }
    return false;
  }

  @Nullable Reason problemIfApplicable() {
    for (RuleEntry each : governors()) {
      Reason problem = each.rule.getProblem(this);
      if (problem != null) {
        return problem.in(this);
      }
    }
    return null;
  }

  /** Whether it is a closed follow-up whose pending answers are kept out of sight. */
  boolean hidesAnswers() {
    return group.isKeepHiddenAnswers() && !status.applicable && chosen.size() == 0;
  }

  String textOf(Option option) {
    String text = texts.get(option);
    return text != null ? text : "";
  }

  void setText(Option option, String text, Request request) {
    if (!text.equals(textOf(option))) {
      request.transaction.put(texts, option, text.isEmpty() ? null : text);
      request.invalidations.option(option);
      if (option.isSelected()) {
        request.invalidations.retyped(this);
        request.structure().onTextChanged(this);
      }
    }
  }

  void clearText(Request request) {
    for (Option option : new ArrayList<>(texts.keySet())) {
      setText(option, "", request);
    }
  }

  /** Runs the filters again, and returns whether other options are shown now. */
  boolean refilter() {
    List<Option> before = options.refilter();
    return before != null && !before.equals(getShown());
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

  @Nullable OnProposalListener proposalListener() {
    return proposalListener;
  }

  boolean showsAll() {
    return options.filter() == null && ruleFilters().isEmpty();
  }

  boolean rulesHide(Option option) {
    for (Getter<Option, Boolean> filter : ruleFilters()) {
      if (!filter.get(option)) {
        return true;
      }
    }
    return false;
  }

  Collection<RuleEntry> governors() {
    return removed || group.rules.isEmpty()
        ? Collections.emptyList()
        : group.rules.governorsOf(name);
  }

  /** Runs an edit as a request. Errors name {@code what} as the thing that cannot be changed. */
  boolean change(Object what, Request.Edit edit) {
    checkNotRemoved();
    return group.change(what, edit);
  }

  /** Returns how much of the section is selected, or null while that is only a draft. */
  Subset.@Nullable State selectAllState() {
    if (group.requests.isOpen() || removed) {
      return null;
    } else if (counter == null) {
      counter = new SelectAllCounter(this);
    }
    return counter.state();
  }

  /** Notes that any option may have become, or ceased to be, a member of "all". */
  void resetCounter() {
    counter = null;
  }

  void setData(Option option, Key<?> key, @Nullable Object value, Request request) {
    group.data.set(option, key, value, request.transaction);
    resetCounter();
    request.invalidations.status(this);
  }

  /** Finds an option, and keeps it if the open batch was about to remove it. */
  @Nullable Option reclaim(String key, Request request) {
    Option option = options.get(key);
    if (option != null && !option.isPresent()) {
      options.setLeaving(option, false, request.transaction);
      request.structure().onArrived(option);
    }
    return option;
  }

  Option makeUntilRollback(String key, Request request) {
    Option option = new Option(this, key);
    options.add(option);
    request.transaction.onRollback(() -> evict(option));
    return option;
  }

  /** Deselects an option now, and takes it out of the section if the request commits. */
  void remove(Option option, Request request) {
    options.setLeaving(option, true, request.transaction);
    request.onLeaving(option);
    request.transaction.onCommit(
        () -> {
          if (option.presence == OptionList.Presence.LEAVING) {
            evict(option);
          }
        });
  }

  private List<Getter<Option, Boolean>> ruleFilters() {
    if (isHidden()) {
      return Collections.singletonList(NOTHING);
    }
    if (group.rules.isEmpty()) {
      return Collections.emptyList();
    }
    List<Getter<Option, Boolean>> filters = new ArrayList<>(0);
    for (RuleEntry each : governors()) {
      Getter<Option, Boolean> filter = each.rule.getFilter(this);
      if (filter != null) {
        filters.add(filter);
      }
    }
    return Collections.unmodifiableList(filters);
  }

  private void evict(Option option) {
    options.remove(option);
    texts.remove(option);
    group.data.onRemoved(option);
  }

  private List<Option> update(ItemUpdate<?> update, boolean replace) {
    change(this, request -> update.applyTo(request, replace));
    return update.options();
  }

  /** Makes an edit that no rule reads, and repaints the section with its options. */
  private void restyle(Restyling restyling) {
    change(
        this,
        request -> {
          restyling.applyIn(request.transaction);
          request.invalidations.wholeSection(this);
        });
  }

  /** Decides on users' requests in a section's place. */
  @FunctionalInterface
  public interface OnProposalListener {
    /** Called with the selection as it was before the request. */
    void onProposal(Proposal proposal);
  }

  private interface Restyling {
    void applyIn(Transaction transaction);
  }
}
