package dev.anyselect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which watchers need {@link Watcher#onRepaint} after a commit. */
final class Repainter {
  private final SelectorGroup group;
  private final Watchers watchers;

  /** Watchers that were added during a request, and so may have read uncommitted state. */
  private final List<WatcherLink> sawDraft = new ArrayList<>();

  /** Sections where {@link Option#isAllowed} was called. Any commit may change its result. */
  private final Set<String> tried = new HashSet<>();

  private int passes;

  Repainter(SelectorGroup group, Watchers watchers) {
    this.group = group;
    this.watchers = watchers;
  }

  void onWatching(WatcherLink link, boolean inDraft) {
    link.available = RepaintPass.isAvailable(link.target);
    if (inDraft) {
      sawDraft.add(link);
    }
  }

  void onTried(Section section) {
    if (watchers.watchesOptionsIn(section)) {
      tried.add(section.name);
    }
  }

  /** Repaints each watcher whose target a commit has invalidated, once: options before sections. */
  void repaint(@Nullable Change change, Invalidations invalidations, Failures failures) {
    if (watchers.isEmpty() || (change == null && invalidations.isEmpty() && sawDraft.isEmpty())) {
      return;
    }
    if (!tried.isEmpty()) {
      invalidations.availability(tried);
      tried.clear();
    }
    RepaintPass pass = new RepaintPass(watchers, ++passes, invalidations.restored, failures);
    if (change != null) {
      pass.paintAll(change.getAdded());
      pass.paintAll(change.getRemoved());
    }
    boolean recheckOnly = invalidations.rechecked && change == null;
    boolean anyInvalidated =
        (!invalidations.isEmpty() || !sawDraft.isEmpty())
            && repaintInvalidated(invalidations, pass, recheckOnly);
    if (change != null) {
      pass.paintAll(change.sections());
    }
    if (anyInvalidated || !recheckOnly) {
      pass.paint(group);
    }
  }

  /** Returns whether anything has changed. */
  private boolean repaintInvalidated(
      Invalidations invalidations, RepaintPass pass, boolean recheckOnly) {
    while (!sawDraft.isEmpty()) {
      pass.paint(sawDraft.remove(sawDraft.size() - 1), /* always= */ true);
    }
    if (invalidations.everything) {
      pass.paintAll(watchers.targets());
    }
    List<Section> sections = new ArrayList<>(invalidations.sections);
    for (Option option : invalidations.options) {
      pass.paint(option);
      sections.add(option.section);
    }
    for (Section section : invalidations.wholeSections) {
      pass.paintAll(watchers.optionsWatchedIn(section));
      sections.add(section);
    }
    boolean all = invalidations.allAvailability || invalidations.rechecked;
    for (Section section :
        all ? group.getSections() : group.findSections(invalidations.availability)) {
      // After a mere recheck, watched options tell whether their section has really changed.
      List<Option> watched = watchers.optionsWatchedIn(section);
      boolean named =
          invalidations.allAvailability || invalidations.availability.contains(section.name);
      boolean differs = named && (!recheckOnly || watched.isEmpty());
      for (Option option : watched) {
        differs |= pass.paintIfAvailabilityDiffers(option);
      }
      if (differs) {
        sections.add(section);
      }
    }
    pass.paintAll(sections);
    return !sections.isEmpty() || invalidations.group || invalidations.everything;
  }
}
