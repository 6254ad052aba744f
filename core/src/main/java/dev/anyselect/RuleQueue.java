package dev.anyselect;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules that have not yet run on the current draft, in the order that they should run:
 * relations, then conditions in dependency order, then the rules that may read anything.
 */
final class RuleQueue {
  private final RuleIndex rules;
  private final PriorityQueue<RuleEntry> due = new PriorityQueue<>(4, this::compare);
  private final Set<RuleEntry> queued = new HashSet<>();

  /** Counts the changes. {@link #changedAt} has its value at each section's last change. */
  private int clock;

  private final Map<String, Integer> changedAt = new HashMap<>();

  /** Rules that read everything run round-robin, until all have run since the last change. */
  private int turn;

  private int turnsLeft;

  RuleQueue(RuleIndex rules) {
    this.rules = rules;
  }

  void add(RuleEntry rule) {
    if (queued.add(rule)) {
      due.add(rule);
    }
  }

  void onChanged(List<Option> options) {
    Section previous = null;
    for (Option option : options) {
      if (option.section != previous) {
        previous = option.section;
        changedAt.put(previous.name, ++clock);
        turnsLeft = rules.readersOfAll().size();
        for (RuleEntry reader : rules.readersOf(previous.name)) {
          add(reader);
        }
      }
    }
  }

  @Nullable RuleEntry next() {
    RuleEntry rule = due.poll();
    while (rule != null && rule.readsEverything() && turnsLeft > 0) {
      queued.remove(rule); // It is about to have its turn.
      rule = due.poll();
    }
    if (rule != null) {
      queued.remove(rule);
    } else if (turnsLeft > 0) {
      turnsLeft--;
      rule = rules.readersOfAll().get(turn++ % rules.readersOfAll().size());
    }
    return rule;
  }

  int now() {
    return clock;
  }

  /**
   * Whether any section that the rule reads has changed since {@link #now} returned {@code since}.
   */
  boolean hasChangedFor(RuleEntry rule, int since) {
    for (String section : rule.sections) {
      Integer at = changedAt.get(section);
      if (at != null && at > since) {
        return true;
      }
    }
    return rule.readsEverything() && clock > since;
  }

  private int compare(RuleEntry a, RuleEntry b) {
    int order =
        a.isCondition() && b.isCondition()
            ? Integer.compare(rules.order.depthOf(a), rules.order.depthOf(b))
            : Integer.compare(phaseOf(a), phaseOf(b));
    return order != 0 ? order : Long.compare(a.sequence, b.sequence);
  }

  private static int phaseOf(RuleEntry rule) {
    return rule.readsEverything() ? 2 : rule.isCondition() ? 1 : 0;
  }
}
