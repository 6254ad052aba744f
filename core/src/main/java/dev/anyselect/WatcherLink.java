package dev.anyselect;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** One watcher's place in a group. Only {@link Watchers} writes it. */
final class WatcherLink extends WeakReference<Watcher> {
  final Watchers owner;

  /** An option, a section or the group. */
  final Object target;

  /** The dispatch that was under way when it began to watch, which it must not receive. */
  final int firstDispatch;

  boolean live = true;
  boolean onScreen;

  /** The round in which it last repainted, and whether its option was available then. */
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
