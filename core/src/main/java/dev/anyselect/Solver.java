package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs modes and rules over the {@link Journal} until the draft holds still or is refused. */
final class Solver {
  private static final Comparator<Option> IN_OPTION_ORDER =
      (a, b) ->
          a.section == b.section
              ? Integer.compare(a.position, b.position)
              : Integer.compare(a.section.index, b.section.index);

  private final SelectorGroup group;
  private final Journal journal;
  private final Draft draft;
  private final List<Option> requested = new ArrayList<>();

  boolean fromUser;
  boolean availabilityChanged;

  /** A refusal that no further amendment can lift: a mode's, or a conflict. */
  @Nullable Reason failure;

  /** The mark from which the draft reports what was added and removed. */
  int start;

  /** Whether options are going back to their old places in the choice order. */
  boolean reinstating;

  /** The first refusal by a rule in this round. */
  private @Nullable Reason objection;

  /** The option to drop if this round amends nothing else. */
  private @Nullable Option spare;

  private boolean inRule;
  private int modeDepth;

  Solver(SelectorGroup group, Journal journal) {
    this.group = group;
    this.journal = journal;
    this.draft = new Draft(group, this);
  }

  boolean isInAppCode() {
    return inRule || modeDepth > 0;
  }

  List<Option> added() {
    return journal.addedSince(start);
  }

  List<Option> removed() {
    return journal.removedSince(start);
  }

  /** Hands a request to the option's mode. */
  void ask(Option option, boolean selected) {
    Section section = option.section;
    ChoiceMode mode = section.mode;
    section.inMode = true;
    modeDepth++;
    try {
      mode.apply(draft, option, selected);
    } finally {
      section.inMode = false;
      modeDepth--;
    }
    if (section.chosen.size() > 1 && mode.isSingle()) {
      throw new IllegalStateException(
          "The mode of section '"
              + section
              + "' says it is single, but selected several options."
              + " Call draft.clear(section) before draft.select(option).");
    }
  }

  /** Makes an edit for a mode or a rule. */
  void edit(Option option, boolean selected) {
    if (option.selected == selected) {
      if (selected && inRule && modeDepth == 0) {
        markRequested(option);
      }
    } else if (selected && (option.removed || option.leaving)) {
      fail(new Reason.Unavailable());
    } else if (modeDepth == 0) {
      amend(option, selected);
    } else if (!option.section.inMode) {
      ask(option, selected);
    } else if (selected) {
      journal.select(option, option.place > 0 ? option.place : journal.tick());
    } else {
      journal.deselect(option);
    }
  }

  void clear(Section section) {
    int mark = journal.size();
    // The list stays as it is until its last option goes.
    List<Option> selected = section.chosen.all();
    journal.reserve(selected.size());
    for (int i = 0; i < selected.size(); i++) {
      journal.deselect(selected.get(i));
    }
    if (inRule && modeDepth == 0 && !keepsRequested(mark)) {
      conflict(mark);
    }
  }

  void refuse(Reason reason) {
    if (modeDepth > 0) {
      fail(reason);
    } else if (objection == null) {
      objection = reason;
    }
  }

  void fail(Reason reason) {
    if (failure == null) {
      failure = reason;
    }
  }

  void offerToDrop(Option option) {
    if (!inRule || modeDepth > 0) {
      throw new IllegalStateException("offerToDrop is for rules. A mode calls draft.deselect.");
    }
    // Of two limits, the narrower offers the newer option, and meeting it may meet the wider one.
    if (option.selected && (spare == null || option.stamp > spare.stamp)) {
      spare = option;
    }
  }

  /** Lets the rules amend the edits since a mark, and returns an objection without acting on it. */
  @Nullable Reason amendSince(int mark) {
    int outerStart = start;
    Reason outerFailure = failure;
    start = mark;
    try {
      return settle();
    } finally {
      start = outerStart;
      failure = outerFailure;
    }
  }

  /** Runs the rules over the edits since {@link #start}, and returns why they are refused. */
  @Nullable Reason settle() {
    if (group.rules.isEmpty()) {
      return failure;
    }
    int firstAmendment = journal.size();
    long began = journal.tick();
    markSelectedSince(start);
    inRule = true;
    try {
      // This ends: a rule deselects an option at most once, since selecting makes it requested.
      while (runRound()) {}
      if (failure == null && broughtBack(firstAmendment, began)) {
        // Some rule may have acted on the gap before another filled it. Fill it first this time.
        journal.rollBackTo(firstAmendment);
        for (Option option : new ArrayList<>(requested)) {
          edit(option, true);
        }
        while (runRound()) {}
      }
      orderAmendments(firstAmendment);
      return failure != null ? failure : objection;
    } finally {
      inRule = false;
      objection = null;
      spare = null;
      for (int i = 0; i < requested.size(); i++) {
        requested.get(i).requested = false;
      }
      requested.clear();
    }
  }

  /** Whether a rule has selected again an option that the request itself deselected. */
  private boolean broughtBack(int firstAmendment, long began) {
    for (int i = start; i < firstAmendment && journal.size() > firstAmendment; i++) {
      Option option = journal.optionAt(i);
      if (option.selected && option.stamp > began) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the round amended anything. */
  private boolean runRound() {
    int edits = journal.size();
    int requests = requested.size();
    objection = null;
    spare = null;
    List<Rule> rules = group.rules;
    for (int i = 0; i < rules.size(); i++) {
      rules.get(i).apply(draft);
    }
    if (journal.size() == edits && requested.size() == requests && spare != null) {
      amend(spare, false);
    }
    return journal.size() > edits || requested.size() > requests;
  }

  /** Passes a rule's edit through the mode, and takes it back unless it came out as asked. */
  private void amend(Option option, boolean selected) {
    int mark = journal.size();
    boolean user = fromUser;
    fromUser = false;
    try {
      ask(option, selected);
    } finally {
      fromUser = user;
    }
    if (option.selected == selected && keepsRequested(mark)) {
      markSelectedSince(mark);
    } else {
      conflict(mark);
    }
  }

  private void conflict(int mark) {
    journal.rollBackTo(mark);
    fail(new Reason.Conflict());
  }

  private boolean keepsRequested(int mark) {
    for (int i = mark; i < journal.size(); i++) {
      Option option = journal.optionAt(i);
      if (option.requested && !option.selected) {
        return false;
      }
    }
    return true;
  }

  private void markSelectedSince(int mark) {
    for (int i = mark; i < journal.size(); i++) {
      markRequested(journal.optionAt(i));
    }
  }

  private void markRequested(Option option) {
    if (option.selected && !option.requested) {
      option.requested = true;
      requested.add(option);
    }
  }

  /** Puts what rules selected in option order, so that the order of the rules leaves no trace. */
  private void orderAmendments(int mark) {
    if (journal.size() - mark < 2 || reinstating) {
      return;
    }
    List<Option> amendments = new ArrayList<>(journal.addedSince(mark));
    Collections.sort(amendments, IN_OPTION_ORDER);
    for (Option option : amendments) {
      journal.deselect(option);
      journal.select(option, journal.tick());
    }
  }
}
