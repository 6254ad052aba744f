package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.anyselect.rule.RandomForms.KEYS;
import static dev.anyselect.rule.RandomForms.SECTIONS;
import static dev.anyselect.rule.RandomForms.build;
import static dev.anyselect.rule.RandomForms.count;
import static dev.anyselect.rule.RandomForms.randomPromises;
import static dev.anyselect.rule.RandomForms.randomRequest;
import static dev.anyselect.rule.RandomForms.sectionOf;
import static java.util.Arrays.asList;

import dev.anyselect.Fixture;
import dev.anyselect.rule.RandomForms.Promise;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.Test;

/**
 * Plays seeded requests under random rules, in two groups that got the rules in different orders.
 */
public final class RandomRulesTest {
  @Test
  public void everyRuleHoldsWhateverOrderTheyWereAddedIn() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      List<Promise> promises = randomPromises(random);
      Fixture first = build(promises);
      Collections.shuffle(promises, random);
      Fixture second = build(promises);
      for (int step = 0; step < 40; step++) {
        Consumer<Fixture> request = randomRequest(random);
        String before = first.selected();
        request.accept(first);
        request.accept(second);
        String after = first.selected();
        String where =
            "seed %d, %s: %s to %s"
                .formatted(seed, promises.stream().map(Promise::name).toList(), before, after);
        assertWithMessage(where).that(second.selected()).isEqualTo(after);
        assertWithMessage(where)
            .that(second.refusals.toString())
            .isEqualTo(first.refusals.toString());
        first.refusals.clear();
        second.refusals.clear();
        assertWithMessage(where).that(first.heard()).hasSize(before.equals(after) ? 0 : 1);
        assertWithMessage(where).that(count(after, SECTIONS.get(0))).isAtMost(1);
        for (Promise promise : promises) {
          assertWithMessage("%s broke %s", where, promise.name())
              .that(promise.holds().test(after))
              .isTrue();
        }
      }
      Fixture restored = build(promises);
      restored.group.restoreState(first.group.saveState());
      assertWithMessage("seed %s", seed).that(restored.selected()).isEqualTo(first.selected());
      assertWithMessage("seed %s", seed)
          .that(restoreLate(first, promises, random))
          .isEqualTo(first.selected());
    }
  }

  /** Restores before any option exists, then brings the options in a random order. */
  private static String restoreLate(Fixture saved, List<Promise> promises, Random random) {
    Fixture f = build(promises);
    List<String> keys = new ArrayList<>(KEYS.chars().mapToObj(Character::toString).toList());
    keys.forEach(key -> f.group.section(sectionOf(key)).remove(key));
    f.group.restoreState(saved.group.saveState());
    Collections.shuffle(keys, random);
    keys.forEach(key -> f.group.section(sectionOf(key)).option(key));
    return f.selected();
  }

  @Test
  public void anyValueKeepsEveryRuleAndDoesNothingTheSecondTime() {
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      List<Promise> promises = randomPromises(random);
      Fixture f = build(promises);
      for (int step = 0; step < 15; step++) {
        randomRequest(random).accept(f);
        String name = SECTIONS.get(random.nextInt(3));
        List<String> keys = asList(name.split(""));
        Collections.shuffle(keys, random);
        keys = keys.subList(0, random.nextInt(keys.size() + 1));
        String where =
            "seed %d, %s: %s given %s"
                .formatted(seed, promises.stream().map(Promise::name).toList(), f.selected(), keys);
        f.heard();
        f.group.section(name).setSelectedKeys(keys);
        assertWithMessage(where).that(f.heard().size()).isAtMost(1);
        promises.forEach(
            promise -> assertWithMessage(where).that(promise.holds().test(f.selected())).isTrue());
        String once = f.selected();
        f.group.section(name).setSelectedKeys(keys);
        assertWithMessage("%s to %s, then %s", where, once, f.selected()).that(f.heard()).isEmpty();
      }
    }
  }
}
