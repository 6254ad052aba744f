package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A group's rules, found by the sections that they read and govern. */
final class RuleIndex {
  private final Map<String, List<IndexedRule>> readers = new HashMap<>();
  private final Map<String, List<IndexedRule>> governors = new HashMap<>();
  private final List<IndexedRule> readersOfAll = new ArrayList<>();
  private final List<IndexedRule> governorsOfAll = new ArrayList<>();
  private final Set<IndexedRule> all = new LinkedHashSet<>();
  private long sequence;

  /** Worked out when first needed after the rules have changed. */
  private @Nullable Map<IndexedRule, Integer> depths;

  boolean isEmpty() {
    return all.isEmpty();
  }

  Set<IndexedRule> all() {
    return all;
  }

  /**
   * Asks a rule for its sections, and fails if any is not in {@code owner}, unless that is null.
   */
  IndexedRule describe(Rule rule, @Nullable SelectorGroup owner) {
    return new IndexedRule(owner, rule, ++sequence);
  }

  /** Returns the entry of an equal rule, or null. */
  @Nullable IndexedRule find(IndexedRule wanted) {
    Set<String> governed = wanted.governed;
    Collection<IndexedRule> near =
        governed == null
            ? governorsOfAll
            : governed.isEmpty() ? all : listIn(governors, governed.iterator().next());
    for (IndexedRule each : near) {
      if (each.rule.equals(wanted.rule)) {
        return each;
      }
    }
    return null;
  }

  void add(IndexedRule rule) {
    file(rule, /* adding= */ true);
  }

  void remove(IndexedRule rule) {
    file(rule, /* adding= */ false);
  }

  /** Returns the rules that must run when a section changes, but for those that always run. */
  List<IndexedRule> readersOf(String section) {
    return listIn(readers, section);
  }

  List<IndexedRule> readersOfAll() {
    return readersOfAll;
  }

  /** Returns the rules that have a say in a section, oldest first. */
  List<IndexedRule> governorsOf(Section section) {
    List<IndexedRule> own = listIn(governors, section.name);
    if (own.isEmpty() || governorsOfAll.isEmpty()) {
      return own.isEmpty() ? governorsOfAll : own;
    }
    List<IndexedRule> both = new ArrayList<>(own);
    both.addAll(governorsOfAll);
    Collections.sort(both, (a, b) -> Long.compare(a.sequence, b.sequence));
    return both;
  }

  boolean anyGovernsAll() {
    return !governorsOfAll.isEmpty();
  }

  /** Adds these sections, and those in which a rule's verdict may change when they do. */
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

  /** Returns the sections that share a rule with this one. It is among them if it has a rule. */
  Set<String> neighboursOf(String section) {
    Set<String> neighbours = new LinkedHashSet<>();
    for (IndexedRule rule : readersOf(section)) {
      neighbours.addAll(rule.sections);
    }
    return neighbours;
  }

  /** Returns a number that is greater for a condition than for any that it depends on. */
  int depthOf(IndexedRule condition) {
    if (depths == null) {
      depths = DependencyOrder.depthsOf(conditions(all), this::followersOf);
    }
    return requireNonNull(depths.get(condition));
  }

  private List<IndexedRule> followersOf(IndexedRule condition) {
    List<IndexedRule> followers = new ArrayList<>();
    for (String section : requireNonNull(condition.governed)) {
      for (IndexedRule reader : readersOf(section)) {
        if (requireNonNull(reader.inputs).contains(section)) {
          followers.add(reader);
        }
      }
    }
    return followers;
  }

  private static List<IndexedRule> conditions(Collection<IndexedRule> rules) {
    List<IndexedRule> conditions = new ArrayList<>();
    for (IndexedRule rule : rules) {
      if (rule.isCondition()) {
        conditions.add(rule);
      }
    }
    return conditions;
  }

  private static void addGoverned(List<IndexedRule> rules, Set<String> sections) {
    for (IndexedRule rule : rules) {
      if (rule.governed != null) {
        sections.addAll(rule.governed);
      }
    }
  }

  private void file(IndexedRule rule, boolean adding) {
    depths = null;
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
      Map<String, List<IndexedRule>> index,
      Set<String> sections,
      IndexedRule rule,
      boolean adding) {
    for (String section : sections) {
      List<IndexedRule> rules = index.remove(section);
      rules = rules != null ? rules : new ArrayList<>(2);
      put(rules, rule, adding);
      if (!rules.isEmpty()) {
        index.put(section, rules);
      }
    }
  }

  private static void put(Collection<IndexedRule> rules, IndexedRule rule, boolean adding) {
    if (adding) {
      rules.add(rule);
    } else {
      rules.remove(rule);
    }
  }

  private static List<IndexedRule> listIn(Map<String, List<IndexedRule>> index, String section) {
    List<IndexedRule> rules = index.get(section);
    return rules != null ? rules : Collections.emptyList();
  }
}
