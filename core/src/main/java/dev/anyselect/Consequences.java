package dev.anyselect;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What follows once the rules have accepted a request: for waiting answers, then for defaults. */
final class Consequences {
  private final Transaction transaction;
  private final Invalidations invalidations;
  private final SectionStatuses statuses;
  private final StructuralChanges structure;

  Consequences(
      Transaction transaction, Invalidations invalidations, SectionStatuses statuses, StructuralChanges structure) {
    this.transaction = transaction;
    this.invalidations = invalidations;
    this.statuses = statuses;
    this.structure = structure;
  }

  /** Takes whether a user or code has edited the answers, which makes older ones out of date. */
  void updateWaitingAnswers(
      PendingAnswers waiting, Restoration restoration, boolean edited, Set<Section> assigned) {
    Difference difference = transaction.since(0);
    Set<Section> answered = new LinkedHashSet<>(structure.emptied());
    if (edited) {
      answered.addAll(difference.sections());
    }
    answered.removeAll(assigned);
    if (!answered.isEmpty()) {
      restoration.onEdit(answered, statuses.flippedBy(answered, invalidations, /* opened= */ false));
    } else if (structure.isProvisional()) {
      restoration.hold(difference.removed);
    }
    if (!assigned.isEmpty() || structure.isRecheck()) {
      Set<Section> closed =
          statuses.flippedBy(difference.sections(), invalidations, /* opened= */ false);
      closed.removeAll(assigned);
      restoration.onClosed(closed);
    }
    if (!assigned.isEmpty()) {
      // What an earlier value had to leave out may fit now, but not at the price of this one.
      int mark = transaction.mark();
      restoration.retryAround(difference.sections());
      if (!Collections.disjoint(assigned, transaction.since(mark).sections())) {
        transaction.rollBackTo(mark);
      }
    }
    restoration.onArrival(structure.arrivals());
    restoration.retry(structure.toRetry(waiting));
  }

  /** Applies the defaults that were offered, then those of each section that is asked anew. */
  void applyDefaults(
      Defaults defaults, PendingAnswers waiting, BestFit bestFit, Set<Section> assigned) {
    for (Map.Entry<Section, List<Option>> offer : structure.offeredDefaults().entrySet()) {
      defaults.apply(offer.getKey(), offer.getValue(), transaction, bestFit);
    }
    Set<Section> reopened = new HashSet<>(assigned);
    Set<Section> withdrawn = new LinkedHashSet<>();
    int mark = 0;
    // What saved answers open was asked before, and its answer is among them.
    while (!invalidations.isRestored()) {
      Difference round = transaction.since(mark);
      Set<Section> opened = statuses.flippedBy(round.sections(), invalidations, /* opened= */ true);
      withdrawn.addAll(withdrawnBy(round));
      for (Section section : withdrawn) {
        if (section.isApplicable()) {
          opened.add(section);
        }
      }
      withdrawn.removeAll(opened);
      mark = transaction.mark();
      for (Section section : opened) {
        if (section.chosen.size() == 0
            && !waiting.hasAnyIn(section.name)
            && reopened.add(section)) {
          defaults.reopen(section, transaction, bestFit);
        }
      }
      if (transaction.mark() == mark) {
        return;
      }
    }
  }

  /** Returns the sections that have lost their answer by closing, or by no longer offering it. */
  private static Set<Section> withdrawnBy(Difference difference) {
    Set<Section> withdrawn = new LinkedHashSet<>();
    for (Choice lost : difference.removed) {
      Section section = lost.option.section;
      if (!section.isApplicable() || section.rulesHide(lost.option)) {
        withdrawn.add(section);
      }
    }
    return withdrawn;
  }
}
