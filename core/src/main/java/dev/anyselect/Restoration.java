package dev.anyselect;

import static java.util.Objects.requireNonNull;

import dev.anyselect.PendingAnswers.Absent;
import dev.anyselect.internal.saved.SavedAnswers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/** Moves answers between the states of {@link PendingAnswers}, for one request. */
final class Restoration {
  private final SelectorGroup group;
  private final Selection selection;
  private final RuleIndex rules;
  private final PendingAnswers waiting;
  private final Transaction transaction;
  private final Judge judge;
  private final BestFit bestFit;
  private final Invalidations invalidations;

  Restoration(
      SelectorGroup group,
      Selection selection,
      RuleIndex rules,
      PendingAnswers waiting,
      Transaction transaction,
      Judge judge,
      BestFit bestFit,
      Invalidations invalidations) {
    this.group = group;
    this.selection = selection;
    this.rules = rules;
    this.waiting = waiting;
    this.transaction = transaction;
    this.judge = judge;
    this.bestFit = bestFit;
    this.invalidations = invalidations;
  }

  /** Replaces the selection, and all that waits, with saved answers. */
  void restore(SavedAnswers saved) {
    waiting.absent.clear(transaction);
    waiting.held.clear(transaction);
    for (Choice choice : selection.all()) {
      transaction.deselect(choice.option);
    }
    List<Choice> due = new ArrayList<>();
    List<Choice> held = new ArrayList<>();
    for (SavedAnswers.Answer each : saved.answers) {
      Absent answer = new Absent(each.key, each.text, selection.tick(), Choice.RESTORED - each.age);
      Section section = group.findSection(each.section);
      Option option = section == null ? null : section.findOption(each.key);
      if (option != null) {
        (each.held ? held : due).add(give(answer, option));
      } else {
        waiting.absent.put(each.section, each.key, answer, transaction);
      }
    }
    invalidations.markRestored();
    reinstate(due);
    reinstate(held); // Afterwards, so that what stood together before does so again.
    bestFit.trim(rules.all());
  }

  /** Applies the answers that were waiting for new options. */
  void onArrival(List<Option> options) {
    List<Choice> due = new ArrayList<>();
    Set<Section> around = new LinkedHashSet<>();
    for (Option option : options) {
      around.add(option.section); // A held answer may need the option, even with no answer for it.
      Absent answer = waiting.absent.get(option.section.name, option.key);
      if (answer != null && option.isPresent()) {
        waiting.absent.put(option.section.name, option.key, null, transaction);
        due.add(give(answer, option));
      }
    }
    if (due.isEmpty()) {
      retryAround(around);
      return;
    }
    int mark = transaction.mark();
    invalidations.markRestored();
    reinstate(due);
    around.addAll(transaction.since(mark).sections());
    retryAround(around);
    around.addAll(transaction.since(mark).sections());
    List<Choice> refused = heldIn(neighboursOf(around));
    if (!refused.isEmpty()) {
      mark = transaction.mark();
      startOverAround(refused);
      retryAround(transaction.since(mark).sections());
    }
  }

  /** Gives the held answers of some sections another try, and then those that this may unblock. */
  void retry(Collection<String> sections) {
    while (!waiting.held.isEmpty()) {
      int mark = transaction.mark();
      reinstate(heldIn(sections));
      Collection<Section> changed = transaction.since(mark).sections();
      if (changed.isEmpty()) {
        return;
      }
      invalidations.markRestored();
      sections = neighboursOf(changed);
    }
  }

  /**
   * Keeps the answer of an option that a list is about to remove, if it is held, or was restored
   * onto an option that a rule had only named. Returns whether it did.
   */
  boolean awaitAgain(Option option) {
    Choice choice = option.choice;
    if (choice == null) {
      choice = waiting.held.get(option.section.name, option.key);
    } else if (!choice.isRestored() || option.getItem() != null) {
      return false;
    }
    if (choice != null) {
      waiting.held.put(option.section.name, option.key, null, transaction);
      waiting.absent.put(option.section.name, option.key, Absent.of(choice), transaction);
    }
    return choice != null;
  }

  /** Holds restored answers that were pushed out while the form is still being put together. */
  void hold(List<Choice> displaced) {
    for (Choice choice : displaced) {
      if (choice.isRestored() && choice.option.isPresent()) {
        waiting.held.put(choice.option.section.name, choice.option.key, choice, transaction);
      }
    }
  }

  /** Drops what new answers, from a user or from code, have made out of date. */
  void onEdit(Set<Section> edited, Set<Section> closed) {
    for (Section section : edited) {
      Option latest = section.getLatestSelected();
      if (section.getMode().isSingle() || (latest != null && latest.isStandalone())) {
        waiting.absent.clear(section.name, transaction);
      }
      waiting.held.clear(section.name, transaction);
    }
    onClosed(closed);
    forgetDownstreamOf(edited);
    if (waiting.absent.isEmpty() && !anyAwaitsOutsideData()) {
      waiting.held.clear(transaction);
    }
    retryAround(edited);
  }

