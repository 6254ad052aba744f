package dev.anyselect.view.look;

import android.content.Context;
import android.graphics.Canvas;
import android.util.AttributeSet;
import androidx.annotation.AttrRes;
import dev.anyselect.view.R;
import org.jspecify.annotations.Nullable;

/**
 * A card that shows a large value above its unit. Set the value with {@link #setText} and the unit
 * with {@link #setSubtitle}.
 */
public class PresetSelector extends StockSelector {
  /** Creates a preset from code. */
  public PresetSelector(Context context) {
    this(context, null);
  }

  /** Creates a preset from XML, styled by the theme's {@code selectorPresetStyle}. */
  public PresetSelector(Context context, @Nullable AttributeSet attrs) {
    this(context, attrs, R.attr.selectorPresetStyle);
  }

  /** Creates a preset styled by a theme attribute. */
  public PresetSelector(Context context, @Nullable AttributeSet attrs, @AttrRes int defStyleAttr) {
    super(context, attrs, defStyleAttr, Kind.PRESET);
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
    Card.draw(this, canvas, null);
  }
}
