package dev.anyselect.view;

import android.content.Context;
import android.content.res.TypedArray;
import android.os.Parcelable;
import android.util.AttributeSet;
import android.util.SparseArray;
import android.view.View;
import android.view.ViewGroup;
import android.view.ViewGroup.LayoutParams;
import android.view.ViewGroup.MarginLayoutParams;
import androidx.annotation.AttrRes;
import androidx.annotation.Px;
import dev.anyselect.view.internal.flow.FlowOverflow;
import dev.anyselect.view.internal.flow.FlowRows;
import dev.anyselect.view.internal.state.Identity;
import dev.anyselect.view.internal.state.ViewState;
import dev.anyselect.view.internal.state.ViewStates;
import org.jspecify.annotations.Nullable;

/**
 * Wraps its children into rows, or into equal columns. It is independent of selection, so the
 * children can be any views.
 *
 * <p>With a {@linkplain #setMaxRows row limit}, the children that do not fit are made {@link
 * #INVISIBLE}, so they take no touch or focus, and a {@linkplain #setMoreView "more" view} can
 * expand and collapse them. If the layout has an id, it saves whether it is expanded.
 *
 * <p>Unlike a {@code ChipGroup}, it gives a child no id. Set one yourself if you pass a new chip's
 * id to {@link SelectorLayout#check}.
 */
public class FlowLayout extends ViewGroup {
  /** Rows begin at the start edge. */
  public static final int ALIGN_START = FlowRows.START;

  /** Rows are centred, or children are centred within their row. */
  public static final int ALIGN_CENTER = FlowRows.CENTER;

  /** Rows finish at the end edge. */
  public static final int ALIGN_END = FlowRows.END;

  /** Rows spread out to both edges. Columns stay where they are. */
  public static final int ALIGN_JUSTIFY = FlowRows.JUSTIFY;

  /** Children sit at the top of their row. */
  public static final int ALIGN_TOP = FlowRows.TOP;

  /** Children sit at the bottom of their row. */
  public static final int ALIGN_BOTTOM = FlowRows.BOTTOM;

  /** Children without a fixed height are as tall as their row. */
  public static final int ALIGN_FILL = FlowRows.FILL;

  private static final String SAVED_EXPANDED = "expanded";

  private final FlowRows rows = new FlowRows(this);
  private final FlowOverflow overflow = new FlowOverflow(this);
  private final int moreViewId;
  private @Nullable MoreLabeler moreLabeler;

  /** Creates a layout from code. */
  public FlowLayout(Context context) {
    this(context, null);
  }

  /** Creates a layout from XML, styled by the theme's {@code flowLayoutStyle}. */
  public FlowLayout(Context context, @Nullable AttributeSet attrs) {
    this(context, attrs, R.attr.flowLayoutStyle);
  }

  /** Creates a layout styled by a theme attribute. */
  public FlowLayout(Context context, @Nullable AttributeSet attrs, @AttrRes int defStyleAttr) {
    super(context, attrs, defStyleAttr);
    TypedArray a = context.obtainStyledAttributes(attrs, R.styleable.FlowLayout, defStyleAttr, 0);
    try {
      setColumns(a.getInt(R.styleable.FlowLayout_flowColumns, 0));
      setHorizontalSpacing(
          a.getDimensionPixelSize(R.styleable.FlowLayout_flowHorizontalSpacing, 0));
      setVerticalSpacing(a.getDimensionPixelSize(R.styleable.FlowLayout_flowVerticalSpacing, 0));
      setAlignment(a.getInt(R.styleable.FlowLayout_flowAlignment, ALIGN_START));
      setVerticalAlignment(a.getInt(R.styleable.FlowLayout_flowVerticalAlignment, ALIGN_TOP));
      setMaxRows(a.getInt(R.styleable.FlowLayout_flowMaxRows, 0));
      setExpanded(a.getBoolean(R.styleable.FlowLayout_flowExpanded, false));
      moreViewId = a.getResourceId(R.styleable.FlowLayout_flowMoreView, NO_ID);
    } finally {
      a.recycle();
    }
    ViewStates.register(this, () -> Identity.ofView(this, ""));
  }

