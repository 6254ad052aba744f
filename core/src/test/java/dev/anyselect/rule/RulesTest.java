package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Fixture;
import dev.anyselect.Option;
import dev.anyselect.Reason;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

public final class RulesTest {
  private final Fixture f = new Fixture();
  private final Section section = f.section("s", ChoiceMode.multiple(), "abcn");
  private final Section followUp = f.section("t", ChoiceMode.single(), "xy");

  @Test
  public void noneOfTheseExcludesAllOtherOptions() {
    f.group.addRule(Rules.noneOfThese(f.get("n")));
    f.group.addRule(Count.atLeast(2).forSection(section));
    assertThat(f.tap("abn")).isEqualTo("n");
    assertThat(f.group.isComplete()).isTrue();
    assertThat(f.tap("a")).isEqualTo("a");
  }

  @Test
  public void exclusionWorksBothWays() {
    f.group.addRule(Rules.excludes(f.get("a"), f.get("x")));
    assertThat(f.tap("ax")).isEqualTo("x");
    assertThat(f.tap("a")).isEqualTo("a");
  }

  @Test
  public void requirementsChainUpAndDown() {
    requires("a", "b");
    requires("b", "x");
    assertThat(f.tap("a")).isEqualTo("abx");
    assertThat(f.tap("y")).isEqualTo("y");
    assertThat(f.changes).hasSize(2);
  }

  @Test
  public void aCycleOfRequirementsMovesAsOne() {
    requires("a", "b");
    requires("b", "a");
    assertThat(f.tap("a")).isEqualTo("ab");
    assertThat(f.tap("b")).isEmpty();
  }

  @Test
  public void contradictionsEndInARefusal() {
    requires("a", "b");
    f.group.addRule(Rules.excludes(f.get("a"), f.get("b")));
    requires("c", "x");
    requires("c", "y");
    assertThat(f.tap("ac")).isEmpty();
    assertThat(
            f.refusals.stream().filter(each -> each.getReason() instanceof Reason.Conflict).count())
        .isEqualTo(2);
  }

  @Test
  public void contradictoryLambdasEndInARefusal() {
    f.group.addRule(
        draft -> {
          if (f.get("a").isSelected()) {
            draft.select(f.get("b"));
          }
        });
    f.group.addRule(draft -> draft.deselect(f.get("b")));
    assertThat(f.tap("a")).isEmpty();
    assertThat(f.lastReason()).isInstanceOf(Reason.Conflict.class);
  }

  @Test
  public void aRuleFollowsItsKeyThroughRemoval() {
    requires("a", "b");
    f.tap("a");
    section.remove("b");
    assertThat(f.tap("a")).isEmpty();
    section.option("b");
    assertThat(f.tap("a")).isEqualTo("ab");
  }

  @Test
  public void aUserCannotReachADisabledOptionThroughARequirement() {
    requires("a", "b");
    f.get("b").setEnabled(false);
    assertThat(f.tap("a")).isEmpty();
    assertThat(f.get("a").setSelected(true)).isTrue();
  }

  @Test
  public void aFollowUpAppliesOnlyWithItsTrigger() {
    f.group.addRule(Count.atLeast(1).forSection(followUp));
    f.group.addRule(Rules.onlyWhen(followUp, f.whenSelected("a")));
    assertThat(f.tap("x")).isEmpty();
    assertThat(f.get("x").isAvailable()).isFalse();
    assertThat(f.group.isComplete()).isTrue();
    f.tap("a");
    assertThat(f.group.getProblems().keySet()).containsExactly(followUp);
    assertThat(f.tap("xa")).isEmpty();
  }

  @Test
  public void theAppCanVetoWithALambdaAndALockDropsNothing() {
    f.tap("ba");
    f.heard();
    f.group.addRule(draft -> draft.refuse(new Reason("Locked")));
    assertThat(f.tap("ca")).isEqualTo("ba");
    assertThat(f.lastReason().getMessage()).isEqualTo("Locked");
    assertThat(f.changes).isEmpty();
    assertThat(section.remove("a")).isTrue();
    assertThat(f.selected()).isEqualTo("b");
  }

  @Test
  public void aRequiredAnswerCanBeDeselectedButIsThenAProblem() {
    SelectorGroup form = new SelectorGroup();
    Section days = form.section("days");
    days.setMode(ChoiceMode.multiple());
    form.section("optional");
    form.addRule(Rules.required(days));
    assertThat(days.isRequired()).isTrue();

    days.option("monday").choose();
    assertThat(form.isComplete()).isTrue();
    days.option("monday").choose();
    assertThat(days.getSelected()).isEmpty();
    assertThat(form.getProblems().keySet()).containsExactly(days);

    form.removeRule(Rules.required(days));
    assertThat(form.isComplete()).isTrue();
  }

