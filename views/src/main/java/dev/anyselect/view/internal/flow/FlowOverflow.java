package dev.anyselect.view.internal.flow;

import android.content.res.Resources;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import dev.anyselect.view.R;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Implements a flow layout's row limit: the hidden children and the "more" view. */
public final class FlowOverflow {
  /** Updates the label of the "more" view. */
  public interface Labeler {
    void label(View moreView, int hiddenCount);
  }

  private final ViewGroup layout;
  private int maxRows;
  private boolean expanded;
  private int hiddenCount;

  /** The children that were visible until the limit hid them. */
  private final Set<View> hidden = new HashSet<>();

  private @Nullable View moreView;
  private @Nullable Labeler labeler;

  /** The count that the more view shows, or -1. */
  private int labelled = -1;

  public FlowOverflow(ViewGroup layout) {
    this.layout = layout;
  }

  /** Whether a view is a flow layout's "more" view, which must not be bound as an option. */
  public static boolean isMoreView(View view) {
    return view.getTag(R.id.anyselect_more_view) != null;
  }

  public @Nullable View moreView() {
    return moreView;
  }

  public int maxRows() {
    return maxRows;
  }

  public void setMaxRows(int maxRows) {
    this.maxRows = maxRows;
  }

  public boolean isExpanded() {
    return expanded;
  }

  public void setExpanded(boolean expanded) {
    this.expanded = expanded;
  }

  public int hiddenCount() {
    return hiddenCount;
  }

  public void setMoreView(@Nullable View view) {
    if (moreView != null && !moreView.equals(view)) {
      layout.removeView(moreView);
    }
    moreView = view;
    if (view != null) {
      view.setTag(R.id.anyselect_more_view, true);
      view.setOnClickListener(
          clicked -> {
            expanded = !expanded;
            layout.requestLayout();
          });
      if (view.getParent() != layout) {
        layout.addView(view);
      }
    }
    setLabeler(labeler);
  }

  public void setLabeler(@Nullable Labeler labeler) {
    this.labeler = labeler;
    labelled = -1;
    layout.requestLayout();
  }

  public void onRemoved(View child) {
    reveal(child);
    if (child.equals(moreView)) {
      child.setTag(R.id.anyselect_more_view, null);
      child.setOnClickListener(null);
      moreView = null;
    }
  }

  /** Truncates the rows to the limit, and appends the "more" view. */
  public void apply(FlowRows rows) {
    int total = rows.size();
    hiddenCount = 0;
    if (maxRows == 0 || rows.rowCount() <= maxRows) {
      return;
    }
    while (!expanded && rows.rowCount() > maxRows) {
      rows.removeLast();
    }
    View more = moreView;
    while (more != null && more.getVisibility() != View.GONE) {
      label(more, total - rows.size());
      rows.add(more);
      if (expanded || rows.rowCount() <= maxRows) {
        total++;
        break;
      }
      rows.removeLast();
      rows.removeLast();
    }
    hiddenCount = total - rows.size();
  }

  /** Hides the children that are not in the rows, and shows those that are in them again. */
  public void hideUnplaced(FlowRows rows) {
    if (hiddenCount == 0 && hidden.isEmpty() && moreView == null) {
      return;
    }
    View last = rows.size() == 0 ? null : rows.get(rows.size() - 1);
    int next = 0;
    for (int i = 0; i < layout.getChildCount(); i++) {
      View child = layout.getChildAt(i);
      boolean inTurn =
          !child.equals(moreView) && next < rows.size() && child.equals(rows.get(next));
      next += inTurn ? 1 : 0;
      if (inTurn || child.equals(last)) {
        reveal(child);
      } else if (child.getVisibility() != View.GONE) {
        child.layout(0, 0, 0, 0);
        if (child.getVisibility() == View.VISIBLE) {
          hidden.add(child);
          child.setVisibility(View.INVISIBLE);
        }
      }
    }
  }

  private void reveal(View child) {
    if (hidden.remove(child) && child.getVisibility() == View.INVISIBLE) {
      child.setVisibility(View.VISIBLE);
    }
  }

  private void label(View more, int count) {
    if (count == labelled) {
      return;
    }
    labelled = count;
    if (labeler != null) {
      labeler.label(more, count);
    } else if (more instanceof TextView text) {
      Resources resources = layout.getResources();
      text.setText(
          count == 0
              ? resources.getText(R.string.anyselect_show_less)
              : resources.getQuantityString(R.plurals.anyselect_more, count, count));
    }
  }
}
