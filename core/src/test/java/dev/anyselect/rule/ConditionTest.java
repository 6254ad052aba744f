package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.rule.Condition.allOf;
import static dev.anyselect.rule.Condition.anyOf;
import static dev.anyselect.rule.Condition.not;
import static dev.anyselect.rule.Condition.selected;
import static java.util.Arrays.asList;
import static org.junit.Assert.assertThrows;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Fixture;
import dev.anyselect.Getter;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;

public final class ConditionTest {
  private final Fixture f = new Fixture();
  private final Section a = f.section("a", ChoiceMode.single(), "yn");
  private final Section b = f.section("b", ChoiceMode.multiple(), "pq");
  private final Section c = f.section("c", ChoiceMode.single(), "z");

  @Test
  public void aConditionMakesNoOptionAndFollowsOneThatComesLater() {
    f.group.addRule(Rules.onlyWhen(b, selected(a, "m")));
    assertThat(a.findOption("m")).isNull();
    assertThat(b.isApplicable()).isFalse();
    a.option("m").choose();
    assertThat(f.tap("p")).isEqualTo("mp");
  }

  @Test
  public void conditionsSettleBeforeAnythingIsClearedInEitherOrder() {
    List<Rule> rules =
        List.of(
            Rules.onlyWhen(c, anyOf(selected(a, "y"), not(selected(b, "p")))),
            Rules.onlyWhen(b, selected(a, "y")));
    for (int first = 0; first < 2; first++) {
      rules.forEach(f.group::removeRule);
      f.group.clear();
      f.group.addRule(rules.get(first));
      f.group.addRule(rules.get(1 - first));
      assertThat(f.tap("ypzn")).isEqualTo("zn");
    }
  }

  @Test
  public void aConditionOnOneOptionLeavesItsSiblings() {
    f.group.addRule(Rules.onlyWhen(f.get("q"), selected(a, "y")));
    assertThat(f.tap("pq")).isEqualTo("p");
    assertThat(f.lastReason()).isInstanceOf(Reason.Unavailable.class);
    assertThat(f.tap("yq")).isEqualTo("pyq");
    assertThat(f.tap("n")).isEqualTo("pn");
    assertThat(f.get("q").isAvailable()).isFalse();
  }

  @Test
  public void aLambdaIsAskedAgainByRecheck() {
    AtomicInteger age = new AtomicInteger(30);
    Condition adultYes = allOf(selected(a, "y"), () -> age.get() >= 18);
    f.group.addRule(Rules.onlyWhen(b, adultYes));
    f.group.addRule(Rules.onlyWhen(c, adultYes));
    f.tap("ypz");
    f.heard();
    age.set(12);
    f.group.recheck();
    assertThat(f.heard()).containsExactly("+-pz");
  }

  @Test
  public void cyclesAreRefusedOrNamed() {
    assertThrows(IllegalArgumentException.class, () -> Rules.onlyWhen(a, not(selected(a, "y"))));
    f.group.addRule(Rules.onlyWhen(a, selected(b, "p")));
    f.group.addRule(Rules.onlyWhen(b, selected(a, "y")));
    assertThat(f.tap("yp")).isEmpty();
    assertThat(f.refusals).hasSize(2);
    assertThat(
            assertThrows(
                IllegalStateException.class,
                () -> f.group.addRule(Rules.onlyWhen(c, c::isApplicable))))
        .hasMessageThat()
        .contains("'c' depends on itself");
  }

  @Test
  public void aHiddenFollowUpShowsNothingUntilItApplies() {
    f.group.addRule(Rules.onlyWhen(b, selected(a, "y")));
    b.setHiddenUnlessApplicable(true);
    assertThat(b.getShown()).isEmpty();
    assertThat(f.get("q").getShownPosition()).isEqualTo(-1);
    f.tap("y");
    assertThat(Fixture.keys(b.getShown())).isEqualTo("pq");
  }

  @Test
  public void dependentListsNarrowClearAndRestoreLateInAnyOrder() {
    Fixture places = places();
    List.of("country", "region", "town").forEach(name -> load(places, name));
    Section town = places.group.section("town");
    assertThat(town.getShown()).isEmpty();
    places.group.section("country").option("1").choose();
    places.group.section("region").option("12").choose();
    assertThat(Fixture.keys(town.getShown())).isEqualTo("121122");
    assertThat(town.getShown()).isSameInstanceAs(town.getShown());
    assertThat(town.option("111").choose()).isFalse();
    town.option("122").choose();
    byte[] saved = places.group.saveState();
    places.heard();
    places.group.section("country").option("2").choose();
    assertThat(places.heard()).containsExactly("+2-112122");

    for (int seed = 0; seed < 12; seed++) {
      Fixture late = places();
      late.group.restoreState(saved);
      List<String> names = asList("country", "region", "town");
      Collections.shuffle(names, new Random(seed * 7919L));
      names.forEach(name -> load(late, name));
      assertThat(late.selected()).isEqualTo("112122");
    }
  }

