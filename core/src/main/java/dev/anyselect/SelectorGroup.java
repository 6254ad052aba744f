package dev.anyselect;

import dev.anyselect.internal.saved.SavedAnswers;
import dev.anyselect.internal.saved.StateFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Owns sections, rules and listeners. It is not a view and keeps none alive, so it can live in a
 * {@code ViewModel}.
 *
 * <pre>{@code
 * SelectorGroup order = new SelectorGroup();
 * Option miso = order.section("soup").option("miso");
 * order.addListener(change -> show(order.getSelected()));
 * card.bind(miso);
 * }</pre>
 *
 * <p>One request makes at most one {@link Change}. If a mode or rule throws, nothing changes. Lists
 * are unmodifiable snapshots. Methods that change the selection return whether they did.
 */
public final class SelectorGroup implements AutoCloseable {
  final Journal journal = new Journal();
  final Solver solver = new Solver(this, journal);
  final Admission admission = new Admission(this, journal, solver);
  final Requests requests = new Requests(this, journal, solver);
  final Watchers watchers = new Watchers();
  final Dispatcher dispatcher = new Dispatcher(this, watchers);
  final WaitingAnswers waiting = new WaitingAnswers(this);
  final SectionErrors errors = new SectionErrors();
  final DataStore data = new DataStore();
  List<Rule> rules = Collections.emptyList();

  private final Map<String, Section> sections = new LinkedHashMap<>();
  private boolean enabled = true;
  private boolean closed;

  /** Creates an empty group. */
  public SelectorGroup() {}

  /** Returns the section with this name, and adds a single-choice one if there is none. */
  public Section section(String name) {
    Section section = sections.get(Objects.requireNonNull(name, "The section's name is null"));
    if (section == null) {
      checkChangeable(name);
      section = new Section(this, name, sections.size());
      section.answered = waiting.wasRestored(name);
      sections.put(name, section);
      requests.refresh(null);
    }
    return section;
  }

  /** Returns the section with this name, or null. */
  public @Nullable Section findSection(String name) {
    return sections.get(name);
  }

  /** Returns the sections in the order that they were made. */
  public List<Section> getSections() {
    return Lists.copyOf(sections());
  }

  /** Returns the selected options of all sections, oldest choice first. */
  public List<Option> getSelected() {
    return ChoiceOrder.merge(sections());
  }

  /** Returns the selected options section by section, each in option order. */
  public List<Option> getSelectedInOptionOrder() {
    List<Option> selected = new ArrayList<>(getSelectedCount());
    for (Section section : sections()) {
      selected.addAll(section.getSelectedInOptionOrder());
    }
    return Lists.freeze(selected);
  }

  /** Returns how many options are selected, in constant time. */
  public int getSelectedCount() {
    return journal.selectedCount();
  }

  /** Deselects everything, and forgets restored answers that are still waiting for options. */
  public boolean clear() {
    return batch(
        () -> {
          clearDraft();
          waiting.forgetAll();
        });
  }

  /**
   * Makes several edits as one request. Modes see each edit and rules see the result. If any part
   * is refused or throws, the selection, modes and rules stay as they were and no option is
   * removed.
   */
  public boolean batch(Runnable edits) {
    checkChangeable("the group");
    return requests.propose(/* fromUser= */ false, edits);
  }

  /**
   * Adds a rule, unless an equal one is there. What it does not allow is dropped from the
   * selection, in one change.
   */
  public void addRule(Rule rule) {
    if (!rules.contains(Objects.requireNonNull(rule, "rule is null"))) {
      List<Rule> more = new ArrayList<>(rules);
      more.add(rule);
      setRules(more, () -> waiting.keepingTrimmed(admission::trim));
    }
  }

  /** Removes a rule. What it selected stays selected. */
  public void removeRule(Rule rule) {
    List<Rule> fewer = new ArrayList<>(rules);
    if (fewer.remove(rule)) {
      setRules(fewer, () -> waiting.retry(null));
    }
  }

  /** Whether no section has a {@linkplain Section#getProblem problem}. */
  public boolean isComplete() {
    for (Section section : sections()) {
      if (section.getProblem() != null) {
        return false;
      }
    }
    return true;
  }

  /** Returns the sections that are not complete, in order, each with its reason. */
  public Map<Section, Reason> getProblems() {
    Map<Section, Reason> problems = new LinkedHashMap<>();
    for (Section section : sections()) {
      Reason problem = section.getProblem();
      if (problem != null) {
        problems.put(section, problem);
      }
    }
    return Collections.unmodifiableMap(problems);
  }

  /**
   * Shows an {@linkplain Section#setError error} on each section that has a problem, in the words
   * that {@code wording} gives, and on no other.
   *
   * @return whether the group is complete
   */
  public boolean validate(Getter<Reason, CharSequence> wording) {
    checkChangeable("the group");
    for (Section section : sections()) {
      Reason problem = section.getProblem();
      errors.set(section, problem == null ? null : wording.get(problem));
    }
    requests.refresh(null);
    return isComplete();
  }

