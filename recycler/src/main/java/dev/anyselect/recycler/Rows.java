package dev.anyselect.recycler;

import android.annotation.SuppressLint;
import androidx.recyclerview.widget.AdapterListUpdateCallback;
import androidx.recyclerview.widget.BatchingListUpdateCallback;
import androidx.recyclerview.widget.DiffUtil;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A snapshot of a list's rows, which can be diffed against an earlier one. */
final class Rows {
  /** With a payload, a changed row keeps its view, and so its focus. */
  private static final Object CHANGED = new Object();

  /** DiffUtil's work grows with the square of the edits. This many take a frame or two. */
  private static final int MAX_EXTRA_COMPARISONS = 1_000_000;

  /** For each row its {@link Option}, for a header its {@link Section}, or a {@link SectionRow}. */
  final List<?> items;

  /** A copy of each option's item and label, interleaved, because options are mutable. */
  private final @Nullable Object[] contents;

  private Rows(List<?> items) {
    this.items = items;
    contents = new Object[2 * items.size()];
  }

  static Rows of(List<Option> options) {
    Rows rows = new Rows(options);
    for (int i = 0; i < options.size(); i++) {
      rows.contents[2 * i] = options.get(i).getItem();
      rows.contents[2 * i + 1] = options.get(i).getLabel();
    }
    return rows;
  }

  /** One row, which is bound again if its {@code content} changes. */
  static Rows single(Object item, @Nullable Object content) {
    Rows rows = new Rows(Collections.singletonList(item));
    rows.contents[0] = content;
    return rows;
  }

  static Rows concat(List<Rows> parts) {
    List<Object> items = new ArrayList<>();
    for (Rows part : parts) {
      items.addAll(part.items);
    }
    Rows all = new Rows(items);
    int at = 0;
    for (Rows part : parts) {
      System.arraycopy(part.contents, 0, all.contents, at, part.contents.length);
      at += part.contents.length;
    }
    return all;
  }

  boolean isSameAs(Rows old) {
    return items.size() == old.items.size() && startsWith(old);
  }

  /** Dispatches each update or, if there are too many, calls {@code notifyDataSetChanged}. */
  @SuppressLint("NotifyDataSetChanged") // RecyclerView walks a range row by row, however long.
  void dispatchUpdatesFrom(Rows old, RecyclerView.Adapter<?> adapter) {
    if (dispatchDiff(old, adapter)) {
      return;
    }
    if (startsWith(old)) {
      adapter.notifyItemRangeInserted(old.items.size(), items.size() - old.items.size());
    } else {
      adapter.notifyDataSetChanged(); // Nobody could follow so many moves anyway.
    }
  }

  /** Dispatches every update. Beyond the DiffUtil budget, a move becomes a remove and an insert. */
  void dispatchEveryUpdateFrom(Rows old, RecyclerView.Adapter<?> adapter) {
    if (dispatchDiff(old, adapter)) {
      return;
    }
    BatchingListUpdateCallback updates =
        new BatchingListUpdateCallback(new AdapterListUpdateCallback(adapter));
    Map<Object, Integer> oldPositions = old.positions();
    Map<Object, Integer> newPositions = positions();
    int before = 0;
    int after = 0;
    while (before < old.items.size() && after < items.size()) {
      // If the rows differ, remove or insert the one that is further from its match.
      int oldRowDistance = distance(after, newPositions.get(old.items.get(before)));
      if (oldRowDistance == 0) {
        if (!hasSameContents(old, before, after)) {
          updates.onChanged(after, 1, CHANGED);
        }
        before++;
        after++;
      } else if (oldRowDistance >= distance(before, oldPositions.get(items.get(after)))) {
        updates.onRemoved(after, 1);
        before++;
      } else {
        updates.onInserted(after++, 1);
      }
    }
    if (before < old.items.size()) {
      updates.onRemoved(after, old.items.size() - before);
    } else if (after < items.size()) {
      updates.onInserted(after, items.size() - after);
    }
    updates.dispatchLastEvent();
  }

  /** Returns false, and dispatches nothing, if DiffUtil would take too long. */
  private boolean dispatchDiff(Rows old, RecyclerView.Adapter<?> adapter) {
    try {
      DiffUtil.calculateDiff(new Comparison(old)).dispatchUpdatesTo(adapter);
      return true;
    } catch (TooDifferent e) {
      return false;
    }
  }

  private Map<Object, Integer> positions() {
    Map<Object, Integer> positions = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      positions.put(items.get(i), i);
    }
    return positions;
  }

  private static int distance(int from, @Nullable Integer to) {
    return to == null || to < from ? Integer.MAX_VALUE : to - from;
  }

  private boolean hasSameContents(Rows old, int before, int after) {
    return Objects.equals(old.contents[2 * before], contents[2 * after])
        && Objects.equals(old.contents[2 * before + 1], contents[2 * after + 1]);
  }

  private boolean startsWith(Rows old) {
    return old.items.size() <= items.size()
        && items.subList(0, old.items.size()).equals(old.items)
        && Arrays.equals(Arrays.copyOf(contents, old.contents.length), old.contents);
  }

  private final class Comparison extends DiffUtil.Callback {
    private final Rows old;
    private long budget;

    Comparison(Rows old) {
      this.old = old;
      budget = MAX_EXTRA_COMPARISONS + 4L * (old.items.size() + items.size());
      // The difference in size is a lower bound on the edits, and needs no comparisons.
      long edits = Math.abs(old.items.size() - items.size());
      if (edits * edits > budget) {
        throw new TooDifferent();
      }
    }

    @Override
    public int getOldListSize() {
      return old.items.size();
    }

    @Override
    public int getNewListSize() {
      return items.size();
    }

    @Override
    public boolean areItemsTheSame(int before, int after) {
      if (--budget < 0) {
        throw new TooDifferent();
      }
      return old.items.get(before) == items.get(after);
    }

    @Override
    public boolean areContentsTheSame(int before, int after) {
      return hasSameContents(old, before, after);
    }

    @Override
    public Object getChangePayload(int before, int after) {
      return CHANGED;
    }
  }

  /** The only way to stop DiffUtil part way. */
  private static final class TooDifferent extends RuntimeException {}
}
