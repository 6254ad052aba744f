package dev.anyselect;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The edits of one request or batch. They apply to the draft at once, through the modes. {@link
 * RequestSteps} then decides whether the result stands.
 */
final class Request {
  interface Edit {
    void applyTo(Request request);
  }

  final Transaction transaction;
  final Invalidations invalidations = new Invalidations();
  final ModeRunner modes;
  final RuleRunner rules;
  final Requester requester = new Requester();

  private final SelectorGroup group;
  private final PendingAnswers pending;

  // These are allocated lazily, because a tap needs none of them.
  private @Nullable StructuralChanges structure;
  private @Nullable KeyAssignment keys;
  private Set<Section> cleared = Collections.emptySet();

  private boolean inBatch;
  private boolean restored;

  /** Whether a user or code has edited answers, as opposed to options, modes or rules. */
  private boolean edited;

  /** The rules have seen the edits before this mark. */
  private int solvedTo;

  /** Why a mode, or a disabled or read-only section, has refused one of the edits. */
  private @Nullable Reason refusal;

  Request(SelectorGroup group) {
    this.group = group;
    pending = group.pending;
    transaction = new Transaction(group.answers, pending);
    modes = new ModeRunner(group, transaction, invalidations);
    rules = new RuleRunner(group, transaction, modes, invalidations);
  }

  /** Returns the edit that a user's tap makes. It is refused unless {@code enabled}. */
  static Edit tapOn(Option option, boolean enabled) {
    return request -> request.set(option, !option.isSelected(), /* byUser= */ true, enabled);
  }

  /** Makes a further edit as part of this request, and returns whether it edited the selection. */
  boolean join(Edit edit) {
    inBatch = true;
    int mark = transaction.mark();
    boolean wasEdited = edited;
    Reason formerRefusal = refusal;
    Runnable resetRequester = requester.checkpoint();
    try {
      edit.applyTo(this);
    } catch (Throwable e) {
      // The batch may catch this and go on.
      transaction.rollBackTo(mark);
      edited = wasEdited;
      refusal = formerRefusal;
      resetRequester.run();
      throw e;
    }
    return !transaction.editedSince(mark).isEmpty();
  }

  void setFromCode(Option option, boolean selected) {
    set(option, selected, /* byUser= */ false, /* enabled= */ true);
  }

  private void set(Option option, boolean selected, boolean byUser, boolean enabled) {
    requester.onOption(option);
    if (admitEdit(option.section, byUser, enabled)) {
      applyMode(option, selected, byUser);
    }
  }

  /** Records who is making the edit. Refuses a user's edit, and returns false, if not permitted. */
  boolean admitEdit(@Nullable Section section, boolean byUser, boolean enabled) {
    requester.onSection(section, byUser);
    transaction.startRound(/* lowPriority= */ false);
    boolean barred = byUser && (!enabled || (section != null && section.isReadOnly()));
    if (barred) {
      refuse(enabled ? new Reason.ReadOnly() : new Reason.Disabled());
    }
    return !barred;
  }

  /** Passes an edit to the option's mode. It replaces any pending answer for the option. */
  void applyMode(Option option, boolean selected, boolean byUser) {
    cancelKeys(option.section);
    pending.remove(option.section.name, option.key, transaction);
    if (option.isSelected() != selected) {
      int mark = transaction.mark();
      refuse(modes.apply(option, selected, byUser));
      edited |= transaction.mark() > mark;
      pending.markAnswered(option.section, transaction);
    } else if (selected) {
      pending.markAnswered(option.section, transaction); // It may have been only a default.
    }
  }

  /** Selects as many options as fit, and returns whether any did. If none did, it may refuse. */
  boolean fill(List<Option> options, boolean byUser, boolean mayRefuse) {
    int mark = transaction.mark();
    if (inBatch && edited) {
      rules.solve(0, byUser); // Only to see what the rules will allow.
    }
    Map<Option, Reason> refused = bestFit().fill(options, byUser);
    if (inBatch) {
      // The rules must judge only the batch's final result, so repeat the edits without theirs.
      transaction.rollBackTo(mark);
      transaction.startRound(/* lowPriority= */ false);
      for (Option option : options) {
        if (!refused.containsKey(option)) {
          applyMode(option, true, byUser);
        }
      }
    } else {
      solvedTo = transaction.mark();
      edited = solvedTo > mark;
      if (mayRefuse && !edited && !refused.isEmpty()) {
        refuse(refused.values().iterator().next());
      }
    }
    return refused.size() < options.size();
  }

