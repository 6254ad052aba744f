package dev.anyselect.view.internal.flow;

import android.view.View;
import android.view.View.MeasureSpec;
import android.view.ViewGroup;
import android.view.ViewGroup.LayoutParams;
import android.view.ViewGroup.MarginLayoutParams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measures a flow layout's children, breaks them into rows and places them. */
public final class FlowRows {
  public static final int START = 0;
  public static final int CENTER = 1;
  public static final int END = 2;
  public static final int JUSTIFY = 3;
  public static final int TOP = 4;
  public static final int BOTTOM = 5;
  public static final int FILL = 6;

  // Only FlowLayout writes these.
  public int columns;
  public int horizontalSpacing;
  public int verticalSpacing;
  public int alignment;
  public int verticalAlignment;

  private final ViewGroup layout;

  /**
   * The children to place, in order. This and the arrays are reused, so a pass allocates nothing.
   */
  private final List<View> items = new ArrayList<>();

  /** For each item: its width with margins, and its row. */
  private int[] widths = new int[16];

  private int[] rowOf = new int[16];

  /** For each item: the width and height of its row, counting only the items up to it. */
  private int[] rowWidths = new int[16];

  private int[] rowHeights = new int[16];

  private int available;
  private int gap;
  private int cellWidth;

  public FlowRows(ViewGroup layout) {
    this.layout = layout;
  }

  public int size() {
    return items.size();
  }

  public View get(int index) {
    return items.get(index);
  }

  public int rowCount() {
    return items.isEmpty() ? 0 : rowOf[size() - 1] + 1;
  }

  public void clear() {
    items.clear();
  }

  /** Measures and adds every child other than {@code except}. */
  public void begin(int widthSpec, @Nullable View except) {
    boolean bounded = MeasureSpec.getMode(widthSpec) != MeasureSpec.UNSPECIFIED;
    int padding = layout.getPaddingLeft() + layout.getPaddingRight();
    available = bounded ? Math.max(0, MeasureSpec.getSize(widthSpec) - padding) : Integer.MAX_VALUE;
    gap = columns > 1 ? Math.min(horizontalSpacing, available / (columns - 1)) : horizontalSpacing;
    cellWidth =
        columns == 0 ? 0 : bounded ? (available - gap * (columns - 1)) / columns : widestChild();
    items.clear();
    for (int i = 0; i < layout.getChildCount(); i++) {
      View child = layout.getChildAt(i);
      if (child.getVisibility() != View.GONE && !child.equals(except)) {
        add(child);
      }
    }
  }

  /** Measures a child and puts it after the others. */
  public void add(View child) {
    int index = items.size();
    if (index == widths.length) {
      widths = Arrays.copyOf(widths, index * 2);
      rowOf = Arrays.copyOf(rowOf, index * 2);
      rowWidths = Arrays.copyOf(rowWidths, index * 2);
      rowHeights = Arrays.copyOf(rowHeights, index * 2);
    }
    items.add(child);
    MarginLayoutParams params = paramsOf(child);
    int room = columns > 0 ? cellWidth : available;
    measure(child, params, room, /* stretch= */ columns > 0);
    int width =
        columns > 0
            ? cellWidth
            : Math.min(room, child.getMeasuredWidth() + params.leftMargin + params.rightMargin);
    int height = child.getMeasuredHeight() + params.topMargin + params.bottomMargin;
    boolean sameRow =
        index > 0
            && (columns > 0
                ? index % columns > 0
                : (long) rowWidths[index - 1] + gap + width <= available);
    widths[index] = width;
    rowOf[index] = index == 0 ? 0 : rowOf[index - 1] + (sameRow ? 0 : 1);
    rowWidths[index] = sameRow ? rowWidths[index - 1] + gap + width : width;
    rowHeights[index] = sameRow ? Math.max(rowHeights[index - 1], height) : height;
  }

  public void removeLast() {
    items.remove(size() - 1);
  }

  /** Stretches the children that are to be as tall as their row. */
  public void fillHeights() {
    int rowHeight = 0;
    for (int i = size() - 1; i >= 0; i--) {
      rowHeight = endsRow(i) ? rowHeights[i] : rowHeight;
      View child = items.get(i);
      MarginLayoutParams params = paramsOf(child);
      int height = rowHeight - params.topMargin - params.bottomMargin;
      boolean fills =
          params.height == LayoutParams.MATCH_PARENT
              || (params.height == LayoutParams.WRAP_CONTENT && verticalAlignment == FILL);
      if (fills && height != child.getMeasuredHeight()) {
        child.measure(exactly(child.getMeasuredWidth()), exactly(height));
      }
    }
  }

