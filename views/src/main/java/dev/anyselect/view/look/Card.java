package dev.anyselect.view.look;

import android.graphics.Canvas;
import android.graphics.drawable.Drawable;
import org.jspecify.annotations.Nullable;

/**
 * The arrangement that tiles and presets share: an icon above centred titles, and a corner badge.
 */
final class Card {
  private static final int GAP_DP = 8;
  private static final int BADGE_DP = 18;
  private static final int BADGE_INSET_DP = 6;

  private Card() {}

  static void measure(StockSelector view, int room) {
    view.titles.layOut(room, view.isRtl(), /* centered= */ true);
    int iconWidth = view.painter.icon == null ? 0 : view.painter.iconSize;
    view.setContentSize(
        Math.max(iconWidth, view.titles.width()), iconRoom(view) + view.titles.height());
  }

  static void draw(StockSelector view, Canvas canvas, @Nullable Drawable highlight) {
    Painter painter = view.painter;
    // Pictures in a row of tiles stay level, however their titles wrap.
    int top = painter.icon == null ? view.centeredTop(view.contentHeight) : view.getPaddingTop();
    painter.surface(canvas, 0);
    if (highlight != null) {
      painter.highlight(canvas, highlight);
    }
    painter.interaction(canvas, 0);
    painter.icon(canvas, view.centeredStart(painter.iconSize), top, 1);
    painter.titles(canvas, view.centeredStart(view.titles.width()), top + iconRoom(view));
    if (painter.markShown) {
      int size = painter.brush.dp(BADGE_DP);
      int inset = painter.brush.dp(BADGE_INSET_DP);
      painter.badge(canvas, view.getWidth() - inset - size, inset, size);
    }
  }

  private static int iconRoom(StockSelector view) {
    Painter painter = view.painter;
    int gap = view.titles.height() == 0 ? 0 : painter.brush.dp(GAP_DP);
    return painter.icon == null ? 0 : painter.iconSize + gap;
  }
}
