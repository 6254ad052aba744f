package dev.anyselect.view.look;

import android.content.Context;
import android.content.res.ColorStateList;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.os.Build;
import android.util.AttributeSet;
import androidx.annotation.ColorInt;
import dev.anyselect.view.R;
import dev.anyselect.view.internal.text.TextStyle;
import dev.anyselect.view.internal.theme.Material3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Theme values that all selectors of one {@link Kind} share in one context. Where a style still
 * refers to one of the library's default resources, this substitutes the theme's value.
 */
final class LookTheme {
  private static final Map<Context, List<LookTheme>> KNOWN = new WeakHashMap<>();

  final @Nullable Material3 material;
  final Brush brush;
  final StockColors stockColors;

  private final Kind kind;
  private final int defStyleAttr;
  private final Configuration configuration;
  private final Object themeState;
  private final @ColorInt int primary;
  private final @ColorInt int onPrimary;
  private final TextStyle title;
  private final float cornerRadius;
  private @Nullable TextStyle subtitle;

  private LookTheme(Context context, Kind kind, int defStyleAttr, Object themeState) {
    this.kind = kind;
    this.defStyleAttr = defStyleAttr;
    if (themeState instanceof Resources.Theme live) {
      Resources.Theme copy = context.getResources().newTheme();
      copy.setTo(live);
      themeState = copy;
    }
    this.themeState = themeState;
    configuration = new Configuration(context.getResources().getConfiguration());
    material = Material3.of(context);
    brush = new Brush(context.getResources().getDisplayMetrics().density);
    stockColors = material == null ? new StockColors(context) : new StockColors(material, kind);
    primary = material == null ? 0 : material.color("Primary");
    onPrimary = material == null ? 0 : material.color("OnPrimary");
    cornerRadius =
        material == null ? -1 : material.cornerRadius(kind.isButton() ? "Small" : "Medium", -1);
    title = readTitle(context, null);
  }

  static synchronized LookTheme of(Context context, Kind kind, int defStyleAttr) {
    Object themeState = stateOf(context);
    List<LookTheme> known = KNOWN.get(context);
    if (known == null) {
      known = new ArrayList<>();
      KNOWN.put(context, known);
    }
    for (LookTheme each : known) {
      if (each.kind == kind && each.defStyleAttr == defStyleAttr) {
        if (each.themeState.equals(themeState)
            && each.configuration.equals(context.getResources().getConfiguration())) {
          return each;
        }
        known.remove(each);
        break;
      }
    }
    LookTheme made = new LookTheme(context, kind, defStyleAttr, themeState);
    known.add(made);
    return made;
  }

  TextStyle titleStyle(Context context, @Nullable AttributeSet attrs) {
    return TextStyle.isPlain(attrs) ? title : readTitle(context, attrs);
  }

  TextStyle subtitleStyle(Context context) {
    if (subtitle == null) {
      subtitle =
          new TextStyle(
              context,
              null,
              0,
              R.style.Base_AnySelect_Subtitle,
              R.style.TextAppearance_AnySelect_Label,
              material == null ? 0 : material.textAppearance(kind.subtitleType));
    }
    return subtitle;
  }

  ColorStateList colors(TypedArray a, int index, @ColorInt int fallback) {
    ColorStateList found = stockColors.get(a.getResourceId(index, 0));
    found = found != null ? found : a.getColorStateList(index);
    return found != null ? found : ColorStateList.valueOf(fallback);
  }

  /** Returns the colour for a check or rank that is drawn over the mark colour. */
  @ColorInt
  int onMark(@ColorInt int mark) {
    return mark == primary ? onPrimary : Brush.contrasting(mark);
  }

  float cornerRadius(TypedArray a, int index) {
    int id = a.getResourceId(index, 0);
    return cornerRadius >= 0
            && (id == R.dimen.anyselect_corner || id == R.dimen.anyselect_chip_corner)
        ? cornerRadius
        : a.getDimension(index, 0);
  }

  /** Returns the subtitle's size, or 0 to use that of the theme's text appearance. */
  float subtitleSize(TypedArray a, int index) {
    int id = a.getResourceId(index, 0);
    return material != null
            && (id == R.dimen.anyselect_subtitle || id == R.dimen.anyselect_chip_subtitle)
        ? 0
        : a.getDimension(index, 0);
  }

  private TextStyle readTitle(Context context, @Nullable AttributeSet attrs) {
    int themed = material == null ? 0 : material.textAppearance(kind.titleType);
    return new TextStyle(context, attrs, defStyleAttr, kind.style, kind.appearance(), themed);
  }

  /**
   * Returns a value that stays equal until a style is applied to the theme. From API 33, themes
   * compare their styles. Before that, Resources caches one instance of a themed colour list for
   * each set of styles.
   */
  private static Object stateOf(Context context) {
    return Build.VERSION.SDK_INT >= 33
        ? context.getTheme()
        : context.getColorStateList(R.color.anyselect_ripple);
  }
}
