package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One request or batch, from its first edit to its outcome. The editing methods apply immediately,
 * through the modes. {@link #conclude} then runs the rules and retries pending answers.
 */
final class Request {
  interface Edit {
    void applyTo(Request request);
  }

  final SelectorGroup group;
  final Transaction transaction;
  final ModeRunner modes;
  final Invalidations invalidations = new Invalidations();

  private @Nullable StructuralChanges structure;
  private @Nullable KeyAssignment keys;
  private @Nullable RuleSolver solver;

  private boolean inBatch;
  private boolean fromUser;
  private boolean restored;

  /** Whether a user or code has edited answers, as opposed to options, modes or rules. */
  private boolean edited;

  /** Whether the rules may refuse the request. Otherwise they can only trim the selection. */
  private boolean refusable;

  /** The rules have seen the edits before this mark. */
  private int solvedTo;

  /** The first section that the request targeted. */
  private @Nullable Section firstSection;

  /** The section that all of the user's edits targeted, or null if they span sections. */
  private @Nullable Section userSection;

  private @Nullable Option requestedOption;
  private @Nullable Reason refusal;

  Request(SelectorGroup group) {
    this.group = group;
    transaction = new Transaction(group);
    modes = new ModeRunner(this);
  }

  boolean isInAppCode() {
    return modes.isRunning() || (solver != null && solver.isRunning());
  }

  boolean isFromUser() {
    return fromUser;
  }

  /** Returns the option that was last asked for by itself, and not as part of a subset. */
  @Nullable Option requestedOption() {
    return requestedOption;
  }

  RequestKind kind() {
    if (restored) {
      return RequestKind.RESTORE;
    } else if (keys != null) {
      return RequestKind.ASSIGNMENT;
    } else if (edited) {
      return structure != null && structure.mayUnblock()
          ? RequestKind.ASSIGNMENT
          : RequestKind.EDIT;
    } else if (structure != null && structure.provisional) {
      return RequestKind.SETUP;
    }
    return invalidations.rechecked ? RequestKind.RECHECK : RequestKind.UPDATE;
  }

  Set<Section> newDefaults() {
    return structure == null ? Collections.emptySet() : structure.newDefaults;
  }

  boolean isAssigned(Section section) {
    return keys != null && keys.valueOf(section) != null;
  }

  /** Whether the request has cleared the section or assigned it keys, discarding its answer. */
  boolean isReplaced(Section section) {
    List<Entry> value = keys == null ? null : keys.valueOf(section);
    return (value != null && !value.isEmpty())
        || (structure != null && structure.cleared.contains(section));
  }

  /**
   * Returns the sections that the user's edits targeted, as opposed to those that rules changed.
   */
  List<Section> askedByUser(Change change) {
    if (!fromUser) {
      return Collections.emptyList();
    }
    return userSection != null ? Collections.singletonList(userSection) : change.sections();
  }

  Refusal refusalFor(Reason reason) {
    return new Refusal(
        inBatch ? null : requestedOption, firstSection, reason.in(firstSection), fromUser);
  }

  /** Returns a refusal for each assigned key that was left out. */
  List<Refusal> refusedKeys() {
    return keys == null ? Collections.emptyList() : keys.refusals();
  }

  /** Allocated lazily, because a plain tap does not need it. */
  StructuralChanges structure() {
    if (structure == null) {
      structure = new StructuralChanges(this);
    }
    return structure;
  }

  BestFit bestFit() {
    return new BestFit(this);
  }

  /** Makes a further edit as part of this request, and returns whether it edited the selection. */
  boolean join(Edit edit) {
    inBatch = true;
    int mark = transaction.mark();
    try {
      edit.applyTo(this);
    } catch (Throwable e) {
      transaction.rollBackTo(mark); // The batch may catch this and go on.
      throw e;
    }
    return !transaction.editedSince(mark).isEmpty();
  }

  /** Selects or deselects one option. A user is refused unless it is {@code enabled}. */
  void set(Option option, boolean selected, boolean byUser, boolean enabled) {
    requestedOption = option;
    if (begin(option.section, byUser, enabled)) {
      ask(option, selected, byUser);
    }
  }

  /** Records who is making the edit. Refuses a user's edit, and returns false, if not permitted. */
  boolean begin(@Nullable Section section, boolean byUser, boolean enabled) {
    firstSection = firstSection != null ? firstSection : section;
    if (byUser) {
      userSection = !fromUser || userSection == section ? section : null;
      fromUser = true;
    }
    transaction.begin(/* lowPriority= */ false);
    boolean barred = byUser && (!enabled || (section != null && section.isReadOnly()));
    if (barred) {
      refuse(enabled ? new Reason.ReadOnly() : new Reason.Disabled());
    }
    return !barred;
  }

  /** Passes an edit to the option's mode. It replaces any pending answer for the option. */
  void ask(Option option, boolean selected, boolean byUser) {
    cancelKeys(option.section);
    group.pending.remove(option.section.name, option.key, transaction);
    if (option.isSelected() != selected) {
      int mark = transaction.mark();
      refuse(modes.apply(option, selected, byUser));
      noteEditsSince(mark);
      group.pending.markAnswered(option.section, transaction);
    }
  }

  /** Selects as many options as fit, and returns whether any did. If none did, it may refuse. */
  boolean fill(List<Option> options, boolean byUser, boolean mayRefuse) {
    int mark = transaction.mark();
    if (inBatch && edited) {
      solve(0, byUser, Collections.emptyList()); // Only to see what the rules will allow.
    }
    Map<Option, Reason> refused = bestFit().fill(options, byUser);
    if (inBatch) {
      transaction.rollBackTo(mark);
      transaction.begin(/* lowPriority= */ false);
      for (Option option : options) {
        if (!refused.containsKey(option)) {
          ask(option, true, byUser);
        }
      }
    } else {
      noteEditsSince(mark);
      solvedTo = transaction.mark();
      if (mayRefuse && solvedTo == mark && !refused.isEmpty()) {
        refuse(refused.values().iterator().next());
      }
    }
    return refused.size() < options.size();
  }

  void assign(Section section, Set<String> value) {
    keys = keys != null ? keys : new KeyAssignment(this);
    firstSection = firstSection != null ? firstSection : section;
    for (String key : value) {
      MissingAnswers.createOption(section, key, this);
    }
    keys.assign(section, value);
    group.pending.markAnswered(section, transaction);
  }

  void clear(Section section) {
    cancelKeys(section);
    int mark = transaction.mark();
    transaction.clear(section);
    if (group.pending.hasAnyIn(section.name)) {
      group.pending.clear(section.name, transaction);
      invalidations.section(section); // Its selected keys include the pending ones.
    }
    noteEditsSince(mark);
    section.clearText(this);
    structure().cleared.add(section);
  }

  void addDefault(Section section, String key) {
    if (group.defaults.add(section, key, transaction)) {
      structure().newDefaults.add(section);
    }
  }

  void clearAll() {
    for (Section section : group.getSections()) {
      clear(section);
    }
    group.pending.clear(transaction);
  }

  /** Discards the pending state for a section name, whether or not the section exists. */
  void forgetSection(String name) {
    Section section = group.findSection(name);
    if (section != null) {
      cancelKeys(section);
    }
    group.pending.clear(name, transaction);
    transaction.setMember(group.pending.answered, name, false);
  }

  /** Ends a restore. Although that cleared the group, it is not an edit and cannot be refused. */
  void onRestored() {
    edited = false;
    refusable = false;
    solvedTo = transaction.mark();
    restored = true;
    for (RuleEntry rule : group.rules.all()) {
      structure().onRuleChanged(rule);
    }
  }

  void onLeaving(Option option) {
    if (option.isSelected()) {
      transaction.deselect(option);
      refusable |= inBatch;
    }
    structure().onLeaving(option);
  }

  /** Runs the rules and retries pending answers. Returns why the request is refused, or null. */
  @Nullable Reason conclude() {
    if (keys != null && !keys.isAnyNew() && !edited && rulesToAsk().isEmpty()) {
      keys = null; // The same values again do nothing.
    }
    if (refusal != null) {
      return refusal;
    }
    Reason reason = keys != null ? keys.solve() : solveEdits(/* mayTrim= */ true);
    if (reason != null) {
      return reason;
    }
    Difference edit = transaction.since(0);
    // For a user, deselecting also marks the section as answered.
    for (Section section :
        fromUser ? edit.sections() : Answer.sectionsOf(edit.added, Collections.emptyList())) {
      // A section that stops being applicable loses its answer even if it is read-only.
      if (fromUser && section.isReadOnly() && section.isApplicable()) {
        return new Reason.ReadOnly();
      } else if (edited && !section.isRemoved()) {
        group.pending.markAnswered(section, transaction);
      }
    }
    new PendingRetry(this, group).run();
    return null;
  }

  /** Runs the rules on the edits since a mark. Returns why they refuse the result, or null. */
  @Nullable Reason solve(int mark, boolean byUser, Collection<RuleEntry> also) {
    if (group.rules.isEmpty()) {
      return null;
    }
    solver = new RuleSolver(this, mark, byUser);
    return solver.solve(also);
  }

  /**
   * Runs the rules on the request's own edits. If they refuse only existing answers, because
   * options or rules have changed, {@code mayTrim} deselects those instead.
   */
  @Nullable Reason solveEdits(boolean mayTrim) {
    Collection<RuleEntry> also = rulesToAsk();
    if (also.isEmpty()) {
      return solve(solvedTo, fromUser, also);
    }
    List<Answer> wanted = refusable ? transaction.since(0).added : Collections.emptyList();
    Reason reason = solve(solvedTo, fromUser, also);
    if (reason == null || !mayTrim) {
      return reason;
    }
    Set<RuleEntry> concerned = new LinkedHashSet<>(also);
    concerned.addAll(group.rules.readersOfAll());
    for (Section section : transaction.since(0).sections()) {
      concerned.addAll(group.rules.readersOf(section.name));
    }
    boolean resolved = bestFit().trim(concerned) && BestFit.allSelected(Answer.optionsOf(wanted));
    return refusable && !resolved ? reason : null;
  }

  private Collection<RuleEntry> rulesToAsk() {
    return structure == null ? Collections.emptyList() : structure.rules();
  }

  private void cancelKeys(Section section) {
    if (keys != null) {
      keys.cancel(section);
    }
  }

  private void noteEditsSince(int mark) {
    edited |= transaction.mark() > mark;
    refusable |= edited;
  }

  private void refuse(@Nullable Reason reason) {
    refusal = refusal != null ? refusal : reason;
  }
}
