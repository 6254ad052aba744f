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
 * Selects as many of a list of options as the modes and rules allow. It is used for select all, for
 * pending answers, and to trim the selection when the rules change.
 */
final class BestFit {
  /** Decides whether the side effects of selecting some options are acceptable. */
  interface EffectCheck {
    boolean accept(List<Option> options, Difference effect);
  }

  private final GroupAnswers selected;
  private final Transaction transaction;
  private final ModeRunner modes;
  private final RuleRunner rules;

  BestFit(GroupAnswers selected, Transaction transaction, ModeRunner modes, RuleRunner rules) {
    this.selected = selected;
    this.transaction = transaction;
    this.modes = modes;
    this.rules = rules;
  }

  /** Selects what it can, in order, and returns why each of the others was refused. */
  Map<Option, Reason> selectAllowed(List<Option> options, boolean fromUser, EffectCheck check) {
    // Try all at once first: it is faster, and some answers are valid only together.
    int mark = transaction.mark();
    if (options.isEmpty()
        || (options.size() > 1 && attempt(mark, options, fromUser, check) == null)) {
      return Collections.emptyMap();
    }
    Collection<Option> left = options;
    while (true) {
      Map<Option, Reason> refused = new LinkedHashMap<>();
      for (Option option : left) {
        Reason reason =
            option.isSelected()
                ? null
                : attempt(transaction.mark(), Collections.singletonList(option), fromUser, check);
        if (reason != null) {
          refused.put(option, reason);
        }
      }
      // A refused option may depend on a later one, so repeat until a pass selects nothing.
      if (refused.size() == left.size()) {
        return Collections.unmodifiableMap(refused);
      }
      left = refused.keySet();
    }
  }

  /** Selects options. It may displace only standalone options and answers that depend on them. */
  Map<Option, Reason> fill(List<Option> options, boolean fromUser) {
    Set<Answer> expendable = new HashSet<>(standaloneAnswersBeside(options));
    return selectAllowed(
        options,
        fromUser,
        (added, effect) -> {
          for (Answer displaced : effect.removed) {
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

  /** Selects answers again in their former order, as far as the rules and {@code check} allow. */
  void reinstate(List<Answer> answers, EffectCheck check) {
    transaction.startRound(/* lowPriority= */ true);
    for (Answer answer : answers) {
      transaction.keepPlace(answer);
    }
    selectAllowed(Answer.optionsOf(answers), /* fromUser= */ false, check);
  }

  /** If these rules refuse the current selection, keeps as much of it as they allow. */
  boolean trim(Collection<RuleEntry> entries) {
    if (!rejects(entries)) {
      return false;
    }
    int mark = transaction.mark();
    List<Answer> answers = selected.all();
    for (Answer answer : answers) {
      transaction.deselect(answer.option);
    }
    reinstate(answers, BestFit::displacesOnlyOlder);
    if (selected.count() == 0 && rejects(entries)) {
      transaction.rollBackTo(mark); // The rules refuse even an empty selection.
      return false;
    }
    return true;
  }

  /** Selects all of the options. If it cannot, it rolls back to the mark and returns why. */
  @Nullable Reason attempt(int mark, List<Option> options, boolean fromUser, EffectCheck check) {
    Reason reason = null;
    for (int i = 0; i < options.size() && reason == null; i++) {
      reason = options.get(i).isSelected() ? null : modes.apply(options.get(i), true, fromUser);
    }
    if (reason == null) {
      reason = rules.solve(mark, fromUser);
    }
    if (reason == null
        && !(allSelected(options) && check.accept(options, transaction.since(mark)))) {
      reason = new Reason.Conflict();
    }
    if (reason != null) {
      transaction.rollBackTo(mark);
    }
    return reason;
  }

  /** Returns the standalone answers in these options' sections, and those that depend on them. */
  private List<Answer> standaloneAnswersBeside(List<Option> options) {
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
      rules.solve(mark, /* byUser= */ false);
    }
    List<Answer> answers = transaction.since(mark).removed;
    transaction.rollBackTo(mark);
    return answers;
  }

  /** Runs these rules on the current selection, and returns whether they refuse it. */
  private boolean rejects(Collection<RuleEntry> entries) {
    return rules.solve(transaction.mark(), /* byUser= */ false, entries) != null;
  }

  private static boolean displacesOnlyOlder(List<Option> options, Difference effect) {
    long newest =
        effect.removed.isEmpty() ? 0 : effect.removed.get(effect.removed.size() - 1).order;
    for (Option option : options) {
      if (requireNonNull(option.answer).order < newest) {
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
