package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.anyselect.Fixture;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.Test;

/**
 * Plays seeded taps in random forms, beside the definition of a form. {@code -Dseeds=100000} runs
 * more of them.
 */
public final class FollowUpModelTest {
  private static final int QUESTIONS = 7;
  private static final List<String> KEYS = List.of("a", "b", "c");

  /** A condition for the library, and the same as a test of plain answers. */
  private record Check(Function<SelectorGroup, Condition> condition, Predicate<String[]> test) {}

  /** The default may be null. A condition reads only earlier questions. */
  private record Question(Check check, String defaultKey) {}

  @Test
  public void aFormThatKeepsHiddenAnswersMatchesItsDefinition() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 1000); seed++) {
      play(seed, /* keep= */ true);
    }
  }

  @Test
  public void aFormThatDiscardsThemMatchesItToo() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 1000); seed++) {
      play(seed, /* keep= */ false);
    }
  }

  /**
   * The definition. In dependency order, a question applies if its condition holds. It then shows
   * the last answer that it was given, or else its default.
   */
  private static String[] shownAnswers(List<Question> form, String[] given, boolean keep) {
    String[] shown = new String[QUESTIONS];
    for (int i = 0; i < QUESTIONS; i++) {
      if (form.get(i).check.test.test(shown)) {
        shown[i] = given[i] != null ? given[i] : form.get(i).defaultKey;
      } else if (!keep) {
        given[i] = null;
      }
    }
    return shown;
  }

  private static void play(int seed, boolean keep) {
    Random random = new Random(seed);
    List<Question> form =
        IntStream.range(0, QUESTIONS).mapToObj(i -> randomQuestion(random, i)).toList();
    String[] given = new String[QUESTIONS];
    SelectorGroup group = build(form, keep, /* saved= */ null, random);
    for (int step = 0; step < 40; step++) {
      String[] expected = shownAnswers(form, given, keep);
      String[] actual = new String[QUESTIONS];
      for (int i = 0; i < QUESTIONS; i++) {
        Option answer = group.section("q" + i).getLatestSelected();
        actual[i] = answer == null ? null : answer.getKey();
      }
      assertWithMessage("seed %s, step %s", seed, step).that(actual).isEqualTo(expected);

      int question = random.nextInt(QUESTIONS);
      String key = randomKey(random);
      if (random.nextInt(10) == 0) {
        group = build(form, keep, group.saveState(), random);
      } else {
        group.section("q" + question).option(key).choose();
        given[question] = form.get(question).check.test.test(expected) ? key : given[question];
      }
    }
  }

  /** Restores, and adds the rules, the options and the defaults, all in a random order. */
  private static SelectorGroup build(
      List<Question> form, boolean keep, byte[] saved, Random random) {
    SelectorGroup group = new SelectorGroup();
    List<Runnable> steps = new ArrayList<>();
    steps.add(() -> group.setKeepHiddenAnswers(keep));
    if (saved != null) {
      steps.add(() -> group.restoreState(saved));
    }
    for (int i = 0; i < QUESTIONS; i++) {
      Question question = form.get(i);
      Section section = group.section("q" + i);
      steps.add(
          () -> group.addRule(Rules.onlyWhen(section, question.check.condition.apply(group))));
      KEYS.forEach(key -> steps.add(() -> section.option(key)));
      if (question.defaultKey != null) {
        steps.add(() -> section.option(question.defaultKey).selectByDefault());
      }
    }
    Collections.shuffle(steps, random);
    steps.forEach(Runnable::run);
    return group;
  }

  private static Question randomQuestion(Random random, int index) {
    Check always = new Check(group -> Condition.allOf(), answers -> true);
    Check check = index == 0 ? always : randomCheck(random, index, /* depth= */ 2);
    return new Question(check, random.nextInt(3) == 0 ? randomKey(random) : null);
  }

  private static Check randomCheck(Random random, int question, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return randomLeaf(random, random.nextInt(question));
    }
    Check x = randomCheck(random, question, depth - 1);
    Check y = randomCheck(random, question, depth - 1);
    return switch (random.nextInt(5)) {
      case 0, 1 -> new Check(group -> Condition.not(x.condition.apply(group)), x.test.negate());
      case 2 ->
          new Check(
              group -> Condition.allOf(x.condition.apply(group), y.condition.apply(group)),
              x.test.and(y.test));
      default ->
          new Check(
              group -> Condition.anyOf(x.condition.apply(group), y.condition.apply(group)),
              x.test.or(y.test));
    };
  }

  private static Check randomLeaf(Random random, int source) {
    String key = randomKey(random);
    int kind = random.nextInt(7);
    return new Check(
        group -> {
          Section section = group.section("q" + source);
          Condition lambda = () -> Fixture.keys(section.getSelected()).equals(key);
          return switch (kind) {
            case 0, 1 -> Condition.answered(section);
            case 2 -> lambda;
            case 3 -> Condition.reading(List.of(section), lambda);
            default -> Condition.selected(section, key);
          };
        },
        answers -> kind < 2 ? answers[source] != null : key.equals(answers[source]));
  }

  private static String randomKey(Random random) {
    return KEYS.get(random.nextInt(KEYS.size()));
  }
}
