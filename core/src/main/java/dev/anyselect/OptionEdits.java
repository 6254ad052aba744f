package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Creates and removes options, and edits their typed text, as part of one request. */
final class OptionEdits {
  private final SelectorGroup group;
  private final Transaction transaction;
  private final Invalidations invalidations;
  private final StructuralChanges structure;

  OptionEdits(
      SelectorGroup group,
      Transaction transaction,
      Invalidations invalidations,
      StructuralChanges structure) {
    this.group = group;
    this.transaction = transaction;
    this.invalidations = invalidations;
    this.structure = structure;
  }

  /** Lists an option that the app has asked for by key. A new one stays even after a rollback. */
  void add(Option option) {
    if (cancelRemoval(option.section, option.key) == null) {
      option.section.options.add(option);
      onAdded(option);
    }
  }

  /** Handles a new option of {@link #add}. A request that follows a rollback calls this again. */
  void onAdded(Option option) {
    structure.addedOptions.add(option);
    invalidations.option(option);
    onArrived(option);
  }

  /** Lists the option with this key. If that creates it, a rollback removes it again. */
  Option findOrCreate(Section section, String key) {
    Option known = cancelRemoval(section, key);
    if (known != null) {
      return known;
    }
    Option option = new Option(section, key);
    section.options.add(option);
    transaction.onRollback(() -> evict(option));
    onArrived(option);
    return option;
  }

  /** Gives an answer an option outside the list, if its section keeps missing answers. */
  void createMissing(Section section, String key) {
    if (section.isKeepMissingAnswers() && section.findOption(key) == null) {
      section.options.setMissing(findOrCreate(section, key), true, transaction);
      section.selectAll.invalidate();
    }
  }

  /** Does {@link #createMissing} for each of the section's pending answers. */
  void createMissingForPending(Section section) {
    for (Entry entry : group.pending.in(section.name)) {
      if (!entry.isDefault()) {
        createMissing(section, entry.key);
      }
    }
  }

  /**
   * Handles an option that a new list lacks. It is removed with its answer, even a hidden one,
   * unless the section keeps missing answers.
   */
  void unlist(Option option) {
    Section section = option.section;
    Entry entry = group.pending.get(section.name, option.key);
    Answer answer = option.answer;
    if (section.isKeepMissingAnswers() && (answer != null || entry != null)) {
      section.options.setMissing(option, true, transaction);
      return;
    }
    // An option with no item was created by key, as for a rule. Its restored answer waits for one.
    boolean awaitsItem = option.getItem() == null;
    if (answer != null && answer.isRestored() && awaitsItem) {
      group.pending.put(Entry.of(answer, answer.priority), transaction);
      structure.onSetup();
    } else if (entry != null
        && section.hidesAnswers()
        && !(Answer.isRestored(entry.priority) && awaitsItem)) {
      group.pending.remove(section.name, option.key, transaction);
    }
    remove(option);
  }

  /** Deselects an option now, and takes it out of its section if the request commits. */
  void remove(Option option) {
    option.section.options.setLeaving(option, true, transaction);
    structure.onLeaving(option);
    if (option.isSelected()) {
      transaction.deselect(option);
    }
    transaction.onCommit(
        () -> {
          if (option.presence == OptionList.Presence.LEAVING) {
            evict(option);
          }
        });
  }

  void setText(Option option, String text) {
    if (text.equals(option.getTypedText())) {
      return;
    }
    group.dispatcher.checkSettling();
    group.notices.onTextChanged(option, transaction);
    transaction.put(option.section.options.texts, option, text.isEmpty() ? null : text);
    invalidations.option(option);
    if (option.isSelected()) {
      structure.onTextChanged(option.section);
    }
  }

  void clearTexts(Section section) {
    for (Option option : new ArrayList<>(section.options.texts.keySet())) {
      setText(option, "");
    }
  }

  /** Finds an option, and puts it back in the list if it is missing or about to be removed. */
  private @Nullable Option cancelRemoval(Section section, String key) {
    Option option = section.options.get(key);
    if (option != null && !option.isPresent()) {
      section.options.setLeaving(option, false, transaction);
      onArrived(option);
    }
    if (option != null && option.missing) {
      section.options.setMissing(option, false, transaction);
      invalidations.option(option);
    }
    return option;
  }

  private void onArrived(Option option) {
    Entry entry = group.pending.get(option.section.name, option.key);
    if (entry != null && !entry.isDefault()) {
      setText(option, entry.text);
      structure.onAwaitedOption(option);
    }
    structure.onArrived(option);
  }

  private void evict(Option option) {
    option.section.options.remove(option);
    group.data.onRemoved(option);
  }
}
