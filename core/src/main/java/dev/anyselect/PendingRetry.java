package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The last step of a request, after the rules have accepted it. It drops outdated pending answers,
 * and then selects those that are now allowed. See the table in {@link PendingAnswers}.
 */
final class PendingRetry {
  private final Request request;
  private final SelectorGroup group;
  private final PendingAnswers pending;
  private final Transaction transaction;

  /** The sections whose entries need to be retried. */
  private final List<Section> due = new ArrayList<>();

  private Set<Section> opened = Collections.emptySet();

  /** The section statuses reflect the edits before this mark. */
  private int refreshedTo;

  PendingRetry(Request request) {
    this.request = request;
    group = request.group;
    pending = group.pending;
    transaction = request.transaction;
  }

  void run() {
    Difference own = transaction.since(0);
    if (!refreshStatuses(/* dropClosed= */ !request.isProvisional()) && !request.mayUnblock()) {
      return;
    }
    dropEdited(own);
    keepDeselected(own.removed);
    if (pending.isEmpty() && opened.isEmpty() && group.defaults.isEmpty()) {
      return;
    }
    PendingDefaults.Round defaults = new PendingDefaults.Round(request, own.removed);
    do {
      Set<Section> visited = selectAnswers();
      defaults.select(visited, request.invalidations.restored ? Collections.emptySet() : opened);
      opened = Collections.emptySet();
    } while (refreshStatuses(/* dropClosed= */ false));
  }

  /** Brings statuses up to date with the latest edits. Returns whether any section is affected. */
  private boolean refreshStatuses(boolean dropClosed) {
    List<Section> changed = transaction.since(refreshedTo).sectionsWithMoves();
    Collection<Section> affected = group.statuses.affectedBy(changed, request.invalidations);
    Set<Section> edited = changed.size() > 1 ? new HashSet<>(changed) : null;
    for (Section section : affected) {
      boolean answered = (edited != null ? edited : changed).contains(section);
      if (group.statuses.refresh(section, answered, request)) {
        boolean open = section.status.applicable;
        if (open) {
          opened = opened.isEmpty() ? new HashSet<>() : opened;
          opened.add(section);
        }
        boolean outOfDate =
            request.isAssigned(section)
                ? open && !request.isReplaced(section) // It was opened and given no keys.
                : !group.isKeepHiddenAnswers() && (open ? request.isOnlyAnEdit() : dropClosed);
        if (outOfDate) {
          pending.clear(section.name, transaction);
        }
      }
    }
    if (!pending.isEmpty() || group.isKeepHiddenAnswers()) {
      due.addAll(affected);
    }
    refreshedTo = transaction.mark();
    return !affected.isEmpty();
  }

  private void dropEdited(Difference edit) {
    if (pending.isEmpty() || !request.changesAnswers()) {
      return;
    }
    for (Section section : edit.sections()) {
      if (section.status.applicable && !request.isAssigned(section)) {
        Option latest = section.getLatestSelected();
        boolean whole = section.getMode().isSingle() || (latest != null && latest.isStandalone());
        pending.removeIf(
            section.name, entry -> whole || section.findOption(entry.key) != null, transaction);
      }
    }
  }

  /** Makes deselected answers pending if they may be needed again. */
  private void keepDeselected(List<Answer> deselected) {
    boolean building = request.isProvisional() && !deselected.isEmpty() && isAnyMissing();
    for (Answer answer : deselected) {
      Section section = answer.option.section;
      if (!answer.option.isPresent() || request.isReplaced(section)) {
        continue;
      }
      if (building && answer.isRestored()) {
        pending.put(Entry.of(answer, answer.priority), transaction);
        due.add(section);
      } else if (group.isKeepHiddenAnswers() && !section.status.applicable) {
        putBack(answer);
      }
    }
  }

