package dev.anyselect.view.look;

import static com.google.common.truth.Truth.assertThat;

import android.content.Context;
import android.content.res.ColorStateList;
import android.content.res.Configuration;
import android.content.res.XmlResourceParser;
import android.graphics.Color;
import android.graphics.Rect;
import android.os.Build;
import android.text.SpannableString;
import android.text.Spanned;
import android.text.style.BackgroundColorSpan;
import android.text.style.BulletSpan;
import android.text.style.ClickableSpan;
import android.text.style.RelativeSizeSpan;
import android.text.style.URLSpan;
import android.util.AttributeSet;
import android.view.ContextThemeWrapper;
import android.view.View;
import android.view.ViewGroup;
import android.widget.FrameLayout;
import android.widget.LinearLayout;
import android.widget.TextView;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.test.R;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;
import org.xmlpull.v1.XmlPullParser;

/** Holds the labels of stock looks to what a {@code TextView} does. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(minSdk = 26) // Robolectric draws no real text before that.
public final class LabelTextTest {
  private static final int ROOM = 220;

  private final Stage stage = new Stage();

  private record Look(
      int style, boolean centered, BiFunction<Context, AttributeSet, StockSelector> make) {}

  private static final List<Look> LOOKS =
      List.of(
          new Look(R.style.Widget_AnySelect_Chip, false, ChipSelector::new),
          new Look(R.style.Widget_AnySelect_Segment, true, SegmentSelector::new),
          new Look(R.style.Widget_AnySelect_Row, true, RowSelector::new),
          new Look(R.style.Widget_AnySelect_Tile, true, TileSelector::new),
          new Look(R.style.Widget_AnySelect_Preset, true, PresetSelector::new));

  @Test
  @Config(qualifiers = "ja")
  public void everyLabelUnderEverySettingHasTheSizeAndPixelsOfATextView() throws Exception {
    List<String> faults = new ArrayList<>();
    XmlResourceParser xml = stage.activity.getResources().getXml(R.xml.text_settings);
    int compared = 0;
    while (xml.next() != XmlPullParser.END_DOCUMENT) {
      if (xml.getEventType() == XmlPullParser.START_TAG && xml.getDepth() == 2) {
        compare("line " + xml.getLineNumber(), stage.activity, xml, faults);
        if (xml.getStyleAttribute() != 0) { // From a theme, it may take the quick path.
          compare(
              "theme at line " + xml.getLineNumber(),
              new ContextThemeWrapper(stage.activity, xml.getStyleAttribute()),
              null,
              faults);
        }
        compared++;
      }
    }
    Configuration system = new Configuration(stage.activity.getResources().getConfiguration());

    system.fontScale = 1.3f;
    if (Build.VERSION.SDK_INT >= 31) {
      system.fontWeightAdjustment = 300;
    }
    ContextThemeWrapper bold =
        new ContextThemeWrapper(stage.activity, android.R.style.Theme_Material_Light);
    bold.applyOverrideConfiguration(system);
    compare("Bold text", bold, null, faults);

    assertThat(compared).isEqualTo(13);
    assertThat(faults).isEmpty();
  }

  @Test
  public void textThatIsEditedAndSetAgainShows() {
    StringBuilder text = new StringBuilder("Tea");
    ChipSelector chip = new ChipSelector(stage.activity);
    chip.setText(text);
    stage.showColumn(chip);
    chip.setText(text.append(" and cake"));
    assertThat(chip.isLayoutRequested()).isTrue();
    assertThat(Views.textOf(chip)).isEqualTo("Tea and cake");
  }

  @Test
  public void aTapOnALinkOpensItAndOneBesideItSelects() {
    List<View> opened = new ArrayList<>();
    RowSelector row = new RowSelector(stage.activity);
    row.setText(
        spanned(
            "Terms apply to all",
            new ClickableSpan() {
              @Override
              public void onClick(View view) {
                opened.add(view);
              }
            }));
    stage.showColumn(row);
    Rect at = Views.bounds(row);

    new Finger(row).down(at.left + 55, at.centerY()).up();
    assertThat(List.of(opened.size(), row.isChecked())).isEqualTo(List.of(1, false));
    Finger.tap(row);
    assertThat(List.of(opened.size(), row.isChecked())).isEqualTo(List.of(1, true));
  }

  @Test
  public void aRowSharesItsBaselineAndIsFoundByText() {
    RowSelector row = new RowSelector(stage.activity);
    row.setText("Green tea");
    TextView price = new TextView(stage.activity);
    price.setText(row.getText());
    LinearLayout line = new LinearLayout(stage.activity);
    line.addView(row, new LinearLayout.LayoutParams(200, ViewGroup.LayoutParams.WRAP_CONTENT));
    line.addView(price);
    stage.showColumn(line);
    ArrayList<View> found = new ArrayList<>();

    line.findViewsWithText(found, "TEA", View.FIND_VIEWS_WITH_TEXT);

    assertThat(found).containsExactly(row, price);
    assertThat(price.getTop()).isGreaterThan(0);
    assertThat(row.getTop() + row.getBaseline()).isEqualTo(price.getTop() + price.getBaseline());
  }

  @Test
  public void aFontWhoseProviderIsMissingFallsBack() {
    ChipSelector chip =
        new ChipSelector(new ContextThemeWrapper(stage.activity, R.style.Downloaded));
    ChipSelector plain = new ChipSelector(stage.activity);
    List.of(chip, plain)
        .forEach(
            each -> {
              each.setText("Tea");
              each.setBackgroundColor(Color.WHITE);
            });
    stage.showColumn(chip, plain);
    assertThat(Pictures.difference(Pictures.take(chip), Pictures.take(plain))).isEqualTo(0);
  }

  @Test
  public void aSingleLineShowsFromRightToLeft() {
    ChipSelector single =
        new ChipSelector(new ContextThemeWrapper(stage.activity, R.style.TextSingleLine));
    ChipSelector plain = new ChipSelector(stage.activity);
    for (ChipSelector chip : List.of(single, plain)) {
      chip.setText("שלום");
      chip.setLayoutDirection(View.LAYOUT_DIRECTION_RTL);
      chip.setBackgroundColor(Color.WHITE);
    }
    stage.showColumn(single, plain);
    assertThat(Pictures.difference(Pictures.take(single), Pictures.take(plain))).isEqualTo(0);
  }

  @Test
  public void trailingTextFollowsTheTitlesTypeAndTheSubtitlesColour() {
    RowSelector themed =
        new RowSelector(new ContextThemeWrapper(stage.activity, R.style.TextSerif));
    RowSelector late = new RowSelector(stage.activity);
    for (RowSelector row : List.of(themed, late)) {
      row.setTrailingText("$9.50");
      row.setBackgroundColor(Color.WHITE);
    }
    themed.setSubtitleColor(ColorStateList.valueOf(Color.RED));
    stage.showColumn(themed, late);
    late.setTextAppearance(R.style.TextSerif);
    Time.settle();
    late.setSubtitleColor(ColorStateList.valueOf(Color.RED));
    assertThat(Pictures.difference(Pictures.take(late), Pictures.take(themed))).isEqualTo(0);
  }

  private static void compare(
      String setting, Context context, AttributeSet attrs, List<String> faults) {
    for (Look look : LOOKS) {
      for (CharSequence label : labels()) {
        StockSelector ours = look.make.apply(context, attrs);
        ours.setMarkShown(false);
        ours.setStrokeColor(ColorStateList.valueOf(Color.TRANSPARENT));
        ours.setText(label);
        TextView theirs = new TextView(context, attrs, 0, look.style);
        theirs.setTextColor(ours.getTextColor());
        theirs.setMinWidth(0);
        theirs.setMinHeight(0);
        theirs.setText(label);
        bare(theirs);
        ((ViewGroup) theirs.getParent()).removeView(theirs);
        theirs.setTextAlignment(
            look.centered && theirs.getLineCount() > 1
                ? View.TEXT_ALIGNMENT_CENTER
                : View.TEXT_ALIGNMENT_VIEW_START);
        theirs.setText(label);
        if (Pictures.difference(bare(ours), bare(theirs)) > 0
            || ours.getBaseline() != theirs.getBaseline()) {
          faults.add(
              "%s, %s, '%s': %dx%d, not %dx%d"
                  .formatted(
                      setting,
                      ours.getClass().getSimpleName(),
                      label,
                      ours.getWidth(),
                      ours.getHeight(),
                      theirs.getWidth(),
                      theirs.getHeight()));
        }
      }
    }
  }

  private static List<CharSequence> labels() {
    return List.of(
        "Tea",
        "jiffy Wolf",
        "Crème brûlée",
        "直す骨",
        "မြန်မာစာ",
        "हिन्दी",
        "مرحبا 123 abc",
        "Tea ☕ 🎉",
        "two\nlines",
        "see example.com",
        "long words ".repeat(6),
        spanned("Large start", new RelativeSizeSpan(1.5f)),
        spanned("Shaded start", new BackgroundColorSpan(Color.YELLOW)),
        spanned("Bullet point", new BulletSpan()),
        spanned("Linked start", new URLSpan("tel:1")));
  }

  private static CharSequence spanned(String text, Object span) {
    SpannableString spanned = new SpannableString(text);
    spanned.setSpan(span, 0, 5, Spanned.SPAN_EXCLUSIVE_EXCLUSIVE);
    return spanned;
  }

  /** Draws a view with no padding and no minimum size, which leaves only its text. */
  private static BufferedImage bare(View view) {
    view.setPadding(0, 0, 0, 0);
    view.setMinimumWidth(0);
    view.setMinimumHeight(0);
    view.setBackgroundColor(Color.WHITE);
    FrameLayout parent = new FrameLayout(view.getContext());
    parent.setLayoutDirection(View.LAYOUT_DIRECTION_LTR);
    parent.setTextDirection(View.TEXT_DIRECTION_FIRST_STRONG);
    parent.addView(view, ViewGroup.LayoutParams.WRAP_CONTENT, ViewGroup.LayoutParams.WRAP_CONTENT);
    parent.measure(
        View.MeasureSpec.makeMeasureSpec(ROOM, View.MeasureSpec.EXACTLY),
        View.MeasureSpec.UNSPECIFIED);
    parent.layout(0, 0, ROOM, parent.getMeasuredHeight());
    return Pictures.take(view);
  }
}
