package dev.anyselect;

/** What a request did, as far as pending answers are concerned. */
enum RequestKind {
  /** It only selected, deselected or cleared, as a tap does. */
  EDIT,

  /** It was a batch that edited answers, and also added options or changed rules. */
  EDIT_WITH_SETUP,

  /** It assigned keys with {@link Section#setSelectedKeys}. */
  ASSIGNMENT,

  /** It restored saved state. */
  RESTORE,

  /**
   * It added a rule or a default, or set a mode, which an app may do before or after it restores.
   */
  SETUP,

  /** It ran {@link SelectorGroup#recheck}. */
  RECHECK,

  /** It did anything else, such as add or remove options. */
  UPDATE;

  boolean changesAnswers() {
    return this == EDIT || this == EDIT_WITH_SETUP || this == ASSIGNMENT;
  }

  /** Whether an answer that it deselects may be allowed again once the whole form is set up. */
  boolean mayBeStillLoading() {
    return this == RESTORE || this == SETUP;
  }
}