  @Test
  public void aRequiredFollowUpIsAProblemOnlyWhileItApplies() {
    SelectorGroup form = new SelectorGroup();
    Section parking = form.section("parking");
    Option car = form.section("travel").option("car");
    form.addRule(Rules.onlyWhen(parking, Condition.selected(car.getSection(), "car")));
    form.addRule(Rules.required(parking));
    assertThat(form.isComplete()).isTrue();
    car.choose();
    assertThat(((Reason.TooFew) parking.getProblem()).isSingleChoice()).isTrue();
  }

  @Test
  public void textCountsOnlyWhileItsOptionIsSelected() {
    f.group.addRule(Rules.textRequired(f.get("y")));
    f.tap("y");
    f.get("y").setText(" ");
    assertThat(followUp.getProblem()).isInstanceOf(Reason.TextMissing.class);
    f.get("y").setText("tofu");
    assertThat(followUp.getProblem()).isNull();
    f.tap("x");
    assertThat(f.get("y").getText()).isEmpty();
    f.tap("y");
    assertThat(f.get("y").getText()).isEqualTo("tofu");
  }

  @Test
  public void aCompletenessListenerIsCalledImmediatelyAndOnEachChange() {
    List<Boolean> heard = new ArrayList<>();
    f.group.addCompletenessListener(heard::add);
    f.group.addRule(Count.atLeast(2).forSection(section));
    f.tap("abc");
    section.clear();
    assertThat(heard).containsExactly(true, false, true, false).inOrder();
  }

  @Test
  public void anErrorStaysUntilItsProblemIsResolved() {
    f.group.addRule(Count.atLeast(2).forSection(section));
    assertThat(f.group.validate(Reason::toString)).isFalse();
    followUp.setError("The server said no");
    f.tap("a");
    assertThat(section.getError().toString()).isEqualTo("TooFew");
    f.tap("b");
    assertThat(section.getError()).isNull();
    assertThat(followUp.getError()).isNotNull();
    f.tap("x");
    assertThat(followUp.getError()).isNull();
  }

  @Test
  public void aRuleAddedTwiceIsRemovedOnce() {
    requires("a", "b");
    requires("a", "b");
    f.group.removeRule(Rules.requires(f.get("a"), f.get("b")));
    assertThat(f.tap("a")).isEqualTo("a");
  }

  @Test
  public void aRuleForAnotherGroupFailsAtOnce() {
    SelectorGroup other = new SelectorGroup();
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> other.addRule(Rules.noneOfThese(f.get("n")))))
        .hasMessageThat()
        .contains("section 's' of another group");
  }

  @Test
  public void aRuleAboutWhatChangesLeavesThePresentSelectionAlone() {
    f.tap("ax");
    f.group.addRule(
        draft -> {
          if (!draft.getAdded().isEmpty()) {
            draft.refuse(new Reason("Sold out"));
          }
        });
    section.setMode(ChoiceMode.single());
    assertThat(f.selected()).isEqualTo("ax");
  }

  @Test
  public void rulesSeeOnlyTheEndOfABatchThatRemovesOptions() {
    f.group.addRule(Rules.onlyWhen(followUp, f.whenSelected("a")));
    f.tap("abcx");
    List<String> seen = new ArrayList<>();
    f.group.addRule(draft -> seen.add(f.selected()));
    seen.clear();
    f.group.batch(
        () -> {
          section.clear();
          section.remove("b");
          section.remove("c");
          f.tap("a");
        });
    assertThat(seen).containsExactly("xa");
  }

  @Test
  public void aRemovalThatBreaksAVetoTrimsWhatDependedOnIt() {
    f.tap("ax");
    f.group.addRule(
        draft -> {
          if (followUp.getSelectedCount() > section.getSelectedCount()) {
            draft.refuse(new Reason("Not without the first"));
          }
        });
    section.remove("a");
    assertThat(f.tap("b")).isEqualTo("b");
  }

  private void requires(String option, String needed) {
    f.group.addRule(Rules.requires(f.get(option), f.get(needed)));
  }

  @Test
  @SuppressWarnings("deprecation") // Released apps call it.
  public void anOptionCanStillTriggerAFollowUp() {
    Fixture form = new Fixture();
    form.section("first", ChoiceMode.single(), "ab");
    Section second = form.section("second", ChoiceMode.single(), "x");
    form.group.addRule(Rules.onlyWhen(second, form.get("a")));

    assertThat(form.tap("ax")).isEqualTo("ax");
    assertThat(form.tap("b")).isEqualTo("b");
  }
}
