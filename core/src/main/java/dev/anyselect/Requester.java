package dev.anyselect;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who made a request and what they asked for, which refusals and proposals report. */
final class Requester {
  private boolean isUser;
  private @Nullable Option requestedOption;
  private @Nullable Section firstSection;

  /** The section that all of the user's edits targeted, or null if they span sections. */
  private @Nullable Section userSection;

  /** Returns an action that makes this forget the edits from now on. */
  Runnable checkpoint() {
    boolean wasUser = isUser;
    Option formerOption = requestedOption;
    Section formerFirst = firstSection;
    Section formerUserSection = userSection;
    return () -> {
      isUser = wasUser;
      requestedOption = formerOption;
      firstSection = formerFirst;
      userSection = formerUserSection;
    };
  }

  void onOption(Option option) {
    requestedOption = option;
  }

  /** Called for each edit. The section is null if the edit spans several. */
  void onSection(@Nullable Section section, boolean byUser) {
    firstSection = firstSection != null ? firstSection : section;
    if (byUser) {
      userSection = !isUser || userSection == section ? section : null;
      isUser = true;
    }
  }

  boolean isUser() {
    return isUser;
  }

  /** Returns the option that was last asked for by itself, and not as part of a subset. */
  @Nullable Option requestedOption() {
    return requestedOption;
  }

  /**
   * Returns the sections that the user's edits targeted, as opposed to those that rules changed.
   */
  List<Section> userSections(Change change) {
    if (!isUser) {
      return Collections.emptyList();
    }
    return userSection != null ? Collections.singletonList(userSection) : change.sections();
  }

  Refusal refusalFor(Reason reason, boolean inBatch) {
    return new Refusal(
        inBatch ? null : requestedOption, firstSection, reason.in(firstSection), isUser);
  }
}