  @Test
  public void aFollowUpClosedByKeysOrARecheckDiscardsItsPendingAnswer() {
    AtomicInteger age = new AtomicInteger(30);
    f.group.addRule(Rules.onlyWhen(b, selected(a, "y")));
    f.group.addRule(Rules.onlyWhen(c, () -> age.get() >= 18));
    f.tap("y");
    b.setSelectedKeys(List.of("late"));
    c.setSelectedKeys(List.of("late"));

    a.setSelectedKeys(List.of("n"));
    age.set(12);
    f.group.recheck();

    assertThat(b.getSelectedKeys()).isEmpty();
    assertThat(c.getSelectedKeys()).isEmpty();
  }

  @Test
  public void aRestoredAnswerBlockedByALambdaStaysPendingAfterOtherTaps() {
    AtomicInteger age = new AtomicInteger(30);
    f.group.addRule(Rules.onlyWhen(b, () -> age.get() >= 18));
    f.group.addRule(Rules.onlyWhen(c, selected(b, "p")));
    f.tap("pz");
    byte[] saved = f.group.saveState();
    age.set(0);
    f.group.restoreState(saved);

    assertThat(f.tap("y")).isEqualTo("y");
    age.set(30);
    f.group.recheck();

    assertThat(f.selected()).isEqualTo("pzy");
  }

  @Test
  public void aPendingAnswerOutlivesAListThatIsEmptiedAndFilledInOneBatch() {
    Fixture places = places();
    Section town = places.group.section("town");
    load(places, "town");
    places.group.section("country").setSelectedKeys(List.of("1"));
    places.group.section("region").setSelectedKeys(List.of("12"));
    town.setSelectedKeys(List.of("122"));

    places.group.batch(
        () -> {
          town.setOptions(List.<String>of(), new Mapping<>(key -> key, key -> key));
          load(places, "town");
        });
    load(places, "country");
    load(places, "region");

    assertThat(places.selected()).isEqualTo("112122");
  }

  @Test
  public void anUpdatedItemMovesToItsNewParent() {
    Mapping<String> byFirstLetter = new Mapping<>(item -> item.substring(0, 1), item -> item);
    b.setOptions(List.of("py", "qn"), byFirstLetter);
    f.group.addRule(Rules.dependsOn(b, a, option -> option.getItem(String.class).substring(1)));
    f.tap("y");
    assertThat(Fixture.keys(b.getShown())).isEqualTo("p");
    b.addOptions(List.of("pn", "qy"), byFirstLetter);
    assertThat(Fixture.keys(b.getShown())).isEqualTo("q");
  }

  @Test
  public void aDependentListTakesItsDefaultUnderEachNewParent() {
    Fixture places = places();
    List.of("country", "region", "town").forEach(name -> load(places, name));
    places.group.section("region").selectFirstByDefault();
    places.group.section("town").selectFirstByDefault();
    assertThat(places.tap("1")).isEqualTo("111111");
    places.group.section("region").option("12").choose();
    assertThat(places.selected()).isEqualTo("112121");
    assertThat(places.tap("2")).isEqualTo("221211");
  }

  @Test
  public void anOptionWithNoParentKeyIsOfferedUnderEveryParent() {
    f.group.addRule(Rules.dependsOn(b, a, option -> option.getKey().equals("p") ? "y" : null));
    assertThat(f.tap("qypqn")).isEqualTo("qn");
    assertThat(Fixture.keys(b.getShown())).isEqualTo("q");
  }

  @Test
  public void rulesOfDifferentKindsAboutTheSameOptionsAreBothKept() {
    f.group.addRule(Rules.noneOfThese(f.get("p")));
    f.group.addRule(Rules.textRequired(f.get("p")));
    assertThat(f.tap("qp")).isEqualTo("p");
    assertThat(b.getProblem()).isInstanceOf(Reason.TextMissing.class);
  }

  private static Fixture places() {
    Fixture f = new Fixture();
    Getter<Option, String> parent =
        option -> option.getKey().substring(0, option.getKey().length() - 1);
    f.group.addRule(Rules.dependsOn(f.group.section("town"), f.group.section("region"), parent));
    f.group.addRule(Rules.dependsOn(f.group.section("region"), f.group.section("country"), parent));
    return f;
  }

  private static void load(Fixture f, String name) {
    String keys =
        Map.of("country", "1 2", "region", "11 12 21", "town", "111 121 122 211").get(name);
    f.group
        .section(name)
        .setOptions(List.of(keys.split(" ")), new Mapping<>(key -> key, key -> key));
  }
}
