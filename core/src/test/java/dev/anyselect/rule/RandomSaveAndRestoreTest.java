package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.anyselect.rule.RandomForms.KEYS;
import static dev.anyselect.rule.RandomForms.build;
import static dev.anyselect.rule.RandomForms.randomKey;
import static dev.anyselect.rule.RandomForms.randomPromises;
import static dev.anyselect.rule.RandomForms.sectionOf;

import dev.anyselect.Fixture;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.rule.RandomForms.Promise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.Test;

/** Plays seeded requests in forms whose options come late, and saves them at random moments. */
public final class RandomSaveAndRestoreTest {
  @Test
  public void savingAndRestoringChangesNothingNowOrLater() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      List<Promise> promises = randomPromises(random);
      byte[] saved = answered(promises, random).group.saveState();
      String present = randomHalf(random);
      Fixture left = restored(promises, present, saved);
      Fixture interrupted = restored(promises, present, saved);
      List<String> story = new ArrayList<>(List.of(answersIn(saved), present));
      for (int step = 0; step < 14; step++) {
        if (random.nextInt(3) == 0) {
          story.add("save");
          interrupted = restored(promises, keysIn(interrupted), interrupted.group.saveState());
        } else {
          Consumer<Fixture> event = randomEvent(random, story);
          event.accept(left);
          event.accept(interrupted);
        }
        assertWithMessage(
                "seed %s, %s: %s", seed, promises.stream().map(Promise::name).toList(), story)
            .that(interrupted.selected())
            .isEqualTo(left.selected());
      }
    }
  }

  @Test
  public void anAnswerThatWasReplacedOrClearedNeverComesBack() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      // A rule that selects could bring an option back in its own right.
      List<Promise> promises =
          randomPromises(random).stream()
              .filter(each -> !each.name().contains("requires"))
              .toList();
      Fixture f =
          restored(promises, randomHalf(random), answered(promises, random).group.saveState());
      Set<String> gone = new HashSet<>();
      for (int step = 0; step < 20; step++) {
        String key = randomKey(random, KEYS);
        Section section = f.group.section(sectionOf(key));
        int kind = random.nextInt(8);
        f.changes.clear();
        if (kind == 0) {
          section.clear();
          gone.addAll(List.of(sectionOf(key).split("")));
        } else if (kind == 1) {
          f = restored(promises, keysIn(f), f.group.saveState());
        } else if (section.findOption(key) == null) {
          section.option(key);
        } else if (section.option(key).choose()) {
          gone.remove(key);
          f.changes.get(0).getRemoved().forEach(option -> gone.add(option.getKey()));
        }
        assertWithMessage("seed %s, step %s", seed, step)
            .that(gone)
            .containsNoneIn(f.selected().split(""));
      }
    }
  }

  private static Consumer<Fixture> randomEvent(Random random, List<String> story) {
    String key = randomKey(random, KEYS);
    String name = sectionOf(key);
    int kind = random.nextInt(10);
    story.add((kind == 0 ? "clear " : kind < 4 ? "tap " : "add ") + key);
    return f -> {
      Section section = f.group.section(name);
      if (kind == 0) {
        section.clear();
      } else if (kind < 4 && section.findOption(key) != null) {
        section.option(key).choose();
      } else {
        section.option(key);
      }
    };
  }

  private static Fixture answered(List<Promise> promises, Random random) {
    Fixture f = build(promises);
    for (int i = 0; i < 10; i++) {
      f.tap(randomKey(random, KEYS));
    }
    return f;
  }

  /** Restores into a new form that has only some of its options. */
  private static Fixture restored(List<Promise> promises, String present, byte[] saved) {
    Fixture f = build(promises);
    for (String key : List.of(KEYS.split(""))) {
      if (!present.contains(key)) {
        f.group.section(sectionOf(key)).remove(key);
      }
    }
    for (int i = present.length() - 1; i >= 0; i--) {
      Option option = f.get(present.substring(i, i + 1));
      option.getSection().moveToFront(List.of(option));
    }
    f.group.restoreState(saved);
    return f;
  }

  private static String answersIn(byte[] saved) {
    return restored(List.of(), KEYS, saved).selected();
  }

  private static String randomHalf(Random random) {
    return Arrays.stream(KEYS.split(""))
        .filter(key -> random.nextBoolean())
        .collect(Collectors.joining());
  }

  private static String keysIn(Fixture f) {
    return f.group.getSections().stream()
        .map(section -> Fixture.keys(section.getOptions()))
        .collect(Collectors.joining());
  }
}
