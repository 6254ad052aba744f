package dev.anyselect.recycler;

import androidx.recyclerview.widget.ConcatAdapter;
import androidx.recyclerview.widget.GridLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import org.jspecify.annotations.Nullable;

/** Makes headers and section views span a grid, unless the app has set span sizes of its own. */
final class FullSpans extends GridLayoutManager.SpanSizeLookup {
  private final RecyclerView list;
  private final GridLayoutManager grid;

  private FullSpans(RecyclerView list, GridLayoutManager grid) {
    this.list = list;
    this.grid = grid;
    setSpanIndexCacheEnabled(true);
  }

  /** Returns whether it has changed the spans. Call it whenever the layout manager may be new. */
  static boolean install(RecyclerView list) {
    if (list.getLayoutManager() instanceof GridLayoutManager grid
        && grid.getSpanSizeLookup() instanceof GridLayoutManager.DefaultSpanSizeLookup) {
      grid.setSpanSizeLookup(new FullSpans(list, grid));
      return true;
    }
    return false;
  }

  @Override
  public int getSpanSize(int position) {
    return isFullWidth(list.getAdapter(), position) ? grid.getSpanCount() : 1;
  }

  private static boolean isFullWidth(RecyclerView.@Nullable Adapter<?> adapter, int position) {
    if (adapter instanceof ConcatAdapter concat) {
      for (RecyclerView.Adapter<?> part : concat.getAdapters()) {
        if (position < part.getItemCount()) {
          return isFullWidth(part, position);
        }
        position -= part.getItemCount();
      }
    }
    return adapter instanceof SectionHeaderAdapter
        || (adapter instanceof FormAdapter form && !form.isOptionAt(position));
  }
}