  void assign(Section section, Set<String> value) {
    if (keys == null) {
      keys = new KeyAssignment(group, transaction, modes, invalidations);
    }
    requester.onSection(section, /* byUser= */ false);
    OptionEdits options = options();
    for (String key : value) {
      options.createMissing(section, key);
    }
    keys.assign(section, value);
    pending.markAnswered(section, transaction);
  }

  void clear(Section section) {
    cancelKeys(section);
    int mark = transaction.mark();
    transaction.clear(section);
    if (pending.hasAnyIn(section.name)) {
      pending.clear(section.name, transaction);
      invalidations.section(section); // Its selected keys include the pending ones.
    }
    edited |= transaction.mark() > mark;
    options().clearTexts(section);
    cleared = cleared.isEmpty() ? new HashSet<>() : cleared;
    transaction.setMember(cleared, section, true);
  }

  void clearAll() {
    for (Section section : group.getSections()) {
      clear(section);
    }
    pending.clear(transaction);
  }

  void addDefault(Section section, String key) {
    if (group.defaults.add(section, key, transaction)) {
      structure().newDefaults.add(section);
      structure().onSetup();
    }
  }

  /** Replays a section's selection under the mode that it has just been given. */
  void applyNewMode(Section section) {
    transaction.startRound(/* lowPriority= */ false);
    modes.replay(section);
    structure().onNewMode(section);
  }

  /** Discards the pending state for a section name, whether or not the section exists. */
  void forgetSection(String name) {
    Section section = group.findSection(name);
    if (section != null) {
      cancelKeys(section);
    }
    pending.clear(name, transaction);
    transaction.setMember(pending.answered, name, false);
  }

  /** Ends a restore. Although that cleared the group, it is not an edit and cannot be refused. */
  void onRestored() {
    restored = true;
    edited = false;
    solvedTo = transaction.mark();
    for (RuleEntry rule : group.rules.all()) {
      structure().onRuleChanged(rule);
    }
  }

  OptionEdits options() {
    return new OptionEdits(group, transaction, invalidations, structure());
  }

  StructuralChanges structure() {
    if (structure == null) {
      structure = new StructuralChanges(group, transaction, invalidations);
    }
    return structure;
  }

  BestFit bestFit() {
    return new BestFit(group.answers, transaction, modes, rules);
  }

  // The rest describes the request, once its edits have been made.

  RequestKind kind() {
    if (restored) {
      return RequestKind.RESTORE;
    } else if (assignedKeys() != null) {
      return RequestKind.ASSIGNMENT;
    } else if (edited) {
      boolean withSetup = structure != null && structure.mayUnblock();
      return withSetup ? RequestKind.EDIT_WITH_SETUP : RequestKind.EDIT;
    } else if (structure != null && structure.isSetup()) {
      return RequestKind.SETUP;
    }
    return invalidations.rechecked ? RequestKind.RECHECK : RequestKind.UPDATE;
  }

  /** Returns null if no keys were assigned, or if assigning the same ones is all that happened. */
  @Nullable KeyAssignment assignedKeys() {
    return keys != null && (keys.isAnyNew() || edited || !rulesToRun().isEmpty()) ? keys : null;
  }

  Set<Section> clearedSections() {
    return cleared;
  }

  Set<Section> newDefaults() {
    return structure == null ? Collections.emptySet() : structure.newDefaults;
  }

  /** Returns the rules that must run even though none of their sections was edited. */
  Collection<RuleEntry> rulesToRun() {
    return structure == null ? Collections.emptyList() : structure.rules();
  }

  boolean hasEditedAnswers() {
    return edited;
  }

  /** Whether the rules may refuse the request. Otherwise they can only trim the selection. */
  boolean isRefusable() {
    return edited || (inBatch && structure != null && structure.removesAnswers());
  }

  /** Returns the mark up to which the rules have run. Only a fill or a restore runs them early. */
  int solvedTo() {
    return solvedTo;
  }

  @Nullable Reason refusal() {
    return refusal;
  }

  Refusal refusalFor(Reason reason) {
    return requester.refusalFor(reason, inBatch);
  }

  /** Returns a refusal for each assigned key that was left out. */
  List<Refusal> refusedKeys() {
    return keys == null ? Collections.emptyList() : keys.refusals();
  }

  private void cancelKeys(Section section) {
    if (keys != null) {
      keys.cancel(section);
    }
  }

  private void refuse(@Nullable Reason reason) {
    refusal = refusal != null ? refusal : reason;
  }
}
