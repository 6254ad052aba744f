package dev.anyselect;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one run of one rule said and did. */
final class RuleResult {
  final RuleEntry rule;

  // Written by the RuleSolver, during the run and at its end.
  @Nullable Reason refusal;
  @Nullable Choice offer;
  List<Choice> dropped = Collections.emptyList();
  int endedAt;

  RuleResult(RuleEntry rule) {
    this.rule = rule;
  }

  /** Picks one of two reasons for a refusal, by what they are and never by which came first. */
  static @Nullable Reason preferred(@Nullable Reason a, @Nullable Reason b) {
    if (a == null || b == null) {
      return a != null ? a : b;
    }
    int order = Long.compare(rankOf(a), rankOf(b));
    return (order != 0 ? order : a.toString().compareTo(b.toString())) <= 0 ? a : b;
  }

  /**
   * What no other tap could mend comes first, then the app's own words, then the tightest limit.
   */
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
