package dev.anyselect;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.Test;

/** Plays seeded random requests against the group and against a list that is obviously right. */
public final class RandomSelectionTest {
  private static final String SINGLE = "abc";
  private static final String ALL = SINGLE + "uvwxyz";

  @Test
  public void theGroupAgreesWithAPlainList() {
    for (int seed = 0; seed < 300; seed++) {
      new Run(seed).play();
    }
  }

  private static final class Run {
    final Fixture f = new Fixture();
    final Section many = f.section("many", this::manyMode, "uvwxyz");
    final Section one = f.section("one", ChoiceMode.single(), SINGLE);
    final Random random;
    final int seed;
    final List<String> expectedChanges = new ArrayList<>();
    final List<String> heardLast = new ArrayList<>();
    List<String> model = new ArrayList<>();
    boolean modeThrows;
    int echoesLeft;

    Run(int seed) {
      this.seed = seed;
      random = new Random(seed);
      f.group.addListener(
          change -> {
            while (echoesLeft > 0 && random.nextBoolean()) {
              echoesLeft--;
              request();
            }
          });
      f.group.addListener(change -> heardLast.add(sorted(change)));
    }

    void manyMode(Draft draft, Option option, boolean selected) {
      ChoiceMode.multiple().apply(draft, option, selected);
      if (modeThrows) {
        draft.clear(option.getSection());
        draft.select(f.get("a"));
        throw new ArithmeticException();
      }
    }

    void play() {
      for (int step = 0; step < 60; step++) {
        echoesLeft = 3;
        request();
        String where = "seed " + seed + ", step " + step;
        assertWithMessage(where).that(f.selected()).isEqualTo(String.join("", model));
        assertWithMessage(where).that(heardLast).isEqualTo(expectedChanges);
        assertWithMessage(where)
            .that(f.changes.stream().map(Run::sorted).toList())
            .isEqualTo(expectedChanges);
        List<String> ranked = model.stream().filter(key -> !SINGLE.contains(key)).toList();
        for (Option option : many.getOptions()) {
          assertWithMessage(where)
              .that(option.getRank())
              .isEqualTo(ranked.indexOf(option.getKey()) + 1);
        }
      }
    }

    /**
     * Works out the result first, since listeners make further requests before the call returns.
     */
    void request() {
      List<String> next = new ArrayList<>(model);
      List<Runnable> edits = new ArrayList<>();
      for (int count = random.nextInt(3) == 0 ? 4 : 1; count > 0; count--) {
        edits.add(randomEdit(next));
      }
      if (random.nextInt(8) == 0) {
        Runnable failing =
            () -> {
              edits.forEach(Runnable::run);
              modeThrows = true;
              f.tap("u");
            };
        assertThrows(ArithmeticException.class, () -> f.group.batch(failing));
        modeThrows = false;
        return;
      }
      if (!next.equals(model)) {
        expectedChanges.add("+" + minus(next, model) + "-" + minus(model, next));
      }
      model = next;
      if (edits.size() == 1) {
        edits.get(0).run();
      } else {
        f.group.batch(() -> edits.forEach(Runnable::run));
      }
    }

    Runnable randomEdit(List<String> next) {
      String key = Character.toString(ALL.charAt(random.nextInt(ALL.length())));
      switch (random.nextInt(12)) {
        case 0 -> {
          next.clear();
          return f.group::clear;
        }
        case 1 -> {
          next.removeIf(SINGLE::contains);
          return one::clear;
        }
        case 2 -> {
          many.getOptions().forEach(option -> select(next, option.getKey()));
          return many::selectAll;
        }
        case 3, 4 -> {
          next.remove(key);
          return () -> f.get(key).setSelected(false);
        }
        case 5, 6 -> {
          select(next, key);
          return () -> f.get(key).setSelected(true);
        }
        default -> {
          if (SINGLE.contains(key) || !next.remove(key)) {
            select(next, key);
          }
          return () -> f.tap(key);
        }
      }
    }

    static void select(List<String> selection, String key) {
      if (!selection.contains(key)) {
        selection.removeIf(other -> SINGLE.contains(key) && SINGLE.contains(other));
        selection.add(key);
      }
    }

    static String minus(List<String> these, List<String> those) {
      return these.stream()
          .filter(key -> !those.contains(key))
          .sorted()
          .collect(Collectors.joining());
    }

    static String sorted(Change change) {
      return "+"
          + minus(change.getAdded().stream().map(Option::getKey).toList(), List.of())
          + "-"
          + minus(change.getRemoved().stream().map(Option::getKey).toList(), List.of());
    }
  }
}
