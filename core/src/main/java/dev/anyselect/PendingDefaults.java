package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Stores each section's defaults. They outlive their entries in {@link PendingAnswers}, because
 * they apply again each time the section becomes applicable.
 */
final class PendingDefaults {
  /** A placeholder key that means "the first option that can be selected". */
  static final String FIRST = "\0first";

  private final Map<Section, Set<String>> keys = new HashMap<>();

  /** The options that {@link #FIRST} has selected, so that it does not reapply after a clear. */
  private final Set<Option> usedAsFirst = Collections.newSetFromMap(new WeakHashMap<>());

  boolean isEmpty() {
    return keys.isEmpty();
  }

  boolean hasAnyIn(Section section) {
    return keys.containsKey(section);
  }

  /** Adds a default. It is pending only the first time, so it applies once for each option. */
  void add(Section section, String key, Request request) {
    if (!hasAnyIn(section)) {
      keys.put(section, new LinkedHashSet<>());
      request.transaction.onRollback(() -> keys.remove(section));
    }
    if (request.transaction.setMember(keysOf(section), key, true) || key.equals(FIRST)) {
      makePending(section, Collections.singleton(key), request);
      request.structure().newDefaults.add(section);
    }
  }

  void makePending(Section section, Request request) {
    makePending(section, keysOf(section), request);
  }

  void forget(Section section) {
    keys.remove(section);
  }

  private static void makePending(Section section, Set<String> keys, Request request) {
    PendingAnswers pending = request.group.pending;
    if (!pending.answered.contains(section.name)) {
      for (String key : keys) {
        pending.put(new Entry(section.name, key, "", 0, Answer.DEFAULT), request.transaction);
      }
      request.invalidations.status(section);
    }
  }

  private Set<String> keysOf(Section section) {
    Set<String> found = keys.get(section);
    return found != null ? found : Collections.emptySet();
  }

  /** Selects defaults during one request, whenever no other pending answer can be selected. */
  static final class Round {
    private final Request request;
    private final PendingAnswers pending;
    private final PendingDefaults defaults;
    private final Transaction transaction;

    /** The sections that have been reset to unanswered. Each is reset at most once. */
    private final Set<Section> resetSections = new HashSet<>();

    /** Sections that have lost their answer because a rule's filter now hides it. */
    private final Set<Section> withdrawn = new HashSet<>();

    Round(Request request, List<Answer> deselected) {
      this.request = request;
      pending = request.group.pending;
      defaults = request.group.defaults;
      transaction = request.transaction;
      for (Answer answer : deselected) {
        Option option = answer.option;
        if (defaults.hasAnyIn(option.section) && option.section.rulesHide(option)) {
          withdrawn.add(option.section);
        }
      }
    }

    void select(Set<Section> due, Set<Section> opened) {
      withdrawn.addAll(opened);
      for (Section section : withdrawn) {
        if (resetToUnanswered(section)) {
          due.add(section);
        }
      }
      withdrawn.clear();
      List<Section> sections = new ArrayList<>(due);
      Collections.sort(sections, Section.OLDEST_FIRST);
      for (Section section : sections) {
        if (defaults.hasAnyIn(section) && pending.hasAnyIn(section.name)) {
          selectIn(section);
        }
      }
    }

    /** Resets an applicable section to unanswered, unless it has a selected or pending answer. */
    private boolean resetToUnanswered(Section section) {
      if (!section.status.applicable
          || request.isAssigned(section)
          || !pending.keysOf(section, /* withBlocked= */ !defaults.hasAnyIn(section)).isEmpty()
          || !resetSections.add(section)) {
        return false;
      }
      pending.clear(section.name, transaction);
      transaction.setMember(pending.answered, section.name, false);
      defaults.makePending(section, request);
      return true;
    }

    private void selectIn(Section section) {
      boolean isNew = request.structure().newDefaults.remove(section);
      BestFit.EffectCheck check = (options, effect) -> leavesAnswersAlone(section, effect, isNew);
      List<Option> options = new ArrayList<>();
      boolean open = section.isApplicable() && (isNew || section.answers.size() == 0);
      for (String key : open ? defaults.keysOf(section) : Collections.<String>emptySet()) {
        Option option = section.findOption(key);
        if (option != null && isPending(section, key)) {
          options.add(option);
        }
      }
      transaction.begin(/* lowPriority= */ true);
      request.bestFit().selectAllowed(options, /* fromUser= */ false, check);
      if (open && isPending(section, FIRST)) {
        options.addAll(selectFirst(section, check));
      }
      if (!open || section.answers.size() > 0) {
        pending.removeIf(section.name, Entry::isDefault, transaction);
      }
      for (int i = 0; i < options.size() && section.answers.size() == 0; i++) {
        if (options.get(i).isAvailable()) {
          transaction.setMember(pending.contested, section.name, true);
        }
      }
    }

    /** Returns the options that it has tried. */
    private List<Option> selectFirst(Section section, BestFit.EffectCheck check) {
      List<Option> tried = new ArrayList<>();
      for (Option option : section.options.all()) {
        if (section.answers.size() > 0
            || (defaults.usedAsFirst.contains(option) && !resetSections.contains(section))) {
          pending.remove(section.name, FIRST, transaction);
          break;
        } else if (option.isPresent() && !option.isDisabled() && option.isAvailable()) {
          tried.add(option);
          request.bestFit().selectAllowed(Collections.singletonList(option), false, check);
          transaction.setMember(defaults.usedAsFirst, option, option.isSelected());
        }
      }
      return tried;
    }

    /**
     * A default that has just been set may change any unanswered section. A retried one may not,
     * because saved state does not distinguish unanswered sections from empty answers.
     */
    private boolean leavesAnswersAlone(Section own, Difference effect, boolean isNew) {
      for (Section section : effect.sections()) {
        boolean free = section == own || isNew || resetSections.contains(section);
        if (!free || pending.answered.contains(section.name)) {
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
}
