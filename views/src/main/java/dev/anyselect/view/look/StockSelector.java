package dev.anyselect.view.look;

import static java.util.Objects.requireNonNull;

import android.annotation.SuppressLint;
import android.content.Context;
import android.content.res.ColorStateList;
import android.content.res.Configuration;
import android.content.res.TypedArray;
import android.graphics.Typeface;
import android.graphics.drawable.Drawable;
import android.text.TextUtils;
import android.text.style.ClickableSpan;
import android.util.AttributeSet;
import android.util.TypedValue;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewStructure;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityManager;
import androidx.annotation.CallSuper;
import androidx.annotation.Px;
import androidx.annotation.RequiresApi;
import androidx.annotation.StyleRes;
import dev.anyselect.Option;
import dev.anyselect.Watcher;
import dev.anyselect.view.R;
import dev.anyselect.view.Selector;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.text.TextBlock;
import java.util.ArrayList;
import java.util.Locale;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the built-in selectors, with their text, subtitle, icon, mark and colours. The
 * <i>mark</i> is the check mark, radio button or checkbox that shows the selection.
 *
 * <p>Each is a single view that draws its own content. It shows its option's {@linkplain
 * Option#getLabel label} if there is one, and its own text otherwise. Selecting never changes its
 * size. Colour state lists may use {@code android:state_checked} and the other states of {@link
 * Selector}.
 */
public abstract class StockSelector extends Selector {
  final LookTheme theme;
  final Titles titles;
  final Painter painter;
  int contentWidth;
  int contentHeight;

  private @Nullable CharSequence ownText;
  private @Nullable Watcher rankWatcher;
  private @Nullable ClickableSpan pressedLink;

  StockSelector(Context context, @Nullable AttributeSet attrs, int defStyleAttr, Kind kind) {
    super(context, attrs, defStyleAttr, kind.style);
    theme = LookTheme.of(context, kind, defStyleAttr);
    TypedArray a =
        context.obtainStyledAttributes(attrs, R.styleable.StockSelector, defStyleAttr, kind.style);
    titles = new Titles(this, attrs, a, theme);
    painter = new Painter(this, a, theme);
    setOwnText(titles.title.text());
    boolean rankShown = a.getBoolean(R.styleable.StockSelector_selectorRankShown, false);
    a.recycle();
    rankWatcher = rankShown ? new RankWatcher() : null;
    super.setWillNotDraw(false);
    addEffect(painter);
  }

  /** Returns the text that is shown. */
  @NullUnmarked // It is never null, but Kotlin needs the setter's type to see a mutable property.
  public final CharSequence getText() {
    return titles.title.text();
  }

  /**
   * Sets {@code android:text}. If the bound option has a label, this changes that label instead.
   */
  public final void setText(@Nullable CharSequence text) {
    Option option = getOption();
    if (option != null && option.hasLabel()) {
      option.setLabel(text == null ? "" : text);
    } else {
      setOwnText(text);
      showText(titles.title, text);
    }
  }

  /** Returns the text's colours. */
  public final ColorStateList getTextColor() {
    return titles.title.colors();
  }

  /** Sets {@code android:textColor}. */
  public final void setTextColor(ColorStateList colors) {
    titles.title.setColors(colors);
  }

  /** Returns the text's size in pixels. */
  public final float getTextSize() {
    return titles.title.paint().getTextSize();
  }

  /** Sets {@code android:textSize}, in pixels. */
  public final void setTextSize(@Px float size) {
    titles.title.restyle().setTextSize(TypedValue.COMPLEX_UNIT_PX, size);
  }

  /** Returns the text's typeface, or null for the default. */
  public final @Nullable Typeface getTypeface() {
    return titles.title.paint().getTypeface();
  }

  /** Sets {@code android:fontFamily} and {@code android:textStyle}. The subtitle stays regular. */
  public final void setTypeface(@Nullable Typeface typeface) {
    titles.setTypeface(typeface);
    resize();
  }

  /** Sets {@code android:textAppearance}. */
  public void setTextAppearance(@StyleRes int appearance) {
    titles.setTextAppearance(appearance);
  }

  /** Returns the maximum width of the view when it wraps its content. */
  public @Px int getMaxWidth() {
    return titles.maxWidth;
  }

  /** Sets {@code android:maxWidth}. */
  public void setMaxWidth(@Px int width) {
    titles.maxWidth = width;
    resize();
  }

  /** Returns how many lines the text and the subtitle may each take before they are ellipsized. */
  public final int getMaxLines() {
    return titles.title.maxLines();
  }

