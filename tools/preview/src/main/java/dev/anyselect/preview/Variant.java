package dev.anyselect.preview;

import android.annotation.SuppressLint;
import android.content.Context;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.robolectric.RuntimeEnvironment;

/** The device settings that every screen must look right under. */
enum Variant {
  PLAIN("en-rUS-ldltr-w392dp-h760dp-notnight", 1),
  DARK("en-rUS-ldltr-w392dp-h760dp-night", 1),
  RTL("ar-ldrtl-w392dp-h760dp-notnight", 1),
  LARGE_TEXT("en-rUS-ldltr-w392dp-h760dp-notnight", 2),
  MATERIAL3("en-rUS-ldltr-w392dp-h760dp-notnight", 1),
  LONGEST("fr-ldltr-w320dp-h640dp-notnight", 1),
  NARROW("en-rUS-ldltr-w320dp-h640dp-notnight", 1),
  WORST("ar-ldrtl-w320dp-h640dp-night", 2);

  private final String qualifiers;
  private final float fontScale;

  Variant(String qualifiers, float fontScale) {
    this.qualifiers = qualifiers;
    this.fontScale = fontScale;
  }

  /** Returns the variant with this name, or every one for "all". */
  static List<Variant> named(String name) {
    List<Variant> matches =
        Stream.of(values())
            .filter(each -> name.equals("all") || name.equals(nameOf(each)))
            .toList();
    if (matches.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no variant '"
              + name
              + "'. Use all, or one of "
              + Stream.of(values()).map(Variant::nameOf).toList());
    }
    return matches;
  }

  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  void apply() {
    RuntimeEnvironment.setQualifiers(qualifiers + "-xhdpi");
    RuntimeEnvironment.setFontScale(fontScale);
    Phone.setTheme(this == MATERIAL3 ? styleNamed("Theme.Material3.DayNight.NoActionBar") : 0);
  }

  @SuppressLint(
      "DiscouragedApi") // Material is linked into the preview alone, which has no R class.
  private static int styleNamed(String name) {
    Context app = RuntimeEnvironment.getApplication();
    return app.getResources().getIdentifier(name, "style", app.getPackageName());
  }
}
