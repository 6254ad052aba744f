package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.ViewGroup;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorFactory;
import dev.anyselect.view.internal.binding.Binding;

/** Creates and binds the two kinds of row that the adapters show. */
final class RowViews {
  /** No row of an app is likely to have this view type. */
  static final int HEADER_TYPE = Integer.MIN_VALUE;

  private RowViews() {}

  static RecyclerView.ViewHolder createHeader(ViewGroup parent) {
    SectionHeader header = new SectionHeader(parent.getContext());
    header.setLayoutParams(fullWidth());
    return new RecyclerView.ViewHolder(header) {};
  }

  static void bindHeader(RecyclerView.ViewHolder holder, Section section) {
    ((SectionHeader) holder.itemView).bind(section);
  }

  static RecyclerView.ViewHolder createOption(ViewGroup parent, SelectorFactory factory) {
    Selector selector = factory.create(parent);
    if (selector.getLayoutParams() == null && isPlainColumn(parent)) {
      // LinearLayoutManager's default would leave most of the row dead to touch.
      selector.setLayoutParams(fullWidth());
    }
    RecyclerView.ViewHolder holder = new RecyclerView.ViewHolder(selector) {};
    Binding binding = requireNonNull(Binding.of(selector));
    binding.keepLookWhenRemoved();
    binding.setListKeys(new EndKeys(holder));
    return holder;
  }

  static void bindOption(RecyclerView.ViewHolder holder, Option option, SelectorFactory factory) {
    Selector selector = (Selector) holder.itemView;
    selector.bind(option);
    factory.onBind(selector, option);
  }

  private static RecyclerView.LayoutParams fullWidth() {
    return new RecyclerView.LayoutParams(
        ViewGroup.LayoutParams.MATCH_PARENT, ViewGroup.LayoutParams.WRAP_CONTENT);
  }

  private static boolean isPlainColumn(ViewGroup parent) {
    return parent instanceof RecyclerView list
        && list.getLayoutManager() instanceof LinearLayoutManager manager
        && manager.canScrollVertically();
  }
}