  /** Returns the number of equal columns, or 0 if children wrap at their own widths. */
  public final int getColumns() {
    return rows.columns;
  }

  /** Sets {@code app:flowColumns}. */
  public final void setColumns(int columns) {
    rows.columns = notNegative("flowColumns", columns);
    super.requestLayout();
  }

  /** Returns the gap between children in a row. */
  public final @Px int getHorizontalSpacing() {
    return rows.horizontalSpacing;
  }

  /** Sets {@code app:flowHorizontalSpacing}. */
  public final void setHorizontalSpacing(@Px int spacing) {
    rows.horizontalSpacing = notNegative("flowHorizontalSpacing", spacing);
    super.requestLayout();
  }

  /** Returns the gap between rows. */
  public final @Px int getVerticalSpacing() {
    return rows.verticalSpacing;
  }

  /** Sets {@code app:flowVerticalSpacing}. */
  public final void setVerticalSpacing(@Px int spacing) {
    rows.verticalSpacing = notNegative("flowVerticalSpacing", spacing);
    super.requestLayout();
  }

  /** Returns the horizontal alignment of the rows. */
  public final int getAlignment() {
    return rows.alignment;
  }

  /**
   * Sets {@code app:flowAlignment}: {@link #ALIGN_START}, {@link #ALIGN_CENTER}, {@link #ALIGN_END}
   * or {@link #ALIGN_JUSTIFY}.
   */
  public final void setAlignment(int alignment) {
    if (alignment < ALIGN_START || alignment > ALIGN_JUSTIFY) {
      throw new IllegalArgumentException(
          "flowAlignment must be ALIGN_START, ALIGN_CENTER, ALIGN_END or ALIGN_JUSTIFY, not "
              + alignment);
    }
    rows.alignment = alignment;
    super.requestLayout();
  }

  /** Returns the vertical alignment of children within their row. */
  public final int getVerticalAlignment() {
    return rows.verticalAlignment;
  }

  /**
   * Sets {@code app:flowVerticalAlignment}: {@link #ALIGN_TOP}, {@link #ALIGN_CENTER}, {@link
   * #ALIGN_BOTTOM} or {@link #ALIGN_FILL}.
   */
  public final void setVerticalAlignment(int alignment) {
    if (alignment != ALIGN_CENTER && (alignment < ALIGN_TOP || alignment > ALIGN_FILL)) {
      throw new IllegalArgumentException(
          "flowVerticalAlignment must be ALIGN_TOP, ALIGN_CENTER, ALIGN_BOTTOM or ALIGN_FILL, not "
              + alignment);
    }
    rows.verticalAlignment = alignment;
    super.requestLayout();
  }

  /** Returns the maximum number of rows shown while collapsed, or 0 for no limit. */
  public final int getMaxRows() {
    return overflow.maxRows();
  }

  /** Sets {@code app:flowMaxRows}. */
  public final void setMaxRows(int maxRows) {
    overflow.setMaxRows(notNegative("flowMaxRows", maxRows));
    super.requestLayout();
  }

  /** Whether all rows are shown, regardless of {@link #getMaxRows}. */
  public final boolean isExpanded() {
    return overflow.isExpanded();
  }

  /** Sets {@code app:flowExpanded}. */
  public final void setExpanded(boolean expanded) {
    overflow.setExpanded(expanded);
    super.requestLayout();
  }

  /** Returns how many children the row limit hid in the last measure pass. */
  public final int getHiddenCount() {
    return overflow.hiddenCount();
  }

  /** Returns the view that expands and collapses the layout, or null. */
  public final @Nullable View getMoreView() {
    return overflow.moreView();
  }

