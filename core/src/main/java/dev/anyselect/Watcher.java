package dev.anyselect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Receives callbacks when an option, a section or a group changes, on behalf of a view that shows
 * it. You need one only to write a view that does not extend {@code Selector}. A watcher has one
 * target at a time, so each call to {@code watch} replaces the previous target.
 *
 * <p>The group has only a weak reference to a watcher, so it cannot leak a view. Keep the watcher
 * in a field of that view.
 */
public abstract class Watcher {
  private @Nullable WatcherLink link;
  private boolean onScreen;

  /** Creates a watcher that watches nothing yet. */
  protected Watcher() {}

  /** Watches one option. */
  public final void watch(Option option) {
    moveTo(option.section.group, option);
  }

  /**
   * Watches a section as a whole.
   *
   * <p>Use this in a view that shows an option's {@linkplain Option#getRank rank}, which changes
   * when a different option is deselected. Redraw the view in {@link #onRepaint}.
   */
  public final void watch(Section section) {
    moveTo(section.group, section);
  }

  /** Watches the subset's section, or its group if it spans sections. */
  public final void watch(Subset subset) {
    moveTo(subset.getGroup(), subset.extent());
  }

  /** Watches everything in a group. */
  public final void watch(SelectorGroup group) {
    moveTo(group, group);
  }

  /** Stops all callbacks until the next call to {@code watch}. */
  public final void stopWatching() {
    if (link != null) {
      link.owner.remove(link);
      link = null;
    }
  }

  /**
   * Sets whether the view is attached to a window. While any watcher is on screen, the group can be
   * changed only from the thread that called this.
   */
  public final void setOnScreen(boolean onScreen) {
    this.onScreen = onScreen;
    if (link != null) {
      link.owner.threadCheck.setOnScreen(link, onScreen);
    }
  }

  /**
   * Called when the target's state may have changed, before any listener. Update the view here.
   *
   * @param restored whether saved answers were applied, which should not be animated
   */
  protected void onRepaint(boolean restored) {}

  /** Called, in commit order, for each change that selected or deselected the watched option. */
  protected void onSelectionChange(boolean selected, Change change) {}

  /** Called, in commit order, for each change in the watched section or group. */
  protected void onGroupChange(Change change) {}

  /** Called when a request for the target, or for anything in it, is refused. */
  protected void onRefusal(Refusal refusal) {}

  /**
   * Called on a group's watchers before a user's change is dispatched or proposed.
   *
   * @param option the option that the user chose, or null for a {@link Subset}
   */
  protected void onUserRequest(@Nullable Option option, Change change) {}

  /** Called on a group's watchers each time that errors are set, even if they are the same. */
  protected void onErrors(List<Section> sections) {}

  private void moveTo(SelectorGroup group, Object target) {
    if (link == null || !link.target.equals(target)) {
      stopWatching();
      link = group.watchers.add(this, target);
      group.repainter.onWatching(link, /* inDraft= */ group.requests.isOpen());
      setOnScreen(onScreen);
    }
  }
}
