package dev.anyselect;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts drafts before the rules for one request, with a new {@link RuleSolver} for each. */
final class Judge {
  private final SelectorGroup group;
  private final RuleIndex rules;
  private final Transaction transaction;
  private final Modes modes;
  private final Invalidations invalidations;
  private @Nullable RuleSolver solver;

  Judge(
      SelectorGroup group,
      RuleIndex rules,
      Transaction transaction,
      Modes modes,
      Invalidations invalidations) {
    this.group = group;
    this.rules = rules;
    this.transaction = transaction;
    this.modes = modes;
    this.invalidations = invalidations;
  }

  boolean isInRule() {
    return solver != null && solver.isRunning();
  }

  /** Lets the rules amend the edits since a mark. Returns why they refuse them even so, or null. */
  @Nullable Reason judge(int mark, boolean fromUser, Collection<RuleEntry> also) {
    if (rules.isEmpty()) {
      return null;
    }
    solver = new RuleSolver(group, rules, transaction, modes, invalidations, mark, fromUser);
    return solver.solve(also);
  }

  /** Lets some rules amend the selection as it stands, and returns whether they refuse it. */
  boolean rejects(Collection<RuleEntry> which) {
    return judge(transaction.mark(), /* fromUser= */ false, which) != null;
  }

  /** Returns the rules that read any of these sections. */
  Set<RuleEntry> readersOf(Collection<Section> sections) {
    Set<RuleEntry> readers = new LinkedHashSet<>(rules.readersOfAll());
    for (Section section : sections) {
      readers.addAll(rules.readersOf(section.name));
    }
    return readers;
  }
}
