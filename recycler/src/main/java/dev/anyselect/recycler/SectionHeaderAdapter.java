package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.ViewGroup;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Section;
import dev.anyselect.view.SectionHeader;

/**
 * One row with a section's label and error, to put before its rows in a {@code ConcatAdapter}. The
 * row goes while the section {@linkplain Section#isHidden is hidden}.
 */
public final class SectionHeaderAdapter extends RecyclerView.Adapter<RecyclerView.ViewHolder> {
  /** No row of an app is likely to have this. */
  private static final int VIEW_TYPE = Integer.MIN_VALUE;

  private final Section section;
  private final ListWatcher watcher;
  private boolean hidden;

  /** Creates the adapter. The theme's {@code selectorHeaderStyle} styles the row. */
  public SectionHeaderAdapter(Section section) {
    this.section = requireNonNull(section, "section is null");
    hidden = section.isHidden();
    watcher = new ListWatcher(section, this::sync);
  }

  @Override
  public int getItemCount() {
    return hidden ? 0 : 1;
  }

  /** Differs from that of rows, so that a {@code ConcatAdapter} need not isolate view types. */
  @Override
  public int getItemViewType(int position) {
    return VIEW_TYPE;
  }

  @Override
  public RecyclerView.ViewHolder onCreateViewHolder(ViewGroup parent, int viewType) {
    SectionHeader header = new SectionHeader(parent.getContext());
    header.setLayoutParams(
        new RecyclerView.LayoutParams(
            ViewGroup.LayoutParams.MATCH_PARENT, ViewGroup.LayoutParams.WRAP_CONTENT));
    return new RecyclerView.ViewHolder(header) {};
  }

  @Override
  public void onBindViewHolder(RecyclerView.ViewHolder holder, int position) {
    ((SectionHeader) holder.itemView).bind(section);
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
