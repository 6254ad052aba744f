package dev.anyselect;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** One watcher's registration with a group. Only {@link Watchers} writes its fields. */
final class WatcherLink extends WeakReference<Watcher> {
  final Watchers owner;

  /** An option, a section or the group. */
  final Object target;

  /** The dispatch in progress when the watcher was registered, which it must not receive. */
  final int firstDispatch;

  boolean live = true;
  boolean onScreen;

  /** The round of the last {@link Watcher#onRepaint}, and the option's availability at the time. */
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
