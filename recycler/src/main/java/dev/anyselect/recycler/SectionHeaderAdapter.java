package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.ViewGroup;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Section;
import dev.anyselect.view.SectionHeader;

/** One row with a section's label and error, to put before its rows in a {@code ConcatAdapter}. */
public final class SectionHeaderAdapter extends RecyclerView.Adapter<RecyclerView.ViewHolder> {
  private final Section section;

  /** Creates the adapter. The theme's {@code selectorHeaderStyle} styles the row. */
  public SectionHeaderAdapter(Section section) {
    this.section = requireNonNull(section, "section is null");
  }

  @Override
  public int getItemCount() {
    return 1;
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
}