  /** Empties follow-ups that have closed, unless an answer that is still to come may open them. */
  void onClosed(Set<Section> closed) {
    for (Section section : closed) {
      if (!awaitsInput(section.name)) {
        waiting.forget(section.name, transaction);
      }
    }
  }

  /** Forgets the answers that were waiting on something which can no longer come. */
  private void forgetDownstreamOf(Set<Section> edited) {
    Queue<Section> queue = new ArrayDeque<>(edited);
    while (!queue.isEmpty()) {
      String source = queue.remove().name;
      for (RuleEntry rule : rules.readersOf(source)) {
        for (String name : requireNonNull(rule.governed)) {
          Section section = group.findSection(name);
          int mark = transaction.mark();
          if (section != null && waiting.hasAnyIn(name) && !awaitsInput(name)) {
            waiting.held.clear(name, transaction);
            if (!section.isApplicable()) {
              waiting.absent.clear(name, transaction);
            }
          }
          if (transaction.mark() > mark) {
            queue.add(section);
          }
        }
      }
    }
  }

  /** Whether an answer is held under a condition that reads the app's data, which may be late. */
  private boolean anyAwaitsOutsideData() {
    for (RuleEntry rule : rules.readersOfAll()) {
      if (rule.governed != null && !Collections.disjoint(rule.governed, waiting.held.sections())) {
        return true;
      }
    }
    return false;
  }

  /** Whether another section that bears on this one has answers still to come. */
  private boolean awaitsInput(String section) {
    for (RuleEntry rule : rules.readersOf(section)) {
      for (String other :
          requireNonNull(rule.governed).contains(section)
              ? rule.sections
              : Collections.<String>emptySet()) {
        if (!other.equals(section) && waiting.hasAnyIn(other)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A late answer may have been refused only because weaker ones came first, or because it needs
   * one that is held. So they all go in again, as if they had arrived together.
   */
  private void startOverAround(List<Choice> refused) {
    Collection<Section> homes = Choice.sectionsOf(refused);
    Set<String> around = neighboursOf(homes);
    Set<Choice> all = new LinkedHashSet<>(refused);
    all.addAll(heldIn(around));
    boolean anyApplies = false;
    int priority = Choice.DEFAULT;
    for (Choice choice : refused) {
      anyApplies |= choice.option.section.isApplicable();
      priority = Math.max(priority, choice.priority);
    }
    if (!anyApplies && all.size() == refused.size()) {
      return;
    }
    int mark = transaction.mark();
    for (Choice rival :
        rules.readersOfAll().isEmpty()
            ? Selection.in(group.findSections(around))
            : selection.all()) {
      if (rival.priority <= priority) {
        all.add(rival);
        transaction.deselect(rival.option);
      }
    }
    if (all.size() > refused.size()) {
      reinstate(new ArrayList<>(all));
      bestFit.trim(judge.readersOf(transaction.since(mark).sections()));
      for (Choice lost : transaction.since(mark).removed) {
        if (lost.priority > priority) {
          transaction.rollBackTo(mark);
          return;
        }
      }
      hold(transaction.since(mark).removed);
    }
  }

  void retryAround(Collection<Section> sections) {
    if (!waiting.held.isEmpty() && !sections.isEmpty()) {
      retry(neighboursOf(sections));
    }
  }

  /** Selects what it can of some choices. It holds the others, and returns them. */
  private List<Choice> reinstate(List<Choice> choices) {
    int mark = transaction.mark();
    bestFit.reinstate(choices);
    Difference effect = transaction.since(mark);
    List<Choice> refused = new ArrayList<>();
    for (Choice choice : choices) {
      if (!choice.option.isSelected()) {
        refused.add(choice);
      }
    }
    for (int i = 0; i < effect.added.size() && !waiting.held.isEmpty(); i++) {
      Option option = effect.added.get(i).option;
      Choice held = waiting.held.get(option.section.name, option.key);
      if (held != null) {
        transaction.moveTo(held); // A rule may have selected it, as the newest choice.
        waiting.held.put(option.section.name, option.key, null, transaction);
      }
    }
    hold(refused);
    hold(effect.removed);
    return refused;
  }

  private Choice give(Absent answer, Option option) {
    option.setText(answer.text, transaction, invalidations);
    if (option.isSelected()) {
      transaction.deselect(option); // It goes back in at its saved place.
    }
    return new Choice(option, answer.order, answer.priority);
  }

  /** Returns the sections whose answers may fit differently when these have changed. */
  private Set<String> neighboursOf(Collection<Section> sections) {
    Set<String> neighbours = new LinkedHashSet<>();
    if (!rules.readersOfAll().isEmpty()) {
      neighbours.addAll(waiting.held.sections());
    }
    for (Section section : sections) {
      neighbours.add(section.name);
      neighbours.addAll(rules.neighboursOf(section.name));
    }
    return neighbours;
  }

  private List<Choice> heldIn(Collection<String> sections) {
    List<Choice> held = new ArrayList<>();
    for (String section : sections) {
      held.addAll(waiting.held.in(section));
    }
    return held;
  }
}
