package dev.anyselect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hears of a request's changes to options, modes, rules and defaults, and notes what each makes
 * necessary. {@link Request#conclude} then does it.
 */
final class StructuralChanges {
  private final SelectorGroup group;
  private final RuleIndex index;
  private final Defaults defaults;
  private final SectionStatuses statuses;
  private final Transaction transaction;
  private final Invalidations invalidations;

  private final Set<RuleEntry> rules = new LinkedHashSet<>();
  private final Set<String> toRetry = new LinkedHashSet<>();
  private final Set<Section> emptied = new LinkedHashSet<>();
  private final List<Option> addedOptions = new ArrayList<>();
  private final List<Option> arrivals = new ArrayList<>();
  private final Map<Section, List<Option>> offers = new LinkedHashMap<>();
  private boolean reshaped;
  private boolean provisional;
  private boolean retriesAll;
  private boolean recheck;

  StructuralChanges(
      SelectorGroup group,
      RuleIndex index,
      Defaults defaults,
      SectionStatuses statuses,
      Transaction transaction,
      Invalidations invalidations) {
    this.group = group;
    this.index = index;
    this.defaults = defaults;
    this.statuses = statuses;
    this.transaction = transaction;
    this.invalidations = invalidations;
  }

  /** Hears of an option that the app has asked for by key. */
  void onAdded(Option option) {
    addedOptions.add(option);
    arrivals.add(option);
    invalidations.option(option);
    invalidations.statuses(option.section);
  }

  /** Hears that a section's options have been matched to a list, and that some are new. */
  void onNewItems(Section section, List<Option> made) {
    arrivals.addAll(made);
    // A rule or a filter may read the items.
    statuses.recount(section);
    section.options.refilter();
    transaction.onRollback(section.options::refilter);
    onRemade(section);
  }

  /** Hears that an option which the batch was about to remove is to stay. */
  void onReturned(Option option) {
    arrivals.add(option);
  }

  void onLeaving(Option option) {
    invalidations.option(option);
    invalidations.statuses(option.section);
    askReadersOf(option.section);
    toRetry.add(option.section.name);
    toRetry.addAll(index.neighboursOf(option.section.name));
  }

  void onRemoved(Section section) {
    offers.remove(section);
    invalidations.removed(section);
    for (RuleEntry reader : index.readersOf(section.name)) {
      reconsider(reader);
    }
    for (RuleEntry reader : index.readersOfAll()) {
      reconsider(reader);
    }
    transaction.onCommit(
        () -> {
          defaults.forget(section);
          statuses.forget(section);
        });
  }

  void onNewMode(Section section) {
    onRemade(section);
    markProvisional();
    toRetry.add(section.name);
  }

  /** Hears that a rule has come or gone, or that what it reads from outside may have changed. */
  void reconsider(RuleEntry rule) {
    for (Section section :
        rule.governed == null ? group.getSections() : group.findSections(rule.governed)) {
      statuses.recount(section);
      invalidations.statuses(section);
      if (rule.rule.getFilter(section) != null) {
        section.options.refilter();
      }
    }
    invalidations.availability(rule.governed);
    reshaped = true;
    rules.add(rule);
    retriesAll |= rule.readsEverything();
    toRetry.addAll(rule.sections);
  }

  void recheck() {
    recheck = true;
    for (RuleEntry rule : index.all()) {
      reconsider(rule);
    }
  }

  /** What is dropped may only seem out of place because the form is not all there yet. */
  void markProvisional() {
    provisional = true;
  }

  /** Code has cleared a section whose answers were all still waiting. That is an edit too. */
  void onEmptied(Section section) {
    emptied.add(section);
  }

  void offerDefaults(Section section, List<Option> options) {
    for (Option option : options) {
      defaults.add(option, transaction);
      offersIn(section).add(option);
    }
  }

  void offerFirstAsDefault(Section section) {
    defaults.addFirst(section, transaction);
    offersIn(section);
  }

  void dropDefaults(Section section) {
    offers.remove(section);
  }

  /** Returns the rules to ask, less any that the request has removed again. */
  Set<RuleEntry> rules() {
    rules.retainAll(index.all());
    return rules;
  }

  /** Returns the sections whose held answers may fit now. */
  Collection<String> toRetry(PendingAnswers waiting) {
    return retriesAll ? waiting.held.sections() : toRetry;
  }

  Set<Section> emptied() {
    return emptied;
  }

  List<Option> addedOptions() {
    return addedOptions;
  }

  List<Option> arrivals() {
    return arrivals;
  }

  Map<Section, List<Option>> offeredDefaults() {
    return offers;
  }

  /** Whether the rules must look at answers that the request has not edited. */
  boolean isReshaped() {
    return reshaped;
  }

  boolean isRecheck() {
    return recheck;
  }

  boolean isProvisional() {
    return provisional;
  }

  private void onRemade(Section section) {
    invalidations.wholeSection(section);
    invalidations.statuses(section);
    if (section.chosen.size() > 0) {
      askReadersOf(section);
    }
  }

  private void askReadersOf(Section section) {
    reshaped = true;
    rules.addAll(index.readersOf(section.name));
    rules.addAll(index.readersOfAll());
  }

  private List<Option> offersIn(Section section) {
    List<Option> offered = offers.get(section);
    if (offered == null) {
      offered = new ArrayList<>();
      offers.put(section, offered);
    }
    return offered;
  }
}
