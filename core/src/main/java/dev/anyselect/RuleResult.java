package dev.anyselect;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of one call to {@link Rule#apply}. */
final class RuleResult {
  final RuleEntry rule;

  // RuleSolver writes these, during and after the call.
  @Nullable Reason refusal;
  @Nullable Answer offer;
  List<Answer> dropped = Collections.emptyList();
  int endedAt;

  RuleResult(RuleEntry rule) {
    this.rule = rule;
  }

  /** Picks which of two reasons to report. The result does not depend on their order. */
  static @Nullable Reason preferred(@Nullable Reason a, @Nullable Reason b) {
    if (a == null || b == null) {
      return a != null ? a : b;
    }
    int order = Long.compare(rankOf(a), rankOf(b));
    return (order != 0 ? order : a.toString().compareTo(b.toString())) <= 0 ? a : b;
  }

  /** Sorts reasons: those that no tap can resolve, then the app's own, then the tightest limit. */
  static long rankOf(Reason reason) {
    if (reason instanceof Reason.Unavailable) {
      return -3;
    } else if (reason instanceof Reason.Disabled) {
      return -2;
    } else if (reason instanceof Reason.TooMany tooMany) {
      return tooMany.getMaximum();
    } else if (reason instanceof Reason.TooFew tooFew) {
      return (1L << 32) - tooFew.getMinimum();
    }
    return reason instanceof Reason.Conflict ? Long.MAX_VALUE : -1;
  }
}
