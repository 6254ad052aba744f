package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.ViewGroup;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Section;

/**
 * One row with a section's label and error, to put before its rows in a {@code ConcatAdapter}. The
 * row goes while the section {@linkplain Section#isHidden is hidden}.
 */
public final class SectionHeaderAdapter extends RecyclerView.Adapter<RecyclerView.ViewHolder> {
  private final Section section;
  private final ListWatcher watcher;
  private boolean hidden;

  /** Creates the adapter. The theme's {@code selectorHeaderStyle} styles the row. */
  public SectionHeaderAdapter(Section section) {
    this.section = requireNonNull(section, "section is null");
    hidden = section.isHidden();
    watcher = new ListWatcher(section.getGroup(), /* hasHeaders= */ true, this::sync);
    watcher.watch(section);
  }

  @Override
  public int getItemCount() {
    return hidden ? 0 : 1;
  }

  /** Differs from that of rows, so that a {@code ConcatAdapter} need not isolate view types. */
  @Override
  public int getItemViewType(int position) {
    return RowViews.HEADER_TYPE;
  }

  @Override
  public RecyclerView.ViewHolder onCreateViewHolder(ViewGroup parent, int viewType) {
    return RowViews.createHeader(parent);
  }

  @Override
  public void onBindViewHolder(RecyclerView.ViewHolder holder, int position) {
    RowViews.bindHeader(holder, section);
  }

  @Override
  public void onAttachedToRecyclerView(RecyclerView list) {
    watcher.onAttachedTo(list);
  }

  @Override
  public void onDetachedFromRecyclerView(RecyclerView list) {
    watcher.onDetachedFrom(list);
  }

  private void sync() {
    if (hidden != section.isHidden()) {
      hidden = !hidden;
      if (hidden) {
        notifyItemRemoved(0);
      } else {
        notifyItemInserted(0);
      }
    }
  }
}