  /** Retries entries until a round selects nothing. Returns the sections that it visited. */
  private Set<Section> selectAnswers() {
    Set<Section> visited = new HashSet<>();
    Set<Set<Option>> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      due.addAll(group.findSections(pending.contested));
      visited.addAll(due);
      List<Answer> candidates = takeCandidates();
      int mark = transaction.mark();
      selectEach(candidates);
      Difference effect = transaction.since(mark);
      if (effect.added.isEmpty()) {
        break;
      }
      request.invalidations.restored |= !request.changesAnswers() && !request.isRecheck();
      refreshStatuses(/* dropClosed= */ false);
      // Follow-ups that close each other in a cycle would loop forever.
      if (!effect.removed.isEmpty() && !seen.add(new HashSet<>(group.getSelected()))) {
        break;
      }
    }
    return visited;
  }

  /** Returns the blocked answers of the applicable sections in {@code due}, by priority. */
  private List<Answer> takeCandidates() {
    List<Answer> candidates = new ArrayList<>();
    for (Section section : new LinkedHashSet<>(due)) {
      transaction.setMember(pending.contested, section.name, false);
      // In a cycle of conditions, answers whose options were just added can open each other's
      // sections.
      if (pending.hasAnyIn(section.name)
          && (section.status.applicable
              || (request.structure().optionsArrived && group.rules.order.isInCycle(section)))) {
        for (Entry entry : pending.in(section.name)) {
          Option option = section.findOption(entry.key);
          if (option != null && !entry.isDefault()) {
            candidates.add(new Answer(option, entry.order, entry.priority));
          }
        }
      }
    }
    due.clear();
    Collections.sort(candidates, Answer.HIGHEST_PRIORITY_FIRST);
    return candidates;
  }

  private void selectEach(List<Answer> candidates) {
    transaction.begin(/* lowPriority= */ true);
    // Try all at once first: it is faster, and some answers are valid only together.
    if (candidates.size() > 1 && select(candidates, Collections.emptyList())) {
      return;
    }
    Map<Section, Long> lowest = new HashMap<>();
    for (Answer candidate : candidates) {
      Option option = candidate.option;
      List<Answer> one = Collections.singletonList(candidate);
      if (option.isSelected() || select(one, Collections.emptyList())) {
        continue;
      }
      // A limit may be filled by lower-priority answers whose options were added earlier.
      List<Answer> lower = selectedBelow(candidate, lowest);
      if ((lower.isEmpty() || !select(one, lower)) && option.isAvailable()) {
        transaction.setMember(pending.contested, option.section.name, true);
      }
    }
  }

  /** Deselects {@code makingRoom} and selects all {@code answers}, or else changes nothing. */
  private boolean select(List<Answer> answers, List<Answer> makingRoom) {
    int mark = transaction.mark();
    long start = group.answers.tick();
    for (Answer answer : makingRoom) {
      transaction.deselect(answer.option);
    }
    BestFit.EffectCheck check = (options, effect) -> displacesOnlyLower(answers, effect);
    if (request.bestFit().attempt(mark, Answer.optionsOf(answers), false, check) != null) {
      return false;
    }
    Difference effect = transaction.since(mark);
    if (isOutOfDate(answers, effect, start)) {
      transaction.rollBackTo(mark);
      if (answers.size() == 1) {
        Option option = answers.get(0).option;
        pending.remove(option.section.name, option.key, transaction);
      }
      return answers.size() == 1;
    }
    List<Answer> displaced = new ArrayList<>(effect.removed);
    Collections.sort(displaced, Answer.HIGHEST_PRIORITY_FIRST);
    for (Answer answer : displaced) {
      putBack(answer);
    }
    return true;
  }

  /** Whether selecting these answers would contradict the current request's own edits. */
  private boolean isOutOfDate(List<Answer> answers, Difference effect, long start) {
    boolean kept = group.isKeepHiddenAnswers();
    boolean ownKeys = true;
    for (Answer answer : answers) {
      kept &= opened.contains(answer.option.section);
      ownKeys &= request.isAssigned(answer.option.section);
    }
    for (Answer added : effect.added) {
      kept &= added.order < start; // It was pending too, and no rule had to select it.
    }
    for (Section section : effect.sections()) {
      if (!ownKeys && request.isAssigned(section)) {
        return true;
      }
    }
    return request.isOnlyAnEdit() && !kept;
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

  /** Returns the lower-priority choices in the answer's section. {@code lowest} is a cache. */
  private static List<Answer> selectedBelow(Answer answer, Map<Section, Long> lowest) {
    Section section = answer.option.section;
    Long known = lowest.get(section);
    List<Answer> lower = new ArrayList<>();
    if (known == null || known < answer.priority) {
      long min = Long.MAX_VALUE;
      for (Answer other : section.answers.toList()) {
        min = Math.min(min, other.priority);
        if (other.priority < answer.priority) {
          lower.add(other);
        }
      }
      lowest.put(section, min);
    }
    return lower;
  }

  private void putBack(Answer answer) {
    pending.put(Entry.of(answer, Answer.LOWEST - group.answers.tick()), transaction);
  }

  private boolean isAnyMissing() {
    for (Entry entry : pending.all()) {
      if (!entry.isDefault() && group.findOption(entry) == null) {
        return true;
      }
    }
    return false;
  }
}
