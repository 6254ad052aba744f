package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Selects the defaults of unanswered sections, during one request. */
final class DefaultSelector {
  private final Defaults defaults;
  private final PendingAnswers pending;
  private final Transaction transaction;
  private final BestFit bestFit;

  /** The sections that this request has given a default, until it has been tried. */
  private final Set<Section> newDefaults;

  /** The sections that have been reset to unanswered. Each is reset at most once. */
  private final Set<Section> reset = new HashSet<>();

  DefaultSelector(
      Defaults defaults,
      PendingAnswers pending,
      Transaction transaction,
      BestFit bestFit,
      Set<Section> newDefaults) {
    this.defaults = defaults;
    this.pending = pending;
    this.transaction = transaction;
    this.bestFit = bestFit;
    this.newDefaults = new HashSet<>(newDefaults);
  }

  /**
   * Tries a section's pending defaults. With {@code afresh}, all of its defaults are pending again.
   */
  void selectIn(Section section, boolean afresh) {
    if (afresh) {
      resetToUnanswered(section);
    }
    if (!defaults.hasAnyIn(section) || !pending.hasAnyIn(section.name)) {
      return;
    }
    boolean isNew = newDefaults.remove(section);
    boolean takesDefault = section.isApplicable() && (isNew || section.answers.size() == 0);
    if (takesDefault) {
      select(section, (options, effect) -> leavesAnswersAlone(section, effect, isNew));
    }
    if (!takesDefault || section.answers.size() > 0) {
      pending.removeIf(section.name, Entry::isDefault, transaction);
    }
  }

  /** Does nothing if the section does not apply, or has a selected or an absent answer. */
  private void resetToUnanswered(Section section) {
    boolean withBlocked = !defaults.hasAnyIn(section); // A default replaces a blocked answer.
    if (section.isApplicable()
        && pending.keysOf(section, withBlocked).isEmpty()
        && reset.add(section)) {
      pending.clear(section.name, transaction);
      transaction.setMember(pending.answered, section.name, false);
      defaults.makePending(section, transaction);
    }
  }

  private void select(Section section, BestFit.EffectCheck check) {
    List<Option> options = new ArrayList<>();
    for (String key : defaults.keysOf(section)) {
      Option option = section.findOption(key);
      if (option != null && isPending(section, key)) {
        options.add(option);
      }
    }
    transaction.startRound(/* lowPriority= */ true);
    bestFit.selectAllowed(options, /* fromUser= */ false, check);
    if (isPending(section, Defaults.FIRST)) {
      selectFirst(section, check);
    }
  }

  private void selectFirst(Section section, BestFit.EffectCheck check) {
    for (Option option : section.options.all()) {
      if (section.answers.size() > 0
          || (defaults.usedAsFirst.contains(option) && !reset.contains(section))) {
        pending.remove(section.name, Defaults.FIRST, transaction);
        break;
      } else if (option.isPresent() && !option.isDisabled() && option.isAvailable()) {
        bestFit.selectAllowed(Collections.singletonList(option), /* fromUser= */ false, check);
        transaction.setMember(defaults.usedAsFirst, option, option.isSelected());
      }
    }
  }

  /**
   * A follow-up that has just opened may close others with its default. A default that has just
   * been set may change any unanswered section. A retried one may do neither, because saved state
   * does not distinguish unanswered sections from empty answers.
   */
  private boolean leavesAnswersAlone(Section own, Difference effect, boolean isNew) {
    for (Section section : effect.sections()) {
      boolean closed = reset.contains(own) && !section.isApplicable();
      boolean free = section == own || isNew;
      if (!closed && (!free || pending.answered.contains(section.name))) {
        return false;
      }
    }
    return true;
  }

  private boolean isPending(Section section, String key) {
    Entry entry = pending.get(section.name, key);
    return entry != null && entry.isDefault();
  }
}
