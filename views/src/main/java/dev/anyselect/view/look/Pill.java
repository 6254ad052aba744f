package dev.anyselect.view.look;

import android.graphics.Canvas;

/** The layout that chips and segments share: a label that shifts to make room for a check mark. */
final class Pill {
  private static final int GAP_DP = 6;

  private Pill() {}

  /** Measures the content. {@code trail} is the width of whatever follows the label. */
  static void measure(StockSelector view, int room, int trail, boolean centered) {
    view.painter.markFits = true;
    view.titles.layOut(room - lead(view) - trail, centered);
    if (view.painter.icon == null && lead(view) > 0 && view.titles.title.breaksInsideAWord()) {
      view.painter.markFits =
          false; // A whole word matters more. A thicker outline shows selection.
      view.titles.layOut(room - trail, centered);
    }
    int lead = lead(view);
    view.setContentSize(
        lead + view.titles.width() + trail,
        Math.max(view.titles.height(), lead > 0 ? view.painter.iconSize : 0));
  }

  static float titlesStart(StockSelector view, int trail) {
    float lead = lead(view) * (view.painter.icon != null ? 1 : marked(view));
    return view.centeredStart(lead + view.titles.width() + trail) + lead;
  }

  static void drawContent(StockSelector view, Canvas canvas) {
    Painter painter = view.painter;
    float start = view.centeredStart(view.contentWidth);
    int top = view.centeredTop(painter.iconSize);
    painter.icon(canvas, start, top, 1 - marked(view));
    if (marked(view) > 0) {
      painter.glyph(canvas, start, top, painter.iconSize);
    }
    painter.titles(canvas);
  }

  private static float marked(StockSelector view) {
    return view.painter.hasMark() ? view.painter.markFraction() : 0;
  }

  /** Returns the width for the icon or mark. It is always reserved, so the size never changes. */
  private static int lead(StockSelector view) {
    Painter painter = view.painter;
    return painter.icon != null || painter.hasMark()
        ? painter.iconSize + painter.brush.dp(GAP_DP)
        : 0;
  }
}
