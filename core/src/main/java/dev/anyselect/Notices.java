package dev.anyselect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The events other than a {@link Change} that a request has caused. They are recorded when it
 * commits, and {@link Dispatcher} then takes them.
 */
final class Notices {
  private final Set<Section> errors = new LinkedHashSet<>();
  private final Set<Section> removedSections = new LinkedHashSet<>();
  private final Set<Option> texts = new LinkedHashSet<>();

  void onError(Section section, boolean shown, Transaction transaction) {
    transaction.onCommit(shown ? () -> errors.add(section) : () -> errors.remove(section));
  }

  void onRemoved(Section section, Transaction transaction) {
    transaction.onCommit(() -> removedSections.add(section));
  }

  void onTextChanged(Option option, Transaction transaction) {
    transaction.onCommit(() -> texts.add(option));
  }

  List<Option> takeTexts() {
    return take(texts);
  }

  List<Section> takeErrors() {
    return take(errors);
  }

  List<Section> takeRemovedSections() {
    return take(removedSections);
  }

  private static <T> List<T> take(Set<T> recorded) {
    if (recorded.isEmpty()) {
      return Collections.emptyList();
    }
    List<T> taken = new ArrayList<>(recorded);
    recorded.clear();
    return Collections.unmodifiableList(taken);
  }
}