  public int width() {
    if (columns > 0) {
      return available < Integer.MAX_VALUE ? available : columns * (cellWidth + gap) - gap;
    }
    int width = 0;
    for (int i = 0; i < size(); i++) {
      width = Math.max(width, rowWidths[i]);
    }
    return width;
  }

  public int height() {
    int height = Math.max(0, rowCount() - 1) * verticalSpacing;
    for (int i = 0; i < size(); i++) {
      height += endsRow(i) ? rowHeights[i] : 0;
    }
    return height;
  }

  /** Places everything from the start edge, and mirrors that for right to left. */
  public void place(int layoutWidth) {
    boolean rtl = layout.getLayoutDirection() == View.LAYOUT_DIRECTION_RTL;
    int room = layoutWidth - layout.getPaddingLeft() - layout.getPaddingRight();
    int top = layout.getPaddingTop();
    for (int first = 0, last = 0; first < size(); first = ++last) {
      while (!endsRow(last)) {
        last++;
      }
      int spare = Math.max(0, room - rowWidths[last]);
      for (int i = first; i <= last; i++) {
        View child = items.get(i);
        MarginLayoutParams params = paramsOf(child);
        int width =
            Math.min(
                child.getMeasuredWidth(),
                Math.max(0, widths[i] - params.leftMargin - params.rightMargin));
        int start =
            (rtl
                    ? layout.getPaddingRight() + params.rightMargin
                    : layout.getPaddingLeft() + params.leftMargin)
                + rowWidths[i]
                - widths[i]
                + shift(spare, i - first, last - first);
        int left = rtl ? layoutWidth - start - width : start;
        int height = child.getMeasuredHeight();
        int y =
            top
                + params.topMargin
                + drop(rowHeights[last] - height - params.topMargin - params.bottomMargin);
        child.layout(left, y, left + width, y + height);
      }
      top += rowHeights[last] + verticalSpacing;
    }
  }

  private int shift(int spare, int gapsBefore, int gaps) {
    return switch (alignment) {
      case CENTER -> spare / 2;
      case END -> spare;
      case JUSTIFY -> columns > 0 || gaps == 0 ? 0 : spare * gapsBefore / gaps;
      default -> 0;
    };
  }

  private int drop(int spare) {
    return switch (verticalAlignment) {
      case CENTER -> spare / 2;
      case BOTTOM -> spare;
      default -> 0;
    };
  }

  private boolean endsRow(int index) {
    return index == size() - 1 || rowOf[index + 1] != rowOf[index];
  }

  private int widestChild() {
    int widest = 0;
    for (int i = 0; i < layout.getChildCount(); i++) {
      View child = layout.getChildAt(i);
      if (child.getVisibility() != View.GONE) {
        MarginLayoutParams params = paramsOf(child);
        measure(child, params, Integer.MAX_VALUE, /* stretch= */ false);
        widest =
            Math.max(widest, child.getMeasuredWidth() + params.leftMargin + params.rightMargin);
      }
    }
    return widest;
  }

  private static void measure(View child, MarginLayoutParams params, int room, boolean stretch) {
    int inner = Math.max(0, room - Math.max(0, params.leftMargin + params.rightMargin));
    int widthSpec;
    if (params.width >= 0) {
      widthSpec = exactly(Math.min(params.width, inner));
    } else if (room == Integer.MAX_VALUE) {
      widthSpec = MeasureSpec.UNSPECIFIED;
    } else if (stretch || params.width == LayoutParams.MATCH_PARENT) {
      widthSpec = exactly(inner);
    } else {
      widthSpec = MeasureSpec.makeMeasureSpec(inner, MeasureSpec.AT_MOST);
    }
    child.measure(widthSpec, params.height >= 0 ? exactly(params.height) : MeasureSpec.UNSPECIFIED);
  }

  private static int exactly(int size) {
    return MeasureSpec.makeMeasureSpec(size, MeasureSpec.EXACTLY);
  }

  private static MarginLayoutParams paramsOf(View child) {
    return (MarginLayoutParams) child.getLayoutParams();
  }
}
