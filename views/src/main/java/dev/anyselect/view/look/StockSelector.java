package dev.anyselect.view.look;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.content.res.ColorStateList;
import android.content.res.TypedArray;
import android.graphics.Typeface;
import android.graphics.drawable.Drawable;
import android.util.AttributeSet;
import android.view.View.MeasureSpec;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityManager;
import androidx.annotation.CallSuper;
import androidx.annotation.Px;
import dev.anyselect.Option;
import dev.anyselect.Watcher;
import dev.anyselect.view.R;
import dev.anyselect.view.Selector;
import org.jspecify.annotations.Nullable;

/**
 * What the four stock looks share: a text, a subtitle, an icon, a mark and their colours.
 *
 * <p>A stock look is one view that draws itself. It shows its option's {@linkplain Option#getLabel
 * label} if there is one, and its own text otherwise. Selecting never changes its size. Colour
 * state lists may use {@code android:state_checked} and the selector's other states.
 */
public abstract class StockSelector extends Selector {
  final Titles titles;
  final Painter painter;
  int contentWidth;
  int contentHeight;

  private @Nullable CharSequence ownText;
  private @Nullable Watcher rankWatcher;

  StockSelector(Context context, @Nullable AttributeSet attrs, int defStyleAttr, int defStyleRes) {
    super(context, attrs, defStyleAttr, defStyleRes);
    TypedArray a =
        context.obtainStyledAttributes(attrs, R.styleable.StockSelector, defStyleAttr, defStyleRes);
    titles = new Titles(context, a);
    painter = new Painter(this, a);
    ownText = titles.title.text();
    boolean rankShown = a.getBoolean(R.styleable.StockSelector_selectorRankShown, false);
    a.recycle();
    rankWatcher = rankShown ? new RankWatcher() : null;
    super.setWillNotDraw(false);
    addEffect(painter);
  }

  /** Returns the text that is shown. */
  public final CharSequence getText() {
    return titles.title.text();
  }

  /** Sets {@code android:text}. If the bound option has a label, this sets that. */
  public final void setText(@Nullable CharSequence text) {
    Option option = getOption();
    if (option != null && option.getLabel() != null) {
      option.setLabel(text == null ? "" : text);
    } else {
      ownText = text;
      showText(titles.title, text);
    }
  }

  /** Returns the text's colours. */
  public final ColorStateList getTextColor() {
    return titles.title.colors;
  }

  /** Sets {@code android:textColor}. */
  public final void setTextColor(ColorStateList colors) {
    titles.title.colors = requireNonNull(colors, "colors is null");
    invalidate();
  }

  /** Returns the text's size in pixels. */
  public final float getTextSize() {
    return titles.title.size();
  }

  /** Sets {@code android:textSize}, in pixels. */
  public final void setTextSize(@Px float size) {
    titles.title.setStyle(size, getTypeface());
    resize();
  }

  /** Returns the text's typeface, or null for the default. */
  public final @Nullable Typeface getTypeface() {
    return titles.title.typeface();
  }

  /** Sets {@code android:fontFamily} and {@code android:textStyle}. The subtitle stays regular. */
  public final void setTypeface(@Nullable Typeface typeface) {
    titles.setTypeface(typeface);
    resize();
  }

  /** Returns how many lines the text and the subtitle may each take before they are shortened. */
  public final int getMaxLines() {
    return titles.maxLines();
  }

  /** Sets {@code android:maxLines}. */
  public final void setMaxLines(int maxLines) {
    titles.setMaxLines(maxLines);
    resize();
  }

  /** Returns the second, smaller text: a description, or a preset's unit. */
  public final CharSequence getSubtitle() {
    return titles.subtitle.text();
  }

  /** Sets {@code app:selectorSubtitle}. */
  public final void setSubtitle(@Nullable CharSequence subtitle) {
    showText(titles.subtitle, subtitle);
  }

  /** Returns the subtitle's colours. */
  public final ColorStateList getSubtitleColor() {
    return titles.subtitle.colors;
  }

  /** Sets {@code app:selectorSubtitleColor}. */
  public final void setSubtitleColor(ColorStateList colors) {
    titles.subtitle.colors = requireNonNull(colors, "colors is null");
    invalidate();
  }

  /** Returns the subtitle's size in pixels. */
  public final float getSubtitleSize() {
    return titles.subtitle.size();
  }

  /** Sets {@code app:selectorSubtitleSize}, in pixels. */
  public final void setSubtitleSize(@Px float size) {
    titles.subtitle.setStyle(size, titles.subtitle.typeface());
    resize();
  }

  /** Returns the icon or picture, or null. */
  public final @Nullable Drawable getIcon() {
    return painter.icon;
  }

  /** Sets {@code android:icon}. It is scaled to fit {@link #getIconSize}. */
  public final void setIcon(@Nullable Drawable icon) {
    painter.setIcon(icon);
    resize();
  }

  /** Returns the side of the square that the icon fits in. */
  public final @Px int getIconSize() {
    return painter.iconSize;
  }

  /** Sets {@code app:selectorIconSize}. */
  public final void setIconSize(@Px int size) {
    painter.iconSize = size;
    resize();
  }

  /** Returns the icon's tint, or null if it keeps its own colours. */
  public final @Nullable ColorStateList getIconTint() {
    return painter.iconTint;
  }

  /** Sets {@code app:selectorIconTint}. */
  public final void setIconTint(@Nullable ColorStateList tint) {
    painter.setIconTint(tint);
    invalidate();
  }

  /** Whether the check or radio mark is drawn. */
  public final boolean isMarkShown() {
    return painter.markShown;
  }

