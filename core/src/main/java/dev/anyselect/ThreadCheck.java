package dev.anyselect;

import org.jspecify.annotations.Nullable;

/** Remembers which thread shows a group, so that a change from any other can be reported. */
final class ThreadCheck {
  private int onScreenCount;
  private volatile @Nullable Thread screenThread;

  void setOnScreen(WatcherLink link, boolean onScreen) {
    if (link.live && link.onScreen != onScreen) {
      link.onScreen = onScreen;
      onScreenCount += onScreen ? 1 : -1;
      screenThread = onScreenCount > 0 ? Thread.currentThread() : null;
    }
  }

  /** Returns why this thread may not change the group, or null if it may. */
  @Nullable String objection() {
    Thread screen = screenThread;
    if (screen == null || screen.equals(Thread.currentThread())) {
      return null;
    }
    return "it is on screen, and this is thread '"
        + Thread.currentThread().getName()
        + "'. Post the change to thread '"
        + screen.getName()
        + "'.";
  }
}
