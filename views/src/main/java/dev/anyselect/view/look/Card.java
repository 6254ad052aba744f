package dev.anyselect.view.look;

import android.graphics.Canvas;
import android.graphics.drawable.Drawable;
import org.jspecify.annotations.Nullable;

/** The layout that tiles and presets share: an icon above centred titles, and a corner badge. */
final class Card {
  private static final int GAP_DP = 8;
  private static final int BADGE_DP = 18;
  private static final int BADGE_INSET_DP = 6;

  private Card() {}

  static void measure(StockSelector view, int room) {
    view.titles.layOut(room, /* centered= */ true);
    int iconWidth = view.painter.icon == null ? 0 : view.painter.iconSize;
    view.setContentSize(
        Math.max(iconWidth, view.titles.width()), iconRoom(view) + view.titles.height());
  }

  static void draw(StockSelector view, Canvas canvas, @Nullable Drawable highlight) {
    Painter painter = view.painter;
    painter.surface(canvas);
    if (highlight != null) {
      painter.highlight(canvas, highlight);
    }
    painter.feedback(canvas);
    painter.icon(canvas, view.centeredStart(painter.iconSize), view.getPaddingTop(), 1);
    painter.titles(canvas);
    if (painter.markShown) {
      int size = painter.brush.dp(BADGE_DP);
      int inset = painter.brush.dp(BADGE_INSET_DP);
      painter.badge(canvas, view.getWidth() - inset - size, inset, size);
    }
  }

  /** Top-aligns content that has an icon, so icons in a row line up however their titles wrap. */
  static int titlesTop(StockSelector view, int centered) {
    return view.painter.icon == null ? centered : view.getPaddingTop() + iconRoom(view);
  }

  private static int iconRoom(StockSelector view) {
    Painter painter = view.painter;
    int gap = view.titles.height() == 0 ? 0 : painter.brush.dp(GAP_DP);
    return painter.icon == null ? 0 : painter.iconSize + gap;
  }
}
