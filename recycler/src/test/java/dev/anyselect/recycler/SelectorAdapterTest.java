package dev.anyselect.recycler;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.rule.Condition.selected;
import static org.junit.Assert.assertThrows;

import android.view.KeyEvent;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CheckBox;
import android.widget.FrameLayout;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.recyclerview.widget.ConcatAdapter;
import androidx.recyclerview.widget.GridLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import com.google.android.flexbox.FlexboxLayoutManager;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Refusal;
import dev.anyselect.Section;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.ScreenReader;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Rules;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selector;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.look.RowSelector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class SelectorAdapterTest extends ListFixture {
  @Test
  public void aReusedViewCarriesNoAnswerAndSendsNoChange() {
    Finger.tap(row(1));
    for (int position = 20; position <= 60; position += 10) {
      scrollTo(position);
      assertThat(checkedOnScreen()).isEmpty();
    }
    scrollTo(0);
    assertThat(checkedOnScreen()).containsExactly("Item 1");
    assertThat(changes).hasSize(1);
  }

  @Test
  public void aTapUpdatesRowsWithoutRebinding() {
    section.setMode(ChoiceMode.single());
    binds.clear();
    Finger.tap(row(1));
    Finger.tap(row(2));
    assertThat(checkedOnScreen()).containsExactly("Item 2");
    assertThat(binds).isEmpty();
    assertThat(row(1).getWidth()).isEqualTo(list.getWidth());
  }

  @Test
  public void aListenerMayRefreshTheList() {
    group.addListener(change -> adapter.submitList(items(1, 100)));
    Finger.tap(row(2));
    assertThat(changes).hasSize(1);
    assertThat(Views.textOf(row(0))).isEqualTo("Item 1");
    assertThat(checkedOnScreen()).containsExactly("Item 2");
  }

  @Test
  public void newObjectsKeepTheSelectionAndOnlyChangedRowsRebind() {
    Finger.tap(row(1));
    List<Item> next = new ArrayList<>(items(0, 200));
    next.set(1, new Item(1, "Renamed"));
    Collections.swap(next, 2, 3);
    binds.clear();
    adapter.submitList(next);
    Time.settle();
    assertThat(binds).contains("Renamed");
    assertThat(binds).containsNoneOf("Item 0", "Item 2", "Item 3", "Item 4");
    assertThat(checkedOnScreen()).containsExactly("Renamed");
    assertThat(Views.textOf(row(2))).isEqualTo("Item 3");
  }

  @Test
  public void selectAllReportsRowsThatWereNeverShown() {
    section.selectAll();
    assertThat(selected()).hasSize(200);
    assertThat(checkedOnScreen()).hasSize(list.getChildCount());
  }

  @Test
  public void filteringAndPagingKeepTheSelectionAndRemovalDropsItOnce() {
    Finger.tap(row(1));
    Finger.tap(row(2));
    section.setFilter(option -> option.getKey().endsWith("7"));
    section.addOptions(items(200, 300), ITEMS);
    Time.settle();
    assertThat(adapter.getItemCount()).isEqualTo(30);
    assertThat(selected()).containsExactly(1, 2);
    changes.clear();
    adapter.submitList(items(3, 300));
    assertThat(changes).hasSize(1);
    assertThat(selected()).isEmpty();
  }

  @Test
  public void aDuplicateKeyIsReportedAndTheRowsAreUnchanged() {
    List<Item> bad = List.of(new Item(7, "a"), new Item(7, "b"));
    assertThat(assertThrows(IllegalArgumentException.class, () -> adapter.submitList(bad)))
        .hasMessageThat()
        .contains("'7'");
    assertThat(adapter.getItemCount()).isEqualTo(200);
  }

  @Test
  public void aHugeListCanBeShuffledAndFiltered() {
    List<Item> many = new ArrayList<>(items(0, 50_000));
    adapter.submitList(many);
    Collections.reverse(many);
    adapter.submitList(many);
    Time.settle();
    assertThat(Views.textOf(row(0))).isEqualTo("Item 49999");
    section.setFilter(option -> option.getKey().endsWith("00"));
    Time.settle();
    assertThat(Views.textOf(row(1))).isEqualTo("Item 49800");
  }

  @Test
  public void theAdapterWorksWithGridAndFlexboxLayoutManagers() {
    for (RecyclerView.LayoutManager manager :
        List.of(
            new GridLayoutManager(stage.activity, 2), new FlexboxLayoutManager(stage.activity))) {
      list.setLayoutManager(manager);
      list.setAdapter(adapterFor(section));
      Time.settle();
      Finger.tap(row(1));
      assertThat(row(1).getTop()).isEqualTo(row(0).getTop());
      assertThat(checkedOnScreen()).containsExactly("Item 1");
      section.clear();
    }
  }

  @Test
  public void sectionsInAConcatAdapterCountTheirOwnRows() {
    Section other = group.section("other");
    other.setLabel("Other");
    SelectorAdapter<Item> second = adapterFor(other);
    second.submitList(items(500, 503));
    adapter.submitList(items(0, 2));
    list.setAdapter(new ConcatAdapter(adapter, new SectionHeaderAdapter(other), second));
    Time.settle();
    Finger.tap(row(0));
    Finger.tap(row(3));
    Finger.tap(row(4));
    assertThat(selected()).containsExactly(0, 501);
    assertThat(((SectionHeader) list.getChildAt(2)).getText().toString()).isEqualTo("Other");
    assertThat(hint(row(4))).isEqualTo("2 of 3");
  }

  @Test
  public void aRowReportsItsPlaceAmongAllThatTheFilterShows() {
    assertThat(hint(row(3))).isEqualTo("4 of 200");
    section.setFilter(option -> option.getKey().endsWith("3"));
    Time.settle();
    assertThat(hint(row(1))).isEqualTo("2 of 20");
  }

  @Test
  public void aRowBelowAHeaderHasOnePosition() {
    ScreenReader.turnOn(stage.activity);
    adapter.submitList(items(0, 5));
    list.setAdapter(new ConcatAdapter(new SectionHeaderAdapter(section), adapter));
    Time.settle();
    assertThat(ScreenReader.positionsOf(row(2))).containsExactly("2 of 5");
  }

  @Test
  public void aPlainButtonInARepeatedlyReboundRowHasOnePosition() {
    ScreenReader.turnOn(stage.activity);
    for (boolean nested : List.of(false, true)) {
      list.setAdapter(
          new RecyclerView.Adapter<>() {
            @Override
            public RecyclerView.ViewHolder onCreateViewHolder(ViewGroup parent, int type) {
              View row = new CheckBox(parent.getContext());
              if (nested) {
                FrameLayout frame = new FrameLayout(parent.getContext());
                frame.addView(row);
                row = frame;
              }
              return new RecyclerView.ViewHolder(row) {};
            }

            @Override
            public void onBindViewHolder(RecyclerView.ViewHolder holder, int position) {
              Selectors.bind(
                  Views.all(holder.itemView, CheckBox.class).get(0),
                  section.option(Integer.toString(position)));
            }

            @Override
            public int getItemCount() {
              return 100;
            }
          });
      List.of(0, 60, 0).forEach(this::scrollTo);
      list.getAdapter().notifyItemChanged(3, "again");
      Time.settle();
      assertThat(
              ScreenReader.positionsOf(
                  Views.all(list.findViewHolderForAdapterPosition(3).itemView, CheckBox.class)
                      .get(0)))
          .containsExactly("4 of 200");
    }
  }

  @Test
  public void aRemovedRowFadesOutAsItLookedAndTakesNoTap() {
    Selector row = row(1);
    Finger.tap(row);
    section.remove("1");
    row.performClick();
    assertThat(row.isEnabled() && row.isChecked()).isTrue();
    assertThat(changes).hasSize(2);
  }

  @Test
  public void keysReachRowsThatAreOffScreen() {
    Keyboard keyboard = Keyboard.of(list);
    keyboard.setTouchMode(false);
    row(0).requestFocus();
    section.option("199").setEnabled(false);
    keyboard.press(KeyEvent.KEYCODE_MOVE_END, KeyEvent.KEYCODE_SPACE, KeyEvent.KEYCODE_MOVE_HOME);
    // No further than the last laid-out row: on API 37, RecyclerView then pages, whatever its rows.
    int last = list.getChildCount() - 1;
    for (int i = 0; i < last; i++) {
      keyboard.press(KeyEvent.KEYCODE_DPAD_DOWN);
      Time.settle();
    }
    keyboard.press(KeyEvent.KEYCODE_ENTER);
    assertThat(selected()).containsExactly(198, last).inOrder();
  }

  @Test
  public void shiftEndSelectsToTheLastEnabledRowUnlessReadOnlyOrWithAlt() {
    List<Refusal> refusals = new ArrayList<>();
    group.addRefusalListener(refusals::add);
    section.option("199").setEnabled(false);
    Keyboard keyboard = Keyboard.of(list);
    keyboard.setTouchMode(false);
    row(2).requestFocus();
    keyboard.pressWith(KeyEvent.META_SHIFT_ON | KeyEvent.META_ALT_ON, KeyEvent.KEYCODE_MOVE_END);
    assertThat(selected()).isEmpty();

    keyboard.pressWith(KeyEvent.META_SHIFT_ON, KeyEvent.KEYCODE_MOVE_END);
    assertThat(selected()).hasSize(197);
    assertThat(row(198).isFocused()).isTrue();

    section.setReadOnly(true);
    keyboard.pressWith(KeyEvent.META_SHIFT_ON, KeyEvent.KEYCODE_MOVE_HOME);
    assertThat(selected()).hasSize(197);
    assertThat(row(0).isFocused()).isTrue();
    assertThat(refusals).isEmpty();
  }

  @Test
  public void aRowKeepsItsOwnKeyListenerAndEndStillWorks() {
    List<Integer> keys = new ArrayList<>();
    list.setAdapter(
        new SelectorAdapter<>(
            section,
            ITEMS,
            parent -> {
              Selector row = new RowSelector(parent.getContext());
              row.setOnKeyListener(
                  (view, code, event) -> keys.add(code) && code == KeyEvent.KEYCODE_MOVE_HOME);
              return row;
            }));
    Time.settle();
    Keyboard keyboard = Keyboard.of(list);
    keyboard.setTouchMode(false);
    row(0).requestFocus();
    keyboard.press(KeyEvent.KEYCODE_MOVE_END, KeyEvent.KEYCODE_MOVE_HOME, KeyEvent.KEYCODE_SPACE);
    assertThat(keys).containsAtLeast(KeyEvent.KEYCODE_MOVE_END, KeyEvent.KEYCODE_MOVE_HOME);
    assertThat(selected()).containsExactly(199);
  }

  @Test
  public void anAppsOwnAdapterNeedsOnlyBind() {
    list.setAdapter(
        new RecyclerView.Adapter<RecyclerView.ViewHolder>() {
          @Override
          public RecyclerView.ViewHolder onCreateViewHolder(ViewGroup parent, int type) {
            return new RecyclerView.ViewHolder(new RowSelector(parent.getContext())) {};
          }

          @Override
          public void onBindViewHolder(RecyclerView.ViewHolder holder, int position) {
            ((Selector) holder.itemView).bind(section.option(Integer.toString(position)));
          }

          @Override
          public int getItemCount() {
            return 200;
          }
        });
    Time.settle();
    Finger.tap(row(1));
    scrollTo(100);
    assertThat(checkedOnScreen()).isEmpty();
    scrollTo(0);
    assertThat(checkedOnScreen()).containsExactly("Item 1");
  }

  @Test
  public void evenAnEmptyListRejectsOtherThreads() {
    adapter.submitList(List.of());
    Time.settle();
    FutureTask<?> load = new FutureTask<>(() -> adapter.submitList(items(0, 5)), null);
    new Thread(load).start();
    assertThat(assertThrows(ExecutionException.class, load::get))
        .hasMessageThat()
        .contains("on screen");
    assertThat(section.getOptions()).isEmpty();
  }

  private static String hint(View view) {
    AccessibilityNodeInfoCompat node =
        AccessibilityNodeInfoCompat.wrap(view.createAccessibilityNodeInfo());
    return Stream.of(node.getHintText(), node.getTooltipText())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }

  @Test
  public void aHiddenFollowUpTakesItsHeaderAndRowsAway() {
    Section why = group.section("why");
    SelectorAdapter<Item> reasons = adapterFor(why);
    reasons.submitList(items(900, 902));
    why.setLabel("Why?");
    why.setHiddenUnlessApplicable(true);
    group.addRule(Rules.onlyWhen(why, Condition.selected(section, "0")));
    list.setAdapter(new ConcatAdapter(new SectionHeaderAdapter(why), reasons, adapter));
    Time.settle();
    assertThat(list.getAdapter().getItemCount()).isEqualTo(200);

    Finger.tap(row(0));
    scrollTo(0);

    assertThat(Views.withText(list, "Why?").isShown()).isTrue();
    assertThat(Views.textOf(row(1))).isEqualTo("Item 900");
  }
}
