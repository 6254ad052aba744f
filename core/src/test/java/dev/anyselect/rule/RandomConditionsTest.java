package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.anyselect.Fixture;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.Test;

/** Plays seeded taps in random forms, beside an evaluator that walks the questions from the top. */
public final class RandomConditionsTest {
  private static final int QUESTIONS = 7;
  private static final List<String> ANSWERS = List.of("a", "b", "c");

  /** A condition for the library, and the same as a test of plain answers. */
  private record Check(Function<SelectorGroup, Condition> condition, Predicate<String[]> test) {}

  @Test
  public void theGroupAgreesWithASimpleEvaluator() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      List<Check> checks =
          IntStream.range(0, QUESTIONS).mapToObj(i -> randomCheck(random, i, 3)).toList();
      String[] answers = new String[QUESTIONS];
      SelectorGroup group = build(checks, new SelectorGroup().saveState(), random);
      for (int step = 0; step < 40; step++) {
        int question = random.nextInt(QUESTIONS);
        String key = ANSWERS.get(random.nextInt(3));
        if (random.nextInt(8) == 0) {
          group = build(checks, group.saveState(), random);
        } else {
          group.section("q" + question).option(key).choose();
          answers[question] = key;
        }
        for (int i = 0; i < QUESTIONS; i++) {
          boolean applies = checks.get(i).test.test(answers);
          answers[i] = applies ? answers[i] : null;
          Section section = group.section("q" + i);
          assertWithMessage("seed %s, step %s, question %s", seed, step, i)
              .that(List.of(section.isApplicable(), Fixture.keys(section.getSelected())))
              .isEqualTo(List.of(applies, Objects.toString(answers[i], "")));
        }
      }
    }
  }

  /** Adds the rules in a random order, restores, and then brings the options in a random order. */
  private static SelectorGroup build(List<Check> checks, byte[] saved, Random random) {
    SelectorGroup group = new SelectorGroup();
    shuffled(QUESTIONS, random)
        .forEach(
            i ->
                group.addRule(
                    Rules.onlyWhen(group.section("q" + i), checks.get(i).condition.apply(group))));
    group.restoreState(saved);
    shuffled(QUESTIONS * 3, random)
        .forEach(i -> group.section("q" + i / 3).option(ANSWERS.get(i % 3)));
    return group;
  }

  private static Check randomCheck(Random random, int question, int depth) {
    if (question == 0) {
      return new Check(group -> Condition.allOf(), answers -> true);
    }
    if (depth == 0 || random.nextInt(4) == 0) {
      int source = random.nextInt(question);
      String key = ANSWERS.get(random.nextInt(3));
      int kind = random.nextInt(6);
      return new Check(
          group -> {
            Condition selected = Condition.selected(group.section("q" + source), key);
            Condition opaque =
                () -> Fixture.keys(group.section("q" + source).getSelected()).equals(key);
            return switch (kind) {
              case 0 -> Condition.allOf(selected, () -> true);
              case 1 -> opaque;
              case 2 -> Condition.reading(List.of(group.section("q" + source)), opaque);
              default -> selected;
            };
          },
          answers -> key.equals(answers[source]));
    }
    Check x = randomCheck(random, question, depth - 1);
    Check y = randomCheck(random, question, depth - 1);
    return switch (random.nextInt(4)) {
      case 0 -> new Check(group -> Condition.not(x.condition.apply(group)), x.test.negate());
      case 1 ->
          new Check(
              group -> Condition.allOf(x.condition.apply(group), y.condition.apply(group)),
              x.test.and(y.test));
      default ->
          new Check(
              group -> Condition.anyOf(x.condition.apply(group), y.condition.apply(group)),
              x.test.or(y.test));
    };
  }

  private static List<Integer> shuffled(int size, Random random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }
}
