package dev.anyselect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The link from an option, a section or a group to something that shows it. The library's views use
 * one each; an app needs one only to write a view that is not a {@code Selector}.
 *
 * <p>The group holds a watcher weakly, so it never keeps a view alive. Keep the watcher in a field
 * of that view.
 */
public abstract class Watcher {
  private @Nullable WatcherLink link;
  private boolean onScreen;

  /** Creates a watcher that watches nothing yet. */
  protected Watcher() {}

  /** Watches one option, in place of whatever was watched before. */
  public final void watch(Option option) {
    moveTo(option.section.group, option);
  }

  /** Watches a section as a whole, in place of whatever was watched before. */
  public final void watch(Section section) {
    moveTo(section.group, section);
  }

  /** Watches as much as a subset's state depends on, in place of whatever was watched before. */
  public final void watch(Subset subset) {
    moveTo(subset.getGroup(), subset.extent());
  }

  /** Watches everything in a group, in place of whatever was watched before. */
  public final void watch(SelectorGroup group) {
    moveTo(group, group);
  }

  /** Watches nothing. */
  public final void stopWatching() {
    if (link != null) {
      link.owner.remove(link);
      link = null;
    }
  }

  /**
   * Says whether the view is attached to a window. While any watcher's is, the group can be changed
   * only from the thread that called this.
   */
  public final void setOnScreen(boolean onScreen) {
    this.onScreen = onScreen;
    if (link != null) {
      link.owner.setOnScreen(link, onScreen);
    }
  }

  /**
   * Called when anything that is watched may look different, before any listener hears of it.
   *
   * @param restored whether saved answers were applied, which should not be animated
   */
  protected void onRepaint(boolean restored) {}

  /** Called, in commit order, for each change that selected or deselected the watched option. */
  protected void onSelectionChange(boolean selected, Change change) {}

  /** Called, in commit order, for each change in the watched section or group. */
  protected void onGroupChange(Change change) {}

  /** Called when a request for what is watched, or for anything in it, is refused. */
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
      link = group.watchers.add(this, target, /* inDraft= */ group.requests.isOpen());
      setOnScreen(onScreen);
    }
  }
}
