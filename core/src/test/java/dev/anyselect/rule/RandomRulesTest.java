package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Fixture;
import dev.anyselect.Rule;
import dev.anyselect.Subset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.Test;

/**
 * Plays seeded requests under random rules, in two groups that got the rules in different orders.
 */
public final class RandomRulesTest {
  private static final List<String> SECTIONS = List.of("abc", "defg", "hijk");
  private static final String KEYS = String.join("", SECTIONS);

  /** A rule, and what it promises in terms that owe nothing to its code. */
  private record Promise(String name, Function<Fixture, Rule> rule, Predicate<String> holds) {}

  @Test
  public void everyRuleHoldsWhateverOrderTheyWereAddedIn() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      List<Promise> promises = new ArrayList<>();
      for (int count = 1 + random.nextInt(7); count > 0; count--) {
        promises.add(randomPromise(random));
      }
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
        assertWithMessage(where).that(first.heard()).hasSize(before.equals(after) ? 0 : 1);
        assertWithMessage(where).that(count(after, SECTIONS.get(0))).isAtMost(1);
        for (Promise promise : promises) {
          assertWithMessage("%s broke %s", where, promise.name)
              .that(promise.holds.test(after))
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

  private static Fixture build(List<Promise> promises) {
    Fixture f = new Fixture();
    for (String keys : SECTIONS) {
      f.section(keys, keys.contains("a") ? ChoiceMode.singleOrNone() : ChoiceMode.multiple(), keys);
    }
    promises.forEach(promise -> f.group.addRule(promise.rule.apply(f)));
    return f;
  }

  private static Consumer<Fixture> randomRequest(Random random) {
    String key = randomKey(random, KEYS);
    String name = sectionOf(key);
    boolean selected = random.nextBoolean();
    return switch (random.nextInt(12)) {
      case 0 -> f -> f.group.section(name).remove(key);
      case 1 -> f -> f.group.section(name).clear();
      case 2 -> f -> Subset.of(f.group.section(name)).choose();
      case 5 -> {
        String other = sectionOf(randomKey(random, KEYS));
        yield f ->
            f.group.batch(
                () -> {
                  f.group.section(other).clear();
                  f.group.section(name).option(key).setSelected(true);
                });
      }
      case 3, 4 -> f -> f.group.section(name).option(key).setSelected(selected);
      default -> f -> f.group.section(name).option(key).choose();
    };
  }

  private static Promise randomPromise(Random random) {
    String a = randomKey(random, KEYS);
    String b = randomKey(random, KEYS.replace(a, ""));
    String home = sectionOf(a);
    String outsider = randomKey(random, KEYS.replace(home, ""));
    int max = 1 + random.nextInt(4);
    Overflow overflow = List.of(Overflow.values()).get(random.nextInt(3));
    Count limit = Count.between(random.nextInt(2), max).whenFull(overflow);
    return switch (random.nextInt(8)) {
      case 0 -> new Promise(max + " in all " + overflow, f -> limit, s -> s.length() <= max);
      case 1 ->
          new Promise(
              max + " in " + home + " " + overflow,
              f -> limit.forSection(f.group.section(home)),
              s -> count(s, home) <= max);
      case 2 ->
          new Promise(
              "none " + a,
              f -> Rules.noneOfThese(f.get(a)),
              s -> !s.contains(a) || count(s, home) == 1);
      case 3 ->
          new Promise(
              a + " excludes " + b,
              f -> Rules.excludes(f.get(a), f.get(b)),
              s -> count(s, a + b) < 2);
      case 4 ->
          new Promise(
              home + " when " + outsider,
              f -> Rules.onlyWhen(f.group.section(home), f.get(outsider)),
              s -> s.contains(outsider) || count(s, home) == 0);
      default ->
          new Promise(
              a + " requires " + b,
              f -> Rules.requires(f.get(a), f.get(b)),
              s -> !s.contains(a) || s.contains(b));
    };
  }

  private static String randomKey(Random random, String keys) {
    return Character.toString(keys.charAt(random.nextInt(keys.length())));
  }

  private static String sectionOf(String key) {
    return SECTIONS.stream().filter(keys -> keys.contains(key)).findFirst().orElseThrow();
  }

  private static long count(String selection, String among) {
    return selection.chars().filter(key -> among.indexOf(key) >= 0).count();
  }
}
