package dev.anyselect.view.internal.theme;

import android.annotation.SuppressLint;
import android.content.Context;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.util.TypedValue;
import androidx.annotation.ColorInt;
import androidx.annotation.StyleRes;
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

  /** Returns null under any other theme. */
  public static @Nullable Material3 of(Context context) {
    Material3 material = new Material3(context.getTheme());
    return material.value("isMaterial3Theme").data != 0 ? material : null;
  }

  /** Takes a role as its attribute names it, less "color": "Primary", say. */
  public @ColorInt int color(String role) {
    TypedValue value = value("color" + role);
    return value.type == TypedValue.TYPE_STRING
        ? theme.getResources().getColor(value.resourceId, theme)
        : value.data;
  }

  /** Takes a step of the type scale, such as "LabelLarge". */
  public @StyleRes int textAppearance(String step) {
    return value("textAppearance" + step).resourceId;
  }

  /** Takes a step of the shape scale, such as "Small". */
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
