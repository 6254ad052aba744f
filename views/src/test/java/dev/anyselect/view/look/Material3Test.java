package dev.anyselect.view.look;

import static com.google.common.truth.Truth.assertThat;

import android.content.Context;
import android.content.res.ColorStateList;
import android.view.View;
import com.google.android.material.chip.Chip;
import com.google.android.material.radiobutton.MaterialRadioButton;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.test.R;
import java.io.IOException;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/** Sets the looks beside Material's own widgets. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = 35, qualifiers = "w420dp-h560dp-xhdpi")
public final class Material3Test {
  private static final int[] CHECKED = {
    android.R.attr.state_enabled, android.R.attr.state_checked, android.R.attr.state_selected
  };

  @Test
  public void coloursTypeAndShapeAreMaterialsOwn() {
    Context context = new Stage(R.style.Teal).activity;
    Chip chip = Views.all(View.inflate(context, R.layout.beside_material, null), Chip.class).get(0);
    MaterialRadioButton radio = new MaterialRadioButton(context);
    ChipSelector ours = new ChipSelector(context);
    RowSelector row = new RowSelector(context);

    assertThat(checked(ours.getFillColor())).isEqualTo(0xFFCCE8E2);
    assertThat(checked(ours.getFillColor())).isEqualTo(checked(chip.getChipBackgroundColor()));
    assertThat(checked(ours.getTextColor())).isEqualTo(checked(chip.getTextColors()));
    assertThat(ours.getStrokeColor().getDefaultColor())
        .isEqualTo(chip.getChipStrokeColor().getDefaultColor());
    assertThat(
            List.of(
                ours.getTextSize(), ours.getTypeface(), ours.getCornerRadius(), row.getTextSize()))
        .isEqualTo(List.of(chip.getTextSize(), chip.getTypeface(), 16f, radio.getTextSize()));
    assertThat(checked(row.getMarkColor())).isEqualTo(checked(radio.getButtonTintList()));
  }

  @Test
  public void theAppsAttributesOverrideMaterial3Defaults() {
    Context context = new Stage(R.style.Teal).activity;
    new ChipSelector(context);
    context.getTheme().applyStyle(R.style.BigChips, /* force= */ false);
    ChipSelector chip = new ChipSelector(context);
    assertThat(chip.getTextSize()).isEqualTo(30f);
    assertThat(chip.getFillColor().getDefaultColor()).isEqualTo(0xFF123456);
  }

  @Test
  public void selectorsBesideMaterialWidgetsMatchTheScreenshot() throws IOException {
    for (String name : List.of("light", "dark")) {
      Stage stage =
          new Stage(
              name.equals("light")
                  ? R.style.Theme_Material3_Light_NoActionBar
                  : R.style.Theme_Material3_Dark_NoActionBar);
      View page = stage.show(R.layout.beside_material);
      page.<ChipSelector>findViewById(R.id.closable).setOnCloseListener(view -> {});
      Time.settle();
      Pictures.assertMatches(page.getRootView(), "beside-material-" + name);
    }
  }

  private static int checked(ColorStateList colors) {
    return colors.getColorForState(CHECKED, 0);
  }
}
