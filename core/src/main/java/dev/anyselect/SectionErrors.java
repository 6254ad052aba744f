package dev.anyselect;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The error that each section shows. An error is cleared when its cause has gone. */
final class SectionErrors {
  private final Notices notices;
  private final Map<Section, ShownError> errors = new HashMap<>();

  SectionErrors(Notices notices) {
    this.notices = notices;
  }

  @Nullable CharSequence get(Section section) {
    ShownError error = errors.get(section);
    return error == null ? null : error.message;
  }

  void set(
      Section section,
      @Nullable CharSequence message,
      Transaction transaction,
      Invalidations invalidations) {
    ShownError error = message == null ? null : new ShownError(message, section.getProblem());
    transaction.put(errors, section, error);
    invalidations.wholeSection(section);
    notices.onError(section, /* shown= */ message != null && message.length() > 0, transaction);
  }

  /** An error lasts as long as its problem or, if there was none, until the section changes. */
  void clearIfOutdated(
      Section section, boolean changed, Transaction transaction, Invalidations invalidations) {
    ShownError error = errors.get(section);
    if (error == null) {
      return;
    }
    if (error.problem == null ? changed : !section.status.hasProblem(error.problem)) {
      set(section, null, transaction, invalidations);
    }
  }

  void forget(Section section) {
    errors.remove(section);
  }

  /** An error, and the problem that the section had when it was set. */
  private static final class ShownError {
    final CharSequence message;
    final @Nullable Reason problem;

    ShownError(CharSequence message, @Nullable Reason problem) {
      this.message = message;
      this.problem = problem;
    }
  }
}
