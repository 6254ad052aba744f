package dev.anyselect.recycler;

import static com.google.common.truth.Truth.assertThat;

import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.View;
import android.view.accessibility.AccessibilityNodeInfo;
import androidx.recyclerview.widget.ItemTouchHelper;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Refusal;
import dev.anyselect.Subset;
import dev.anyselect.device.Finger;
import dev.anyselect.device.ScreenReader;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class RangeSelectionTest extends ListFixture {
  private final RangeSelection gestures = new RangeSelection();

  @Before
  public void addGestures() {
    list.addOnItemTouchListener(gestures);
  }

  @Test
  public void aPlainTapSelectsAndAScrollDoesNot() {
    Finger.tap(row(1));
    new Finger(list).down(row(5)).slideBy(0, -100).hold().up();
    assertThat(selected()).containsExactly(1);
    assertThat(list.computeVerticalScrollOffset()).isGreaterThan(0);
  }

  @Test
  public void shiftClickSelectsFromTheAnchorInOneChange() {
    Finger.tap(row(2));
    scrollTo(40);
    new Finger(list).holding(KeyEvent.META_SHIFT_ON).down(row(39)).up();
    assertThat(selected()).hasSize(38);
    assertThat(changes).hasSize(2);
    assertThat(changes.get(1).isFromUser()).isTrue();
  }

  @Test
  public void aRightClickOnlyAsksForTheContextMenu() {
    List<Object> calls = new ArrayList<>();
    gestures.setOnOpenListener(calls::add);
    row(2).setOnCreateContextMenuListener((menu, view, info) -> calls.add("menu"));

    new Finger(list).asMouse(MotionEvent.BUTTON_SECONDARY).down(row(2)).up();

    assertThat(calls).containsExactly("menu");
    assertThat(selected()).isEmpty();
  }

  @Test
  public void aDragUndoesOnlyWhatItDid() {
    Finger.tap(row(5));
    Finger finger = new Finger(list).down(row(3)).hold().slideTo(row(6));
    assertThat(selected()).containsExactly(3, 4, 5, 6);
    finger.slideTo(row(2)).up();
    assertThat(selected()).containsExactly(2, 3, 5);
  }

  @Test
  public void aDragGoesOnAfterItsFirstRowsHaveBeenUnloaded() {
    section.setKeepMissingAnswers(true);
    Finger finger = new Finger(list).down(row(1)).hold().slideTo(row(4));

    adapter.submitList(items(3, 200));
    Time.settle();
    finger.slideTo(Views.withText(list, "Item 8")).up();

    assertThat(selected()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
  }

  @Test
  public void aDragThatShrinksLeavesNoRowBehindIfTheOwnerIsSlow() {
    List<List<String>> values = new ArrayList<>();
    section.setOnProposalListener(proposal -> values.add(proposal.getSelectedKeys().get(section)));
    Finger finger = new Finger(list).down(row(1)).hold().slideTo(row(6));
    section.setSelectedKeys(values.get(values.size() - 1));

    finger.slideTo(row(3)).up();

    assertThat(values.get(values.size() - 1)).containsExactly("1", "2", "3");
  }

  @Test
  public void aDragFromASelectedRowDeselects() {
    Subset.range(section.option("2"), section.option("6")).setSelected(true);
    new Finger(list).down(row(3)).hold().slideTo(row(5)).up();
    assertThat(selected()).containsExactly(2, 6);
  }

  @Test
  public void aDragScrollsAtTheEdgeUntilTheFingerLifts() {
    Finger finger = new Finger(list).down(row(3)).hold().moveTo(50, Views.bounds(list).bottom - 2);
    Time.pass(1000);
    finger.up();
    int count = selected().size();
    assertThat(count).isGreaterThan(25);
    Time.pass(1000);
    assertThat(selected())
        .containsExactlyElementsIn(IntStream.range(3, 3 + count).boxed().toList())
        .inOrder();
  }

  @Test
  public void aDragObeysRulesAndSkipsDisabledRows() {
    List<Refusal> refusals = new ArrayList<>();
    group.addRefusalListener(refusals::add);
    group.addRule(Count.atMost(3));
    section.option("2").setEnabled(false);
    new Finger(list).down(row(1)).hold().slideTo(row(7)).up();
    assertThat(selected()).containsExactly(1, 3, 4);
    assertThat(refusals.get(0).getReason()).isInstanceOf(Reason.TooMany.class);
  }

  @Test
  public void aSingleSectionHasNoRanges() {
    section.setMode(ChoiceMode.single());
    Finger.tap(row(1));
    new Finger(list).holding(KeyEvent.META_SHIFT_ON).down(row(4)).up();
    assertThat(selected()).containsExactly(4);
  }

  @Test
  public void withAnOpenListenerALongPressStartsTheSelection() {
    List<Option> opened = new ArrayList<>();
    gestures.setOnOpenListener(opened::add);
    Finger.tap(row(1));
    new Finger(list).down(row(2)).hold().up();
    Finger.tap(row(3));
    assertThat(opened).containsExactly(section.option("1"));
    assertThat(selected()).containsExactly(2, 3);
  }

  @Test
  public void aScreenReaderOpensWithAClickAndSelectsWithALongClick() {
    List<Option> opened = new ArrayList<>();
    gestures.setOnOpenListener(opened::add);
    gestures.attachToRecyclerView(list);
    assertThat(row(1).createAccessibilityNodeInfo().isLongClickable()).isTrue();
    ScreenReader.click(row(1));
    ScreenReader.perform(row(2), AccessibilityNodeInfo.ACTION_LONG_CLICK);
    ScreenReader.click(row(3));
    assertThat(opened).containsExactly(section.option("1"));
    assertThat(selected()).containsExactly(2, 3);
  }

  @Test
  public void aPlainTouchListenerOpensForAScreenReaderBeforeAnyTouch() {
    List<Option> opened = new ArrayList<>();
    gestures.setOnOpenListener(opened::add);
    ScreenReader.click(row(1));
    Finger.tap(row(2));
    assertThat(opened).containsExactly(section.option("1"), section.option("2"));
    assertThat(selected()).isEmpty();
  }

  @Test
  public void attachingToNullEndsADragAndStopsOpening() {
    List<Option> opened = new ArrayList<>();
    gestures.setOnOpenListener(opened::add);
    gestures.attachToRecyclerView(list);
    Finger finger = new Finger(list).down(row(1)).hold().slideTo(row(2));
    gestures.attachToRecyclerView(null);
    finger.slideTo(row(4)).up();
    assertThat(selected()).containsExactly(1, 2);

    section.clear();
    ScreenReader.click(row(3));
    assertThat(selected()).containsExactly(3);
    section.clear();
    Finger.tap(row(4));
    assertThat(selected()).containsExactly(4);
    assertThat(opened).isEmpty();
  }

  @Test
  public void readingARowsNodeLeavesAChildsClaimOnTheGesture() {
    new RangeSelection().setOnOpenListener(option -> {});
    Finger finger = new Finger(list).down(row(5));
    list.requestDisallowInterceptTouchEvent(true);
    assertThat(row(1).createAccessibilityNodeInfo().isLongClickable()).isFalse();
    finger.slideBy(0, -100).up();
    assertThat(list.computeVerticalScrollOffset()).isEqualTo(0);
  }

  @Test
  public void aSwipeCancelsRangeSelectionInEitherOrderOfListeners() {
    for (boolean helperFirst : List.of(true, false)) {
      ItemTouchHelper helper = attach(0, ItemTouchHelper.RIGHT, helperFirst);
      new Finger(list)
          .down(row(2))
          .moveTo(Views.bounds(row(2)).centerX() + 40, Views.bounds(row(2)).centerY())
          .hold()
          .up();
      Time.settle();
      assertThat(selected()).isEmpty();
      helper.attachToRecyclerView(null);
    }
  }

  @Test
  public void aLongPressEitherReordersOrSelectsAndNeverBoth() {
    for (boolean helperFirst : List.of(true, false)) {
      ItemTouchHelper helper = attach(ItemTouchHelper.DOWN, 0, helperFirst);
      View row = row(2);
      Finger finger = new Finger(list).down(row).hold().slideBy(0, 15);
      assertThat(row.getTranslationY() > 0).isEqualTo(selected().isEmpty());
      finger.up();
      Time.settle();
      section.clear();
      helper.attachToRecyclerView(null);
    }
  }

  @Test
  public void aLongPressIsCancelledWhenAnotherListenerIntercepts() {
    for (boolean otherFirst : List.of(true, false)) {
      RecyclerView.OnItemTouchListener other =
          new RecyclerView.SimpleOnItemTouchListener() {
            @Override
            public boolean onInterceptTouchEvent(RecyclerView list, MotionEvent event) {
              return event.getActionMasked() == MotionEvent.ACTION_MOVE;
            }
          };
      list.addOnItemTouchListener(other);
      if (otherFirst) {
        moveGesturesLast();
      }
      new Finger(list).down(row(2)).slideBy(1, 0).hold().up();
      assertThat(selected()).isEmpty();
      list.removeOnItemTouchListener(other);
    }
  }

  private ItemTouchHelper attach(int dragDirections, int swipeDirections, boolean first) {
    ItemTouchHelper helper =
        new ItemTouchHelper(
            new ItemTouchHelper.SimpleCallback(dragDirections, swipeDirections) {
              @Override
              public boolean onMove(
                  RecyclerView list, RecyclerView.ViewHolder from, RecyclerView.ViewHolder to) {
                return false;
              }

              @Override
              public void onSwiped(RecyclerView.ViewHolder holder, int direction) {}
            });
    helper.attachToRecyclerView(list);
    if (first) {
      moveGesturesLast();
    }
    return helper;
  }

  private void moveGesturesLast() {
    list.removeOnItemTouchListener(gestures);
    list.addOnItemTouchListener(gestures);
  }
}
