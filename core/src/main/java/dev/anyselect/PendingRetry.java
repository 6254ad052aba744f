package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The last step of a request, after the rules have accepted it. It gives each affected section a
 * turn, in dependency order. In its turn, a section that applies takes its pending answers, or else
 * its default.
 *
 * <p>A follow-up can close and open again before its turn, because an earlier question has not had
 * its own yet. So the answers of a follow-up that closes are always made pending, and what to
 * discard is decided only at the end. {@link PendingAnswers} has the whole table of events.
 */
final class PendingRetry implements PendingSelector.Callbacks {
  private final Request request;
  private final SelectorGroup group;
  private final RequestKind kind;
  private final @Nullable KeyAssignment keys;
  private final Transaction transaction;
  private final PendingAnswers pending;
  private final Defaults defaults;
  private final SectionStatuses statuses;
  private final SectionQueue sectionsToRetry;
  private final boolean keepsHiddenAnswers;

  /** Whether each section that has opened or closed was applicable before the request. */
  private final Map<Section, Boolean> wasApplicable = new HashMap<>(4);

  /** The answers that this request has made pending, because their follow-up closed. */
  private final Set<Option> held = new HashSet<>(2);

  /** The sections that have lost an answer because they closed, or a rule's filter hides it. */
  private final Set<Section> withdrawn = new HashSet<>(2);

  /**
   * Whether this request selects answers that the app supplied earlier: it is a restore, or it adds
   * the options or rules that such answers were waiting for. Views do not animate those.
   */
  private boolean restoring;

  PendingRetry(SelectorGroup group, Request request) {
    this.request = request;
    this.group = group;
    kind = request.kind();
    keys = request.assignedKeys();
    transaction = request.transaction;
    pending = group.pending;
    defaults = group.defaults;
    statuses = group.statuses;
    sectionsToRetry = new SectionQueue(group.rules.order);
    keepsHiddenAnswers = group.isKeepHiddenAnswers();
    restoring = kind == RequestKind.RESTORE;
  }

  /** Only answers that were deselected after the mark {@code holdFrom} may become pending. */
  void run(int holdFrom) {
    Difference edits = transaction.since(0);
    dropReplacedAnswers(edits);
    refreshStatuses(edits);
    for (Answer deselected : transaction.since(holdFrom).removed) {
      if (!isReplaced(deselected.option.section)) {
        hold(deselected);
      }
    }
    queueContested();
    if (!sectionsToRetry.isEmpty()) {
      takeTurns();
    }
    dropAnswersOfClosedFollowUps();
    request.invalidations.restored = restoring;
  }

  /** An edit in a section drops its blocked answers, and any others that the edit excludes. */
  private void dropReplacedAnswers(Difference edits) {
    if (pending.isEmpty() || !kind.changesAnswers()) {
      return;
    }
    for (Section section : edits.sections()) {
      if (section.isApplicable() && !isAssigned(section)) {
        Option latest = section.getLatestSelected();
        boolean excludesAll =
            section.getMode().isSingle() || (latest != null && latest.isStandalone());
        pending.removeIf(
            section.name, entry -> excludesAll || wasBlocked(section, entry), transaction);
      }
    }
  }

  private boolean wasBlocked(Section section, Entry entry) {
    Option option = section.findOption(entry.key);
    return option != null && !request.structure().wasAwaited(option);
  }

