package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives each condition a depth greater than that of any condition it depends on. Depths are
 * computed lazily. Adding or removing a rule invalidates only those of its dependents.
 */
final class RuleOrder {
  /** The depth of conditions that are in a cycle or depend on one. */
  static final int CYCLE = Integer.MAX_VALUE;

  /** The depth of a condition until it is computed. */
  static final int UNKNOWN = -1;

  private final RuleIndex rules;

  RuleOrder(RuleIndex rules) {
    this.rules = rules;
  }

  /** Avoids recursion, because a chain of follow-ups can be thousands long. */
  int depthOf(RuleEntry condition) {
    if (condition.depth != UNKNOWN) {
      return condition.depth;
    }
    Deque<RuleEntry> stack = new ArrayDeque<>();
    Set<RuleEntry> onPath = new HashSet<>();
    stack.push(condition);
    while (!stack.isEmpty()) {
      RuleEntry rule = stack.getFirst();
      if (rule.depth != UNKNOWN) {
        stack.pop();
      } else if (onPath.add(rule)) {
        for (RuleEntry earlier : dependenciesOf(rule)) {
          if (!onPath.contains(earlier)) {
            stack.push(earlier);
          }
        }
      } else {
        long depth = 0;
        for (RuleEntry earlier : dependenciesOf(rule)) {
          depth = Math.max(depth, earlier.depth == UNKNOWN ? CYCLE : earlier.depth + 1L);
        }
        rule.depth = (int) Math.min(depth, CYCLE);
      }
    }
    return condition.depth;
  }

  /** Returns -1 for a section with no condition. One whose condition may read anything is last. */
  int depthOf(Section section) {
    int depth = -1;
    for (RuleEntry rule : section.rules.governors()) {
      if (rule.isCondition()) {
        depth = Math.max(depth, depthOf(rule));
      } else if (rule.readsEverything() && rule.governed != null) {
        depth = CYCLE;
      }
    }
    return depth;
  }

  void onAddedOrRemoved(RuleEntry condition) {
    condition.depth = UNKNOWN;
    Deque<RuleEntry> changed = new ArrayDeque<>();
    changed.add(condition);
    while (!changed.isEmpty()) {
      for (String section : requireNonNull(changed.remove().governed)) {
        for (RuleEntry reader : rules.readersOf(section)) {
          if (requireNonNull(reader.inputs).contains(section) && reader.depth != UNKNOWN) {
            reader.depth = UNKNOWN;
            changed.add(reader);
          }
        }
      }
    }
  }

  private List<RuleEntry> dependenciesOf(RuleEntry condition) {
    List<RuleEntry> earlier = new ArrayList<>();
    for (String section : requireNonNull(condition.inputs)) {
      for (RuleEntry rule : rules.governorsOf(section)) {
        if (rule.isCondition()) {
          earlier.add(rule);
        }
      }
    }
    return earlier;
  }
}
