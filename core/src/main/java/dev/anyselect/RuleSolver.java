package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules over one draft until it holds still, and is then done with.
 *
 * <p>This ends. A rule may never deselect what is requested, and whatever a rule selects becomes
 * requested. So each option flips only a few times.
 */
final class RuleSolver implements DraftEditor {
  private final Transaction transaction;
  private final Modes modes;
  private final Invalidations invalidations;
  private final RuleQueue queue;
  private final Draft draft;
  private final boolean fromUser;

  /** The draft is the edits since {@code start}. Those since {@code firstAmendment} are rules'. */
  private final int start;

  private final int firstAmendment;

  /** The latest result of each rule that objects or offers, and of each run that dropped. */
  private final Map<RuleEntry, RuleResult> standing = new LinkedHashMap<>();

  private final List<RuleResult> drops = new ArrayList<>();

  private final List<Option> edited;
  private @Nullable Set<Option> requested;
  private @Nullable RuleResult running;

  /** A refusal that no further amendment can lift: a mode's, or a conflict. */
  private @Nullable Reason failure;

  RuleSolver(
      SelectorGroup group,
      RuleIndex rules,
      Transaction transaction,
      Modes modes,
      Invalidations invalidations,
      int start,
      boolean fromUser) {
    this.transaction = transaction;
    this.modes = modes;
    this.invalidations = invalidations;
    this.start = start;
    this.fromUser = fromUser;
    queue = new RuleQueue(rules);
    draft = new Draft(group, this);
    firstAmendment = transaction.mark();
    edited = transaction.editedSince(start);
  }

  /** Runs the rules that the draft concerns, and these too. Returns why they refuse it, or null. */
  @Nullable Reason solve(Collection<RuleEntry> also) {
    for (RuleEntry rule : also) {
      queue.add(rule);
    }
    queue.onChanged(edited);
    do {
      runAgenda();
      putBackNeedlessDrops();
    } while (takeAnOffer());
    orderAmendments();
    Reason reason = failure;
    for (RuleResult result : standing.values()) {
      reason = RuleResult.preferred(reason, result.refusal);
    }
    return reason;
  }

  private void runAgenda() {
    RuleEntry rule = queue.next();
    while (rule != null) {
      run(rule);
      rule = queue.next();
      if (rule == null) {
        // An refusal may rest on the draft as a whole, so only a fresh one counts.
        for (RuleResult result : standing.values()) {
          if (result.endedAt < queue.now()) {
            queue.add(result.rule);
          }
        }
        rule = queue.next();
      }
    }
  }

  private void run(RuleEntry rule) {
    int mark = transaction.mark();
    RuleResult result = new RuleResult(rule);
    running = result;
    try {
      rule.rule.apply(draft);
    } finally {
      running = null;
    }
    if (transaction.mark() > mark) {
      result.dropped = noteAmendments(mark);
    }
    result.endedAt = queue.now();
    if (!result.dropped.isEmpty()) {
      drops.add(result);
    }
    if (result.refusal != null || result.offer != null) {
      standing.put(rule, result);
    } else {
      standing.remove(rule);
    }
  }

  /** A rule may have dropped answers over something that another rule then changed. */
  private void putBackNeedlessDrops() {
    for (RuleResult drop : drops.isEmpty() ? drops : new ArrayList<>(drops)) {
      if (failure == null && queue.hasChangedFor(drop.rule, drop.endedAt)) {
        tryToPutBack(drop.dropped);
      }
    }
    drops.clear();
  }

  private void tryToPutBack(List<Choice> dropped) {
    int mark = transaction.mark();
    for (Choice choice : dropped) {
      if (!choice.option.isSelected()) {
        modes.ask(choice.option, true, /* fromUser= */ false);
      }
    }
    int wanted = transaction.since(mark).added.size();
    queue.onChanged(transaction.editedSince(mark));
    runAgenda();
    Difference outcome = transaction.since(mark);
    if (failure != null || !outcome.removed.isEmpty() || outcome.added.size() > wanted) {
      List<Option> undone = transaction.editedSince(mark);
      transaction.rollBackTo(mark);
      failure = null;
      // Only this trial's selections stop being requested, and each drop gets one trial.
      requested().removeAll(new HashSet<>(Choice.optionsOf(outcome.added)));
      queue.onChanged(undone);
      runAgenda();
    }
  }

