package dev.anyselect.recycler;

import android.view.View;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Section;
import dev.anyselect.Watcher;
import java.util.ArrayList;
import java.util.List;

/** Brings an adapter in step with its section, whenever the lists that show it can take that. */
final class ListWatcher extends Watcher implements View.OnAttachStateChangeListener {
  private final List<RecyclerView> lists = new ArrayList<>();
  private final Runnable sync;

  ListWatcher(Section section, Runnable sync) {
    this.sync = sync;
    watch(section);
  }

  /** It is on screen while the list is, so even an empty list rejects other threads. */
  void onAttachedTo(RecyclerView list) {
    lists.add(list);
    list.addOnAttachStateChangeListener(this);
    setOnScreen(list.isAttachedToWindow());
  }

  void onDetachedFrom(RecyclerView list) {
    lists.remove(list);
    list.removeOnAttachStateChangeListener(this);
    setOnScreen(false);
  }

  @Override
  protected void onRepaint(boolean restored) {
    for (RecyclerView list : lists) {
      if (list.isComputingLayout()) {
        list.post(() -> onRepaint(restored));
        return;
      }
    }
    sync.run();
  }

  @Override
  public void onViewAttachedToWindow(View list) {
    setOnScreen(true);
  }

  @Override
  public void onViewDetachedFromWindow(View list) {
    setOnScreen(false);
  }
}
