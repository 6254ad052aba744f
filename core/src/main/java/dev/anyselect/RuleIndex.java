package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A group's rules, indexed by the sections that they read and govern. */
final class RuleIndex {
  final RuleOrder order = new RuleOrder(this);

  /** Sets, because thousands of rules may read one section, and each can be removed. */
  private final Map<String, Set<RuleEntry>> readers = new HashMap<>();

  private final Map<String, Set<RuleEntry>> governors = new HashMap<>();
  private final List<RuleEntry> readersOfAll = new ArrayList<>();
  private final List<RuleEntry> governorsOfAll = new ArrayList<>();
  private final Set<RuleEntry> all = new LinkedHashSet<>();
  private long sequence;
  private int version;

  boolean isEmpty() {
    return all.isEmpty();
  }

  /** Returns a number that changes whenever a rule is added or removed. */
  int version() {
    return version;
  }

  Set<RuleEntry> all() {
    return all;
  }

  /** Reads a rule's sections, and checks that they are in {@code owner}, unless that is null. */
  RuleEntry describe(Rule rule, @Nullable SelectorGroup owner) {
    return new RuleEntry(owner, rule, ++sequence);
  }

  /** Returns the entry of an equal rule, or null. */
  @Nullable RuleEntry find(RuleEntry wanted) {
    Set<String> governed = wanted.governed;
    Collection<RuleEntry> near =
        governed == null
            ? governorsOfAll
            : governed.isEmpty() ? all : setIn(governors, governed.iterator().next());
    for (RuleEntry each : near) {
      if (each.rule.equals(wanted.rule)) {
        return each;
      }
    }
    return null;
  }

  void add(RuleEntry rule) {
    update(rule, /* adding= */ true);
  }

  void remove(RuleEntry rule) {
    update(rule, /* adding= */ false);
  }

  /** Returns the rules that must run when a section changes, except those that always run. */
  Set<RuleEntry> readersOf(String section) {
    return setIn(readers, section);
  }

  List<RuleEntry> readersOfAll() {
    return readersOfAll;
  }

  /** Returns the rules that govern a section, oldest first. */
  Collection<RuleEntry> governorsOf(String section) {
    Set<RuleEntry> own = setIn(governors, section);
    if (own.isEmpty() || governorsOfAll.isEmpty()) {
      return own.isEmpty() ? governorsOfAll : own;
    }
    List<RuleEntry> both = new ArrayList<>(own);
    both.addAll(governorsOfAll);
    Collections.sort(both, (a, b) -> Long.compare(a.sequence, b.sequence));
    return both;
  }

  boolean anyGovernsAll() {
    return !governorsOfAll.isEmpty();
  }

  /** Adds these sections, and those in which a rule's result may change when they do. */
  void addAffectedBy(Collection<Section> changed, Set<String> affected) {
    for (Section section : changed) {
      affected.add(section.name);
      addGoverned(readersOf(section.name), affected);
    }
  }

  /** Adds the sections that are governed by a rule which may read anything. */
  void addAffectedByAnything(Set<String> affected) {
    addGoverned(readersOfAll, affected);
  }

  private static void addGoverned(Collection<RuleEntry> rules, Set<String> sections) {
    for (RuleEntry rule : rules) {
      if (rule.governed != null) {
        sections.addAll(rule.governed);
      }
    }
  }

  private void update(RuleEntry rule, boolean adding) {
    version++;
    if (rule.isCondition()) {
      order.onAddedOrRemoved(rule);
    }
    put(all, rule, adding);
    if (rule.readsEverything()) {
      put(readersOfAll, rule, adding);
    } else {
      put(readers, rule.sections, rule, adding);
    }
    if (rule.governed == null) {
      put(governorsOfAll, rule, adding);
    } else {
      put(governors, rule.governed, rule, adding);
    }
  }

  private static void put(
      Map<String, Set<RuleEntry>> index, Set<String> sections, RuleEntry rule, boolean adding) {
    for (String section : sections) {
      Set<RuleEntry> rules = index.remove(section);
      rules = rules != null ? rules : new LinkedHashSet<>(4);
      put(rules, rule, adding);
      if (!rules.isEmpty()) {
        index.put(section, rules);
      }
    }
  }

  private static void put(Collection<RuleEntry> rules, RuleEntry rule, boolean adding) {
    if (adding) {
      rules.add(rule);
    } else {
      rules.remove(rule);
    }
  }

  private static Set<RuleEntry> setIn(Map<String, Set<RuleEntry>> index, String section) {
    Set<RuleEntry> rules = index.get(section);
    return rules != null ? rules : Collections.emptySet();
  }
}
