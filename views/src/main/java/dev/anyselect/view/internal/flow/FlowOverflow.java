package dev.anyselect.view;

import android.content.res.Resources;
import android.view.View;
import android.widget.TextView;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@link FlowLayout}'s row limit: which children it hides, and the view that says so. */
final class FlowOverflow {
  int maxRows;
  boolean expanded;
  int hiddenCount;

  private final FlowLayout layout;

  /** The children that were visible until the limit hid them. */
  private final Set<View> hidden = new HashSet<>();

  private @Nullable View moreView;
  private FlowLayout.@Nullable MoreLabeler labeler;

  /** The count that the more view shows, or -1. */
  private int labelled = -1;

  FlowOverflow(FlowLayout layout) {
    this.layout = layout;
  }

  @Nullable View moreView() {
    return moreView;
  }

  FlowLayout.@Nullable MoreLabeler labeler() {
    return labeler;
  }

  void setMoreView(@Nullable View view) {
    if (moreView != null && !moreView.equals(view)) {
      layout.removeView(moreView);
    }
    moreView = view;
    if (view != null && view.getParent() != layout) {
      layout.addView(view);
    }
    if (view != null) {
      view.setOnClickListener(clicked -> layout.setExpanded(!expanded));
    }
    setLabeler(labeler);
  }

  void setLabeler(FlowLayout.@Nullable MoreLabeler labeler) {
    this.labeler = labeler;
    labelled = -1;
    layout.requestLayout();
  }

  void onRemoved(View child) {
    reveal(child);
    if (child.equals(moreView)) {
      child.setOnClickListener(null);
      moreView = null;
    }
  }

  /** Cuts the rows down to the limit, and ends them with the more view. */
  void apply(FlowRows rows) {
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

  /** Hides the children that have no place in the rows, and shows those that have one again. */
  void hideUnplaced(FlowRows rows) {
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
