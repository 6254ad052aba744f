package dev.anyselect.rule;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Fixture;
import dev.anyselect.Rule;
import dev.anyselect.Subset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Seeded rules and requests over three small sections. */
final class RandomForms {
  static final List<String> SECTIONS = List.of("abc", "defg", "hijk");
  static final String KEYS = String.join("", SECTIONS);

  /** A rule, and what it promises in terms that owe nothing to its code. */
  record Promise(String name, Function<Fixture, Rule> rule, Predicate<String> holds) {}

  private RandomForms() {}

  static List<Promise> randomPromises(Random random) {
    List<Promise> promises = new ArrayList<>();
    for (int count = 1 + random.nextInt(7); count > 0; count--) {
      promises.add(randomPromise(random));
    }
    return promises;
  }

  static Fixture build(List<Promise> promises) {
    Fixture f = new Fixture();
    for (String keys : SECTIONS) {
      f.section(keys, keys.contains("a") ? ChoiceMode.singleOrNone() : ChoiceMode.multiple(), keys);
    }
    promises.forEach(promise -> f.group.addRule(promise.rule.apply(f)));
    return f;
  }

  static Consumer<Fixture> randomRequest(Random random) {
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

  static Promise randomPromise(Random random) {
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
              f -> Rules.onlyWhen(f.group.section(home), f.whenSelected(outsider)),
              s -> s.contains(outsider) || count(s, home) == 0);
      default ->
          new Promise(
              a + " requires " + b,
              f -> Rules.requires(f.get(a), f.get(b)),
              s -> !s.contains(a) || s.contains(b));
    };
  }

  static String randomKey(Random random, String keys) {
    return Character.toString(keys.charAt(random.nextInt(keys.length())));
  }

  static String sectionOf(String key) {
    return SECTIONS.stream().filter(keys -> keys.contains(key)).findFirst().orElseThrow();
  }

  static long count(String selection, String among) {
    return selection.chars().filter(key -> among.indexOf(key) >= 0).count();
  }
}