  /** Sets {@code android:maxLines}. */
  public final void setMaxLines(int maxLines) {
    titles.setMaxLines(maxLines);
    resize();
  }

  /** Returns the second, smaller text: a description, or a preset's unit. */
  @NullUnmarked // It is never null, but Kotlin needs the setter's type to see a mutable property.
  public final CharSequence getSubtitle() {
    return titles.subtitle().text();
  }

  /** Sets {@code app:selectorSubtitle}. */
  public final void setSubtitle(@Nullable CharSequence subtitle) {
    showText(titles.subtitle(), subtitle);
  }

  /** Returns the subtitle's colours. */
  public final ColorStateList getSubtitleColor() {
    return titles.subtitle().colors();
  }

  /** Sets {@code app:selectorSubtitleColor}. */
  public final void setSubtitleColor(ColorStateList colors) {
    titles.subtitle().setColors(colors);
  }

  /** Returns the subtitle's size in pixels. */
  public final float getSubtitleSize() {
    return titles.subtitle().paint().getTextSize();
  }

  /** Sets {@code app:selectorSubtitleSize}, in pixels. */
  public final void setSubtitleSize(@Px float size) {
    titles.subtitle().restyle().setTextSize(TypedValue.COMPLEX_UNIT_PX, size);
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

  /**
   * Sets {@code app:selectorMarkShown}. A {@link RowSelector} without its mark is drawn as a tab.
   */
  public final void setMarkShown(boolean shown) {
    painter.markShown = shown;
    resize();
  }

  /** Whether the mark shows the option's {@linkplain Option#getRank rank} instead of a check. */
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

  /** Returns the colours that fill the selector's shape. */
  public final ColorStateList getFillColor() {
    return painter.surface.fillColor;
  }

  /** Sets {@code app:selectorFillColor}. */
  public final void setFillColor(ColorStateList colors) {
    painter.surface.fillColor = requireNonNull(colors, "colors is null");
    invalidate();
  }

  /** Returns the colours of the outline, which is dashed when unavailable. */
  public final ColorStateList getStrokeColor() {
    return painter.surface.strokeColor;
  }

  /** Sets {@code app:selectorStrokeColor}. */
  public final void setStrokeColor(ColorStateList colors) {
    painter.surface.strokeColor = requireNonNull(colors, "colors is null");
    invalidate();
  }

  /** Returns the corner radius in pixels. */
  public final float getCornerRadius() {
    return painter.surface.cornerRadius;
  }

  /** Sets {@code app:selectorCornerRadius}. */
  public final void setCornerRadius(@Px float radius) {
    painter.surface.cornerRadius = radius;
    invalidate();
  }

  /** Measures the content inside the padding, and calls {@link #setContentSize}. */
  abstract void measureContent(int room);

  /** Returns the offset of the titles from the start edge. */
  abstract float titlesStart();

  /** Returns the top of the titles in a view of this height. */
  int titlesTop(int height) {
    return (height - footerHeight() + getPaddingTop() - getPaddingBottom() - titles.height()) / 2;
  }

  /** Updates whatever else depends on the option, such as a chip's close icon. */
  void updateParts() {}

  /** Lets a subclass adjust the layout parameters of its child views. */
  void beforeMeasure() {}

  /** Returns the height of a child view below the drawn content. */
  int footerHeight() {
    return 0;
  }

  /** Returns all the text that is drawn. */
  CharSequence words() {
    return titles.spoken();
  }

  @Override
  public int getBaseline() {
    return titles.title.height() == 0
        ? super.getBaseline()
        : titlesTop(getMeasuredHeight()) + titles.title.baseline();
  }

  @SuppressWarnings("NonApiType") // The platform's signature.
  @Override
  public void findViewsWithText(ArrayList<View> found, CharSequence searched, int flags) {
    super.findViewsWithText(found, searched, flags);
    if ((flags & FIND_VIEWS_WITH_TEXT) != 0
        && !TextUtils.isEmpty(searched)
        && !found.contains(this)
        && lowerCase(words()).contains(lowerCase(searched))) {
      found.add(this);
    }
  }

  @Override
  public void onProvideStructure(ViewStructure structure) {
    super.onProvideStructure(structure);
    structure.setText(words());
  }

  @RequiresApi(26)
  @Override
  public void onProvideAutofillStructure(ViewStructure structure, int flags) {
    super.onProvideAutofillStructure(structure, flags);
    structure.setText(words());
  }

  /** Opens a link if the touch begins and ends on it. Any other touch selects. */
  @SuppressLint("ClickableViewAccessibility") // A screen reader finds the link in the node's text.
  @Override
  public boolean onTouchEvent(MotionEvent event) {
    ClickableSpan link =
        isEnabled()
            ? titles.linkAt(
                event.getX() - painter.titlesLeft(), event.getY() - titlesTop(getHeight()))
            : null;
    if (event.getActionMasked() == MotionEvent.ACTION_DOWN) {
      pressedLink = link;
    } else if (event.getActionMasked() == MotionEvent.ACTION_UP
        && link != null
        && link.equals(pressedLink)) {
      link.onClick(this);
    }
    return pressedLink != null || super.onTouchEvent(event);
  }

  @Override
  public void drawableHotspotChanged(float x, float y) {
    super.drawableHotspotChanged(x, y);
    painter.surface.onTouchedAt(x, y);
  }

  @Override
  public void jumpDrawablesToCurrentState() {
    super.jumpDrawablesToCurrentState();
    if (painter != null) {
      painter.surface.jump();
    }
  }

  @Override
  protected void onConfigurationChanged(Configuration configuration) {
    super.onConfigurationChanged(configuration);
    titles.onConfigurationChanged(configuration);
  }

  @CallSuper
  @Override
  protected void onOptionChanged() {
    Option option = getOption();
    showText(titles.title, option != null && option.hasLabel() ? option.getLabel() : ownText);
    showRank();
    updateParts();
  }

  @Override
  protected CharSequence getDrawnText() {
    CharSequence text = words();
    return painter.rank == 0
        ? text
        : getResources().getString(R.string.anyselect_ranked, text, painter.rank);
  }

  @Override
  protected void onMeasure(int widthMeasureSpec, int heightMeasureSpec) {
    beforeMeasure();
    super.onMeasure(widthMeasureSpec, heightMeasureSpec);
    int across = getPaddingLeft() + getPaddingRight();
    measureContent(
        resolveSize(Math.min(titles.maxWidth, MEASURED_SIZE_MASK), widthMeasureSpec) - across);
    int width = Math.max(contentWidth + across, getMeasuredWidth());
    int drawn = Math.max(contentHeight + getPaddingTop() + getPaddingBottom(), getMinimumHeight());
    int height = Math.max(drawn + footerHeight(), getMeasuredHeight());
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
    if (painter != null) {
      painter.surface.onStateChanged(titles.title.colors());
    }
    invalidate();
  }

  @Override
  protected boolean verifyDrawable(Drawable who) {
    return super.verifyDrawable(who)
        || (painter != null && (who.equals(painter.icon) || painter.surface.owns(who)));
  }

  final void setContentSize(int width, int height) {
    contentWidth = width;
    contentHeight = height;
  }

  /** Returns the top of something that is centred between the top and bottom padding. */
  final int centeredTop(int height) {
    return (getHeight() - footerHeight() + getPaddingTop() - getPaddingBottom() - height) / 2;
  }

  /** Returns the start of something that is centred between the side paddings. */
  final float centeredStart(float width) {
    return (getWidth() + getPaddingStart() - getPaddingEnd() - width) / 2;
  }

  final boolean isRtl() {
    return getLayoutDirection() == LAYOUT_DIRECTION_RTL;
  }

  final void showText(TextBlock block, @Nullable CharSequence text) {
    if (block.setText(text)) {
      describeAgain();
    }
  }

  private void setOwnText(@Nullable CharSequence text) {
    ownText = text;
    requireNonNull(Binding.of(this)).setOwnLabel(text);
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

  final void describeAgain() {
    // A ListView's scrap rows are attached to the window, but have no parent.
    AccessibilityManager manager =
        isAttachedToWindow() ? getContext().getSystemService(AccessibilityManager.class) : null;
    if (manager != null && manager.isEnabled() && getParent() != null) {
      getParent()
          .notifySubtreeAccessibilityStateChanged(
              this, this, AccessibilityEvent.CONTENT_CHANGE_TYPE_TEXT);
    }
  }

  private static String lowerCase(CharSequence text) {
    return text.toString().toLowerCase(Locale.getDefault());
  }

  final void resize() {
    requestLayout();
    invalidate();
  }

  /** Watches the whole section, because deselecting another option can change this one's rank. */
  private final class RankWatcher extends Watcher {
    @Override
    protected void onRepaint(boolean restored) {
      showRank();
    }
  }
}
