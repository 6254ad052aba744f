package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which answers one request makes pending, and which pending ones it drops. {@link
 * PendingAnswers} has the whole table of events, and {@link PendingRetry} reports them here.
 *
 * <p>A follow-up can close and open again before its turn, because an earlier question has not had
 * its own yet. So the answers of a follow-up that closes are always made pending, and what to
 * discard is decided only at the end.
 */
final class PendingPolicy {
  private final Request request;
  private final RequestKind kind;
  private final @Nullable KeyAssignment keys;
  private final Transaction transaction;
  private final PendingAnswers pending;
  private final Defaults defaults;
  private final boolean keepsHiddenAnswers;

  /** Whether each section that has opened or closed was applicable before the request. */
  private final Map<Section, Boolean> wasApplicable = new HashMap<>(4);

  /** The answers that this request has made pending, because their follow-up closed. */
  private final Set<Option> held = new HashSet<>(2);

  /** The sections that have lost an answer because they closed, or a rule's filter hides it. */
  private final Set<Section> withdrawn = new HashSet<>(2);

  private boolean restoring;

  PendingPolicy(SelectorGroup group, Request request) {
    this.request = request;
    kind = request.kind();
    keys = request.assignedKeys();
    transaction = request.transaction;
    pending = group.pending;
    defaults = group.defaults;
    keepsHiddenAnswers = group.isKeepHiddenAnswers();
    restoring = kind == RequestKind.RESTORE;
  }

  /**
   * Whether this request selects answers that the app supplied earlier: it is a restore, or it adds
   * the options or rules that such answers were waiting for. Views do not animate those.
   */
  boolean isRestoring() {
    return restoring;
  }

  /** An edit in a section drops its blocked answers, and any others that the edit excludes. */
  void dropReplacedAnswers(Difference edits) {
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

  /** Called for each pending answer that has been selected. */
  void onSelected(Answer answer) {
    // A restored or assigned answer that was waiting for this request's options or rules.
    restoring |=
        answer.priority > Answer.LOWEST
            && (kind == RequestKind.SETUP || kind == RequestKind.UPDATE);
  }

  void onOpenedOrClosed(Section section) {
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

  /**
   * Makes a deselected answer pending, if it may be needed again. Returns whether its section now
   * needs a turn. A closed follow-up does not: it gets one if it opens.
   */
  boolean hold(Answer answer) {
    Option option = answer.option;
    Section section = option.section;
    if (!option.isPresent()) {
      return false;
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
      return false;
    }
    return !closed;
  }

  /** Whether the section is a new question for the user, so that its default applies again. */
  boolean startsAfresh(Section section) {
    return ((hasOpened(section) && !restoring) || withdrawn.contains(section))
        && !isAssigned(section)
        && (defaults.hasAnyIn(section) || pending.answered.contains(section.name));
  }

  private boolean hasOpened(Section section) {
    return section.status.applicable && Boolean.FALSE.equals(wasApplicable.get(section));
  }

  /** An answer is outdated if selecting it would go against the request itself. */
  boolean isOutdated(List<Answer> answers, Difference effect, boolean rulesAddedMore) {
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

  void dropAnswersOfClosedFollowUps() {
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
  boolean isReplaced(Section section) {
    return (keys != null && keys.hasKeysFor(section))
        || request.clearedSections().contains(section);
  }
}
