package dev.anyselect;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The last step of a request, after the rules have accepted it. It gives each affected section a
 * turn, in dependency order. In its turn, a section that applies takes its pending answers, or else
 * its default. {@link PendingPolicy} decides which answers are pending.
 */
final class PendingRetry implements PendingSelector.Callbacks {
  private final Request request;
  private final SelectorGroup group;
  private final Transaction transaction;
  private final PendingAnswers pending;
  private final PendingPolicy policy;
  private final SectionQueue sectionsToRetry;

  PendingRetry(SelectorGroup group, Request request) {
    this.request = request;
    this.group = group;
    transaction = request.transaction;
    pending = group.pending;
    policy = new PendingPolicy(group, request);
    sectionsToRetry = new SectionQueue(group.rules.order);
  }

  /** Only answers that were deselected after the mark {@code holdFrom} may become pending. */
  void run(int holdFrom) {
    Difference edits = transaction.since(0);
    policy.dropReplacedAnswers(edits);
    refreshStatuses(edits);
    for (Answer deselected : transaction.since(holdFrom).removed) {
      if (!policy.isReplaced(deselected.option.section)) {
        hold(deselected);
      }
    }
    queueContested();
    if (!sectionsToRetry.isEmpty()) {
      takeTurns();
    }
    policy.dropAnswersOfClosedFollowUps();
    request.invalidations.restored = policy.isRestoring();
  }

  private void takeTurns() {
    PendingSelector answers = new PendingSelector(pending, transaction, request.bestFit(), this);
    DefaultSelector fallback =
        new DefaultSelector(
            group.defaults, pending, transaction, request.bestFit(), request.newDefaults());
    Set<Set<Option>> seen = new HashSet<>();
    while (!sectionsToRetry.isEmpty()) {
      Set<Section> sections = sectionsToRetry.takeNext();
      int turnStart = transaction.mark();
      if (answers.selectIn(sections)) {
        sectionsToRetry.addAll(sections); // Their defaults wait until no answer is left to select.
      } else {
        selectDefaults(sections, fallback);
      }
      // Follow-ups that close each other in a cycle would take turns forever.
      boolean displaced = !transaction.since(turnStart).removed.isEmpty();
      if (displaced && !seen.add(new HashSet<>(group.getSelected()))) {
        return;
      }
    }
  }

  @Override
  public boolean isOutdated(List<Answer> answers, Difference effect, boolean rulesAddedMore) {
    return policy.isOutdated(answers, effect, rulesAddedMore);
  }

  @Override
  public void onSelected(Difference effect) {
    for (Answer answer : effect.added) {
      policy.onSelected(answer);
    }
    noteEdits(effect);
  }

  private void selectDefaults(Set<Section> sections, DefaultSelector fallback) {
    for (Section section : sections) {
      // If an earlier default has affected the section, its answers need another try first.
      if (!sectionsToRetry.contains(section)) {
        int mark = transaction.mark();
        fallback.selectIn(section, policy.startsAfresh(section));
        pending.noteContested(section, transaction);
        noteEdits(transaction.since(mark));
      }
    }
  }

  private void noteEdits(Difference edits) {
    refreshStatuses(edits);
    for (Answer deselected : edits.removed) {
      hold(deselected);
    }
    if (!edits.sections().isEmpty()) {
      queueContested();
    }
  }

  /** Updates the statuses after some edits, and queues the affected sections that need a turn. */
  private void refreshStatuses(Difference edits) {
    for (Section section :
        group.statuses.refresh(
            edits.sectionsWithMoves(),
            transaction,
            request.invalidations,
            policy::onOpenedOrClosed)) {
      if (pending.hasAnyIn(section.name) || policy.startsAfresh(section)) {
        sectionsToRetry.add(section);
      }
    }
  }

  private void hold(Answer deselected) {
    if (policy.hold(deselected)) {
      sectionsToRetry.add(deselected.option.section);
    }
  }

  private void queueContested() {
    if (!pending.contested.isEmpty()) {
      sectionsToRetry.addAll(group.findSections(pending.contested));
    }
  }
}
