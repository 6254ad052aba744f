package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.ViewGroup;
import androidx.annotation.CallSuper;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.SelectorFactory;
import java.util.List;

/**
 * Shows one row for each option that a section {@linkplain Section#getShown shows}, with any layout
 * manager or inside a {@code ConcatAdapter}.
 *
 * <p>The adapter observes the section, so {@link Section#setFilter}, {@link Section#addOptions} and
 * {@link Section#remove} also update the list, even from a listener. A selection change updates
 * rows without rebinding them.
 *
 * @param <T> the type of the items
 */
public class SelectorAdapter<T> extends RecyclerView.Adapter<RecyclerView.ViewHolder> {
  private final Section section;
  private final Mapping<T> mapping;
  private final SelectorFactory factory;

  private final ListWatcher watcher;

  private Rows rows;

  /** Creates an adapter that starts with the options that the section has now. */
  public SelectorAdapter(Section section, Mapping<T> mapping, SelectorFactory factory) {
    this.section = section;
    this.mapping = requireNonNull(mapping, "mapping is null");
    this.factory = requireNonNull(factory, "factory is null");
    rows = Rows.of(section.getShown());
    watcher = new ListWatcher(section.getGroup(), /* hasHeaders= */ false, this::sync);
    watcher.watch(section);
  }

  /**
   * Replaces the section's options synchronously, with {@link Section#setOptions}. An item that is
   * missing from the list is deselected, unless {@link Section#setKeepMissingAnswers} is on. To
   * hide items but keep them selected, use {@link Section#setFilter}.
   *
   * <p>Call this on the main thread. It is safe inside a listener. To append a page, call {@link
   * Section#addOptions}.
   *
   * <p>Lists are compared with {@code DiffUtil}, and items with {@code equals}. Beyond about a
   * thousand edits the comparison would take too long, so the adapter rebinds the visible rows
   * instead.
   */
  public final void submitList(List<? extends T> items) {
    section.setOptions(items, mapping);
  }

  /** Returns the option at a position in this adapter. */
  public final Option getOption(int position) {
    return (Option) rows.items.get(position);
  }

  @Override
  public final int getItemCount() {
    return rows.items.size();
  }

  @Override
  public RecyclerView.ViewHolder onCreateViewHolder(ViewGroup parent, int viewType) {
    return RowViews.createOption(parent, factory);
  }

  @Override
  public void onBindViewHolder(RecyclerView.ViewHolder holder, int position) {
    RowViews.bindOption(holder, getOption(position), factory);
  }

  @CallSuper
  @Override
  public void onAttachedToRecyclerView(RecyclerView list) {
    watcher.onAttachedTo(list);
  }

  @CallSuper
  @Override
  public void onDetachedFromRecyclerView(RecyclerView list) {
    watcher.onDetachedFrom(list);
  }

  @SuppressWarnings("ReferenceEquality") // getShown returns the same list until it changes.
  private void sync() {
    if (rows.items != section.getShown()) {
      Rows old = rows;
      rows = Rows.of(section.getShown());
      rows.dispatchUpdatesFrom(old, this);
    }
  }
}
