package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import android.content.Context;
import android.view.View;
import android.widget.LinearLayout;
import com.google.android.material.appbar.MaterialToolbar;
import com.google.android.material.button.MaterialButton;
import com.google.android.material.card.MaterialCardView;
import com.google.android.material.checkbox.MaterialCheckBox;
import com.google.android.material.chip.Chip;
import com.google.android.material.chip.ChipGroup;
import com.google.android.material.floatingactionbutton.FloatingActionButton;
import com.google.android.material.imageview.ShapeableImageView;
import com.google.android.material.materialswitch.MaterialSwitch;
import com.google.android.material.progressindicator.LinearProgressIndicator;
import com.google.android.material.radiobutton.MaterialRadioButton;
import com.google.android.material.slider.Slider;
import com.google.android.material.tabs.TabLayout;
import com.google.android.material.textfield.TextInputEditText;
import com.google.android.material.textfield.TextInputLayout;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/** Puts each of Material's common widgets inside a selector. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = 35)
public final class AnyContentTest {
  private final Stage stage =
      new Stage(com.google.android.material.R.style.Theme_Material3_Light_NoActionBar);
  private final Section section = new SelectorGroup().section("s");

  @Test
  public void everyWidgetIsShownAndTheSelectorStillWorksAroundIt() {
    Map<String, Function<Context, View>> widgets = new LinkedHashMap<>();
    widgets.put("text field", AnyContentTest::textField);
    widgets.put("button", MaterialButton::new);
    widgets.put("card", MaterialCardView::new);
    widgets.put("checkbox", MaterialCheckBox::new);
    widgets.put("radio button", MaterialRadioButton::new);
    widgets.put("switch", MaterialSwitch::new);
    widgets.put("chip", Chip::new);
    widgets.put("chip group", ChipGroup::new);
    widgets.put("slider", Slider::new);
    widgets.put("progress", LinearProgressIndicator::new);
    widgets.put("image", ShapeableImageView::new);
    widgets.put("action button", FloatingActionButton::new);
    widgets.put("tabs", TabLayout::new);
    widgets.put("toolbar", MaterialToolbar::new);

    widgets.forEach(
        (name, widget) -> {
          Selector selector = show(widget.apply(stage.activity), name);
          new Finger(selector).down(10, Views.bounds(selector).top + 10).up();
          Time.settle();
          Pictures.take(selector);
          assertWithMessage(name).that(section.getSelectedKeys()).containsExactly(name);
        });
  }

  @Test
  public void aMaterialTextFieldTakesTyping() {
    TextInputLayout field = textField(stage.activity);
    Selector selector = show(field, "other");
    Selectors.bindText(field.getEditText(), selector.getOption());

    Finger.tap(field.getEditText());
    Keyboard.of(field).type("tram");

    assertThat(selector.getOption().getText()).isEqualTo("tram");
  }

  private Selector show(View widget, String key) {
    LinearLayout column = new LinearLayout(stage.activity);
    column.setOrientation(LinearLayout.VERTICAL);
    column.addView(widget);
    Selector selector = new Selector(stage.activity);
    selector.setPadding(0, 48, 0, 0);
    selector.setContent(column);
    selector.bind(section.option(key));
    stage.showColumn(selector);
    return selector;
  }

  private static TextInputLayout textField(Context context) {
    TextInputLayout field = new TextInputLayout(context);
    field.addView(new TextInputEditText(field.getContext()));
    return field;
  }
}
