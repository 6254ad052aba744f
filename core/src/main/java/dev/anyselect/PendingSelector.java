package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Selects the pending answers that the modes and rules now allow, highest priority first. */
final class PendingSelector {
  interface Callbacks {
    /**
     * Whether these answers, which could be selected with this effect, should be dropped instead.
     */
    boolean isOutdated(List<Answer> answers, Difference effect, boolean rulesAddedMore);

    /** Called after each selection that stays. */
    void onSelected(Difference effect);
  }

  private final PendingAnswers pending;
  private final Transaction transaction;
  private final BestFit bestFit;
  private final Callbacks callbacks;

  PendingSelector(
      PendingAnswers pending, Transaction transaction, BestFit bestFit, Callbacks callbacks) {
    this.pending = pending;
    this.transaction = transaction;
    this.bestFit = bestFit;
    this.callbacks = callbacks;
  }

  /** Tries the answers of those sections that apply, except defaults. Returns whether any fit. */
  boolean selectIn(Set<Section> sections) {
    int mark = transaction.mark();
    List<Answer> candidates = candidatesIn(sections);
    transaction.startRound(/* lowPriority= */ true);
    // Try all at once first: it is faster, and some answers are valid only together.
    if (candidates.size() < 2 || !select(candidates, Collections.emptyList())) {
      selectOneByOne(candidates);
    }
    return !transaction.since(mark).added.isEmpty();
  }

  private List<Answer> candidatesIn(Set<Section> sections) {
    List<Answer> candidates = new ArrayList<>();
    for (Section section : sections) {
      for (Entry entry :
          section.status.applicable ? pending.in(section.name) : Collections.<Entry>emptyList()) {
        Option option = section.findOption(entry.key);
        if (option != null && !entry.isDefault()) {
          candidates.add(new Answer(option, entry.order, entry.priority));
        }
      }
    }
    Collections.sort(candidates, Answer.HIGHEST_PRIORITY_FIRST);
    return candidates;
  }

  private void selectOneByOne(List<Answer> candidates) {
    // Priorities fall, so once a section has no lower answer, it has none for later candidates.
    // Without this, restoring more answers than a limit allows would take quadratic time.
    Set<Section> nothingLower = new HashSet<>();
    for (Answer candidate : candidates) {
      Section section = candidate.option.section;
      List<Answer> one = Collections.singletonList(candidate);
      if (candidate.option.isSelected()
          || select(one, Collections.emptyList())
          || nothingLower.contains(section)) {
        continue;
      }
      // A limit may be filled by lower-priority answers whose options were added earlier.
      List<Answer> lower = selectedBelow(candidate);
      if (lower.isEmpty()) {
        nothingLower.add(section);
      } else {
        select(one, lower);
      }
    }
  }

  /**
   * Deselects {@code makingRoom} and selects all {@code answers}, or else selects nothing. Returns
   * whether the answers are dealt with, which a single one also is if it was dropped as outdated.
   */
  private boolean select(List<Answer> answers, List<Answer> makingRoom) {
    int mark = transaction.mark();
    long start = transaction.tick();
    for (Answer answer : makingRoom) {
      transaction.deselect(answer.option);
    }
    BestFit.EffectCheck priorities = (options, effect) -> displacesOnlyLower(answers, effect);
    if (bestFit.attempt(mark, Answer.optionsOf(answers), /* fromUser= */ false, priorities)
        != null) {
      return false;
    }
    Difference effect = transaction.since(mark);
    // An answer that was pending keeps its old order. One that only a rule selected is newer.
    boolean rulesAddedMore = effect.added.get(effect.added.size() - 1).order > start;
    if (callbacks.isOutdated(answers, effect, rulesAddedMore)) {
      transaction.rollBackTo(mark);
      if (answers.size() == 1) {
        Option option = answers.get(0).option;
        pending.remove(option.section.name, option.key, transaction);
      }
      return answers.size() == 1;
    }
    keepDisplaced(effect.removed);
    callbacks.onSelected(effect);
    return true;
  }

  /**
   * Makes pending the answers that one of higher priority has pushed out. {@link PendingPolicy}
   * handles those whose follow-up has closed.
   */
  private void keepDisplaced(List<Answer> deselected) {
    for (Answer answer : deselected) {
      if (answer.option.section.isApplicable()) {
        pending.putLast(answer, transaction);
      }
    }
  }

  private static boolean displacesOnlyLower(List<Answer> answers, Difference effect) {
    for (Answer displaced : effect.removed) {
      for (int i = 0; i < answers.size() && displaced.option.section.isApplicable(); i++) {
        if (!answers.get(i).outranks(displaced)) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Answer> selectedBelow(Answer candidate) {
    List<Answer> lower = new ArrayList<>();
    for (Answer answer : candidate.option.section.answers.toList()) {
      if (answer.priority < candidate.priority) {
        lower.add(answer);
      }
    }
    return lower;
  }
}
