package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Selects as many of a list of options as the modes and rules allow. Select all, a pending answer
 * and a change of rules all come down to this.
 */
final class BestFit {
  /** Says whether some options may come in at the price of what else that changed. */
  interface Terms {
    boolean accept(List<Option> options, Difference effect);
  }

  private final Request request;
  private final Transaction transaction;

  BestFit(Request request) {
    this.request = request;
    transaction = request.transaction;
  }

  /** Selects what it can, in order, and returns why each of the others was refused. */
  Map<Option, Reason> admit(List<Option> options, boolean fromUser, Terms terms) {
    // Together first: it is quicker, and some answers are valid only as a whole.
    int mark = transaction.mark();
    if (options.isEmpty()
        || (options.size() > 1 && attempt(mark, options, fromUser, terms) == null)) {
      return Collections.emptyMap();
    }
    Collection<Option> left = options;
    while (true) {
      Map<Option, Reason> refused = new LinkedHashMap<>();
      for (Option option : left) {
        Reason reason =
            option.isSelected()
                ? null
                : attempt(transaction.mark(), Collections.singletonList(option), fromUser, terms);
        if (reason != null) {
          refused.put(option, reason);
        }
      }
      // One that was refused may depend on one that came after it.
      if (refused.size() == left.size()) {
        return Collections.unmodifiableMap(refused);
      }
      left = refused.keySet();
    }
  }

  /** Adds new choices, and gives up no answer for them but "none of these" and what hangs on it. */
  Map<Option, Reason> fill(List<Option> options, boolean fromUser) {
    Set<Choice> expendable = new HashSet<>(standaloneAnswersBeside(options));
    return admit(
        options,
        fromUser,
        (added, effect) -> {
          for (Choice displaced : effect.removed) {
            Option option = displaced.option;
            if (!expendable.contains(displaced)
                && !option.isStandalone()
                && option.section.isApplicable()) {
              return false;
            }
          }
          return true;
        });
  }

  /** Puts choices back at their own places, as far as the rules and the terms allow. */
  void reinstate(List<Choice> choices, Terms terms) {
    transaction.begin(/* lowPriority= */ true);
    for (Choice choice : choices) {
      transaction.keepPlace(choice);
    }
    admit(Choice.optionsOf(choices), /* fromUser= */ false, terms);
  }

  /** If some rules refuse the selection as it stands, keeps as much of it as they allow. */
  boolean trim(Collection<RuleEntry> rules) {
    if (!rejects(rules)) {
      return false;
    }
    int mark = transaction.mark();
    List<Choice> choices = request.group.selection.all();
    for (Choice choice : choices) {
      transaction.deselect(choice.option);
    }
    reinstate(choices, BestFit::displacesOnlyOlder);
    if (request.group.selection.count() == 0 && rejects(rules)) {
      transaction.rollBackTo(mark); // They refuse everything, as a lock does.
      return false;
    }
    return true;
  }

  /** Selects all of the options. If it cannot, it rolls back to the mark and returns why. */
  @Nullable Reason attempt(int mark, List<Option> options, boolean fromUser, Terms terms) {
    Reason reason = null;
    for (int i = 0; i < options.size() && reason == null; i++) {
      reason =
          options.get(i).isSelected() ? null : request.modes.ask(options.get(i), true, fromUser);
    }
    if (reason == null) {
      reason = request.solve(mark, fromUser, Collections.emptyList());
    }
    if (reason == null
        && !(allSelected(options) && terms.accept(options, transaction.since(mark)))) {
      reason = new Reason.Conflict();
    }
    if (reason != null) {
      transaction.rollBackTo(mark);
    }
    return reason;
  }

  /**
   * Returns "none of these" where it is the answer in these options' sections, and what needs it.
   */
  private List<Choice> standaloneAnswersBeside(List<Option> options) {
    int mark = transaction.mark();
    Section previous = null;
    for (Option option : options) {
      Option answer = option.section == previous ? null : option.section.getLatestSelected();
      previous = option.section;
      if (answer != null && answer.isStandalone()) {
        transaction.deselect(answer);
      }
    }
    if (transaction.mark() > mark) {
      request.solve(mark, /* byUser= */ false, Collections.emptyList());
    }
    List<Choice> answers = transaction.since(mark).removed;
    transaction.rollBackTo(mark);
    return answers;
  }

  /** Lets some rules amend the selection as it stands, and returns whether they refuse it. */
  private boolean rejects(Collection<RuleEntry> rules) {
    return request.solve(transaction.mark(), /* byUser= */ false, rules) != null;
  }

  private static boolean displacesOnlyOlder(List<Option> options, Difference effect) {
    long newest =
        effect.removed.isEmpty() ? 0 : effect.removed.get(effect.removed.size() - 1).order;
    for (Option option : options) {
      if (requireNonNull(option.choice).order < newest) {
        return false;
      }
    }
    return true;
  }

  static boolean allSelected(List<Option> options) {
    for (Option option : options) {
      if (!option.isSelected()) {
        return false;
      }
    }
    return true;
  }
}
