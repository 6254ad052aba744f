package dev.anyselect.view.look;

import android.content.res.ColorStateList;
import android.graphics.Color;
import android.util.SparseArray;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.theme.Material3;

/** Material 3's colours for a look, by the library's own colour that each replaces. */
final class MaterialColors {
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

  private MaterialColors() {}

  static SparseArray<ColorStateList> of(Material3 theme, Kind kind) {
    int onSurface = theme.color("OnSurface");
    int variant = theme.color("OnSurfaceVariant");
    int primary = theme.color("Primary");
    int onFill = theme.color("OnSecondaryContainer");
    int outline = theme.color("Outline");
    int faint = Brush.fade(onSurface, 0.12f);
    int dim = Brush.fade(onSurface, 0.38f);
    int none = Color.TRANSPARENT;
    int text = kind == Kind.CHIP ? variant : onSurface;
    int edge = kind.isButton() ? none : primary;
    int resting = kind.isButton() ? outline : theme.color("OutlineVariant");

    SparseArray<ColorStateList> colors = new SparseArray<>();
    colors.put(
        R.color.anyselect_text,
        list(dim, dim, kind == Kind.ROW ? onSurface : onFill, Brush.fade(onSurface, 0.62f), text));
    colors.put(R.color.anyselect_subtitle, list(dim, dim, variant, variant, variant));
    colors.put(
        R.color.anyselect_mark,
        list(dim, dim, kind.isButton() ? onFill : primary, variant, variant));
    colors.put(
        R.color.anyselect_fill, list(faint, none, theme.color("SecondaryContainer"), none, none));
    colors.put(R.color.anyselect_stroke, list(none, faint, edge, outline, resting));
    colors.put(R.color.anyselect_joint, list(faint, faint, outline, outline, outline));
    colors.put(R.color.anyselect_resting_stroke, list(none, faint, none, outline, resting));
    return colors;
  }

  private static ColorStateList list(
      int disabledChecked, int disabled, int checked, int unavailable, int resting) {
    return new ColorStateList(
        STATES, new int[] {disabledChecked, disabled, checked, checked, unavailable, resting});
  }
}
