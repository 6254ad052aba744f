package dev.anyselect;

import java.util.Collection;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Runs the rules for one request. It creates a {@link RuleSolver} for each run. */
final class RuleRunner {
  private final SelectorGroup group;
  private final Transaction transaction;
  private final ModeRunner modes;
  private final Invalidations invalidations;
  private @Nullable RuleSolver solver;

  RuleRunner(
      SelectorGroup group, Transaction transaction, ModeRunner modes, Invalidations invalidations) {
    this.group = group;
    this.transaction = transaction;
    this.modes = modes;
    this.invalidations = invalidations;
  }

  boolean isRunning() {
    return solver != null && solver.isRunning();
  }

  /** Runs the rules that the edits since a mark affect. Returns why they refuse, or null. */
  @Nullable Reason solve(int mark, boolean byUser) {
    return solve(mark, byUser, Collections.emptyList());
  }

  /** Also runs the rules in {@code also}. */
  @Nullable Reason solve(int mark, boolean byUser, Collection<RuleEntry> also) {
    if (group.rules.isEmpty()) {
      return null;
    }
    solver = new RuleSolver(group, transaction, modes, invalidations, mark, byUser);
    return solver.solve(also);
  }
}
