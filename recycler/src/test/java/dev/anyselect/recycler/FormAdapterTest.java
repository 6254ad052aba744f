package dev.anyselect.recycler;

import static androidx.recyclerview.widget.RecyclerView.NO_POSITION;
import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Comparator.comparing;
import static org.junit.Assert.assertThrows;

import android.view.KeyEvent;
import android.view.View;
import android.view.ViewGroup;
import androidx.recyclerview.widget.ConcatAdapter;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Draft;
import dev.anyselect.Option;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorFactory;
import dev.anyselect.view.look.ChipSelector;
import dev.anyselect.view.look.RowSelector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class FormAdapterTest extends ListFixture {
  private static final Comparator<Section> BY_INITIAL = comparing(each -> each.getName().charAt(0));

  private final List<Integer> keys = new ArrayList<>();
  private final List<String> notifications = new ArrayList<>();

  /** The rows as the notifications describe them, with null where one must be bound. */
  private final List<Object> mirror = new ArrayList<>();

  private Runnable onNextBind = () -> {};
  private final SelectorFactory rows =
      new SelectorFactory() {
        @Override
        public Selector create(ViewGroup parent) {
          Selector row = new RowSelector(parent.getContext());
          row.setOnKeyListener((view, code, event) -> !keys.add(code));
          return row;
        }

        @Override
        public void onBind(Selector selector, Option option) {
          binds.add(option.getKey());
          Runnable action = onNextBind;
          onNextBind = () -> {};
          action.run();
        }
      };
  private final SelectorFactory chips = parent -> new ChipSelector(parent.getContext());
  private final FormAdapter form = new FormAdapter(group, rows);

  @Before
  public void showTheForm() {
    section.setLabel("items");
    section.setOptions(items(0, 2), ITEMS);
    mirror.addAll(expectedRows());
    form.registerAdapterDataObserver(new Mirror());
    list.setAdapter(form);
    settle();
  }

  @Test
  public void aTapThatChangesNoRowsRebindsNothingAndAsksNoOtherSection() {
    List<Section> asked = new ArrayList<>();
    Section other = ask("other", 10, 12);
    group.addRule(
        new Rule() {
          @Override
          public void apply(Draft draft) {}

          @Override
          public List<Section> getSectionsRead() {
            return List.of(other);
          }

          @Override
          public List<Section> getSectionsGoverned() {
            return List.of(other);
          }

          @Override
          public boolean isApplicable(Section each) {
            return asked.add(each);
          }
        });
    other.setHiddenUnlessApplicable(true);
    settle();
    asked.clear();
    Finger.tap(row(1));
    assertThat(selected()).containsExactly(0);
    assertThat(asked).isEmpty();
    assertThat(binds).isEmpty();
    assertThat(notifications).isEmpty();
  }

  @Test
  public void oneTapShowsOrHidesHundredsOfSectionsAndRebindsNoOtherRow() {
    ask("near", 10, 11);
    for (int i = 0; i < 800; i++) {
      followUp(ask("q" + i, 20, 22));
      if (i == 399) {
        ask("middle", 30, 31);
      }
    }
    settle();
    Finger.tap(row(1));
    assertThat(notifications).containsExactly("insert 5+1200", "insert 1207+1200").inOrder();
    assertThat(binds).containsNoneOf("0", "1", "10");
    settle();
    Finger.tap(row(1));
    assertThat(notifications).containsExactly("remove 5+1200", "remove 7+1200").inOrder();
    assertThat(binds).containsNoneOf("0", "1", "10");
  }

  @Test
  public void aSectionFromAListenerTakesItsPlaceAtOnce() {
    form.setSectionOrder(BY_INITIAL);
    ask("z", 10, 11);
    ask("m2", 20, 21);
    List<Integer> positions = new ArrayList<>();
    group.addListener(change -> positions.add(form.positionOf(ask("m1", 30, 31))));
    settle();
    Finger.tap(row(1));
    assertThat(positions).containsExactly(5);
    assertThat(headerAt(5)).isEqualTo("m1");
    assertThat(binds).containsExactly("30");
  }

  @Test
  public void aChangeDuringLayoutIsCountedAtOnceAndShownAfterIt() {
    form.setSectionOrder(BY_INITIAL);
    List<Integer> positions = new ArrayList<>();
    onNextBind =
        () -> {
          ask("a", 10, 11);
          group.removeSection("z");
          positions.add(form.positionOf(section));
        };
    ask("z", 20, 22);
    settle();
    assertThat(positions).containsExactly(2);
    assertThat(headerAt(0)).isEqualTo("a");
    assertThat(list.getChildCount()).isEqualTo(5);
  }

  @Test
  public void anObserverMayChangeTheGroupBetweenNotifications() {
    followUp(ask("a", 10, 11));
    ask("b", 20, 21);
    followUp(ask("c", 30, 31));
    settle();
    form.registerAdapterDataObserver(
        new RecyclerView.AdapterDataObserver() {
          @Override
          public void onItemRangeInserted(int start, int count) {
            group.removeSection("b");
          }
        });
    Finger.tap(row(1));
    settle();
    assertThat(headerAt(5)).isEqualTo("c");
  }

  @Test
  public void onlyAShownSectionOfThisGroupHasAPosition() {
    Section hidden = followUp(ask("hidden", 10, 11));
    Section removed = ask("again", 20, 21);
    group.removeSection("again");
    assertThat(form.positionOf(group.section("again"))).isEqualTo(3);
    assertThat(form.positionOf(hidden)).isEqualTo(NO_POSITION);
    assertThat(form.positionOf(removed)).isEqualTo(NO_POSITION);
    Section foreign = new SelectorGroup().section("foreign");
    assertThat(assertThrows(IllegalArgumentException.class, () -> form.positionOf(foreign)))
        .hasMessageThat()
        .contains("'foreign' belongs to another group");
  }

  @Test
  public void theFirstProblemIsTheFirstInDisplayOrder() {
    assertThat(form.positionOfFirstProblem()).isEqualTo(NO_POSITION);
    form.setSectionOrder(BY_INITIAL);
    group.addRule(Count.atLeast(1).forSection(section));
    group.addRule(Count.atLeast(1).forSection(ask("a", 10, 11)));
    settle();
    assertThat(form.positionOfFirstProblem()).isEqualTo(0);
    Finger.tap(row(1));
    assertThat(form.positionOfFirstProblem()).isEqualTo(2);
  }

  @Test
  public void sectionsWithOneFactoryShareAViewTypeWheneverTheyAreAdded() {
    list.setAdapter(new ConcatAdapter(form));
    ask("chips1", 10, 11);
    settle();
    form.setSectionFactories(each -> each.getName().startsWith("chips") ? chips : rows);
    assertThat(notifications).containsExactly("change 4+1");
    ask("chips2", 20, 21);
    settle();
    assertThat(row(1)).isInstanceOf(RowSelector.class);
    assertThat(row(4)).isInstanceOf(ChipSelector.class);
    assertThat(row(6)).isInstanceOf(ChipSelector.class);
    assertThat(form.getItemViewType(6)).isEqualTo(form.getItemViewType(4));
    form.setSectionFactories(null);
    settle();
    assertThat(row(6)).isInstanceOf(RowSelector.class);
  }

  @Test
  public void homeAndEndStayInTheSectionAndARowKeepsItsKeyListener() {
    Section many = ask("many", 100, 200);
    many.setMode(section.getMode());
    ask("last", 10, 12);
    settle();
    Keyboard keyboard = Keyboard.of(list);
    keyboard.setTouchMode(false);
    row(5).requestFocus();
    keyboard.press(KeyEvent.KEYCODE_MOVE_END, KeyEvent.KEYCODE_SPACE);
    keyboard.press(KeyEvent.KEYCODE_MOVE_HOME, KeyEvent.KEYCODE_SPACE);
    assertThat(selected()).containsExactly(199, 100).inOrder();
    assertThat(keys).containsAtLeast(KeyEvent.KEYCODE_MOVE_END, KeyEvent.KEYCODE_MOVE_HOME);
  }

  @Test
  public void notificationsReproduceTheRowsAfterRandomChanges() {
    Random random = new Random(7);
    for (int step = 0; step < 600; step++) {
      List<Object> before = expectedRows();
      int edits = 1 + random.nextInt(3);
      boolean[] moves = {false};
      group.batch(
          () -> {
            for (int i = 0; i < edits; i++) {
              moves[0] |= editAtRandom(random);
            }
          });
      if (!moves[0]) {
        List<Object> stayed = expectedRows();
        stayed.retainAll(new HashSet<>(before));
        assertWithMessage("Rows that were not rebound in step %s", step)
            .that(mirror.stream().filter(row -> row != null).toList())
            .isEqualTo(stayed);
      }
      checkMirror();
      Time.pass(16); // RecyclerView's work grows with the square of the updates between frames.
      if (step % 25 == 0) {
        form.setSectionOrder(random.nextBoolean() ? BY_INITIAL : null);
        settle();
        tapAtRandom(random);
        checkMirror();
      }
    }
  }

  /** Returns whether the edit may move or rename rows, which can then be bound again. */
  private boolean editAtRandom(Random random) {
    String name = "" + "amz".charAt(random.nextInt(3)) + random.nextInt(4);
    Section target = group.findSection(name);
    int size = random.nextInt(8) == 0 ? 1500 : random.nextInt(6);
    if (target == null) {
      Section added = ask(name, 0, size);
      if (random.nextBoolean()) {
        followUp(added);
      }
      return false;
    }
    switch (random.nextInt(7)) {
      case 0 -> group.removeSection(name);
      case 1 -> section.option("0").setSelected(!section.option("0").isSelected());
      case 2 -> target.setFilter(option -> option.getKey().hashCode() % (1 + size % 7) == 0);
      case 3 -> target.remove(Integer.toString(size));
      case 4 -> target.option("x" + size);
      default -> {
        List<Item> next = new ArrayList<>(items(0, size));
        next.add(new Item(9999, "Name " + random.nextInt(3)));
        Collections.shuffle(next, random);
        target.setOptions(next, ITEMS);
        return true;
      }
    }
    return false;
  }

  private void tapAtRandom(Random random) {
    View row = list.getChildAt(random.nextInt(list.getChildCount()));
    Views.reveal(row);
    Finger.tap(row);
  }

  private Section ask(String name, int from, int to) {
    Section asked = group.section(name);
    asked.setLabel(name);
    asked.setOptions(items(from, to), ITEMS);
    return asked;
  }

  private Section followUp(Section asked) {
    asked.setHiddenUnlessApplicable(true);
    group.addRule(Rules.onlyWhen(asked, Condition.selected(section, "0")));
    return asked;
  }

  private String headerAt(int position) {
    View header = list.findViewHolderForAdapterPosition(position).itemView;
    return ((SectionHeader) header).getText().toString();
  }

  private List<Object> expectedRows() {
    List<Section> sections = new ArrayList<>(group.getSections());
    if (form.getSectionOrder() != null) {
      sections.sort(form.getSectionOrder());
    }
    List<Object> expected = new ArrayList<>();
    for (Section each : sections) {
      assertThat(form.positionOf(each)).isEqualTo(each.isHidden() ? NO_POSITION : expected.size());
      if (!each.isHidden()) {
        expected.add(each);
        each.getShown().forEach(option -> expected.add(new Shown(option, option.getItem())));
      }
    }
    return expected;
  }

  private void checkMirror() {
    List<Object> expected = expectedRows();
    assertThat(form.getItemCount()).isEqualTo(expected.size());
    assertThat(mirror).hasSize(expected.size());
    for (int i = 0; i < expected.size(); i++) {
      if (mirror.get(i) == null) {
        mirror.set(i, expected.get(i));
      }
    }
    assertThat(mirror).isEqualTo(expected);
  }

  /** Checks the notifications so far and the rows on screen, and starts counting afresh. */
  private void settle() {
    Time.settle();
    checkMirror();
    for (Selector row : Views.all(list, Selector.class)) {
      assertThat(mirror.get(list.getChildAdapterPosition(row)))
          .isEqualTo(new Shown(row.getOption(), row.getOption().getItem()));
    }
    binds.clear();
    notifications.clear();
  }

  private record Shown(Option option, Object item) {}

  private final class Mirror extends RecyclerView.AdapterDataObserver {
    @Override
    public void onChanged() {
      throw new AssertionError("notifyDataSetChanged was called");
    }

    @Override
    public void onItemRangeInserted(int start, int count) {
      notifications.add("insert " + start + "+" + count);
      mirror.addAll(start, Collections.nCopies(count, null));
    }

    @Override
    public void onItemRangeRemoved(int start, int count) {
      notifications.add("remove " + start + "+" + count);
      mirror.subList(start, start + count).clear();
    }

    @Override
    public void onItemRangeChanged(int start, int count) {
      notifications.add("change " + start + "+" + count);
      Collections.fill(mirror.subList(start, start + count), null);
    }

    @Override
    public void onItemRangeMoved(int from, int to, int count) {
      notifications.add("move " + from + " to " + to);
      mirror.add(to, mirror.remove(from));
    }
  }
}
