package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.Assert.assertThrows;

import android.graphics.Rect;
import android.view.Gravity;
import android.view.View;
import android.view.View.MeasureSpec;
import android.view.ViewGroup;
import android.view.ViewGroup.MarginLayoutParams;
import android.widget.HorizontalScrollView;
import android.widget.ScrollView;
import android.widget.TextView;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class FlowLayoutTest extends ScreenFixture {
  private final FlowLayout flow = new FlowLayout(activity);

  @Test
  public void theNextRowStartsBelowTheTallestChild() {
    add(40, 10);
    add(40, 30);
    add(40, 10).setVisibility(View.GONE);
    View next = add(40, 10);
    flow.setVerticalSpacing(5);
    layOut(flow, 100, MeasureSpec.EXACTLY);
    assertThat(bounds(next)).isEqualTo(new Rect(0, 35, 40, 45));
  }

  @Test
  public void sevenChildrenInThreeColumnsMakeRowsOfThreeThreeAndOne() {
    IntStream.range(0, 7).forEach(i -> flow.addView(row("r".repeat(i + 1))));
    flow.setColumns(3);
    flow.setHorizontalSpacing(6);
    for (int width : List.of(312, 612)) {
      layOut(flow, width, MeasureSpec.AT_MOST);
      assertThat(children().map(View::getWidth).distinct().toList())
          .containsExactly((width - 12) / 3);
      assertThat(
              children()
                  .collect(Collectors.groupingBy(View::getTop, Collectors.counting()))
                  .values())
          .containsExactly(3L, 3L, 1L);
    }
  }

  @Test
  public void eachRowIsAlignedOnItsOwn() {
    List.of(30, 50, 60).forEach(width -> add(width, 10));
    Map.of(
            FlowLayout.ALIGN_START, List.of(0, 30, 0),
            FlowLayout.ALIGN_CENTER, List.of(10, 40, 20),
            FlowLayout.ALIGN_END, List.of(20, 50, 40),
            FlowLayout.ALIGN_JUSTIFY, List.of(0, 50, 0))
        .forEach(
            (alignment, lefts) -> {
              flow.setAlignment(alignment);
              layOut(flow, 100, MeasureSpec.EXACTLY);
              assertThat(children().map(View::getLeft).toList()).isEqualTo(lefts);
            });
  }

  @Test
  public void xmlCentresAsCodeDoes() {
    FlowLayout inflated =
        stage
            .show(dev.anyselect.view.test.R.layout.sections)
            .findViewById(dev.anyselect.view.test.R.id.flow);
    inflated.setMaxRows(0);
    Time.settle();
    assertThat(inflated.getAlignment()).isEqualTo(FlowLayout.ALIGN_CENTER);
    assertThat(bounds(view("Corn")).centerX()).isWithin(1).of(inflated.getWidth() / 2);
  }

  @Test
  public void childrenAlignWithinTheirRow() {
    add(10, 40);
    View small = add(10, ViewGroup.LayoutParams.WRAP_CONTENT);
    small.setMinimumHeight(10);
    Map.of(
            FlowLayout.ALIGN_TOP, List.of(0, 10),
            FlowLayout.ALIGN_CENTER, List.of(15, 25),
            FlowLayout.ALIGN_BOTTOM, List.of(30, 40),
            FlowLayout.ALIGN_FILL, List.of(0, 40))
        .forEach(
            (alignment, edges) -> {
              flow.setVerticalAlignment(alignment);
              layOut(flow, 100, MeasureSpec.EXACTLY);
              assertThat(List.of(small.getTop(), small.getBottom())).isEqualTo(edges);
            });
  }

  @Test
  public void aRowLimitHidesTheRestAndTheMoreViewTogglesIt() {
    IntStream.range(0, 50).forEach(i -> flow.addView(row("r" + i), new MarginLayoutParams(60, 20)));
    flow.setMaxRows(3);
    stage.showColumn(flow);
    assertThat(flow.getHiddenCount()).isEqualTo(35);

    TextView more = new TextView(activity);
    more.setLayoutParams(new MarginLayoutParams(100, 20));
    flow.setMoreView(more);
    Time.settle();
    assertThat(more.getText().toString()).isEqualTo("+37 more");
    assertThat(flow.getHeight()).isEqualTo(60);
    assertThat(flow.getChildAt(13).requestFocusFromTouch()).isFalse();
    assertThat(flow.getChildAt(12).requestFocusFromTouch()).isTrue();

    Finger.tap(more);
    assertThat(more.getText().toString()).isEqualTo("Show less");
    assertThat(children().allMatch(View::isShown)).isTrue();
    flow.setMoreLabeler((view, hidden) -> more.setText(String.valueOf(hidden)));
    Finger.tap(more);
    assertThat(more.getText().toString()).isEqualTo("37");
    flow.setMaxRows(0);
    Time.settle();
    assertThat(more.isShown()).isFalse();
    assertThat(flow.isLayoutRequested()).isFalse();
  }

  @Test
  public void aChildRemovedWhileHiddenIsVisibleAgain() {
    add(80, 10);
    View hidden = add(80, 10);
    flow.setMaxRows(1);
    layOut(flow, 100, MeasureSpec.EXACTLY);
    flow.removeView(hidden);
    assertThat(hidden.getVisibility()).isEqualTo(View.VISIBLE);
  }

  @Test
  public void aFlowLayoutGrowsInsideScrollViews() {
    IntStream.range(0, 20).forEach(i -> add(200, 100));
    ViewGroup vertical = new ScrollView(activity);
    vertical.addView(flow);
    stage.show(vertical);
    assertThat(flow.getHeight()).isEqualTo(2000);
    vertical.removeView(flow);
    ViewGroup horizontal = new HorizontalScrollView(activity);
    horizontal.addView(flow);
    stage.show(horizontal);
    assertThat(flow.getWidth()).isEqualTo(4000);
  }

  @Test
  public void anInvalidSettingThrowsWithItsValueInTheMessage() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> flow.setColumns(-2)))
        .hasMessageThat()
        .isEqualTo("flowColumns cannot be negative: -2");
    assertThrows(IllegalArgumentException.class, () -> flow.setAlignment(Gravity.CENTER));
  }

  @Test
  public void nothingOverlapsOrSticksOutAndRightToLeftIsTheMirror() {
    for (int seed = 0; seed < 300; seed++) {
      FlowLayout ltr = randomFlow(seed, View.LAYOUT_DIRECTION_LTR);
      FlowLayout rtl = randomFlow(seed, View.LAYOUT_DIRECTION_RTL);
      Rect inside =
          new Rect(
              ltr.getPaddingLeft(),
              ltr.getPaddingTop(),
              ltr.getWidth() - ltr.getPaddingRight(),
              ltr.getHeight() - ltr.getPaddingBottom());
      List<Rect> placed = new ArrayList<>();
      for (int i = 0; i < ltr.getChildCount(); i++) {
        View child = ltr.getChildAt(i);
        String where = "seed " + seed + ", child " + i;
        assertWithMessage(where)
            .that(rtl.getChildAt(i).getVisibility())
            .isEqualTo(child.getVisibility());
        if (child.getVisibility() == View.VISIBLE) {
          Rect own = bounds(child);
          assertWithMessage(where)
              .that(bounds(rtl.getChildAt(i)))
              .isEqualTo(
                  new Rect(
                      ltr.getWidth() - own.right, own.top, ltr.getWidth() - own.left, own.bottom));
          MarginLayoutParams margins = (MarginLayoutParams) child.getLayoutParams();
          Rect outer =
              new Rect(
                  own.left - margins.leftMargin,
                  own.top - margins.topMargin,
                  own.right + margins.rightMargin,
                  own.bottom + margins.bottomMargin);
          assertWithMessage(where).that(inside.contains(outer)).isTrue();
          assertWithMessage(where)
              .that(placed.stream().anyMatch(other -> Rect.intersects(other, outer)))
              .isFalse();
          placed.add(outer);
        }
      }
    }
  }

  private FlowLayout randomFlow(int seed, int direction) {
    Random random = new Random(seed);
    FlowLayout layout = new FlowLayout(activity);
    layout.setLayoutDirection(direction);
    layout.setPaddingRelative(
        random.nextInt(20), random.nextInt(20), random.nextInt(20), random.nextInt(20));
    layout.setColumns(Math.max(0, random.nextInt(8) - 3));
    layout.setHorizontalSpacing(random.nextInt(12));
    layout.setVerticalSpacing(random.nextInt(12));
    layout.setAlignment(random.nextInt(4));
    layout.setVerticalAlignment(
        List.of(
                FlowLayout.ALIGN_TOP,
                FlowLayout.ALIGN_CENTER,
                FlowLayout.ALIGN_BOTTOM,
                FlowLayout.ALIGN_FILL)
            .get(random.nextInt(4)));
    layout.setMaxRows(Math.max(0, random.nextInt(8) - 4));
    for (int i = random.nextInt(20); i > 0; i--) {
      View child = new View(activity);
      child.setMinimumHeight(1 + random.nextInt(50));
      child.setMinimumWidth(1 + random.nextInt(50));
      child.setVisibility(random.nextInt(8) == 0 ? View.GONE : View.VISIBLE);
      MarginLayoutParams params =
          new MarginLayoutParams(randomSize(random, 400), randomSize(random, 60));
      params.setMargins(0, random.nextInt(8), 0, random.nextInt(8));
      params.setMarginStart(random.nextInt(8));
      params.setMarginEnd(random.nextInt(8));
      layout.addView(child, params);
    }
    if (layout.getChildCount() > 0 && random.nextBoolean()) {
      layout.setMoreView(layout.getChildAt(random.nextInt(layout.getChildCount())));
    }
    layOut(
        layout,
        160 + random.nextInt(400),
        List.of(MeasureSpec.EXACTLY, MeasureSpec.AT_MOST, MeasureSpec.UNSPECIFIED)
            .get(random.nextInt(3)));
    return layout;
  }

  private static int randomSize(Random random, int max) {
    return random.nextInt(5) == 0
        ? -1 - random.nextInt(2)
        : 1 + random.nextInt(1 + random.nextInt(max));
  }

  private View add(int width, int height) {
    View child = new View(activity);
    flow.addView(child, width, height);
    return child;
  }

  private Stream<View> children() {
    return IntStream.range(0, flow.getChildCount()).mapToObj(flow::getChildAt);
  }

  private static void layOut(View view, int width, int mode) {
    view.measure(MeasureSpec.makeMeasureSpec(width, mode), MeasureSpec.UNSPECIFIED);
    view.layout(0, 0, view.getMeasuredWidth(), view.getMeasuredHeight());
  }

  private static Rect bounds(View view) {
    return new Rect(view.getLeft(), view.getTop(), view.getRight(), view.getBottom());
  }
}
