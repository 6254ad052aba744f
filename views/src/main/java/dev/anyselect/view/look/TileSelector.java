package dev.anyselect.view.look;

import android.content.Context;
import android.content.res.TypedArray;
import android.graphics.Canvas;
import android.graphics.drawable.Drawable;
import android.graphics.drawable.GradientDrawable;
import android.util.AttributeSet;
import androidx.annotation.AttrRes;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/** A picture above one or two titles, with a highlight that fades in when it is selected. */
public class TileSelector extends StockSelector {
  private @Nullable Drawable highlight;

  /** Creates a tile from code. */
  public TileSelector(Context context) {
    this(context, null);
  }

  /** Creates a tile from XML, styled by the theme's {@code selectorTileStyle}. */
  public TileSelector(Context context, @Nullable AttributeSet attrs) {
    this(context, attrs, R.attr.selectorTileStyle);
  }

  /** Creates a tile styled by a theme attribute. */
  public TileSelector(Context context, @Nullable AttributeSet attrs, @AttrRes int defStyleAttr) {
    super(context, attrs, defStyleAttr, Kind.TILE);
    TypedArray a =
        context.obtainStyledAttributes(
            attrs, R.styleable.TileSelector, defStyleAttr, Kind.TILE.style);
    boolean stock =
        a.getResourceId(R.styleable.TileSelector_selectorHighlight, 0)
            == R.color.anyselect_highlight;
    highlight =
        stock ? stockHighlight() : a.getDrawable(R.styleable.TileSelector_selectorHighlight);
    a.recycle();
  }

  /** Returns the drawable that fades in behind the content, or null. */
  public final @Nullable Drawable getHighlight() {
    return highlight;
  }

  /** Sets {@code app:selectorHighlight}. It is stretched over the whole tile. */
  public final void setHighlight(@Nullable Drawable highlight) {
    this.highlight = highlight;
    invalidate();
  }

  @Override
  final void measureContent(int room) {
    Card.measure(this, room);
  }

  @Override
  final float titlesStart() {
    return centeredStart(titles.width());
  }

  @Override
  final int titlesTop(int height) {
    return Card.titlesTop(this, super.titlesTop(height));
  }

  @Override
  protected void onDraw(Canvas canvas) {
    Card.draw(this, canvas, highlight);
  }

  private Drawable stockHighlight() {
    GradientDrawable shape = new GradientDrawable();
    shape.setCornerRadius(getCornerRadius());
    shape.setColor(theme.stockColors.checked(R.color.anyselect_fill));
    shape.setStroke(painter.brush.dp(2), theme.stockColors.checked(R.color.anyselect_stroke));
    return shape;
  }
}
