package dev.anyselect.view.look;

import static com.google.common.truth.Truth.assertThat;

import android.content.Context;
import android.content.res.TypedArray;
import android.view.ContextThemeWrapper;
import android.view.View;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import androidx.core.graphics.ColorUtils;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.Stage;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = 35, qualifiers = "w360dp-h640dp")
public final class ReadableLabelTest {
  @Test
  public void aSegmentGivesUpItsMarkRatherThanBreakAWord() {
    RuntimeEnvironment.setFontScale(1.3f);
    Stage stage = new Stage();
    LinearLayout row = new LinearLayout(stage.activity);
    row.setPadding(32, 0, 32, 0);
    for (String words : List.of("Daily", "Weekly", "Monthly")) {
      SegmentSelector segment = new SegmentSelector(stage.activity);
      segment.setText(words);
      row.addView(
          segment, new LinearLayout.LayoutParams(0, ViewGroup.LayoutParams.WRAP_CONTENT, 1));
    }
    SegmentSelector roomy = new SegmentSelector(stage.activity);
    roomy.setText("Weekly");
    stage.showColumn(row, roomy);

    assertThat(row.getHeight()).isEqualTo(roomy.getHeight());
    View monthly = row.getChildAt(2);
    BufferedImage unselected = Pictures.take(row.getRootView());
    Finger.tap(monthly);
    assertThat(Pictures.difference(unselected, Pictures.take(row.getRootView())))
        .isGreaterThan(500);
  }

  @Test
  public void aLabelIsReadableUnderDynamicColorsOfTheOtherBrightness() {
    int overlay = com.google.android.material.R.style.ThemeOverlay_Material3_DynamicColors_Dark;
    for (int theme :
        List.of(
            androidx.appcompat.R.style.Theme_AppCompat_Light,
            com.google.android.material.R.style.Theme_MaterialComponents_Light)) {
      Context context = new ContextThemeWrapper(new Stage(theme).activity, overlay);
      TypedArray colors =
          context.obtainStyledAttributes(new int[] {android.R.attr.colorBackground});
      int page = colors.getColor(0, 0);
      colors.recycle();
      int control = new RadioButton(context).getCurrentTextColor();
      int ours =
          new RowSelector(context)
              .getTextColor()
              .getColorForState(new int[] {android.R.attr.state_enabled}, 0);

      assertThat(ColorUtils.calculateContrast(control, page)).isAtLeast(4.5);
      assertThat(ColorUtils.calculateContrast(ours, page)).isAtLeast(4.5);
    }
  }

  @Test
  public void anAppCompatOverlayOnAPlatformThemeWorks() {
    Stage stage = new Stage(android.R.style.Theme_Material_Light_NoActionBar);
    for (int overlay :
        List.of(
            androidx.appcompat.R.style.ThemeOverlay_AppCompat,
            androidx.appcompat.R.style.ThemeOverlay_AppCompat_Dark,
            androidx.appcompat.R.style.ThemeOverlay_AppCompat_Light,
            androidx.appcompat.R.style.ThemeOverlay_AppCompat_Dialog,
            androidx.appcompat.R.style.ThemeOverlay_AppCompat_Dark_ActionBar)) {
      RowSelector row = new RowSelector(new ContextThemeWrapper(stage.activity, overlay));
      row.setText("Soup");
      row.setSubtitle("with bread");
      stage.showColumn(row);

      Finger.tap(row);

      assertThat(row.isChecked()).isTrue();
    }
  }
}
