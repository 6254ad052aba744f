package dev.anyselect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Records a request's changes to options, modes, rules and defaults. These determine which rules
 * must run on answers that were not edited.
 */
final class StructuralChanges {
  /** The options created by {@link Section#option}. They stay even if the request is refused. */
  final List<Option> addedOptions = new ArrayList<>();

  final Set<Section> newDefaults = new HashSet<>();

  private final SelectorGroup group;
  private final Transaction transaction;
  private final Invalidations invalidations;
  private final Set<RuleEntry> rules = new LinkedHashSet<>();
  private final Set<Option> awaited = new HashSet<>();
  private boolean isSetup;
  private boolean mayUnblock;
  private boolean removesAnswers;

  StructuralChanges(SelectorGroup group, Transaction transaction, Invalidations invalidations) {
    this.group = group;
    this.transaction = transaction;
    this.invalidations = invalidations;
  }

  /** See {@link RequestKind#SETUP}. */
  boolean isSetup() {
    return isSetup;
  }

  /** Whether any of these changes could allow a pending answer to be selected. */
  boolean mayUnblock() {
    return mayUnblock;
  }

  /** Whether a selected option was removed. */
  boolean removesAnswers() {
    return removesAnswers;
  }

  /** Returns the rules to run, except any that the request has since removed. */
  Set<RuleEntry> rules() {
    rules.retainAll(group.rules.all());
    return rules;
  }

  /** Called for a change that an app may make before the rest of its form exists. */
  void onSetup() {
    isSetup = true;
    mayUnblock = true;
  }

  /** Called when an option is created, or when the batch cancels its removal. */
  void onArrived(Option option) {
    mayUnblock = true;
    group.statuses.invalidate(option.section);
  }

  /** Called when an option arrives for which a pending answer was waiting. */
  void onAwaitedOption(Option option) {
    awaited.add(option);
  }

  /** Whether the option's pending answer has had no chance to be selected before this request. */
  boolean wasAwaited(Option option) {
    return awaited.contains(option);
  }

  /** Called before an option that is being removed is deselected. */
  void onLeaving(Option option) {
    removesAnswers |= option.isSelected();
    invalidations.option(option);
    group.statuses.invalidate(option.section);
    runReadersOf(option.section);
  }

  /** Called when a section's options have been matched to a list. A rule may read the items. */
  void onNewItems(Section section) {
    section.selectAll.invalidate();
    section.shown.invalidate();
    transaction.onRollback(section.shown::invalidate);
    onRebuilt(section);
  }

  void onNewMode(Section section) {
    onRebuilt(section);
    onSetup();
  }

  /** A condition may read the text of an answer. */
  void onTextChanged(Section section) {
    group.statuses.onRetyped(section);
    for (RuleEntry rule : group.rules.readersOf(section.name)) {
      if (rule.isCondition()) {
        rules.add(rule);
      }
    }
  }

  void onRemoved(Section section) {
    invalidations.wholeSection(section);
    invalidations.group = true;
    group.notices.onRemoved(section, transaction);
    for (RuleEntry reader : group.rules.readersOf(section.name)) {
      onRuleChanged(reader);
    }
    for (RuleEntry reader : group.rules.readersOfAll()) {
      onRuleChanged(reader);
    }
    transaction.onCommit(
        () -> {
          group.answers.forget(section);
          group.defaults.forget(section);
          group.statuses.forget(section);
          group.errors.forget(section);
          group.pending.contested.remove(section.name);
        });
  }

  /** Called when a rule is added or removed, or must check all of its sections again. */
  void onRuleChanged(RuleEntry rule) {
    invalidateRule(rule);
    invalidations.availability(rule.governed);
  }

  /** Runs every rule again. Only views whose state has changed are updated. */
  void recheck() {
    invalidations.rechecked = true;
    for (RuleEntry rule : group.rules.all()) {
      invalidateRule(rule);
    }
  }

  private void invalidateRule(RuleEntry rule) {
    rules.add(rule);
    mayUnblock = true;
    for (Section section :
        rule.governed == null ? group.getSections() : group.findSections(rule.governed)) {
      section.selectAll.invalidate();
      group.statuses.invalidate(section);
      if (rule.rule.getFilter(section) != null && section.shown.refilter()) {
        invalidations.section(section);
      }
    }
  }

  private void onRebuilt(Section section) {
    invalidations.wholeSection(section);
    group.statuses.invalidate(section);
    if (section.answers.size() > 0) {
      runReadersOf(section);
    }
  }

  private void runReadersOf(Section section) {
    rules.addAll(group.rules.readersOf(section.name));
    rules.addAll(group.rules.readersOfAll());
  }
}
