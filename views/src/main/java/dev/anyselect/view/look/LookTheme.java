package dev.anyselect.view.look;

import android.content.Context;
import android.content.res.ColorStateList;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.graphics.Color;
import android.os.Build;
import android.util.AttributeSet;
import android.util.SparseArray;
import android.util.TypedValue;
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
 * What all looks of one kind share in one context. Under Material 3, wherever a style still names
 * one of the library's own resources, this gives the theme's value in its place.
 */
final class LookTheme {
  private static final Map<Context, List<LookTheme>> KNOWN = new WeakHashMap<>();

  final @Nullable Material3 material;
  final @ColorInt int onPrimary;
  final Brush brush;

  private final Kind kind;
  private final int defStyleAttr;
  private final Configuration configuration;
  private final int fingerprint;
  private final SparseArray<ColorStateList> colors;
  private final TextStyle title;
  private final float cornerRadius;
  private @Nullable TextStyle subtitle;

  private LookTheme(Context context, Kind kind, int defStyleAttr, int fingerprint) {
    this.kind = kind;
    this.defStyleAttr = defStyleAttr;
    this.fingerprint = fingerprint;
    configuration = new Configuration(context.getResources().getConfiguration());
    material = Material3.of(context);
    brush = new Brush(context.getResources().getDisplayMetrics().density);

    colors = material == null ? new SparseArray<>(0) : MaterialColors.of(material, kind);
    onPrimary = material == null ? Color.TRANSPARENT : material.color("OnPrimary");
    cornerRadius =
        material == null ? -1 : material.cornerRadius(kind.isButton() ? "Small" : "Medium", -1);
    title = readTitle(context, null);
  }

  static synchronized LookTheme of(Context context, Kind kind, int defStyleAttr) {
    int fingerprint = fingerprintOf(context.getTheme(), defStyleAttr);
    List<LookTheme> known = KNOWN.get(context);
    if (known == null) {
      known = new ArrayList<>();
      KNOWN.put(context, known);
    }
    for (LookTheme each : known) {
      if (each.kind == kind && each.defStyleAttr == defStyleAttr) {
        if (each.fingerprint == fingerprint
            && each.configuration.equals(context.getResources().getConfiguration())) {
          return each;
        }
        known.remove(each);
        break;
      }
    }
    LookTheme made = new LookTheme(context, kind, defStyleAttr, fingerprint);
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
    ColorStateList found = colors.get(a.getResourceId(index, 0));
    found = found != null ? found : a.getColorStateList(index);
    return found != null ? found : ColorStateList.valueOf(fallback);
  }

  float cornerRadius(TypedArray a, int index) {
    int id = a.getResourceId(index, 0);
    return cornerRadius >= 0
            && (id == R.dimen.anyselect_corner || id == R.dimen.anyselect_chip_corner)
        ? cornerRadius
        : a.getDimension(index, 0);
  }

  /** Returns the subtitle's size, or 0 to leave that to the theme's type. */
  float subtitleSize(TypedArray a, int index) {
    int id = a.getResourceId(index, 0);
    return material != null
            && (id == R.dimen.anyselect_subtitle || id == R.dimen.anyselect_chip_subtitle)
        ? 0
        : a.getDimension(index, 0);
  }

  private TextStyle readTitle(Context context, @Nullable AttributeSet attrs) {
    return new TextStyle(
        context,
        attrs,
        defStyleAttr,
        kind.style,
        kind.appearance,
        material == null ? 0 : material.textAppearance(kind.titleType));
  }

  /**
   * Changes when a style is applied to the theme. Before API 33 its hash does not, so a few values
   * stand in.
   */
  private static int fingerprintOf(Resources.Theme theme, int defStyleAttr) {
    int fingerprint = theme.hashCode();
    if (Build.VERSION.SDK_INT < 33) {
      TypedValue value = new TypedValue();
      for (int attribute :
          new int[] {
            defStyleAttr,
            android.R.attr.colorAccent,
            android.R.attr.colorPrimary,
            android.R.attr.fontFamily
          }) {
        fingerprint =
            31 * fingerprint + (theme.resolveAttribute(attribute, value, true) ? value.data : 0);
      }
    }
    return fingerprint;
  }
}
