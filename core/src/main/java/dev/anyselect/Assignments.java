package dev.anyselect;

import static java.util.Objects.requireNonNull;

import dev.anyselect.PendingAnswers.Absent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values that one request has been given by {@link Section#setSelectedKeys}. Other edits are
 * refused as a whole, but of a value only the keys that do not fit are left out. Those are held, as
 * restored answers are, in case what they depend on is still to come.
 */
final class Assignments {
  /** All that the request has done besides. */
  interface Rest {
    /** Puts it before the rules, and returns why they refuse it, or null. */
    @Nullable Reason judge();
  }

  private final Selection selection;
  private final PendingAnswers waiting;
  private final Transaction transaction;
  private final Modes modes;
  private final Judge judge;
  private final BestFit bestFit;
  private final Invalidations invalidations;

  private final Map<Section, Set<String>> values = new LinkedHashMap<>();
  private Map<Option, Reason> leftOut = Collections.emptyMap();
  private boolean anyNew;

  Assignments(
      Selection selection,
      PendingAnswers waiting,
      Transaction transaction,
      Modes modes,
      Judge judge,
      BestFit bestFit,
      Invalidations invalidations) {
    this.selection = selection;
    this.waiting = waiting;
    this.transaction = transaction;
    this.modes = modes;
    this.judge = judge;
    this.bestFit = bestFit;
    this.invalidations = invalidations;
  }

  Set<Section> sections() {
    return values.keySet();
  }

  /** Whether any value differs from what its section had. */
  boolean isAnyNew() {
    return anyNew;
  }

  /** Edits the draft at once, as far as the mode goes along. The rules come in {@link #settle}. */
  void assign(Section section, Set<String> keys) {
    setValue(section, keys);
    transaction.begin(Choice.OWN);
    if (waiting.keysOf(section, /* withHeld= */ true).equals(new ArrayList<>(keys))) {
      return;
    }
    anyNew = true;
    waiting.forgetAllBut(section.name, keys, transaction);
    for (Choice choice : section.chosen.toList()) {
      transaction.keepPlace(choice);
      if (choice.isLive() && !keys.contains(choice.option.key)) {
        modes.ask(choice.option, false, /* fromUser= */ false);
      }
    }
    selectAll(optionsFor(section));
  }

  /** A later edit in the batch has the last word, so the value stands as it is so far. */
  void cancel(Section section) {
    Set<String> keys = values.get(section);
    if (keys != null) {
      arrange(section, keys);
      setValue(section, null);
    }
  }

  /**
   * Has the rules judge the edits since a mark, and leaves out the keys that they will not have.
   */
  @Nullable Reason settle(int mark, boolean fromUser, Collection<RuleEntry> also, Rest rest) {
    List<Option> wanted = new ArrayList<>();
    for (Section section : values.keySet()) {
      wanted.addAll(optionsFor(section));
    }
    int start = transaction.mark();
    if (standTogether(wanted, mark, fromUser, also)) {
      return null;
    }
    Reason reason = fitOneByOne(wanted, rest);
    if (reason == null) {
      // That has closed follow-ups on the way. Knowing what fits, go straight there instead.
      transaction.rollBackTo(start);
      deselectAll(leftOut.keySet());
      List<Option> fitting = new ArrayList<>(wanted);
      fitting.removeAll(leftOut.keySet());
      keepFormerPlaces(mark);
      selectAll(fitting);
      if (!standTogether(fitting, mark, fromUser, also)) {
        reason = fitOneByOne(wanted, rest);
      }
    }
    return reason;
  }

  /** Puts each value in order, and returns a refusal for each key that is newly left out. */
  List<Refusal> finish() {
    List<Refusal> refusals = new ArrayList<>();
    for (Map.Entry<Section, Set<String>> value : values.entrySet()) {
      Section section = value.getKey();
      for (Option option : optionsFor(section)) {
        Reason reason = leftOut.get(option);
        if (reason != null && waiting.held.get(section.name, option.key) == null) {
          refusals.add(new Refusal(option, section, reason, /* fromUser= */ false));
        }
      }
      arrange(section, value.getValue());
    }
    return refusals;
  }

  /**
   * Gives the keys rising stamps, and has those that are not selected wait. Each of these is of an
   * older priority than the one before, so it will never displace it.
   */
  private void arrange(Section section, Set<String> keys) {
    long order = 0;
    int priority = Choice.RESTORED;
    for (String key : keys) {
      Option option = section.findOption(key);
      Choice choice =
          option != null && option.isSelected()
              ? option.choice
              : waiting.held.get(section.name, key);
      Absent absent = waiting.absent.get(section.name, key);
      long former = choice != null ? choice.order : absent != null ? absent.order : 0;
      order = former > order ? former : selection.tick();
      waiting.forget(section.name, key, transaction);
      if (option == null) {
        String text = absent == null ? "" : absent.text;
        waiting.absent.put(
            section.name, key, new Absent(key, text, order, priority--), transaction);
        continue;
      } else if (absent != null) {
        option.setText(absent.text, transaction, invalidations);
      }
      if (choice == null || !choice.isLive()) {
        waiting.held.put(section.name, key, new Choice(option, order, priority--), transaction);
      } else if (choice.order != order || choice.priority != Choice.OWN) {
        transaction.moveTo(new Choice(option, order, Choice.OWN));
      }
    }
  }

  private boolean standTogether(
      List<Option> options, int mark, boolean fromUser, Collection<RuleEntry> also) {
    int start = transaction.mark();
    keepFormerPlaces(mark);
    for (Option option : options) {
      Choice choice = option.choice;
      if (choice == null) {
        transaction.rollBackTo(start);
        return false;
      }
      // Selecting it anew makes it requested, so that no rule drops it.
      transaction.deselect(option);
      transaction.keepPlace(choice);
      transaction.select(option);
    }
    if (judge.judge(mark, fromUser, also) == null) {
      return true;
    }
    transaction.rollBackTo(start);
    return false;
  }

  /** Of two keys that cannot stand together, the first stays. */
  private @Nullable Reason fitOneByOne(List<Option> wanted, Rest rest) {
    deselectAll(wanted);
    Reason reason = rest.judge();
    transaction.begin(Choice.OWN); // What fits must not depend on which keys were there before.
    Set<Option> keep = new HashSet<>(wanted);
    leftOut =
        bestFit.admit(
            wanted,
            /* fromUser= */ false,
            (options, effect) -> Collections.disjoint(keep, Choice.optionsOf(effect.removed)));
    return reason;
  }

  /** What has gone, and comes back before the request ends, has not moved. */
  private void keepFormerPlaces(int mark) {
    for (Choice gone : transaction.since(mark).removed) {
      transaction.keepPlace(gone);
    }
  }

  private void selectAll(List<Option> options) {
    for (Option option : options) {
      if (!option.isSelected()) {
        modes.ask(option, true, /* fromUser= */ false);
      }
    }
  }

  private void deselectAll(Collection<Option> options) {
    for (Option option : options) {
      if (option.isSelected()) {
        transaction.deselect(option);
      }
    }
  }

  private void setValue(Section section, @Nullable Set<String> keys) {
    Set<String> old = put(section, keys);
    transaction.onRollback(() -> put(section, old));
  }

  private @Nullable Set<String> put(Section section, @Nullable Set<String> keys) {
    return keys == null ? values.remove(section) : values.put(section, keys);
  }

  private List<Option> optionsFor(Section section) {
    List<Option> options = new ArrayList<>();
    for (String key : requireNonNull(values.get(section))) {
      Option option = section.findOption(key);
      if (option != null) {
        options.add(option);
      }
    }
    return options;
  }
}
