package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Selects as many of a list of options as the modes and rules allow. Select all, a restore, a
 * default and a change of rules all come down to this.
 */
final class BestFit {
  /** Says whether some options may come in at the price of what else that changed. */
  interface Terms {
    boolean accept(List<Option> options, Difference effect);
  }

  private final Selection selection;
  private final Transaction transaction;
  private final Modes modes;
  private final Judge judge;

  BestFit(Selection selection, Transaction transaction, Modes modes, Judge judge) {
    this.selection = selection;
    this.transaction = transaction;
    this.modes = modes;
    this.judge = judge;
  }

  /** Selects what it can, in order, and returns why each of the others was refused. */
  Map<Option, Reason> admit(List<Option> options, boolean fromUser, Terms terms) {
    // Together first: it is quicker, and some answers are valid only as a whole.
    if (options.isEmpty() || (options.size() > 1 && attempt(options, fromUser, terms) == null)) {
      return Collections.emptyMap();
    }
    Collection<Option> left = options;
    while (true) {
      Map<Option, Reason> refused = new LinkedHashMap<>();
      for (Option option : left) {
        Reason reason =
            option.isSelected()
                ? null
                : attempt(Collections.singletonList(option), fromUser, terms);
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

  /** Puts choices back at their own places. One may displace only what is weaker than it is. */
  void reinstate(List<Choice> unsorted) {
    List<Choice> choices = new ArrayList<>(unsorted);
    Collections.sort(choices, Choice.OLDEST_FIRST);
    Collections.sort(choices, (a, b) -> Integer.compare(b.priority, a.priority));
    reinstate(choices, Choice.BY_STRENGTH);
  }

  /** If some rules refuse the selection as it stands, keeps as much of it as they allow. */
  boolean trim(Collection<RuleEntry> rules) {
    if (!judge.rejects(rules)) {
      return false;
    }
    int mark = transaction.mark();
    List<Choice> choices = selection.all();
    for (Choice choice : choices) {
      transaction.deselect(choice.option);
    }
    reinstate(choices, Choice.OLDEST_FIRST);
    if (selection.count() == 0 && judge.rejects(rules)) {
      transaction.rollBackTo(mark); // They refuse everything, as a lock does.
      return false;
    }
    return true;
  }

  private void reinstate(List<Choice> choices, Comparator<Choice> strength) {
    transaction.begin(Choice.RESTORED);
    for (Choice choice : choices) {
      transaction.keepPlace(choice);
    }
    admit(
        Choice.optionsOf(choices),
        /* fromUser= */ false,
        (options, effect) -> displacesOnlyWeaker(options, effect, strength));
  }

  /** Selects all of the options, or else none of them, and then returns why. */
  private @Nullable Reason attempt(List<Option> options, boolean fromUser, Terms terms) {
    int mark = transaction.mark();
    Reason reason = null;
    for (int i = 0; i < options.size() && reason == null; i++) {
      reason = options.get(i).isSelected() ? null : modes.ask(options.get(i), true, fromUser);
    }
    if (reason == null) {
      reason = judge.judge(mark, fromUser, Collections.emptyList());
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
      judge.judge(mark, /* fromUser= */ false, Collections.emptyList());
    }
    List<Choice> answers = transaction.since(mark).removed;
    transaction.rollBackTo(mark);
    return answers;
  }

  private static boolean displacesOnlyWeaker(
      List<Option> options, Difference effect, Comparator<Choice> strength) {
    if (effect.removed.isEmpty()) {
      return true;
    }
    Choice strongest = Collections.max(effect.removed, strength);
    for (Option option : options) {
      if (strength.compare(requireNonNull(option.choice), strongest) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean allSelected(List<Option> options) {
    for (Option option : options) {
      if (!option.isSelected()) {
        return false;
      }
    }
    return true;
  }
}
