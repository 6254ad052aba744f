package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.rule.Condition.allOf;
import static dev.anyselect.rule.Condition.anyOf;
import static dev.anyselect.rule.Condition.not;
import static dev.anyselect.rule.Condition.reading;
import static dev.anyselect.rule.Condition.selected;
import static java.util.Arrays.asList;
import static org.junit.Assert.assertThrows;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Fixture;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import dev.anyselect.Watcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.Test;

public final class LambdaConditionTest {
  private final Fixture f = new Fixture();
  private final Section a = f.section("a", ChoiceMode.single(), "yn");
  private final Section b = f.section("b", ChoiceMode.single(), "b");
  private final Section c = f.section("c", ChoiceMode.single(), "c");
  private final Section d = f.section("d", ChoiceMode.single(), "d");
  private final List<String> asked = new ArrayList<>();

  @Test
  public void aLambdaThatThrowsOnAnEmptyFollowUpChangesNothing() {
    Condition broken = () -> 1 / (1 - a.getSelectedCount()) > 0;
    f.group.addRule(Count.atLeast(1).forSection(a));
    for (Rule rule : List.of(Rules.onlyWhen(b, broken), Rules.onlyWhen(f.get("b"), broken))) {
      f.group.addRule(rule);
      assertThrows(ArithmeticException.class, () -> f.tap("y"));
      assertThat(f.selected()).isEmpty();
      assertThat(f.group.isComplete()).isFalse();
      f.group.removeRule(rule);
    }
  }

  @Test
  public void aLambdaThatAlwaysThrowsStillLetsAnOptionBeAddedLater() {
    AtomicBoolean broken = new AtomicBoolean();
    f.group.addRule(Rules.onlyWhen(b, () -> 1 / (broken.get() ? 0 : 1) > 0));
    broken.set(true);
    assertThrows(ArithmeticException.class, () -> b.option("e"));
    broken.set(false);
    assertThat(f.tap("e")).isEqualTo("e");
  }

  @Test
  public void noAnswerIsLostToAnIntermediateStateInAnyOrderOfRules() {
    Condition yes = selected(a, "y");
    List<Rule> rules =
        asList(
            Rules.onlyWhen(b, allOf(yes, () -> true)),
            Rules.onlyWhen(c, anyOf(yes, not(selected(b, "b")))),
            Rules.onlyWhen(d, anyOf(yes, not(selected(c, "c")))));
    for (int seed = 0; seed < 20; seed++) {
      rules.forEach(f.group::removeRule);
      f.group.clear();
      Collections.shuffle(rules, new Random(seed * 7919L));
      rules.forEach(f.group::addRule);
      assertThat(f.tap("ybcdn")).isEqualTo("cn");
    }
  }

  @Test
  public void readingRunsOnlyForItsSectionsTheirTextAndARecheck() {
    f.group.addRule(
        Rules.onlyWhen(
            b, reading(List.of(a), () -> asked.add("b") && f.get("y").getText().isEmpty())));
    f.tap("b");
    asked.clear();
    f.tap("cd");
    assertThat(asked).isEmpty();
    f.tap("y");
    f.group.recheck();
    assertThat(asked).hasSize(2);
    f.get("y").setText("not now");
    assertThat(f.selected()).isEqualTo("cdy");
  }

  @Test
  public void aRecheckThatChangesNothingAsksEachLambdaOnceAndRepaintsNothing() {
    AtomicBoolean adult = new AtomicBoolean(true);
    Condition shared = () -> asked.add("shared") && adult.get();
    f.group.addRule(Rules.onlyWhen(b, shared));
    f.group.addRule(Rules.onlyWhen(c, reading(List.of(a), shared)));
    f.group.addRule(Rules.onlyWhen(f.get("d"), () -> asked.add("option") && adult.get()));
    f.group.addRule(Count.atLeast(1).forSection(c));
    f.tap("b");
    List<String> repainted = new ArrayList<>();
    Map<String, Watcher> watchers = new HashMap<>();
    for (String name : List.of("b", "d", "section d", "group")) {
      watchers.put(
          name,
          new Watcher() {
            @Override
            protected void onRepaint(boolean restored) {
              repainted.add(name);
            }
          });
    }
    List.of("b", "d").forEach(key -> watchers.get(key).watch(f.get(key)));
    watchers.get("section d").watch(d);
    watchers.get("group").watch(f.group);
    asked.clear();
    f.group.recheck();
    assertThat(asked).containsExactly("shared", "option");
    assertThat(repainted).isEmpty();
    adult.set(false);
    f.group.recheck();
    assertThat(repainted).containsExactlyElementsIn(watchers.keySet());
  }

  @Test
  public void aConditionThatIsTooDeepOrTooLargeStatesTheLimit() {
    Condition deep = selected(a, "y");
    for (int i = 0; i < 1000; i++) {
      deep = not(deep);
    }
    f.group.addRule(Rules.onlyWhen(b, deep));
    f.group.addRule(Rules.onlyWhen(b, deep));
    assertThat(f.tap("yb")).isEqualTo("yb");
    Condition deepest = deep;
    assertThat(assertThrows(IllegalArgumentException.class, () -> not(deepest)))
        .hasMessageThat()
        .contains("at most 1,000 deep");
    Runnable doubling =
        () -> {
          Condition each = selected(a, "y");
          for (int i = 0; i < 20; i++) {
            each = anyOf(each, not(each));
          }
        };
    assertThat(assertThrows(IllegalArgumentException.class, doubling::run))
        .hasMessageThat()
        .contains("1,000,000 parts");
  }
}
