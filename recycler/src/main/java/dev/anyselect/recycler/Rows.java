package dev.anyselect.recycler;

import android.annotation.SuppressLint;
import androidx.recyclerview.widget.DiffUtil;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a list shows at one moment, and how that differs from another moment. */
final class Rows {
  /** With a payload, a changed row keeps its view, and so its focus. */
  private static final Object CHANGED = new Object();

  /** DiffUtil's work grows with the square of the edits. This is about a frame or two of it. */
  private static final int MAX_EXTRA_COMPARISONS = 1_000_000;

  final List<Option> options;

  /** The options' items and labels in turn, which the options themselves will overwrite. */
  private final @Nullable Object[] contents;

  Rows(List<Option> options) {
    this.options = options;
    contents = new Object[2 * options.size()];
    for (int i = 0; i < options.size(); i++) {
      contents[2 * i] = options.get(i).getItem();
      contents[2 * i + 1] = options.get(i).getLabel();
    }
  }

  @SuppressLint("NotifyDataSetChanged") // RecyclerView walks a range row by row, however long.
  void dispatchUpdatesFrom(Rows old, RecyclerView.Adapter<?> adapter) {
    DiffUtil.DiffResult diff;
    try {
      diff = DiffUtil.calculateDiff(new Comparison(old));
    } catch (TooDifferent e) {
      if (startsWith(old)) {
        adapter.notifyItemRangeInserted(old.options.size(), options.size() - old.options.size());
      } else {
        adapter.notifyDataSetChanged(); // Nobody could follow so many moves anyway.
      }
      return;
    }
    diff.dispatchUpdatesTo(adapter);
  }

  private boolean startsWith(Rows old) {
    return old.options.size() <= options.size()
        && options.subList(0, old.options.size()).equals(old.options)
        && Arrays.equals(Arrays.copyOf(contents, old.contents.length), old.contents);
  }

  private final class Comparison extends DiffUtil.Callback {
    private final Rows old;
    private long budget;

    Comparison(Rows old) {
      this.old = old;
      budget = MAX_EXTRA_COMPARISONS + 4L * (old.options.size() + options.size());
      // Each row that only one list has is an edit, and DiffUtil need not compare to count those.
      long edits = Math.abs(old.options.size() - options.size());
      if (edits * edits > budget) {
        throw new TooDifferent();
      }
    }

    @Override
    public int getOldListSize() {
      return old.options.size();
    }

    @Override
    public int getNewListSize() {
      return options.size();
    }

    @Override
    public boolean areItemsTheSame(int before, int after) {
      if (--budget < 0) {
        throw new TooDifferent();
      }
      return old.options.get(before) == options.get(after);
    }

    @Override
    public boolean areContentsTheSame(int before, int after) {
      return Objects.equals(old.contents[2 * before], contents[2 * after])
          && Objects.equals(old.contents[2 * before + 1], contents[2 * after + 1]);
    }

    @Override
    public Object getChangePayload(int before, int after) {
      return CHANGED;
    }
  }

  /** The only way to stop DiffUtil part way. */
  private static final class TooDifferent extends RuntimeException {}
}
