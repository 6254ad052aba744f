package dev.anyselect;

/**
 * The link from an option or a group to something that shows it. The library's views use one each;
 * an app needs one only to write a view that is not a {@code Selector}.
 *
 * <p>The group holds a watcher weakly, so it never keeps a view alive. Keep the watcher in a field
 * of that view.
 */
public abstract class Watcher {
  private final Watchers.Link link = new Watchers.Link(this);

  /** Creates a watcher that watches nothing yet. */
  protected Watcher() {}

  /** Watches one option, in place of whatever was watched before. */
  public final void watch(Option option) {
    link.moveTo(option.section.group.watchers, option);
  }

  /** Watches everything in a group, in place of whatever was watched before. */
  public final void watch(SelectorGroup group) {
    link.moveTo(group.watchers, null);
  }

  /** Watches nothing. */
  public final void stopWatching() {
    link.moveTo(null, null);
  }

  /**
   * Says whether the view is attached to a window. While any watcher's is, the group can be changed
   * only from the thread that called this.
   */
  public final void setOnScreen(boolean onScreen) {
    link.setOnScreen(onScreen);
  }

  /**
   * Called when anything that is watched may look different, before any listener hears of it.
   *
   * @param restored whether saved answers were applied, which should not be animated
   */
  protected void onRepaint(boolean restored) {}

  /** Called, in commit order, for each change that selected or deselected the watched option. */
  protected void onSelectionChange(boolean selected, Change change) {}

  /** Called, in commit order, for each change in the watched group. */
  protected void onGroupChange(Change change) {}

  /** Called when a request for the watched option, or any in the watched group, is refused. */
  protected void onRefusal(Refusal refusal) {}
}
