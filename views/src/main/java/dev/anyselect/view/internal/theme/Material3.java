package dev.anyselect.view.internal.theme;

import android.annotation.SuppressLint;
import android.content.Context;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.util.TypedValue;
import androidx.annotation.AttrRes;
import androidx.annotation.ColorInt;
import androidx.annotation.StyleRes;
import androidx.core.graphics.ColorUtils;
import dev.anyselect.view.R;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The colour roles, type and shapes of a Material 3 theme. They are found by name, as the library
 * does not depend on Material.
 */
public final class Material3 {
  private static final Map<String, Integer> ATTRIBUTES = new ConcurrentHashMap<>();

  private final Resources.Theme theme;

  private Material3(Resources.Theme theme) {
    this.theme = theme;
  }

  /** Returns null for any other theme, including one that is overlaid on a Material 3 theme. */
  public static @Nullable Material3 of(Context context) {
    Material3 material = new Material3(context.getTheme());
    return material.value("isMaterial3Theme").data != 0 && material.isIntact() ? material : null;
  }

  /** Reads a colour attribute of any theme. */
  public static @ColorInt int color(Resources.Theme theme, @AttrRes int attribute) {
    TypedArray a = theme.obtainStyledAttributes(new int[] {attribute});
    int color = a.getColor(0, 0);
    a.recycle();
    return color;
  }

  /** Returns the colour of a role, such as "Primary" for {@code colorPrimary}. */
  public @ColorInt int color(String role) {
    return color(theme, attribute("color" + role));
  }

  /** Returns {@code colorControlActivated} if the app has set it, and otherwise a role. */
  public @ColorInt int activatedColor(String role) {
    int color = color(theme, android.R.attr.colorControlActivated);
    return color != color(theme, android.R.attr.colorAccent) ? color : color(role);
  }

  /** Returns {@code colorControlNormal} if the app has set it, and otherwise a role. */
  public @ColorInt int normalColor(String role) {
    int color = color(theme, android.R.attr.colorControlNormal);
    return color != color(theme, android.R.attr.textColorSecondary) ? color : color(role);
  }

  /** Returns the text appearance for a step of the type scale, such as "LabelLarge". */
  public @StyleRes int textAppearance(String step) {
    return value("textAppearance" + step).resourceId;
  }

  /** Returns the corner radius for a step of the shape scale, such as "Small". */
  public float cornerRadius(String step, float fallback) {
    TypedArray a =
        theme.obtainStyledAttributes(
            value("shapeAppearanceCorner" + step).resourceId, new int[] {attribute("cornerSize")});
    TypedValue size = a.peekValue(0);
    float touchTarget = 48 * theme.getResources().getDisplayMetrics().density;
    float radius =
        size == null
            ? fallback
            : size.type == TypedValue.TYPE_FRACTION
                ? size.getFraction(touchTarget, touchTarget)
                : a.getDimension(0, fallback);
    a.recycle();
    return radius;
  }

  /**
   * Detects an older dialog theme or overlay. That leaves {@code isMaterial3Theme} set but replaces
   * only some colours, so one of these pairs has too little contrast.
   */
  private boolean isIntact() {
    return contrast("OnBackground", color(theme, android.R.attr.colorBackground)) >= 3
        && contrast("OnSurfaceVariant", color("Surface")) >= 3
        && contrast("OnPrimary", color("Primary")) >= 1.5; // A brand's own pair may be weak.
  }

  private double contrast(String role, @ColorInt int background) {
    int opaque = ColorUtils.compositeColors(background, color("Surface") | 0xFF000000);
    return ColorUtils.calculateContrast(color(role), opaque);
  }

  private TypedValue value(String name) {
    TypedValue value = new TypedValue();
    theme.resolveAttribute(attribute(name), value, /* resolveRefs= */ true);
    return value;
  }

  @SuppressLint("DiscouragedApi") // Each name is looked up once.
  private int attribute(String name) {
    Integer id = ATTRIBUTES.get(name);
    if (id == null) {
      Resources resources = theme.getResources();
      id =
          resources.getIdentifier(
              name, "attr", resources.getResourcePackageName(R.attr.selectorStyle));
      ATTRIBUTES.put(name, id);
    }
    return id;
  }
}