  private void takeTurns() {
    PendingSelector answers = new PendingSelector(pending, transaction, request.bestFit(), this);
    DefaultSelector fallback =
        new DefaultSelector(
            defaults, pending, transaction, request.bestFit(), request.newDefaults());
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
  public void onSelected(Difference effect) {
    for (Answer answer : effect.added) {
      // A restored or assigned answer that was waiting for this request's options or rules.
      restoring |=
          answer.priority > Answer.LOWEST
              && (kind == RequestKind.SETUP || kind == RequestKind.UPDATE);
    }
    noteEdits(effect);
  }

  private void selectDefaults(Set<Section> sections, DefaultSelector fallback) {
    for (Section section : sections) {
      // If an earlier default has affected the section, its answers need another try first.
      if (!sectionsToRetry.contains(section)) {
        int mark = transaction.mark();
        fallback.selectIn(section, startsAfresh(section));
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
        statuses.refresh(
            edits.sectionsWithMoves(),
            transaction,
            request.invalidations,
            this::onOpenedOrClosed)) {
      if (pending.hasAnyIn(section.name) || startsAfresh(section)) {
        sectionsToRetry.add(section);
      }
    }
  }

  private void queueContested() {
    if (!pending.contested.isEmpty()) {
      sectionsToRetry.addAll(group.findSections(pending.contested));
    }
  }

  private void onOpenedOrClosed(Section section) {
    boolean opens = section.status.applicable;
    boolean isFirst = !wasApplicable.containsKey(section);
    if (isFirst) {
      wasApplicable.put(section, !opens);
    }
    boolean startsEmpty =
        isAssigned(section)
            ? !isReplaced(section) // It was assigned no keys.
            : isFirst && kind == RequestKind.EDIT && !keepsHiddenAnswers;
    if (opens && startsEmpty) {
      pending.clear(section.name, transaction);
    }
  }

  /** Makes a deselected answer pending, if it may be needed again. */
  private void hold(Answer answer) {
    Option option = answer.option;
    Section section = option.section;
    if (!option.isPresent()) {
      return;
    }
    boolean closed = !section.status.applicable;
    boolean staysRestored = kind.mayBeStillLoading() ? answer.isRestored() : closed && restoring;
    if (staysRestored) {
      pending.put(Entry.of(answer, answer.priority), transaction);
    } else if (closed) {
      pending.putLast(answer, transaction);
      held.add(option);
      withdrawn.add(section);
    } else if (defaults.hasAnyIn(section) && section.shown.isHiddenByRules(option)) {
      withdrawn.add(section);
    } else {
      return;
    }
    if (!closed) { // A closed follow-up gets its turn if it opens.
      sectionsToRetry.add(section);
    }
  }

  /** Whether the section is a new question for the user, so that its default applies again. */
  private boolean startsAfresh(Section section) {
    return ((hasOpened(section) && !restoring) || withdrawn.contains(section))
        && !isAssigned(section)
        && (defaults.hasAnyIn(section) || pending.answered.contains(section.name));
  }

  private boolean hasOpened(Section section) {
    return section.status.applicable && Boolean.FALSE.equals(wasApplicable.get(section));
  }

  /** An answer is outdated if selecting it would go against the request itself. */
  @Override
  public boolean isOutdated(List<Answer> answers, Difference effect, boolean rulesAddedMore) {
    boolean allAssigned = true;
    boolean allReturning = !rulesAddedMore;
    for (Answer answer : answers) {
      Section section = answer.option.section;
      allAssigned &= isAssigned(section);
      allReturning &= held.contains(answer.option) || (keepsHiddenAnswers && hasOpened(section));
    }
    for (Section section : effect.sections()) {
      if (!allAssigned && isAssigned(section)) {
        return true;
      }
    }
    // A tap that happens to unblock an old answer must not select it behind the user's back.
    return kind == RequestKind.EDIT && !allReturning;
  }

  private void dropAnswersOfClosedFollowUps() {
    if (pending.isEmpty() || keepsHiddenAnswers) {
      return;
    }
    for (Option option : held) {
      pending.remove(option.section.name, option.key, transaction);
    }
    if (restoring || kind.mayBeStillLoading()) {
      return;
    }
    for (Map.Entry<Section, Boolean> was : wasApplicable.entrySet()) {
      Section section = was.getKey();
      if (was.getValue() && !section.status.applicable && !isAssigned(section)) {
        pending.clear(section.name, transaction);
      }
    }
  }

  private boolean isAssigned(Section section) {
    return keys != null && keys.includes(section);
  }

  /** Whether the request has cleared the section or assigned it keys, discarding its answer. */
  private boolean isReplaced(Section section) {
    return (keys != null && keys.hasKeysFor(section))
        || request.clearedSections().contains(section);
  }
}
