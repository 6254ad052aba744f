package dev.anyselect;

import java.util.List;

/**
 * One round of {@link Watcher#onRepaint} calls. It skips watchers that a nested round has updated.
 */
final class RepaintPass {
  private final Watchers watchers;
  private final int id;
  private final boolean restored;
  private final Failures failures;

  RepaintPass(Watchers watchers, int id, boolean restored, Failures failures) {
    this.watchers = watchers;
    this.id = id;
    this.restored = restored;
    this.failures = failures;
  }

  static boolean isAvailable(Object target) {
    return !(target instanceof Option option) || option.isAvailable();
  }

  void paintAll(List<?> targets) {
    for (int i = 0; i < targets.size(); i++) {
      paint(targets.get(i));
    }
  }

  void paint(Object target) {
    for (WatcherLink link : watchers.linksOf(target)) {
      paint(link, /* always= */ true);
    }
  }

  /** Unless {@code always}, calls the watcher only if its option's availability has changed. */
  void paint(WatcherLink link, boolean always) {
    Watcher watcher = link.live && link.paintedIn < id ? link.get() : null;
    try {
      boolean available = watcher != null && isAvailable(link.target);
      if (watcher != null && (always || available != link.available)) {
        link.paintedIn = id;
        link.available = available;
        watcher.onRepaint(restored);
      }
    } catch (Throwable e) {
      failures.add(e);
    }
  }

  boolean paintIfAvailabilityDiffers(Option option) {
    boolean differs = false;
    for (WatcherLink link : watchers.linksOf(option)) {
      boolean before = link.available;
      paint(link, /* always= */ false);
      differs |= link.available != before;
    }
    return differs;
  }
}
