package dev.anyselect.view.look;

import static dev.anyselect.view.look.Brush.fade;

import android.content.Context;
import android.content.res.ColorStateList;
import android.graphics.Color;
import android.util.SparseArray;
import androidx.annotation.ColorInt;
import androidx.annotation.ColorRes;
import androidx.core.graphics.ColorUtils;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.theme.Material3;
import org.jspecify.annotations.Nullable;

/**
 * A selector's default colours, keyed by the placeholder resource that each replaces. They are not
 * XML colour lists, because the platform caches those and does not notice when a style is applied
 * to a theme a second time.
 */
final class StockColors {
  private static final int DISABLED = -android.R.attr.state_enabled;
  private static final int CHECKED = android.R.attr.state_checked;
  private static final int[][] STATES = {
    {DISABLED, CHECKED},
    {DISABLED},
    {CHECKED},
    {R.attr.selectorStatePartial},
    {R.attr.selectorStateUnavailable},
    {}
  };

  private final SparseArray<ColorStateList> lists = new SparseArray<>();

  StockColors(Context context) {
    int ink = Material3.color(context.getTheme(), android.R.attr.colorForeground);
    int active = Material3.color(context.getTheme(), android.R.attr.colorControlActivated);
    int normal = Material3.color(context.getTheme(), android.R.attr.colorControlNormal);
    int page = Material3.color(context.getTheme(), android.R.attr.colorBackground);
    if (Color.alpha(page) == 255 && ColorUtils.calculateContrast(ink, page) < 3) {
      // An overlay has replaced the background and the text colours, but not the foreground.
      ink = Material3.color(context.getTheme(), android.R.attr.textColorPrimary);
    }
    if (Color.alpha(page) == 255 && ColorUtils.calculateContrast(normal, page) < 1.5) {
      normal = fade(ink, 0.6f); // Holo's is all but invisible, and its own buttons do not use it.
    }
    int text = fade(ink, 0.9f);
    int subtitle = fade(ink, 0.68f);
    int line = fade(ink, 0.42f);
    int dim = fade(ink, 0.38f);
    int soft = fade(ink, 0.16f);
    int faint = fade(ink, 0.14f);
    int none = Color.TRANSPARENT;

    put(R.color.anyselect_text, dim, dim, text, text, fade(ink, 0.58f), text);
    put(R.color.anyselect_subtitle, dim, dim, subtitle, subtitle, subtitle, subtitle);
    put(R.color.anyselect_mark, fade(ink, 0.3f), fade(ink, 0.3f), active, active, normal, normal);
    put(R.color.anyselect_fill, fade(ink, 0.08f), none, fade(active, 0.14f), none, none, none);
    put(R.color.anyselect_stroke, faint, faint, active, line, line, line);
    put(R.color.anyselect_joint, faint, faint, line, line, line, line);
    put(R.color.anyselect_resting_stroke, none, soft, none, soft, line, soft);
  }

  StockColors(Material3 theme, Kind kind) {
    int onSurface = theme.color("OnSurface");
    int variant = theme.color("OnSurfaceVariant");
    int fill = theme.color("SecondaryContainer");
    int outline = theme.color("Outline");
    int faint = fade(onSurface, 0.12f);
    int dim = fade(onSurface, 0.38f);
    int none = Color.TRANSPARENT;
    int text = kind == Kind.CHIP ? variant : onSurface;
    int onFill = kind == Kind.ROW ? onSurface : theme.color("OnSecondaryContainer");
    int active = theme.activatedColor(kind.isButton() ? "OnSecondaryContainer" : "Primary");
    int normal = theme.normalColor("OnSurfaceVariant");
    int edge = kind.isButton() ? none : active;
    int resting = kind.isButton() ? outline : theme.color("OutlineVariant");

    put(R.color.anyselect_text, dim, dim, onFill, onFill, fade(onSurface, 0.62f), text);
    put(R.color.anyselect_subtitle, dim, dim, variant, variant, variant, variant);
    put(R.color.anyselect_mark, dim, dim, active, active, normal, normal);
    put(R.color.anyselect_fill, faint, none, fill, fill, none, none);
    put(R.color.anyselect_stroke, none, faint, edge, edge, outline, resting);
    put(R.color.anyselect_joint, faint, faint, outline, outline, outline, outline);
    put(R.color.anyselect_resting_stroke, none, faint, none, resting, outline, resting);
  }

  /** Returns null for any resource but a placeholder. */
  @Nullable ColorStateList get(@ColorRes int id) {
    return lists.get(id);
  }

  @ColorInt
  int checked(@ColorRes int id) {
    return lists.get(id).getColorForState(new int[] {android.R.attr.state_enabled, CHECKED}, 0);
  }

  /** Registers a colour list, with one colour for each of {@link #STATES}. */
  private void put(@ColorRes int id, int... colors) {
    lists.put(id, new ColorStateList(STATES, colors));
  }
}
