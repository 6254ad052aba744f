package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertThat;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Draft;
import dev.anyselect.Fixture;
import dev.anyselect.Mapping;
import dev.anyselect.Reason;
import dev.anyselect.Rule;
import dev.anyselect.Section;
import dev.anyselect.Watcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;

/** Where rules, batches, defaults and restored answers meet. */
public final class RuleInteractionTest {
  private final Fixture f = new Fixture();
  private final Section travel = f.section("travel", ChoiceMode.single(), "cw");
  private final Section parking = f.section("parking", ChoiceMode.single(), "pq");
  private final Section extras = f.section("extras", ChoiceMode.multiple(), "abno");

  @Test
  public void aNewAnswerOutranksAPendingOneEvenAfterARestore() {
    f.tap("a");
    byte[] old = f.group.saveState();
    f.group.addRule(Count.atMost(1));
    extras.remove("a");
    f.group.restoreState(old);
    f.tap("b");
    byte[] beforeArrival = f.group.saveState();
    extras.option("a");
    assertThat(f.selected()).isEqualTo("b");

    for (byte[] state : List.of(beforeArrival, f.group.saveState())) {
      f.group.restoreState(state);
      assertThat(f.selected()).isEqualTo("b");
    }
  }

  @Test
  public void aRestoredAnswerWhoseOptionWasCreatedForARuleSurvivesAnEmptyList() {
    f.tap("cp");
    Fixture next = new Fixture();
    Section how = next.section("travel", ChoiceMode.single(), "c");
    next.group.addRule(
        Rules.onlyWhen(
            next.section("parking", ChoiceMode.single(), "pq"), Condition.selected(how, "c")));
    next.group.restoreState(f.group.saveState());
    Mapping<String> letters = new Mapping<>(key -> key, key -> key);

    how.setOptions(List.of(), letters);
    how.setOptions(List.of("c", "w"), letters);

    assertThat(next.selected()).isEqualTo("cp");
  }

  @Test
  public void aBatchMaySelectAndChangeAnotherSectionsMode() {
    f.group.addRule(Rules.requires(f.get("a"), f.get("b")));
    f.tap("c");
    f.group.batch(
        () -> {
          f.get("a").setSelected(true);
          travel.setMode(ChoiceMode.multiple());
        });
    assertThat(f.selected()).isEqualTo("cab");
  }

  @Test
  public void anErrorGoesWhenItsProblemBecomesAnother() {
    f.group.addRule(Count.atLeast(1).forSection(extras));
    f.group.addRule(Rules.textRequired(f.get("o")));
    f.group.validate(Reason::toString);
    assertThat(extras.getError().toString()).isEqualTo("TooFew");
    f.tap("o");
    assertThat(extras.getError()).isNull();
  }

  @Test
  public void anErrorAboutAnAnswerGoesWhenItsTextChanges() {
    f.tap("o");
    extras.setError("No such dish");
    f.get("o").setText("tofu");
    assertThat(extras.getError()).isNull();
  }

  @Test
  public void aClosedFollowUpGivesOneReasonInEitherOrder() {
    List<Rule> rules = List.of(Count.atMost(1), Rules.onlyWhen(parking, f.whenSelected("c")));
    f.tap("w");
    for (int first = 0; first < 2; first++) {
      rules.forEach(f.group::removeRule);
      f.group.addRule(rules.get(first));
      f.group.addRule(rules.get(1 - first));
      f.tap("p");
      assertThat(f.lastReason()).isInstanceOf(Reason.Unavailable.class);
    }
  }

  @Test
  public void aCustomRuleDeselectsNothingForAStateThatAnotherRuleFixes() {
    Rule carOrNoParking =
        draft -> {
          if (!f.get("c").isSelected() && f.get("p").isSelected()) {
            draft.clear(extras);
          }
        };
    List<Rule> rules = List.of(carOrNoParking, Rules.onlyWhen(parking, f.whenSelected("c")));
    for (int first = 0; first < 2; first++) {
      rules.forEach(f.group::removeRule);
      f.group.clear();
      f.group.addRule(rules.get(first));
      f.group.addRule(rules.get(1 - first));
      assertThat(f.tap("cpaw")).isEqualTo("aw");
    }
  }

  @Test
  public void selectAllReplacesNoneOfTheseAndItsFollowUp() {
    f.group.addRule(Rules.noneOfThese(f.get("n")));
    f.group.addRule(Rules.onlyWhen(parking, f.whenSelected("n")));
    f.tap("np");
    extras.selectAll();
    assertThat(f.selected()).isEqualTo("abo");
  }

  @Test
  public void aFollowUpTakesItsDefaultWhenItOpensEvenAfterARestore() {
    f.group.addRule(Rules.onlyWhen(parking, f.whenSelected("c")));
    f.get("q").selectByDefault();
    byte[] neverAsked = f.group.saveState();
    assertThat(f.tap("c")).isEqualTo("cq");
    assertThat(f.heard()).containsExactly("+cq-");

    f.group.restoreState(neverAsked);
    assertThat(f.tap("c")).isEqualTo("cq");
  }

  @Test
  public void noRuleLetsATapDropADisabledAnswer() {
    Rule variants =
        new Variants<>(
            List.of(travel, extras), List.of("ca", "wb"), pair -> List.of(pair.split("")));
    Map<String, Rule> rules =
        Map.of(
            "b",
            Rules.excludes(f.get("a"), f.get("b")),
            "n",
            Rules.noneOfThese(f.get("n")),
            "w",
            variants);
    f.tap("a");
    f.get("a").setEnabled(false);
    rules.forEach(
        (key, rule) -> {
          f.group.addRule(rule);
          assertThat(f.tap(key)).isEqualTo("a");
          assertThat(f.lastReason()).isInstanceOf(Reason.Disabled.class);
          f.group.removeRule(rule);
        });
  }

  @Test
  public void recheckTrimsTheSelectionWhenARulesDataChanges() {
    AtomicInteger price = new AtomicInteger(3);
    f.group.addRule(
        draft -> {
          if (extras.getSelectedCount() * price.get() > 10) {
            draft.refuse(new Reason("Over budget"));
          }
        });
    f.tap("abo");
    f.heard();
    price.set(5);

    assertThat(f.group.recheck()).isTrue();

    assertThat(f.heard()).containsExactly("+-o");
    assertThat(f.tap("c")).isEqualTo("abc");
  }

  @Test
  public void aTapReachesOnlyTheRulesAndWatchersThatItConcerns() {
    List<String> reached = new ArrayList<>();
    f.group.addRule(Rules.onlyWhen(parking, f.whenSelected("c")));
    f.group.addRule(
        new Rule() {
          @Override
          public void apply(Draft draft) {
            reached.add("rule");
          }

          @Override
          public List<Section> getSectionsGoverned() {
            return List.of(extras);
          }

          @Override
          public List<Section> getSectionsRead() {
            return List.of();
          }
        });
    List<Watcher> watchers = new ArrayList<>();
    for (String key : List.of("cwpqabno".split(""))) {
      Watcher watcher =
          new Watcher() {
            @Override
            protected void onRepaint(boolean restored) {
              reached.add(key);
            }
          };
      watcher.watch(f.get(key));
      watchers.add(watcher);
    }
    reached.clear();

    f.tap("c");
    assertThat(reached).containsExactly("c", "p", "q");
    reached.clear();
    f.tap("a");
    assertThat(reached).containsExactly("rule", "a");
    watchers.forEach(Watcher::stopWatching);
  }
}