  /** Whether users may choose anything. A closed group is not enabled. */
  public boolean isEnabled() {
    return enabled && !closed;
  }

  /** Sets the group's own switch. Its sections and options keep theirs. */
  public void setEnabled(boolean enabled) {
    checkChangeable("the group");
    this.enabled = enabled;
    requests.refresh(null);
  }

  /**
   * Adds a listener, which the group holds until it is removed.
   *
   * <p>A listener sees finished state, views included. It may change the selection: that applies at
   * once, and every listener hears every change once, in commit order. Listeners that are still
   * answering each other 100 changes deep get an {@link IllegalStateException}. If one throws, the
   * change stands, the others hear it, and the exception then reaches the caller.
   */
  public void addListener(OnChangeListener listener) {
    dispatcher.changeListeners.add(listener);
  }

  /** Removes a listener. It hears nothing more, not even changes that are already queued. */
  public void removeListener(OnChangeListener listener) {
    dispatcher.changeListeners.remove(listener);
  }

  /** Adds a listener for refused requests. */
  public void addRefusalListener(OnRefusalListener listener) {
    dispatcher.refusalListeners.add(listener);
  }

  /** Removes a listener for refused requests. */
  public void removeRefusalListener(OnRefusalListener listener) {
    dispatcher.refusalListeners.remove(listener);
  }

  /** Adds a listener that hears {@link #isComplete} now, and each time it changes. */
  public void addCompletenessListener(OnCompletenessListener listener) {
    dispatcher.addCompletenessListener(listener);
  }

  /** Removes a listener for completeness. */
  public void removeCompletenessListener(OnCompletenessListener listener) {
    dispatcher.completenessListeners.remove(listener);
  }

  /**
   * Returns the answers as bytes that every later version can restore: keys, choice order and
   * {@linkplain Option#getText typed text}, including answers still waiting for their options.
   *
   * @throws IllegalStateException if they would take more than 256 MiB
   */
  public byte[] saveState() {
    checkNoBatch("saveState");
    return StateFormat.write(waiting.save());
  }

  /**
   * Replaces the selection with saved answers, as far as the modes and rules allow, with at most
   * one change. An answer whose option does not exist yet is applied when it appears.
   *
   * @throws IllegalArgumentException if the bytes are damaged, cut off or from a newer version;
   *     nothing has changed then
   */
  public void restoreState(byte[] state) {
    checkChangeable("the group");
    checkNoBatch("restoreState");
    SavedAnswers saved = StateFormat.read(Objects.requireNonNull(state, "state is null"));
    requests.impose(() -> waiting.restore(saved));
  }

  /**
   * Closes all {@link AutoCloseable} data and drops the listeners. The selection can still be read
   * and saved, but nothing can be changed. Closing twice does nothing.
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    checkChangeable("the group");
    checkNoBatch("close");
    closed = true;
    dispatcher.close();
  }

  Collection<Section> sections() {
    return sections.values();
  }

  void clearDraft() {
    for (Section section : sections()) {
      solver.clear(section);
    }
  }

  void checkChangeable(Object what) {
    Thread screen = watchers.screenThread();
    if (screen != null && !screen.equals(Thread.currentThread())) {
      throw cannotChange(
          what,
          "it is on screen, and this is thread '"
              + Thread.currentThread().getName()
              + "'. Post the change to thread '"
              + screen.getName()
              + "'.");
    } else if (closed) {
      throw cannotChange(what, "the group is closed. Make a new one.");
    } else if (solver.isInAppCode()) {
      throw cannotChange(what, "a mode or rule is running. Edit its draft, or use a listener.");
    }
  }

  void checkOwns(Section section) {
    if (section.group != this) {
      throw new IllegalArgumentException(
          "Section '"
              + section
              + "' belongs to another group. Modes, rules and subsets work"
              + " within one group.");
    }
  }

  private static IllegalStateException cannotChange(Object what, String why) {
    return new IllegalStateException("Cannot change '" + what + "': " + why);
  }

  private void checkNoBatch(String method) {
    if (requests.isOpen()) {
      throw new IllegalStateException("Call " + method + " outside any batch, mode or rule.");
    }
  }

  private void setRules(List<Rule> next, Runnable consequence) {
    checkChangeable("the rules");
    List<Rule> old = rules;
    requests.impose(
        () -> {
          rules = next;
          requests.onRollback(() -> rules = old);
          consequence.run();
          requests.refresh(null);
        });
  }

  /** Hears each change of the selection. */
  @FunctionalInterface
  public interface OnChangeListener {
    /** Called after the change is committed and the views have repainted. */
    void onChange(Change change);
  }

  /** Hears each request that is turned down. */
  @FunctionalInterface
  public interface OnRefusalListener {
    /** Called with the selection as it was before the request. */
    void onRefusal(Refusal refusal);
  }

  /** Hears whether the group is complete, as a submit button needs to. */
  @FunctionalInterface
  public interface OnCompletenessListener {
    /** Called with the value of {@link SelectorGroup#isComplete}. */
    void onCompleteness(boolean complete);
  }
}
