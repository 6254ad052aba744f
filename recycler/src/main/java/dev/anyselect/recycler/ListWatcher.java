package dev.anyselect.recycler;

import android.view.View;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Watcher;
import dev.anyselect.view.internal.speech.Announcer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Syncs an adapter with its section or group, at a time when its lists allow notifications. */
class ListWatcher extends Watcher implements View.OnAttachStateChangeListener {
  final List<RecyclerView> lists = new ArrayList<>();
  private final boolean hasHeaders;
  private final Runnable sync;

  /** Has errors announced even while all of the adapter's rows are scrolled out of view. */
  private final Announcer.Source announcements =
      new Announcer.Source() {
        @Override
        protected @Nullable View shownView() {
          for (RecyclerView list : lists) {
            if (canAnnounce(list)) {
              return list;
            }
          }
          return null;
        }
      };

  /** A list does not report a new layout manager, but it does lay itself out again. */
  private final View.OnLayoutChangeListener layouts =
      (list, left, top, right, bottom, oldLeft, oldTop, oldRight, oldBottom) ->
          spanHeaders((RecyclerView) list);

  private boolean syncing;
  private boolean pending;

  ListWatcher(SelectorGroup group, boolean hasHeaders, Runnable sync) {
    this.hasHeaders = hasHeaders;
    this.sync = sync;
    announcements.setGroup(group);
  }

  /** Counts as on screen while the list is attached, so even an empty list checks the thread. */
  void onAttachedTo(RecyclerView list) {
    lists.add(list);
    list.addOnAttachStateChangeListener(this);
    list.addOnLayoutChangeListener(layouts);
    setOnScreen(list.isAttachedToWindow());
    spanHeaders(list);
  }

  void onDetachedFrom(RecyclerView list) {
    lists.remove(list);
    list.removeOnAttachStateChangeListener(this);
    list.removeOnLayoutChangeListener(layouts);
    setOnScreen(false);
  }

  @Override
  protected void onRepaint(boolean restored) {
    requestSync();
  }

  /** Syncs immediately, or after the layout or sync that is in progress. */
  void requestSync() {
    for (RecyclerView list : lists) {
      if (list.isComputingLayout()) {
        list.post(this::requestSync);
        return;
      }
    }
    pending = true;
    while (pending && !syncing) {
      pending = false;
      syncing = true; // An AdapterDataObserver may change the group between two notifications.
      try {
        sync.run();
      } finally {
        syncing = false;
      }
    }
  }

  @Override
  public void onViewAttachedToWindow(View list) {
    setOnScreen(true);
    spanHeaders((RecyclerView) list);
  }

  @Override
  public void onViewDetachedFromWindow(View list) {
    setOnScreen(false);
  }

  private void spanHeaders(RecyclerView list) {
    if (hasHeaders && FullSpans.install(list)) {
      list.post(list::requestLayout);
    }
  }
}
