package dev.anyselect;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group's weak hold on its {@link Watcher}s. */
final class Watchers {
  private static final Hook<Boolean> REPAINT = Watcher::onRepaint;

  private final List<Link> all = new ArrayList<>();

  /** The watchers being called. They may rebind or change the selection, so this is a stack. */
  private final List<Link> calling = new ArrayList<>();

  /** The first in the chain of those that watch the whole group. */
  private @Nullable Link groupLinks;

  private int sweepAt = 16;
  private int onScreenCount;
  private volatile @Nullable Thread screenThread;

  /** Returns the thread that shows the group, or null if it is not on screen. */
  @Nullable Thread screenThread() {
    return screenThread;
  }

  /** Repaints the watchers of the group, of one option, and of the options in a change. */
  void repaint(
      @Nullable Option option,
      @Nullable Change change,
      boolean everything,
      boolean restored,
      Failures failures) {
    int from = calling.size();
    if (everything) {
      calling.addAll(all);
    } else {
      gather(option == null ? null : option.links);
      if (change != null) {
        gather(change.getAdded());
        gather(change.getRemoved());
      }
      gather(groupLinks);
    }
    call(from, REPAINT, restored, failures);
  }

  void tell(Change change, Failures failures) {
    int from = calling.size();
    gather(change.getRemoved());
    call(from, (watcher, news) -> watcher.onSelectionChange(false, news), change, failures);
    gather(change.getAdded());
    call(from, (watcher, news) -> watcher.onSelectionChange(true, news), change, failures);
    gather(groupLinks);
    call(from, Watcher::onGroupChange, change, failures);
  }

  void tell(Refusal refusal, Failures failures) {
    int from = calling.size();
    Option option = refusal.getOption();
    gather(option == null ? null : option.links);
    gather(groupLinks);
    call(from, Watcher::onRefusal, refusal, failures);
  }

  private void gather(List<Option> options) {
    for (int i = 0; i < options.size() && !all.isEmpty(); i++) {
      gather(options.get(i).links);
    }
  }

  private void gather(@Nullable Link first) {
    for (Link link = first; link != null; link = link.next) {
      link.moved = false;
      calling.add(link);
    }
  }

  /** Calls the watchers gathered since {@code from}, except any that an earlier one has rebound. */
  private <T> void call(int from, Hook<T> hook, T news, Failures failures) {
    for (int i = from; i < calling.size(); i++) {
      Link link = calling.get(i);
      Watcher watcher = link.get();
      try {
        if (watcher != null && link.owner == this && (!link.moved || hook == REPAINT)) {
          hook.call(watcher, news);
        }
      } catch (Throwable e) {
        failures.add(e);
      }
    }
    while (calling.size() > from) {
      calling.remove(calling.size() - 1);
    }
  }

  private void add(Link link) {
    if (all.size() >= sweepAt) {
      for (int i = all.size() - 1; i >= 0; i--) {
        if (all.get(i).get() == null) {
          all.get(i).moveTo(null, null);
        }
      }
      sweepAt = 2 * all.size() + 16;
    }
    link.index = all.size();
    all.add(link);
    link.next = head(link.option);
    setHead(link.option, link);
    countOnScreen(link, 1);
  }

  private void remove(Link link) {
    Link last = all.remove(all.size() - 1);
    if (last != link) {
      last.index = link.index;
      all.set(link.index, last);
    }
    Link previous = null;
    for (Link each = head(link.option); each != null && each != link; each = each.next) {
      previous = each;
    }
    if (previous == null) {
      setHead(link.option, link.next);
    } else {
      previous.next = link.next;
    }
    link.next = null;
    countOnScreen(link, -1);
  }

  private @Nullable Link head(@Nullable Option option) {
    return option == null ? groupLinks : option.links;
  }

  private void setHead(@Nullable Option option, @Nullable Link link) {
    if (option == null) {
      groupLinks = link;
    } else {
      option.links = link;
    }
  }

  private void countOnScreen(Link link, int delta) {
    if (link.onScreen) {
      onScreenCount += delta;
      screenThread = onScreenCount > 0 ? Thread.currentThread() : null;
    }
  }

  private interface Hook<T> {
    void call(Watcher watcher, T news);
  }

  /** One watcher's place in a group. It is made once, so rebinding a view allocates nothing. */
  static final class Link extends WeakReference<Watcher> {
    private @Nullable Watchers owner;
    private @Nullable Option option;
    private @Nullable Link next;
    private int index;
    private boolean onScreen;
    private boolean moved;

    Link(Watcher watcher) {
      super(watcher);
    }

    void moveTo(@Nullable Watchers owner, @Nullable Option option) {
      if (owner == this.owner && option == this.option) {
        return;
      }
      moved = true;
      if (this.owner != null) {
        this.owner.remove(this);
      }
      this.owner = owner;
      this.option = option;
      if (owner != null) {
        owner.add(this);
      }
    }

    void setOnScreen(boolean onScreen) {
      if (owner != null) {
        owner.countOnScreen(this, -1);
      }
      this.onScreen = onScreen;
      if (owner != null) {
        owner.countOnScreen(this, 1);
      }
    }
  }
}
