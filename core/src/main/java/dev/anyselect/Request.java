package dev.anyselect;

import dev.anyselect.internal.saved.SavedAnswers;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One request, from its first edit to its outcome. A batch is one request too. The methods that
 * edit act at once, through the modes. {@link #conclude} then does all that follows from them.
 */
final class Request {
  /** Something to do in a request. */
  interface Edit {
    void applyTo(Request request);
  }

  final Transaction transaction;
  final Invalidations invalidations = new Invalidations();

  private final SelectorGroup group;
  private final Selection selection;
  private final RuleIndex rules;
  private final PendingAnswers waiting;
  private final Defaults defaults;
  private final SectionStatuses statuses;
  private final Modes modes;
  private final Judge judge;

  private @Nullable StructuralChanges structure;
  private @Nullable Assignments assignments;
  private List<Refusal> leftOut = Collections.emptyList();

  private boolean inBatch;
  private boolean fromUser;

  /** Whether a user or code has edited answers, as against options, modes or rules. */
  private boolean edited;

  /** Whether the rules may refuse it, rather than only trim what it leaves. */
  private boolean refusable;

  /** The edits before this mark have been before the rules. */
  private int judgedTo;

  /** The section that was first asked for. */
  private @Nullable Section origin;

  /** The section of all that a user has asked for, if that lies in just one. */
  private @Nullable Section tapped;

  private @Nullable Option subject;
  private @Nullable Reason refusal;

  Request(
      SelectorGroup group,
      Selection selection,
      RuleIndex rules,
      PendingAnswers waiting,
      Defaults defaults,
      SectionStatuses statuses) {
    this.group = group;
    this.selection = selection;
    this.rules = rules;
    this.waiting = waiting;
    this.defaults = defaults;
    this.statuses = statuses;
    transaction = new Transaction(selection);
    modes = new Modes(group, transaction, invalidations);
    judge = new Judge(group, rules, transaction, modes, invalidations);
  }

  boolean isInAppCode() {
    return modes.isRunning() || judge.isInRule();
  }

  boolean isFromUser() {
    return fromUser;
  }

  /** Returns the sections that a user has asked to change, as against those that rules have. */
  List<Section> askedByUser(Change change) {
    if (!fromUser) {
      return Collections.emptyList();
    }
    return tapped != null ? Collections.singletonList(tapped) : change.sections();
  }

  Refusal refusalFor(Reason reason) {
    return new Refusal(inBatch ? null : subject, origin, reason, fromUser);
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
    subject = option;
    if (begin(option.section, byUser, enabled)) {
      ask(option, selected, byUser);
    }
  }

  /** Notes who is asking, and returns whether they may. */
  boolean begin(@Nullable Section section, boolean byUser, boolean enabled) {
    origin = origin != null ? origin : section;
    if (byUser) {
      tapped = !fromUser || tapped == section ? section : null;
      fromUser = true;
    }
    transaction.begin(Choice.OWN);
    boolean barred = byUser && (!enabled || (section != null && section.isReadOnly()));
    if (barred) {
      refuse(enabled ? new Reason.ReadOnly() : new Reason.Disabled());
    }
    return !barred;
  }

  /** Hands an edit to the option's mode. Whatever answer was waiting for the option is void. */
  void ask(Option option, boolean selected, boolean byUser) {
    cancelAssignment(option.section);
    if (option.isSelected() != selected) {
      int mark = transaction.mark();
      refuse(modes.ask(option, selected, byUser));
      noteEditsSince(mark);
      defaults.setAnswered(option.section.name, true, transaction);
    }
    waiting.forget(option.section.name, option.key, transaction);
  }

  /** Selects as many as fit, and returns whether there were any. If not, it may refuse. */
  boolean fill(List<Option> options, boolean byUser, boolean mayRefuse) {
    int mark = transaction.mark();
    if (inBatch && edited) {
      judge.judge(0, byUser, Collections.emptyList()); // Only to see what the rules will allow.
    }
    Map<Option, Reason> refused = bestFit().fill(options, byUser);
    if (inBatch) {
      transaction.rollBackTo(mark);
      transaction.begin(Choice.OWN);
      for (Option option : options) {
        if (!refused.containsKey(option)) {
          ask(option, true, byUser);
        }
      }
    } else {
      noteEditsSince(mark);
      judgedTo = transaction.mark();
      if (mayRefuse && judgedTo == mark && !refused.isEmpty()) {
        refuse(refused.values().iterator().next());
      }
    }
    return refused.size() < options.size();
  }

  void assign(Section section, Set<String> keys) {
    if (assignments == null) {
      assignments =
          new Assignments(selection, waiting, transaction, modes, judge, bestFit(), invalidations);
    }
    origin = origin != null ? origin : section;
    assignments.assign(section, keys);
    defaults.setAnswered(section.name, true, transaction);
  }

  /** Returns a refusal for each assigned key that was left out. */
  List<Refusal> leftOut() {
    return leftOut;
  }

  void clear(Section section) {
    cancelAssignment(section);
    int mark = transaction.mark();
    transaction.clear(section);
    noteEditsSince(mark);
    forgetWaiting(section);
    if (structure != null) {
      structure.dropDefaults(section);
    }
  }

  void clearAll() {
    for (Section section : group.getSections()) {
      clear(section);
    }
    waiting.absent.clear(transaction);
  }

  void forgetWaiting(Section section) {
    if (waiting.hasAnyIn(section.name)) {
      waiting.forget(section.name, transaction);
      structure().onEmptied(section);
    }
  }

  void forgetWaiting(Section section, String key) {
    waiting.forget(section.name, key, transaction);
  }

  void forgetSection(String name) {
    Section section = group.findSection(name);
    if (section != null) {
      cancelAssignment(section);
    }
    waiting.forget(name, transaction);
    defaults.setAnswered(name, false, transaction);
  }

  void restore(SavedAnswers saved) {
    defaults.restore(saved.sections, transaction);
    restoration().restore(saved);
    judgedTo = transaction.mark();
  }

  /** Before a list removes an option: an answer that never met its own list waits for the next. */
  void awaitAgain(Option option) {
    if (restoration().awaitAgain(option)) {
      structure().markProvisional();
    }
  }

  void onLeaving(Option option) {
    if (option.isSelected()) {
      transaction.deselect(option);
      refusable |= inBatch;
    }
    structure().onLeaving(option);
  }

  void onNewMode(Section section) {
    transaction.begin(Choice.OWN);
    modes.replay(section);
    structure().onNewMode(section);
  }

  /** Returns the options that the app has asked for by key. They stay even if this is refused. */
  List<Option> addedOptions() {
    return structure == null ? Collections.emptyList() : structure.addedOptions();
  }

  /** Made when first needed. A tap needs one only for defaults or waiting answers. */
  StructuralChanges structure() {
    if (structure == null) {
      structure = new StructuralChanges(group, rules, defaults, statuses, transaction, invalidations);
    }
    return structure;
  }

  /** Does all that follows from the edits. Returns why the request is refused, or null. */
  @Nullable Reason conclude() {
    if (assignments != null && !assignments.isAnyNew() && !edited && !isReshaped()) {
      assignments = null; // The same values again do nothing.
    }
    Reason reason = refusal != null ? refusal : askTheRules();
    if (reason == null && fromUser && changesReadOnlySection()) {
      reason = new Reason.ReadOnly();
    }
    if (reason != null) {
      return reason;
    }
    Set<Section> assigned = assignments == null ? Collections.emptySet() : assignments.sections();
    if (assignments != null) {
      leftOut = assignments.finish();
    }
    if (edited) {
      defaults.onEdit(transaction.since(0), fromUser, transaction);
    }
    if (!waiting.isEmpty() || !defaults.isEmpty()) {
      Consequences consequences = new Consequences(transaction, invalidations, statuses, structure());
      if (!waiting.isEmpty()) {
        consequences.updateWaitingAnswers(waiting, restoration(), edited, assigned);
      }
      if (!defaults.isEmpty()) {
        int mark = transaction.mark();
        consequences.applyDefaults(defaults, waiting, bestFit(), assigned);
        restoration().retryAround(transaction.since(mark).sections());
      }
    }
    return null;
  }

  private @Nullable Reason askTheRules() {
    return assignments == null
        ? judgeEdits()
        : assignments.settle(judgedTo, fromUser, structure().rules(), this::judgeEdits);
  }

  private @Nullable Reason judgeEdits() {
    boolean reshaped = isReshaped();
    if (rules.isEmpty() || (!reshaped && transaction.editedSince(judgedTo).isEmpty())) {
      return null;
    } else if (!reshaped) {
      return judge.judge(judgedTo, fromUser, Collections.emptyList());
    }
    List<Choice> wanted = refusable ? transaction.since(0).added : Collections.emptyList();
    Reason reason = judge.judge(judgedTo, fromUser, structure().rules());
    if (reason == null) {
      return null;
    }
    // The refusal may be to old answers under the new options or rules. Those give way.
    Set<RuleEntry> concerned = judge.readersOf(transaction.since(0).sections());
    concerned.addAll(structure().rules());
    boolean mended = bestFit().trim(concerned);
    for (Choice choice : wanted) {
      mended &= choice.option.isSelected();
    }
    return refusable && !mended ? reason : null;
  }

  /** A follow-up that closes loses its answer even if it is read-only. */
  private boolean changesReadOnlySection() {
    List<Section> changed = transaction.since(0).sections();
    for (int i = 0; i < changed.size(); i++) {
      if (changed.get(i).isReadOnly() && changed.get(i).isApplicable()) {
        return true;
      }
    }
    return false;
  }

  private boolean isReshaped() {
    return structure != null && structure.isReshaped();
  }

  private void cancelAssignment(Section section) {
    if (assignments != null) {
      assignments.cancel(section);
    }
  }

  private void noteEditsSince(int mark) {
    edited |= transaction.mark() > mark;
    refusable |= edited;
  }

  private void refuse(@Nullable Reason reason) {
    refusal = refusal != null ? refusal : reason;
  }

  private Restoration restoration() {
    return new Restoration(
        group, selection, rules, waiting, transaction, judge, bestFit(), invalidations);
  }

  private BestFit bestFit() {
    return new BestFit(selection, transaction, modes, judge);
  }
}
