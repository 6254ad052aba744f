package dev.anyselect.view.look;

import static com.google.common.truth.Truth.assertThat;

import android.content.Context;
import android.content.res.ColorStateList;
import android.content.res.TypedArray;
import android.graphics.Color;
import android.view.ContextThemeWrapper;
import android.widget.RadioButton;
import androidx.core.graphics.ColorUtils;
import dev.anyselect.view.test.R.style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

/** The looks under themes that are mixed, customised, or changed while in use. */
@RunWith(RobolectricTestRunner.class)
public final class ThemeTest {
  private static final int[] RESTING = {android.R.attr.state_enabled};
  private static final int[] CHECKED = {android.R.attr.state_enabled, android.R.attr.state_checked};

  private static final List<Integer> PLATFORM_THEMES =
      List.of(android.R.style.Theme_Material_Light, android.R.style.Theme_Material);
  private static final List<Integer> PLATFORM_OVERLAYS =
      List.of(
          android.R.style.ThemeOverlay,
          android.R.style.ThemeOverlay_Material_Dark,
          android.R.style.ThemeOverlay_Material_Light,
          android.R.style.Theme_Material_Dialog,
          android.R.style.Theme_Material_Light_Dialog);
  private static final List<Integer> COMPAT_THEMES =
      List.of(
          style.Theme_AppCompat_Light,
          style.Theme_AppCompat,
          style.Theme_MaterialComponents_Light,
          style.Theme_MaterialComponents,
          style.Theme_Material3_Light,
          style.Theme_Material3_Dark);
  private static final List<Integer> COMPAT_OVERLAYS =
      List.of(
          style.ThemeOverlay_AppCompat_Dark,
          style.ThemeOverlay_AppCompat_Dark_ActionBar,
          style.ThemeOverlay_AppCompat_Light,
          style.Theme_AppCompat_Dialog,
          style.Theme_AppCompat_Light_Dialog,
          style.ThemeOverlay_MaterialComponents_Dark,
          style.ThemeOverlay_MaterialComponents_Light,
          style.Theme_MaterialComponents_Dialog,
          style.Theme_MaterialComponents_Light_Dialog,
          style.ThemeOverlay_Material3_Dark,
          style.ThemeOverlay_Material3_Light,
          style.Theme_Material3_Dark_Dialog,
          style.Theme_Material3_Light_Dialog);

  private final List<String> faults = new ArrayList<>();

  @Test
  public void labelsAndMarksAreAsLegibleAsARadioButtonsUnderMixedThemes() {
    for (int theme : PLATFORM_THEMES) {
      PLATFORM_OVERLAYS.forEach(overlay -> checkContrast(theme, overlay));
    }
    for (int theme : COMPAT_THEMES) {
      PLATFORM_OVERLAYS.forEach(overlay -> checkContrast(theme, overlay));
      COMPAT_OVERLAYS.forEach(overlay -> checkContrast(theme, overlay));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  public void anAppsOwnOverlayKeepsMaterial3() {
    for (int overlay : List.of(style.DarkCard, style.ClearBackground)) {
      ChipSelector chip = new ChipSelector(themed(style.Teal, overlay));
      assertThat(color(chip.getFillColor(), CHECKED)).isEqualTo(0xFFCCE8E2);
    }
  }

  @Test
  public void marksFollowTheControlColours() {
    List<Context> contexts = new ArrayList<>();
    PLATFORM_THEMES.forEach(theme -> contexts.add(themed(theme, style.PlatformControls)));
    COMPAT_THEMES.forEach(theme -> contexts.add(themed(theme, style.CompatControls)));
    for (Context context : contexts) {
      for (StockSelector look : looks(context)) {
        assertThat(color(look.getMarkColor(), CHECKED)).isEqualTo(0xFFC00000);
        assertThat(color(look.getMarkColor(), RESTING)).isEqualTo(0xFF4080F0);
      }
    }
  }

  @Test
  public void aNewSelectorFollowsEveryStyleAppliedToALiveTheme() {
    for (int theme : List.of(style.Teal, style.Theme_AppCompat_Light)) {
      Context context = themed(theme, style.Blue);
      for (int i = 0; i < 6; i++) {
        boolean red = i % 2 == 1;
        context.getTheme().applyStyle(red ? style.Red : style.Blue, /* force= */ true);
        ColorStateList mark = new ChipSelector(context).getMarkColor();
        assertThat(color(mark, CHECKED)).isEqualTo(red ? Color.RED : Color.BLUE);
        // Until the next change, chips share what was read.
        assertThat(new ChipSelector(context).getMarkColor()).isSameInstanceAs(mark);
      }
      context.getTheme().applyStyle(style.TextMono, /* force= */ true);
      assertThat(new ChipSelector(context).getTextSize()).isEqualTo(21f);
    }
  }

  /** Each part must meet WCAG's ratio, or come near a radio button's where that does not. */
  private void checkContrast(int theme, int overlay) {
    Context context = themed(theme, overlay);
    String mix =
        context.getResources().getResourceEntryName(overlay)
            + " on "
            + context.getResources().getResourceEntryName(theme);
    int page = color(context, android.R.attr.colorBackground);
    RadioButton radio = new RadioButton(context);
    for (StockSelector look : looks(context)) {
      for (int[] state : List.of(RESTING, CHECKED)) {
        boolean checked = state.length == CHECKED.length;
        int fill = ColorUtils.compositeColors(color(look.getFillColor(), state), page);
        // The attributes that a radio button's drawable is tinted with.
        int tint =
            checked ? android.R.attr.colorControlActivated : android.R.attr.colorControlNormal;
        double radioLabel = ColorUtils.calculateContrast(radio.getCurrentTextColor(), page);
        double radioMark = ColorUtils.calculateContrast(color(context, tint), page);
        double label = ColorUtils.calculateContrast(color(look.getTextColor(), state), fill);
        double mark = ColorUtils.calculateContrast(color(look.getMarkColor(), state), fill);
        if (label < Math.min(4.5, radioLabel) || mark < Math.min(3, 0.8 * radioMark)) {
          faults.add(
              String.format(
                  Locale.ROOT,
                  "%s, %s, checked %b: label %.1f, mark %.1f%n",
                  mix,
                  look.getClass().getSimpleName(),
                  checked,
                  label,
                  mark));
        }
      }
    }
  }

  private static Context themed(int theme, int overlay) {
    return new ContextThemeWrapper(
        new ContextThemeWrapper(RuntimeEnvironment.getApplication(), theme), overlay);
  }

  private static List<StockSelector> looks(Context context) {
    return List.of(
        new ChipSelector(context),
        new SegmentSelector(context),
        new RowSelector(context),
        new TileSelector(context),
        new PresetSelector(context));
  }

  private static int color(ColorStateList colors, int[] state) {
    return colors.getColorForState(state, colors.getDefaultColor());
  }

  private static int color(Context context, int attribute) {
    TypedArray a = context.obtainStyledAttributes(new int[] {attribute});
    int color = a.getColor(0, 0);
    a.recycle();
    return color;
  }
}
