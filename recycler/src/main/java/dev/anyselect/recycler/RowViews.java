package dev.anyselect.recycler;

import static java.util.Objects.requireNonNull;

import android.view.View;
import android.view.ViewGroup;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import androidx.recyclerview.widget.StaggeredGridLayoutManager;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorFactory;
import dev.anyselect.view.internal.binding.Binding;

/** Creates and binds the kinds of row that the adapters show. */
final class RowViews {
  /** No row of an app is likely to have this view type. */
  static final int HEADER_TYPE = Integer.MIN_VALUE;

  private RowViews() {}

  static RecyclerView.ViewHolder createHeader(ViewGroup parent) {
    return fullWidthHolder(parent, new SectionHeader(parent.getContext()));
  }

  /**
   * Makes a view take a whole line, under any layout manager. A grid also needs {@link FullSpans}.
   */
  static RecyclerView.ViewHolder fullWidthHolder(ViewGroup parent, View view) {
    if (view.getLayoutParams() == null) {
      view.setLayoutParams(fullWidth(parent));
    }
    if (view.getLayoutParams() instanceof StaggeredGridLayoutManager.LayoutParams staggered) {
      staggered.setFullSpan(true);
    }
    return new RecyclerView.ViewHolder(view) {};
  }

  static void bindHeader(RecyclerView.ViewHolder holder, Section section) {
    ((SectionHeader) holder.itemView).bind(section);
  }

  static RecyclerView.ViewHolder createOption(ViewGroup parent, SelectorFactory factory) {
    Selector selector = factory.create(parent);
    if (selector.getLayoutParams() == null && isPlainColumn(parent)) {
      // LinearLayoutManager's default would leave most of the row dead to touch.
      selector.setLayoutParams(fullWidth(parent));
    }
    RecyclerView.ViewHolder holder = new RecyclerView.ViewHolder(selector) {};
    Binding binding = requireNonNull(Binding.of(selector));
    binding.keepLookWhenRemoved();
    binding.setListKeys(new EndKeys(holder));
    return holder;
  }

  static void bindOption(RecyclerView.ViewHolder holder, Option option, SelectorFactory factory) {
    Selector selector = (Selector) holder.itemView;
    requireNonNull(Binding.of(selector))
        .bindAndFill(option, () -> factory.onBind(selector, option));
  }

  /** Some layout managers, such as flexbox, cannot convert another's layout parameters. */
  private static ViewGroup.LayoutParams fullWidth(ViewGroup parent) {
    RecyclerView.LayoutManager manager =
        parent instanceof RecyclerView list ? list.getLayoutManager() : null;
    ViewGroup.LayoutParams params =
        manager != null
            ? manager.generateDefaultLayoutParams()
            : new RecyclerView.LayoutParams(0, 0);
    params.width = ViewGroup.LayoutParams.MATCH_PARENT;
    params.height = ViewGroup.LayoutParams.WRAP_CONTENT;
    return params;
  }

  private static boolean isPlainColumn(ViewGroup parent) {
    return parent instanceof RecyclerView list
        && list.getLayoutManager() instanceof LinearLayoutManager manager
        && manager.canScrollVertically();
  }
}
