package dev.anyselect.view.look;

import static com.google.common.truth.Truth.assertThat;

import android.content.res.ColorStateList;
import android.graphics.Color;
import android.graphics.Rect;
import android.view.LayoutInflater;
import android.view.View;
import android.widget.LinearLayout;
import com.google.android.material.R.style;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Subset;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import dev.anyselect.view.FlowLayout;
import dev.anyselect.view.Selector;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.test.R.layout;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/** Each picture has one line of looks for each state. {@code ./run renew} takes them again. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = 35, qualifiers = "w520dp-h840dp-hdpi")
public final class ScreenshotTest {
  private static final List<Consumer<Selector>> STATES =
      List.of(
          look -> {},
          look -> look.setChecked(true),
          look -> look.setPressed(true),
          look -> look.setEnabled(false),
          look -> {
            look.setChecked(true);
            look.setEnabled(false);
          },
          look ->
              look.getOption()
                  .getSection()
                  .getGroup()
                  .addRule(Count.atMost(0).whenFull(Overflow.MAKE_UNAVAILABLE)),
          look -> {
            look.getOption().getSection().setMode(ChoiceMode.multiple());
            look.setChecked(true);
          },
          look -> {
            Section section = look.getOption().getSection();
            section.setMode(ChoiceMode.multiple());
            section.option("other").setSelected(true);
            look.bind(Subset.of(section));
          });

  @Test
  public void everyStateUnderEveryThemeMatchesItsScreenshot() throws IOException {
    Map<String, Integer> themes =
        Map.of(
            "platform-light", android.R.style.Theme_Material_Light_NoActionBar,
            "platform-dark", android.R.style.Theme_Material_NoActionBar,
            "appcompat-light", androidx.appcompat.R.style.Theme_AppCompat_Light_NoActionBar,
            "appcompat-dark", androidx.appcompat.R.style.Theme_AppCompat_NoActionBar,
            "material3-light", style.Theme_Material3_Light_NoActionBar,
            "material3-dark", style.Theme_Material3_Dark_NoActionBar,
            "holo", holo());
    for (Map.Entry<String, Integer> theme : themes.entrySet()) {
      Stage stage = new Stage(theme.getValue());
      LinearLayout column = stage.showColumn();
      STATES.forEach(state -> addLine(column).forEach(state));
      Time.settle();
      Pictures.assertMatches(column.getRootView(), theme.getKey());
    }
  }

  @Test
  @Config(qualifiers = "w280dp-h560dp-hdpi")
  public void awkwardLabelsWrapOrShortenInsideTheirContainerBothWays() throws IOException {
    Stage stage = new Stage();
    FlowLayout flow = new FlowLayout(stage.activity);
    flow.setPaddingRelative(24, 0, 8, 0);
    flow.setHorizontalSpacing(8);
    List<String> labels =
        List.of("", "汉字标签", "مرحبا 123 abc", "👩‍👩‍👧 🎉", "<b>bold</b>", "very long ".repeat(20));
    SelectorGroup group = new SelectorGroup();
    Mapping<String> words = new Mapping<>(word -> word, word -> word);
    Selectors.fill(
        flow, group.section("chips"), labels, words, parent -> new ChipSelector(stage.activity));
    for (String label : labels) {
      RowSelector row = new RowSelector(stage.activity);
      row.setText(label);
      flow.addView(row);
    }
    group.section("chips").option(labels.get(2)).setSelected(true);
    Pictures.assertMatches(stage.show(flow).getRootView(), "labels");
    flow.setLayoutDirection(View.LAYOUT_DIRECTION_RTL);
    Time.settle();
    Pictures.assertMatches(flow.getRootView(), "labels-rtl");
  }

  @Test
  public void focusIsVisibleOnEveryLookAndOnAPlainSelector() {
    LinearLayout column = new Stage().showColumn();
    List<Selector> looks = addLine(column);
    looks.add(new Selector(column.getContext()));
    column.addView(looks.get(looks.size() - 1), 100, 100);
    Time.settle();
    for (int i = 0; i < looks.size(); i++) {
      looks.get((i + 1) % looks.size()).requestFocusFromTouch();
      Time.settle();
      BufferedImage before = Pictures.take(column.getRootView());
      looks.get(i).requestFocus();
      Time.settle();
      Rect at = Views.bounds(looks.get(i));
      int edge = before.getRGB(at.left + 2, at.centerY());
      assertThat(
              Color.luminance(edge)
                  - Color.luminance(
                      Pictures.take(column.getRootView()).getRGB(at.left + 2, at.centerY())))
          .isGreaterThan(0.3f);
    }
  }

  @Test
  public void selectionShowsWithNoColourAtAll() {
    LinearLayout column = new Stage().showColumn();
    for (Selector each : addLine(column)) {
      StockSelector look = (StockSelector) each;
      look.setMarkColor(ColorStateList.valueOf(Color.GRAY));
      look.setStrokeColor(ColorStateList.valueOf(Color.GRAY));
      look.setFillColor(ColorStateList.valueOf(Color.WHITE));
      if (look instanceof TileSelector tile) {
        tile.setHighlight(null);
      }
      Time.settle();
      BufferedImage before = Pictures.take(look);
      look.setChecked(true);
      Time.settle();
      assertThat(Pictures.difference(before, Pictures.take(look))).isGreaterThan(100);
    }
  }

  @SuppressWarnings("deprecation") // Old apps still have such themes, which lack the newer colours.
  private static int holo() {
    return android.R.style.Theme_Holo_Light_NoActionBar;
  }

  private static List<Selector> addLine(LinearLayout column) {
    View line = LayoutInflater.from(column.getContext()).inflate(layout.looks, column, false);
    column.addView(line);
    List<Selector> looks = Views.all(line, Selector.class);
    looks.forEach(look -> look.bind(new SelectorGroup().section("s").option("o")));
    return looks;
  }
}
