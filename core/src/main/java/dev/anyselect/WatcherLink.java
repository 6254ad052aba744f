package dev.anyselect;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** One watcher's registration with a group. */
final class WatcherLink extends WeakReference<Watcher> {
  final Watchers owner;

  /** An option, a section or the group. */
  final Object target;

  /** The dispatch in progress when the watcher was registered, which it must not receive. */
  final int firstDispatch;

  /** Only {@link Watchers} writes it. */
  boolean live = true;

  /** Only {@link ThreadCheck} writes it. */
  boolean onScreen;

  // The last RepaintPass that painted it, and the option's availability at the time.
  int paintedIn;

  boolean available = true;

  WatcherLink(
      Watcher watcher,
      ReferenceQueue<Watcher> collected,
      Watchers owner,
      Object target,
      int firstDispatch) {
    super(watcher, collected);
    this.owner = owner;
    this.target = target;
    this.firstDispatch = firstDispatch;
  }
}
