package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.ViewGroup;
import androidx.annotation.CallSuper;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorFactory;
import dev.anyselect.view.internal.binding.Binding;
import java.util.List;

/**
 * Shows one row for each option that a section {@linkplain Section#getShown shows}, under any
 * layout manager or inside a {@code ConcatAdapter}.
 *
 * <p>The adapter follows the section, so {@link Section#setFilter}, {@link Section#addOptions} and
 * {@link Section#remove} update the list too, even from a listener. A change of selection repaints
 * rows and rebinds none.
 *
 * @param <T> the type of the app's objects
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
    rows = new Rows(section.getShown());
    watcher = new ListWatcher(section, this::sync);
  }

  /**
   * Makes the section's options match the items, at once; see {@link Section#setOptions}. An item
   * that is missing from the list is deselected. To hide items and keep them, filter the section.
   */
  public final void submitList(List<? extends T> items) {
    section.setOptions(items, mapping);
  }

  /** Returns the option at a position in this adapter. */
  public final Option getOption(int position) {
    return rows.options.get(position);
  }

  @Override
  public final int getItemCount() {
    return rows.options.size();
  }

  @Override
  public RecyclerView.ViewHolder onCreateViewHolder(ViewGroup parent, int viewType) {
    Selector selector = factory.create(parent);
    if (selector.getLayoutParams() == null && isPlainColumn(parent)) {
      // LinearLayoutManager's default would leave most of the row dead to touch.
      selector.setLayoutParams(
          new RecyclerView.LayoutParams(
              ViewGroup.LayoutParams.MATCH_PARENT, ViewGroup.LayoutParams.WRAP_CONTENT));
    }
    requireNonNull(Binding.of(selector)).keepLookWhenRemoved();
    RecyclerView.ViewHolder holder = new RecyclerView.ViewHolder(selector) {};
    requireNonNull(Binding.of(selector)).setListKeys(new EndKeys(holder));
    return holder;
  }

  @Override
  public void onBindViewHolder(RecyclerView.ViewHolder holder, int position) {
    Selector selector = (Selector) holder.itemView;
    selector.bind(getOption(position));
    factory.onBind(selector, getOption(position));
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
    if (rows.options != section.getShown()) {
      Rows old = rows;
      rows = new Rows(section.getShown());
      rows.dispatchUpdatesFrom(old, this);
    }
  }

  private static boolean isPlainColumn(ViewGroup parent) {
    return parent instanceof RecyclerView list
        && list.getLayoutManager() instanceof LinearLayoutManager manager
        && manager.canScrollVertically();
  }
}
