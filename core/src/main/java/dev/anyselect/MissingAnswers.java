package dev.anyselect;

import dev.anyselect.PendingAnswers.Entry;

/**
 * Implements {@link Section#setKeepMissingAnswers}. An answer whose item is not in the list has a
 * real option that is left out of the section's order. So modes, rules and saved state treat it as
 * any other answer, and lists never see it.
 */
final class MissingAnswers {
  private MissingAnswers() {}

  /** Whether an option that a new list lacks should stay, as a missing one. */
  static boolean shouldKeep(Option option) {
    Section section = option.section;
    return section.isKeepMissingAnswers()
        && (option.isSelected() || section.group.pending.get(section.name, option.key) != null);
  }

  /** Creates a missing option for an answer, if the section keeps them and has none by that key. */
  static void createOption(Section section, String key, Request request) {
    if (section.isKeepMissingAnswers() && section.findOption(key) == null) {
      section.options.setMissing(section.obtain(key, request), true, request.transaction);
      section.resetCounter();
    }
  }

  /** Creates the options of the answers that were pending before the section kept missing ones. */
  static void createOptionsForPending(Section section, Request request) {
    for (Entry entry : section.group.pending.in(section.name)) {
      if (!entry.isDefault()) {
        createOption(section, entry.key, request);
      }
    }
  }
}
