package dev.anyselect;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the sections' modes for one request. Only clearing and removal bypass them. */
final class ModeRunner {
  private final Transaction transaction;
  private final Draft draft;

  /** The sections whose modes are running. A mode's edits to these are applied directly. */
  private final List<Section> running = new ArrayList<>(1);

  private boolean fromUser;
  private @Nullable Reason refusal;

  ModeRunner(SelectorGroup group, Transaction transaction, Invalidations invalidations) {
    this.transaction = transaction;
    draft = new Draft(group, new Editor(invalidations));
  }

  boolean isRunning() {
    return !running.isEmpty();
  }

  /** Passes an edit to the option's mode. If that refuses, rolls back and returns the reason. */
  @Nullable Reason apply(Option option, boolean selected, boolean fromUser) {
    int mark = transaction.mark();
    this.fromUser = fromUser;
    refusal = null;
    runMode(option, selected);
    if (refusal != null) {
      transaction.rollBackTo(mark);
    }
    return refusal;
  }

  /** Replays a section's selection under a new mode. Options that stay keep their order. */
  void replay(Section section) {
    int mark = transaction.mark();
    List<Answer> before = section.answers.toList();
    transaction.clear(section);
    for (Answer answer : before) {
      if (!answer.option.isSelected()) {
        apply(answer.option, true, /* fromUser= */ false);
      }
    }
    Difference outcome = transaction.since(mark);
    transaction.rollBackTo(mark);
    for (Answer answer : outcome.removed) {
      transaction.deselect(answer.option);
    }
    for (Answer answer : outcome.added) {
      transaction.select(answer.option);
    }
  }

  private void runMode(Option option, boolean selected) {
    Section section = option.section;
    running.add(section);
    try {
      section.getMode().apply(draft, option, selected);
    } finally {
      running.remove(running.size() - 1);
    }
    if (section.answers.size() > 1 && section.getMode().isSingle()) {
      throw new IllegalStateException(
          "The mode of section '"
              + section
              + "' says it is single, but selected several options."
              + " Call draft.clear(section) before draft.select(option).");
    }
  }

  /** Applies what a mode does to its draft. An edit in another section goes to that one's mode. */
  private final class Editor implements Draft.Editor {
    private final Invalidations invalidations;

    Editor(Invalidations invalidations) {
      this.invalidations = invalidations;
    }

    @Override
    public boolean isRunning() {
      return ModeRunner.this.isRunning();
    }

    @Override
    public boolean isFromUser() {
      return fromUser;
    }

    @Override
    public Difference difference() {
      return transaction.since(0);
    }

    @Override
    public boolean isRequested(Option option) {
      return false;
    }

    @Override
    public void edit(Option option, boolean selected) {
      if (option.isSelected() == selected) {
        return;
      } else if (selected && !option.isPresent()) {
        refuse(new Reason.Unavailable());
      } else if (!running.contains(option.section)) {
        runMode(option, selected);
      } else if (selected) {
        transaction.select(option);
      } else {
        transaction.deselect(option);
      }
    }

    @Override
    public void clear(Section section) {
      transaction.clear(section);
    }

    @Override
    public void offerToDrop(Option option) {
      throw new IllegalStateException("offerToDrop is for rules. A mode calls draft.deselect.");
    }

    @Override
    public void refuse(Reason reason) {
      refusal = refusal != null ? refusal : reason;
    }

    @Override
    public void refreshAvailability() {
      invalidations.availability(null);
    }
  }
}
