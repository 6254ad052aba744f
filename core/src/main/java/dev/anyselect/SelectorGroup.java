package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import dev.anyselect.internal.SavedAnswers;
import dev.anyselect.internal.StateFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds the selection state of a screen or form: its sections, rules and listeners. It has no
 * strong reference to any view, so you can keep it in a {@code ViewModel}.
 *
 * <pre>{@code
 * SelectorGroup order = new SelectorGroup();
 * Option miso = order.section("soup").option("miso");
 * order.addListener(change -> show(order.getSelected()));
 * card.bind(miso);
 * }</pre>
 *
 * <p>A <i>request</i> is one call that may change the selection, or one {@link #batch}. It produces
 * at most one {@link Change}. If a mode or rule throws, nothing changes. Returned lists are
 * unmodifiable snapshots. Methods that change the selection return whether it changed.
 */
public final class SelectorGroup implements AutoCloseable {
  // State that lasts as long as the group. Per-request helpers reach it through these fields.
  final GroupAnswers answers = new GroupAnswers();
  final RuleIndex rules = new RuleIndex();
  final PendingAnswers pending = new PendingAnswers();
  final DataStore data = new DataStore();
  final Notices notices = new Notices();
  final SectionErrors errors = new SectionErrors(notices);
  final SectionStatuses statuses = new SectionStatuses(this);
  final Defaults defaults = new Defaults(pending, statuses);
  final Watchers watchers = new Watchers(this);
  final Repainter repainter = new Repainter(this, watchers);
  final Dispatcher dispatcher = new Dispatcher(this);
  final RequestRunner requests = new RequestRunner(this);

  private final Map<String, Section> sections = new LinkedHashMap<>();

  private @Nullable List<Section> sectionList;

  private boolean keepHiddenAnswers;
  private long sectionsMade;
  private boolean enabled = true;
  private boolean closed;

  /** Creates an empty group. */
  public SelectorGroup() {}

  /** Returns the section with this name, and adds a single-choice one if there is none. */
  public Section section(String name) {
    Section section = sections.get(Objects.requireNonNull(name, "The section's name is null"));
    if (section == null) {
      Section made = new Section(this, name, sectionsMade++);
      requests.run(
          name,
          request -> {
            sections.put(name, made);
            sectionList = null;
            request.invalidations.group = true;
            statuses.invalidate(made);
          });
      return made;
    }
    return section;
  }

  /** Returns the section with this name, or null. */
  public @Nullable Section findSection(String name) {
    return sections.get(name);
  }

  /**
   * Removes a section and its options, with one {@link Change}. This discards its saved answers,
   * closes its data and removes the rules that govern it. Conditions that test for its answers
   * become false. The name can be reused, but the old section can no longer be changed.
   *
   * @return whether there was such a section
   */
  public boolean removeSection(String name) {
    Section section = sections.get(Objects.requireNonNull(name, "The section's name is null"));
    requests.run(
        name,
        request -> {
          request.forgetSection(name);
          if (section != null) {
            remove(section, request);
          }
        });
    return section != null;
  }

  /** Returns the sections in creation order. It is the same list instance until they change. */
  public List<Section> getSections() {
    if (sectionList == null) {
      sectionList = Collections.unmodifiableList(new ArrayList<>(sections.values()));
    }
    return sectionList;
  }

  /** Returns the selected options of all sections, in the order that they were selected. */
  public List<Option> getSelected() {
    return Answer.optionsOf(answers.all());
  }

  /** Returns the selected options section by section, each in option order. */
  public List<Option> getSelectedInOptionOrder() {
    List<Option> selected = new ArrayList<>(getSelected());
    Collections.sort(selected, Option.IN_OPTION_ORDER);
    return Collections.unmodifiableList(selected);
  }

  /** Returns how many options are selected, in constant time. */
  public int getSelectedCount() {
    return answers.count();
  }

  /** Deselects everything, and discards typed text and any pending or hidden answers. */
  public boolean clear() {
    return requests.run("the group", Request::clearAll);
  }

  /**
   * Makes several edits as one request. Modes handle each edit, and rules check the final result.
   * If any edit is refused or throws, all are rolled back. Sections and options created by {@link
   * #section} and {@link Section#option} remain, because you may have references to them.
   */
  public boolean batch(Runnable edits) {
    return requests.run("the group", request -> edits.run());
  }

  /**
   * Adds a rule, unless the group already has an equal one. Options that the rule does not allow
   * are deselected, with one {@link Change}.
   */
  public void addRule(Rule rule) {
    RuleEntry added = rules.describe(Objects.requireNonNull(rule, "rule is null"), this);
    if (rules.find(added) == null) {
      requests.run(
          "the rules",
          request -> {
            rules.add(added);
            request.transaction.onRollback(() -> rules.remove(added));
            request.structure().onRuleChanged(added);
            request.structure().onSetup();
          });
    }
  }

  /** Removes a rule. What it selected stays selected. */
  public void removeRule(Rule rule) {
    RuleEntry found = rules.find(rules.describe(rule, /* owner= */ null));
    if (found != null) {
      requests.run("the rules", request -> removeRule(found, request));
    }
  }

  /**
   * Runs every rule again. Call this when external data that rules read, such as a price, has
   * changed. Options that are no longer allowed are deselected, latest first, with one change.
   */
  public boolean recheck() {
    return requests.run("the rules", request -> request.structure().recheck());
  }

  /** Whether no section has a {@linkplain Section#getProblem problem}. */
  public boolean isComplete() {
    return statuses.isComplete(/* inDraft= */ requests.isOpen());
  }

  /** Returns the sections that are not complete, in order, each with its reason. */
  public Map<Section, Reason> getProblems() {
    Map<Section, Reason> problems = new LinkedHashMap<>();
    for (Section section : getSections()) {
      Reason problem = section.getProblem();
      if (problem != null) {
        problems.put(section, problem);
      }
    }
    return Collections.unmodifiableMap(problems);
  }

  /**
   * Sets an {@linkplain Section#setError error} on each section that has a problem, and clears the
   * error on all others. {@code wording} supplies the message for each problem.
   *
   * @return whether the group is complete
   */
  public boolean validate(Getter<Reason, CharSequence> wording) {
    requests.run(
        "the group",
        request -> {
          for (Section section : getSections()) {
            Reason problem = section.getProblem();
            if (problem != null || section.getError() != null) {
              errors.set(
                  section,
                  problem == null ? null : wording.get(problem),
                  request.transaction,
                  request.invalidations);
            }
            statuses.invalidate(section);
          }
        });
    return isComplete();
  }

  /** Whether a section keeps its answer while it is not applicable. The default is false. */
  public boolean isKeepHiddenAnswers() {
    return keepHiddenAnswers;
  }

  /**
   * Sets whether a section, such as a follow-up question, keeps its answer while it is not
   * applicable. A hidden answer is not selected, so getters, conditions and validation ignore it.
   * The change that makes the section applicable again restores the answer, with its order and
   * text, instead of any default.
   *
   * <p>Saved state includes hidden answers. {@link #clear}, {@link Section#clear}, {@link
   * #removeSection} and passing false here discard them.
   */
  public void setKeepHiddenAnswers(boolean keep) {
    boolean old = keepHiddenAnswers;
    requests.run(
        "the group",
        request -> {
          for (Section section : getSections()) {
            if (!keep && section.hidesAnswers()) {
              pending.clear(section.name, request.transaction);
            }
          }
          keepHiddenAnswers = keep;
          request.transaction.onRollback(() -> keepHiddenAnswers = old);
        });
  }

  /** Whether users may choose anything. A closed group is not enabled. */
  public boolean isEnabled() {
    return enabled && !closed;
  }

  /** Sets the group's own enabled flag. The flags of its sections and options do not change. */
  public void setEnabled(boolean enabled) {
    boolean old = this.enabled;
    requests.run(
        "the group",
        request -> {
          this.enabled = enabled;
          request.transaction.onRollback(() -> this.enabled = old);
          request.invalidations.everything = true;
        });
  }

  /**
   * Adds a listener for selection changes. The group keeps a strong reference to it.
   *
   * <p>Listeners are called after the state and the views are updated. If one changes the
   * selection, that applies immediately, and every listener still receives every change once, in
   * commit order. A chain of 100 such changes ends in an {@link IllegalStateException}. If a
   * listener throws, the change stays, the others are called, and the exception is then rethrown to
   * the caller.
   */
  public void addListener(OnChangeListener listener) {
    dispatcher.changeListeners.add(listener);
  }

  /** Removes a listener. It is not called again, even for changes that are already queued. */
  public void removeListener(OnChangeListener listener) {
    dispatcher.changeListeners.remove(listener);
  }

  /**
   * Adds a listener for {@linkplain Option#getTypedText typed text}, for example to save a draft
   * while the user types. It is called once for each request that changes an option's text, whether
   * or not the option is selected, and after that request's {@link Change}. Clearing and restoring
   * count.
   */
  public void addTextListener(OnTextListener listener) {
    dispatcher.textListeners.add(listener);
  }

  /** Removes a listener for typed text. */
  public void removeTextListener(OnTextListener listener) {
    dispatcher.textListeners.remove(listener);
  }

  /** Adds a listener for refused requests. */
  public void addRefusalListener(OnRefusalListener listener) {
    dispatcher.refusalListeners.add(listener);
  }

  /** Removes a listener for refused requests. */
  public void removeRefusalListener(OnRefusalListener listener) {
    dispatcher.refusalListeners.remove(listener);
  }

  /** Adds a listener that is called with {@link #isComplete} now, and each time that changes. */
  public void addCompletenessListener(OnCompletenessListener listener) {
    dispatcher.addCompletenessListener(listener);
  }

  /** Removes a listener for completeness. */
  public void removeCompletenessListener(OnCompletenessListener listener) {
    dispatcher.completenessListeners.remove(listener);
  }

  /**
   * Returns the answers as bytes that every later version can restore. They contain the keys, the
   * selection order and {@linkplain Option#getText typed text}, including those of pending answers.
   *
   * @throws IllegalStateException if they would take more than 256 MiB
   */
  public byte[] saveState() {
    requests.checkNoBatch("saveState");
    return StateFormat.write(SavedState.of(this));
  }

  /**
   * Replaces the selection with saved answers, as far as the modes and rules allow, with at most
   * one change. An answer whose option does not exist yet stays pending until the option is added.
   *
   * @throws IllegalArgumentException if the bytes are corrupt, truncated or from a newer version,
   *     in which case nothing changes
   */
  public void restoreState(byte[] state) {
    requests.checkNoBatch("restoreState");
    SavedAnswers saved = StateFormat.read(Objects.requireNonNull(state, "state is null"));
    requests.run("the group", request -> SavedState.restore(saved, this, request));
  }

  /**
   * Closes all {@link AutoCloseable} data and removes the listeners. The selection can still be
   * read and saved, but nothing can be changed. Closing twice does nothing.
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    requests.checkChangeable("the group");
    requests.checkNoBatch("close");
    closed = true;
    dispatcher.removeAllListeners();
    data.releaseAll();
    requests.runUnchecked(request -> request.invalidations.everything = true);
  }

  @Nullable Option findOption(Entry entry) {
    Section section = sections.get(entry.section);
    return section == null ? null : section.findOption(entry.key);
  }

  /** Returns the sections with these names, skipping any that do not exist. */
  List<Section> findSections(Collection<String> names) {
    List<Section> found = new ArrayList<>(names.size());
    for (String name : names) {
      Section section = sections.get(name);
      if (section != null) {
        found.add(section);
      }
    }
    return found;
  }

  boolean isClosed() {
    return closed;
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

  private void remove(Section section, Request request) {
    List<Option> options = new ArrayList<>(section.options.all());
    options.addAll(section.options.missing());
    for (Option option : options) {
      request.options().remove(option);
    }
    for (RuleEntry rule : section.rules.governors()) {
      if (rule.governed != null) {
        removeRule(rule, request);
      }
    }
    sections.remove(section.name);
    sectionList = null;
    section.setRemoved(true);
    request.transaction.onRollback(() -> putBack(section));
    request.structure().onRemoved(section);
  }

  private void putBack(Section section) {
    Section namesake = sections.put(section.name, section);
    if (namesake != null) {
      namesake.setRemoved(true);
    }
    section.setRemoved(false);
    List<Section> all = new ArrayList<>(sections.values());
    Collections.sort(all, Section.OLDEST_FIRST);
    sections.clear();
    sectionList = null;
    for (Section each : all) {
      sections.put(each.name, each);
    }
  }

  private void removeRule(RuleEntry rule, Request request) {
    rules.remove(rule);
    request.transaction.onRollback(() -> rules.add(rule));
    request.structure().onRuleChanged(rule);
  }

  /** Listener for selection changes. */
  @FunctionalInterface
  public interface OnChangeListener {
    /** Called after the change is committed and the views are updated. */
    void onChange(Change change);
  }

  /** Listener for the text that the user types for an option, such as "Other". */
  @FunctionalInterface
  public interface OnTextListener {
    /** Called after the new text is committed and the views are updated. */
    void onTextChanged(Option option);
  }

  /** Listener for refused requests. */
  @FunctionalInterface
  public interface OnRefusalListener {
    /** Called after the request has been rolled back. */
    void onRefusal(Refusal refusal);
  }

  /** Listener for whether the group is complete, for example to enable a submit button. */
  @FunctionalInterface
  public interface OnCompletenessListener {
    /** Called with the value of {@link SelectorGroup#isComplete}. */
    void onCompleteness(boolean complete);
  }
}
