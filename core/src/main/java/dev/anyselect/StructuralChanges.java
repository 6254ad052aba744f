package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Records a request's changes to options, modes, rules and defaults. These determine which rules
 * {@link Request#conclude} must run on answers that were not edited.
 */
final class StructuralChanges {
  private final Request request;
  private final SelectorGroup group;
  private final Invalidations invalidations;
  private final Set<RuleEntry> rules = new LinkedHashSet<>();

  /** The options created by {@link Section#option}. They stay even if the request is refused. */
  final List<Option> addedOptions = new ArrayList<>();

  final Set<Section> newDefaults = new HashSet<>();
  final Set<Section> cleared = new HashSet<>();

  /** Set by a restore, a new rule and a new mode, which may come before the rest of the form. */
  boolean provisional;

  boolean optionsArrived;
  private boolean rulesChanged;

  StructuralChanges(Request request) {
    this.request = request;
    group = request.group;
    invalidations = request.invalidations;
  }

  /** Whether any of these changes could allow a pending answer to be selected. */
  boolean mayUnblock() {
    return optionsArrived || provisional || rulesChanged;
  }

  /** Returns the rules to run, except any that the request has since removed. */
  Set<RuleEntry> rules() {
    rules.retainAll(group.rules.all());
    return rules;
  }

  void onAdded(Option option) {
    addedOptions.add(option);
    onArrived(option);
    invalidations.option(option);
  }

  /** Called when an option is created, or when the batch cancels its removal. */
  void onArrived(Option option) {
    optionsArrived = true;
    Entry entry = group.pending.get(option.section.name, option.key);
    if (entry != null && !entry.isDefault()) {
      option.section.setText(option, entry.text, request);
    }
    group.statuses.invalidate(option.section);
  }

  /**
   * Called before {@link Section#setOptions} removes an option, which takes its answer with it,
   * even a hidden one. The exception is a restored answer whose option has no item, because it was
   * created by key, as for a rule. That answer waits for its item.
   */
  void onUnlisted(Option option) {
    Section section = option.section;
    Answer answer = option.answer;
    Entry hidden = section.hidesAnswers() ? group.pending.get(section.name, option.key) : null;
    if (answer != null && answer.isRestored() && option.getItem() == null) {
      group.pending.put(Entry.of(answer, answer.priority), request.transaction);
      provisional = true;
    } else if (hidden != null
        && !(Answer.isRestored(hidden.priority) && option.getItem() == null)) {
      group.pending.remove(section.name, option.key, request.transaction);
    }
  }

  void onLeaving(Option option) {
    invalidations.option(option);
    group.statuses.invalidate(option.section);
    invalidateReadersOf(option.section);
  }

  /** Called when a section's options have been matched to a list. A rule may read the items. */
  void onNewItems(Section section) {
    section.resetCounter();
    section.options.refilter();
    request.transaction.onRollback(section.options::refilter);
    onRebuilt(section);
  }

  void onNewMode(Section section) {
    request.transaction.begin(/* lowPriority= */ false);
    request.modes.replay(section);
    onRebuilt(section);
    provisional = true;
  }

  /** A condition may read the text of an answer. */
  void onTextChanged(Section section) {
    for (RuleEntry rule : group.rules.readersOf(section.name)) {
      if (rule.isCondition()) {
        rules.add(rule);
      }
    }
  }

  void onRemoved(Section section) {
    invalidations.wholeSection(section);
    invalidations.group = true;
    group.notices.onRemoved(section, request.transaction);
    for (RuleEntry reader : group.rules.readersOf(section.name)) {
      onRuleChanged(reader);
    }
    for (RuleEntry reader : group.rules.readersOfAll()) {
      onRuleChanged(reader);
    }
    request.transaction.onCommit(
        () -> {
          group.answers.forget(section);
          group.defaults.forget(section);
          group.statuses.forget(section);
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
    rulesChanged = true;
    for (Section section :
        rule.governed == null ? group.getSections() : group.findSections(rule.governed)) {
      section.resetCounter();
      group.statuses.invalidate(section);
      if (rule.rule.getFilter(section) != null && section.refilter()) {
        invalidations.section(section);
      }
    }
  }

  private void onRebuilt(Section section) {
    invalidations.wholeSection(section);
    group.statuses.invalidate(section);
    if (section.answers.size() > 0) {
      invalidateReadersOf(section);
    }
  }

  private void invalidateReadersOf(Section section) {
    rules.addAll(group.rules.readersOf(section.name));
    rules.addAll(group.rules.readersOfAll());
  }
}