  /** Of two limits, the narrower offers the newer option, and meeting it may meet the wider one. */
  private boolean takeAnOffer() {
    Choice newest = null;
    for (RuleResult result : standing.values()) {
      if (result.offer != null && (newest == null || result.offer.order > newest.order)) {
        newest = result.offer;
      }
    }
    int mark = transaction.mark();
    if (newest != null) {
      edit(newest.option, false);
      noteAmendments(mark);
    }
    return transaction.mark() > mark;
  }

  /** Tells the queue of the edits since a mark, and returns the choices that they dropped. */
  private List<Choice> noteAmendments(int mark) {
    queue.onChanged(transaction.editedSince(mark));
    return transaction.since(mark).removed;
  }

  /** Puts what rules selected in option order, so that the order of the rules leaves no trace. */
  private void orderAmendments() {
    List<Option> added = new ArrayList<>(Choice.optionsOf(transaction.since(firstAmendment).added));
    Collections.sort(added, Option.IN_OPTION_ORDER);
    for (int i = 0; i < added.size() && added.size() > 1; i++) {
      transaction.deselect(added.get(i));
      transaction.select(added.get(i));
    }
  }

  /** Made when first needed, which is before the first amendment. Most requests have none. */
  private Set<Option> requested() {
    if (requested == null) {
      requested = new HashSet<>();
      for (Option option : edited) {
        if (option.isSelected()) {
          requested.add(option);
        }
      }
    }
    return requested;
  }

  /** Keeps the edits since a mark, unless they took back something that is requested. */
  private void accept(int mark, @Nullable Reason refusal) {
    Difference amendment = transaction.since(mark);
    for (Choice choice : amendment.removed) {
      refusal = refusal == null && isRequested(choice.option) ? new Reason.Conflict() : refusal;
    }
    if (refusal != null) {
      transaction.rollBackTo(mark);
      failure = RuleResult.preferred(failure, refusal);
      return;
    }
    for (Choice choice : amendment.removed) {
      transaction.keepPlace(choice); // In case another rule selects it again.
    }
    requested().addAll(Choice.optionsOf(amendment.added));
  }

  @Override
  public boolean isRunning() {
    return running != null;
  }

  @Override
  public boolean isFromUser() {
    return fromUser;
  }

  @Override
  public Difference difference() {
    return transaction.since(start);
  }

  @Override
  public boolean isRequested(Option option) {
    return requested().contains(option);
  }

  @Override
  public void edit(Option option, boolean selected) {
    Set<Option> requested = requested();
    if (option.isSelected() == selected) {
      if (selected && requested.add(option)) {
        queue.onChanged(Collections.singletonList(option));
      }
    } else if (!option.isPresent()) {
      failure = RuleResult.preferred(failure, new Reason.Unavailable());
    } else {
      int mark = transaction.mark();
      Reason refusal = modes.ask(option, selected, /* fromUser= */ false);
      accept(
          mark,
          refusal == null && option.isSelected() != selected ? new Reason.Conflict() : refusal);
    }
  }

  @Override
  public void clear(Section section) {
    requested();
    int mark = transaction.mark();
    transaction.clear(section);
    accept(mark, null);
  }

  @Override
  public void offerToDrop(Option option) {
    RuleResult result = requireNonNull(running);
    Choice choice = option.choice;
    if (choice != null && (result.offer == null || choice.order > result.offer.order)) {
      result.offer = choice;
    }
  }

  @Override
  public void refuse(Reason reason) {
    RuleResult result = requireNonNull(running);
    result.refusal = result.refusal != null ? result.refusal : reason;
  }

  @Override
  public void refreshAvailability() {
    invalidations.availability(requireNonNull(running).rule.governed);
  }
}
