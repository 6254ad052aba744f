package dev.anyselect.view.look;

import static android.view.ViewGroup.LayoutParams.WRAP_CONTENT;
import static com.google.common.truth.Truth.assertThat;

import android.content.res.ColorStateList;
import android.graphics.Color;
import android.graphics.Rect;
import android.graphics.drawable.Drawable;
import android.graphics.drawable.RippleDrawable;
import android.text.SpannableString;
import android.text.style.BackgroundColorSpan;
import android.view.ContextThemeWrapper;
import android.view.KeyEvent;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.LinearLayout;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.ScreenReader;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.FlowLayout;
import dev.anyselect.view.SelectorLayout;
import dev.anyselect.view.SelectorScrollView;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.test.R.layout;
import dev.anyselect.view.test.R.style;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public final class LookTest {
  private final Stage stage = new Stage();

  @Test
  public void selectingNeverChangesASizeOrAsksForLayout() {
    View root = stage.show(layout.looks);
    for (StockSelector look : Views.all(root, StockSelector.class)) {
      Rect before = Views.bounds(look);
      look.setChecked(true);
      assertThat(root.isLayoutRequested()).isFalse();
      look.requestLayout();
      Time.settle();
      assertThat(Views.bounds(look)).isEqualTo(before);
    }
  }

  @Test
  public void aThemeAttributeRestylesALook() {
    ChipSelector chip = new ChipSelector(new ContextThemeWrapper(stage.activity, style.BigChips));
    assertThat(chip.getTextSize()).isEqualTo(30f);
    assertThat(chip.getFillColor().getDefaultColor()).isEqualTo(0xFF123456);
  }

  @Test
  public void aLabelOutranksTheViewsOwnText() {
    Section section = new SelectorGroup().section("s");
    ChipSelector chip = new ChipSelector(stage.activity);
    chip.setText("Own");
    chip.bind(section.option("a"));
    section.option("a").setLabel("Label");
    assertThat(chip.getText().toString()).isEqualTo("Label");
    chip.bind(section.option("b"));
    assertThat(chip.getText().toString()).isEqualTo("Own");
  }

  @Test
  public void aRankClosesUpWhenAnEarlierChoiceGoes() {
    Section section = new SelectorGroup().section("s");
    section.setMode(ChoiceMode.multiple());
    RowSelector row = new RowSelector(stage.activity);
    row.setText("Tea");
    row.setRankShown(true);
    row.bind(section.option("tea"));
    stage.showColumn(row);
    section.option("coffee").choose();
    Finger.tap(row);
    assertThat(Views.textOf(row)).isEqualTo("Tea, choice 2");
    section.option("coffee").choose();
    assertThat(Views.textOf(row)).isEqualTo("Tea, choice 1");
  }

  @Test
  public void aCloseIconHasItsOwnTargetKeyAndAction() {
    ChipSelector chip = new ChipSelector(stage.activity);
    chip.setText("Green tea");
    List<View> closed = new ArrayList<>();
    chip.setOnCloseListener(closed::add);
    stage.showColumn().addView(chip, 160, 48);
    Time.settle();
    Rect at = Views.bounds(chip);

    new Finger(chip).down(at.right - 46, at.top + 2).up();
    new Finger(chip).down(at.right - 10, at.centerY()).slideBy(-90, 0).up();
    chip.createAccessibilityNodeInfo().getActionList().stream()
        .filter(action -> "Remove Green tea".equals(String.valueOf(action.getLabel())))
        .filter(action -> action.getId() != AccessibilityNodeInfo.ACTION_DISMISS)
        .forEach(action -> ScreenReader.perform(chip, action.getId()));
    ScreenReader.perform(chip, AccessibilityNodeInfo.ACTION_DISMISS);
    Keyboard.of(chip).press(KeyEvent.KEYCODE_TAB, KeyEvent.KEYCODE_DEL);

    assertThat(closed).hasSize(4);
    assertThat(chip.isChecked()).isFalse();
    Finger.tap(chip);
    assertThat(chip.isChecked()).isTrue();
  }

  @Test
  @Config(minSdk = 26)
  public void aTapOnTheLabelNeverClosesAChip() {
    for (int direction : List.of(View.LAYOUT_DIRECTION_LTR, View.LAYOUT_DIRECTION_RTL)) {
      for (String label : List.of("M", "i", "Green tea")) {
        for (int size : List.of(14, 40)) {
          for (boolean marked : List.of(true, false)) {
            ChipSelector chip = new ChipSelector(stage.activity);
            SpannableString text = new SpannableString(label);
            text.setSpan(new BackgroundColorSpan(Color.RED), 0, label.length(), 0);
            chip.setText(text);
            chip.setTextSize(size);
            chip.setMarkShown(marked);
            chip.setLayoutDirection(direction);
            assertOnlyTheIconCloses(chip, /* checked= */ true);
            assertOnlyTheIconCloses(chip, /* checked= */ false);
          }
        }
      }
    }
  }

  @Test
  public void aReadOnlyChipShowsNoCloseIcon() {
    Section section = new SelectorGroup().section("s");
    ChipSelector chip = new ChipSelector(stage.activity);
    chip.bind(section.option("a"));
    stage.showColumn().addView(chip, WRAP_CONTENT, WRAP_CONTENT);
    Time.settle();
    BufferedImage plain = Pictures.take(chip);
    List<View> closed = new ArrayList<>();
    chip.setOnCloseListener(closed::add);

    for (boolean readOnly : List.of(false, true, false)) {
      section.setReadOnly(readOnly);
      Time.settle();
      assertThat(Pictures.difference(plain, Pictures.take(chip)) == 0).isEqualTo(readOnly);
      Rect at = Views.bounds(chip);
      closed.clear();
      new Finger(chip).down(at.right - 18, at.centerY()).up();
      assertThat(closed.isEmpty()).isEqualTo(readOnly);
    }
  }

  @Test
  @Config(minSdk = 26)
  public void joinedSegmentsGrowAndShrinkWithAWrappedLabel() {
    for (int direction : List.of(View.LAYOUT_DIRECTION_LTR, View.LAYOUT_DIRECTION_RTL)) {
      for (ViewGroup row :
          List.of(new SelectorLayout(stage.activity), new FlowLayout(stage.activity))) {
        if (row instanceof LinearLayout line) {
          line.setOrientation(LinearLayout.HORIZONTAL);
        } else {
          ((FlowLayout) row).setHorizontalSpacing(0);
        }
        row.setLayoutDirection(direction);
        for (int i = 0; i < 3; i++) {
          SegmentSelector segment = new SegmentSelector(stage.activity);
          segment.setText("Day " + i);
          row.addView(segment, 100, WRAP_CONTENT);
        }
        stage.showColumn(row);
        List<SegmentSelector> segments = Views.all(row, SegmentSelector.class);
        for (SegmentSelector wrapped : segments) {
          wrapped.setText("There and back");
          Time.settle();
          assertThat(row.getHeight()).isGreaterThan(48);
          for (SegmentSelector each : segments) {
            assertThat(List.of(each.getTop(), each.getBottom()))
                .isEqualTo(List.of(0, row.getHeight()));
            each.setChecked(false);
            Rect at = Views.bounds(each);
            new Finger(each).down(at.centerX(), at.bottom - 1).up();
            assertThat(each.isChecked()).isTrue();
          }
          wrapped.setText("Day");
          Time.settle();
          segments.forEach(each -> assertThat(each.getHeight()).isEqualTo(48));
        }
      }
    }
  }

  @Test
  @Config(minSdk = 26)
  public void aSegmentIsRoundOnlyAtAVisibleEndInEitherDirection() {
    LinearLayout row = new LinearLayout(stage.activity);
    for (int i = 0; i < 3; i++) {
      SegmentSelector segment = new SegmentSelector(stage.activity);
      segment.setFillColor(ColorStateList.valueOf(Color.RED));
      row.addView(segment, 80, 48);
    }
    stage.showColumn(row);
    assertThat(cornersOf(row)).isEqualTo("(][][)");
    row.getChildAt(0).setVisibility(View.GONE);
    assertThat(cornersOf(row)).isEqualTo("(][)");
    row.setLayoutDirection(View.LAYOUT_DIRECTION_RTL);
    assertThat(cornersOf(row)).isEqualTo("[)(]");
  }

  @Test
  @Config(minSdk = 26)
  public void aPressRipplesWithinTheShapeAndThenFades() {
    List<Drawable> animating = new ArrayList<>();
    ChipSelector chip =
        new ChipSelector(stage.activity) {
          @Override
          public void invalidateDrawable(Drawable drawable) {
            super.invalidateDrawable(drawable);
            animating.add(drawable);
          }
        };
    chip.setBackgroundColor(Color.WHITE);
    stage.showColumn(chip);
    Finger finger = new Finger(chip).down(chip);
    Time.pass(200);
    BufferedImage pressed = Pictures.take(chip);
    finger.slideBy(0, 200).up();
    Time.pass(2000);
    assertThat(animating.stream().anyMatch(RippleDrawable.class::isInstance)).isTrue();
    Pictures.take(chip);
    Time.pass(2000);
    animating.clear();

    assertThat(List.of(pressed.getRGB(100, 2), pressed.getRGB(0, 6)))
        .containsExactly(Color.WHITE, Color.WHITE);
    assertThat(pressed.getRGB(100, 24)).isNotEqualTo(Color.WHITE);
    assertThat(Pictures.take(chip).getRGB(100, 24)).isEqualTo(Color.WHITE);
    assertThat(animating).isEmpty();
  }

  @Test
  public void aScrollingRowOpensOnItsAnswerEvenALateOne() {
    Section section = new SelectorGroup().section("days");
    section.setSelectedKeys(List.of("17"));
    SelectorScrollView scroller = new SelectorScrollView(stage.activity);
    LinearLayout row = new LinearLayout(stage.activity);
    scroller.addView(row);
    stage.showColumn(scroller);

    Selectors.fill(
        row,
        section,
        IntStream.range(0, 30).boxed().toList(),
        new Mapping<>(String::valueOf, String::valueOf),
        parent -> new ChipSelector(stage.activity));
    Time.settle();

    assertThat(Views.bounds(row.getChildAt(17)).centerX())
        .isWithin(1)
        .of(Views.bounds(scroller).centerX());
  }

  @Test
  public void trailingTextIsSpoken() {
    RowSelector row = new RowSelector(stage.activity);
    row.setText("Express");
    row.setTrailingText("$9");
    assertThat(Views.textOf(row)).isEqualTo("Express, $9");
  }

  /** Taps both ends of the label, found by its red background, and then the icon. */
  private void assertOnlyTheIconCloses(ChipSelector chip, boolean checked) {
    List<View> closed = new ArrayList<>();
    chip.setOnCloseListener(closed::add);
    if (chip.getParent() == null) {
      stage.showColumn().addView(chip, WRAP_CONTENT, WRAP_CONTENT);
    }
    chip.setChecked(checked);
    Time.settle();
    Rect at = Views.bounds(chip);
    BufferedImage picture = Pictures.take(chip);
    int[] label =
        IntStream.range(0, at.width())
            .filter(
                x ->
                    IntStream.range(0, at.height())
                        .anyMatch(y -> picture.getRGB(x, y) == Color.RED))
            .toArray();
    for (int x : List.of(label[0], label[label.length - 1])) {
      new Finger(chip).down(at.left + x, at.centerY()).up();
      assertThat(chip.isChecked()).isEqualTo(!checked);
      chip.setChecked(checked);
      Time.settle();
    }
    assertThat(closed).isEmpty();
    boolean rtl = chip.getLayoutDirection() == View.LAYOUT_DIRECTION_RTL;
    new Finger(chip).down(rtl ? at.left + 30 : at.right - 30, at.centerY()).up();
    assertThat(closed).hasSize(1);
  }

  /** Draws each visible child's left and right corner as a round or a square bracket. */
  private static String cornersOf(LinearLayout row) {
    Time.settle();
    StringBuilder corners = new StringBuilder();
    for (SegmentSelector segment : Views.all(row, SegmentSelector.class)) {
      if (segment.isShown()) {
        BufferedImage picture = Pictures.take(segment);
        corners
            .append(picture.getRGB(2, 6) == Color.RED ? '[' : '(')
            .append(picture.getRGB(77, 6) == Color.RED ? ']' : ')');
      }
    }
    return corners.toString();
  }
}