  /** Sets {@code app:selectorMarkShown}. A row without its mark is a tab. */
  public final void setMarkShown(boolean shown) {
    painter.markShown = shown;
    resize();
  }

  /** Whether the mark holds the option's {@linkplain Option#getRank rank} in place of a check. */
  public final boolean isRankShown() {
    return rankWatcher != null;
  }

  /** Sets {@code app:selectorRankShown}. */
  public final void setRankShown(boolean shown) {
    if (rankWatcher != null) {
      rankWatcher.stopWatching();
    }
    rankWatcher = shown ? new RankWatcher() : null;
    showRank();
    resize();
  }

  /** Returns the mark's colours. */
  public final ColorStateList getMarkColor() {
    return painter.markColor;
  }

  /** Sets {@code app:selectorMarkColor}. */
  public final void setMarkColor(ColorStateList colors) {
    painter.markColor = requireNonNull(colors, "colors is null");
    invalidate();
  }

  /** Returns the colours of the surface. */
  public final ColorStateList getFillColor() {
    return painter.fillColor;
  }

  /** Sets {@code app:selectorFillColor}. */
  public final void setFillColor(ColorStateList colors) {
    painter.fillColor = requireNonNull(colors, "colors is null");
    invalidate();
  }

  /**
   * Returns the colours of the outline, which is thicker when checked and dashed when unavailable.
   */
  public final ColorStateList getStrokeColor() {
    return painter.strokeColor;
  }

  /** Sets {@code app:selectorStrokeColor}. */
  public final void setStrokeColor(ColorStateList colors) {
    painter.strokeColor = requireNonNull(colors, "colors is null");
    invalidate();
  }

  /** Returns the radius of the surface's corners in pixels. */
  public final float getCornerRadius() {
    return painter.cornerRadius;
  }

  /** Sets {@code app:selectorCornerRadius}. */
  public final void setCornerRadius(@Px float radius) {
    painter.cornerRadius = radius;
    invalidate();
  }

  /** Measures what lies inside the padding, with {@link #setContentSize}. */
  abstract void measureContent(int room);

  @CallSuper
  @Override
  protected void onOptionChanged() {
    Option option = getOption();
    showText(
        titles.title, option != null && option.getLabel() != null ? option.getLabel() : ownText);
    showRank();
  }

  @Override
  protected CharSequence getDrawnText() {
    CharSequence text = titles.spoken();
    return painter.rank == 0
        ? text
        : getResources().getString(R.string.anyselect_ranked, text, painter.rank);
  }

  @Override
  protected void onMeasure(int widthMeasureSpec, int heightMeasureSpec) {
    super.onMeasure(widthMeasureSpec, heightMeasureSpec);
    int across = getPaddingLeft() + getPaddingRight();
    boolean bounded = MeasureSpec.getMode(widthMeasureSpec) != MeasureSpec.UNSPECIFIED;
    measureContent(bounded ? MeasureSpec.getSize(widthMeasureSpec) - across : Integer.MAX_VALUE);
    int width = Math.max(contentWidth + across, getMeasuredWidth());
    int height =
        Math.max(contentHeight + getPaddingTop() + getPaddingBottom(), getMeasuredHeight());
    setMeasuredDimension(
        resolveSize(width, widthMeasureSpec), resolveSize(height, heightMeasureSpec));
  }

  @Override
  public void onRtlPropertiesChanged(int layoutDirection) {
    super.onRtlPropertiesChanged(layoutDirection);
    forceLayout(); // The text is aligned when it is measured.
  }

  @Override
  protected void drawableStateChanged() {
    super.drawableStateChanged();
    invalidate();
  }

  @Override
  protected boolean verifyDrawable(Drawable who) {
    return super.verifyDrawable(who) || (painter != null && who.equals(painter.icon));
  }

  final void setContentSize(int width, int height) {
    contentWidth = width;
    contentHeight = height;
  }

  /** Returns the top of something that is centred between the top and bottom padding. */
  final int centeredTop(int height) {
    return (getHeight() + getPaddingTop() - getPaddingBottom() - height) / 2;
  }

  /** Returns the start of something that is centred between the side paddings. */
  final float centeredStart(float width) {
    return (getWidth() + getPaddingStart() - getPaddingEnd() - width) / 2;
  }

  final boolean isRtl() {
    return getLayoutDirection() == LAYOUT_DIRECTION_RTL;
  }

  private void showText(TextBlock block, @Nullable CharSequence text) {
    if (block.setText(text)) {
      resize();
      describeAgain();
    }
  }

  private void showRank() {
    Option option = getOption();
    if (rankWatcher != null && option != null) {
      rankWatcher.watch(option.getSection());
    }
    int rank = rankWatcher == null || option == null ? 0 : option.getRank();
    if (rank != painter.rank) {
      painter.rank = rank;
      invalidate();
      describeAgain();
    }
  }

  private void describeAgain() {
    // A ListView's scrap rows are attached to the window, but have no parent.
    AccessibilityManager manager =
        isAttachedToWindow() ? getContext().getSystemService(AccessibilityManager.class) : null;
    if (manager != null && manager.isEnabled() && getParent() != null) {
      getParent()
          .notifySubtreeAccessibilityStateChanged(
              this, this, AccessibilityEvent.CONTENT_CHANGE_TYPE_TEXT);
    }
  }

  private void resize() {
    requestLayout();
    invalidate();
  }

  /** A rank changes when another option is deselected, which this option's own watcher misses. */
  private final class RankWatcher extends Watcher {
    @Override
    protected void onRepaint(boolean restored) {
      showRank();
    }
  }
}