  /**
   * Sets {@code app:flowMoreView}: the view that ends the last row when the children exceed the row
   * limit. The layout adds the view if it is not a child yet, removes the previous "more" view, and
   * replaces the view's click listener. A {@code TextView} shows "+3 more" or "Show less" unless a
   * {@link MoreLabeler} is set.
   */
  public final void setMoreView(@Nullable View view) {
    overflow.setMoreView(view);
  }

  /** Returns the callback that labels the "more" view, or null if the default text is used. */
  public final @Nullable MoreLabeler getMoreLabeler() {
    return moreLabeler;
  }

  /** Sets the callback that labels the "more" view, or null for the default text. */
  public final void setMoreLabeler(@Nullable MoreLabeler labeler) {
    moreLabeler = labeler;
    overflow.setLabeler(labeler == null ? null : labeler::label);
  }

  @Override
  protected void onFinishInflate() {
    super.onFinishInflate();
    if (moreViewId != NO_ID) {
      View view = findViewById(moreViewId);
      if (view == null || view.getParent() != this) {
        throw new IllegalArgumentException("flowMoreView must be the id of a direct child.");
      }
      setMoreView(view);
    }
  }

  @Override
  public void onViewRemoved(View child) {
    super.onViewRemoved(child);
    overflow.onRemoved(child);
    rows.clear();
  }

  @Override
  protected void onMeasure(int widthMeasureSpec, int heightMeasureSpec) {
    rows.begin(widthMeasureSpec, overflow.moreView());
    overflow.apply(rows);
    rows.fillHeights();
    int width =
        Math.max(rows.width() + getPaddingLeft() + getPaddingRight(), getSuggestedMinimumWidth());
    int height =
        Math.max(rows.height() + getPaddingTop() + getPaddingBottom(), getSuggestedMinimumHeight());
    setMeasuredDimension(
        resolveSize(width, widthMeasureSpec), resolveSizeAndState(height, heightMeasureSpec, 0));
  }

  @Override
  protected void onLayout(boolean changed, int left, int top, int right, int bottom) {
    overflow.hideUnplaced(rows);
    rows.place(right - left);
  }

  @Override
  public boolean shouldDelayChildPressedState() {
    return false;
  }

  @Override
  public LayoutParams generateLayoutParams(AttributeSet attrs) {
    return new MarginLayoutParams(getContext(), attrs);
  }

  @Override
  protected LayoutParams generateLayoutParams(LayoutParams params) {
    return new MarginLayoutParams(params);
  }

  @Override
  protected LayoutParams generateDefaultLayoutParams() {
    return new MarginLayoutParams(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
  }

  @Override
  protected boolean checkLayoutParams(LayoutParams params) {
    return params instanceof MarginLayoutParams;
  }

  @Override
  protected void dispatchSaveInstanceState(SparseArray<Parcelable> container) {
    ViewStates.save(this, container, this::onSaveInstanceState);
  }

  @Override
  protected void dispatchRestoreInstanceState(SparseArray<Parcelable> container) {
    ViewStates.restore(this, container, this::onRestoreInstanceState);
  }

  @Override
  protected Parcelable onSaveInstanceState() {
    return ViewState.ofFlag(super.onSaveInstanceState(), SAVED_EXPANDED, isExpanded());
  }

  @Override
  protected void onRestoreInstanceState(@Nullable Parcelable state) {
    super.onRestoreInstanceState(ViewState.superOf(state));
    setExpanded(ViewState.valuesOf(state).getBoolean(SAVED_EXPANDED, isExpanded()));
  }

  private static int notNegative(String attribute, int value) {
    if (value < 0) {
      throw new IllegalArgumentException(attribute + " cannot be negative: " + value);
    }
    return value;
  }

  /** Callback that updates the label of the "more" view. */
  @FunctionalInterface
  public interface MoreLabeler {
    /**
     * Called to show the number of hidden children, which is 0 while the layout is expanded. It
     * runs during measure, possibly several times, so it must change nothing but {@code moreView}.
     */
    void label(View moreView, int hiddenCount);
  }
}
