package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Arrays.asList;
import static org.junit.Assert.assertThrows;
import static org.robolectric.Shadows.shadowOf;

import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityManager;
import android.widget.AbsListView;
import android.widget.ArrayAdapter;
import android.widget.GridView;
import android.widget.LinearLayout;
import android.widget.ListView;
import android.widget.TextView;
import dev.anyselect.Mapping;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.look.ChipSelector;
import dev.anyselect.view.look.RowSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class SelectorsFillTest extends ScreenFixture {
  private static final Mapping<String> WORDS = new Mapping<>(word -> word, word -> word);

  private final LinearLayout parent = stage.showColumn();

  @Test
  public void aNewListReusesViewsAndKeepsSelectionAndFocus() {
    fill("a", "b", "c");
    View b = view("b");
    tap("b");
    b.requestFocusFromTouch();
    fill("c", "d", "b");
    assertThat(texts()).containsExactly("c", "d", "b").inOrder();
    assertThat(parent.findFocus()).isSameInstanceAs(b);
    assertThat(checked(activity)).containsExactly("b");
    assertThat(changes).hasSize(1);
  }

  @Test
  public void otherChildrenKeepTheirPlaces() {
    parent.addView(label("top"));
    fill("a", "b");
    parent.addView(label("bottom"));
    fill("c", "b", "a", "d");
    assertThat(texts()).containsExactly("top", "c", "b", "a", "d", "bottom").inOrder();
  }

  @Test
  public void viewsAreUpdatedBeforeListenersAreCalledForARemoval() {
    fill("a", "b");
    tap("a");
    List<String> seen = new ArrayList<>();
    group.addListener(change -> seen.addAll(texts()));
    fill("b", "c");
    assertThat(seen).containsExactly("b", "c");
  }

  @Test
  public void labelsAreShownVerbatim() {
    String[] labels = {"", "long ".repeat(500), "汉字", "مرحبا", "👩‍👩‍👧", "<b>&amp;</b> %s"};
    fill(labels);
    assertThat(texts()).containsExactlyElementsIn(labels).inOrder();
  }

  @Test
  public void aBadKeyIsReportedAndTheViewsAreUnchanged() {
    fill("a", "b");
    assertThat(assertThrows(IllegalArgumentException.class, () -> fill("x", "x")))
        .hasMessageThat()
        .contains("'x'");
    assertThat(assertThrows(IllegalArgumentException.class, () -> fill("x", null)))
        .hasMessageThat()
        .contains("Item 1");
    assertThat(texts()).containsExactly("a", "b");
  }

  @Test
  public void theViewsFollowTheSectionsFilter() {
    fill("a", "b");
    tap("a");
    section.setFilter(option -> option.getKey().equals("b"));
    assertThat(texts()).containsExactly("b");
    section.setFilter(null);
    assertThat(checked(activity)).containsExactly("a");
  }

  @Test
  public void recycledRowsOfAListViewOrGridViewNeedOnlyBind() {
    shadowOf(activity.getSystemService(AccessibilityManager.class)).setEnabled(true);
    GridView grid = new GridView(activity);
    grid.setNumColumns(2);
    for (AbsListView list : List.of(new ListView(activity), grid)) {
      section.setOptions(IntStream.range(0, 200).mapToObj(i -> "r" + i + ".").toList(), WORDS);
      list.setAdapter(
          new ArrayAdapter<>(activity, 0, section.getOptions()) {
            @Override
            public View getView(int position, View recycled, ViewGroup parent) {
              Selector row = recycled != null ? (Selector) recycled : new RowSelector(activity);
              row.bind(getItem(position));
              return row;
            }
          });
      stage.show(list);
      tap("r1.");
      assertThat(checked(activity)).containsExactly("r1.");
      list.setSelection(100);
      Time.settle();
      assertThat(checked(activity)).isEmpty();
      list.setSelection(0);
      Time.settle();
      assertThat(checked(activity)).containsExactly("r1.");
      assertThat(changes).hasSize(1);
      section.clear();
      changes.clear();
    }
  }

  @Test
  public void aRecycledParentShowsOnlyItsNewSection() {
    fill("a", "b");
    tap("a");
    Selectors.fill(
        parent,
        group.section("next"),
        List.of("a", "c"),
        WORDS,
        each -> new ChipSelector(activity));
    assertThat(texts()).containsExactly("a", "c");
    assertThat(checked(activity)).isEmpty();
    assertThat(selected()).containsExactly("a");
  }

  private void fill(String... words) {
    Selectors.fill(parent, section, asList(words), WORDS, each -> new ChipSelector(activity));
    Time.settle();
  }

  private List<String> texts() {
    return IntStream.range(0, parent.getChildCount())
        .mapToObj(parent::getChildAt)
        .map(Views::textOf)
        .toList();
  }

  private TextView label(String text) {
    TextView label = new TextView(activity);
    label.setText(text);
    return label;
  }
}
