package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;

import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import org.junit.Before;
import org.junit.Test;

public final class SavedStateTest {
  private final Fixture before = new Fixture();
  private final Fixture f = new Fixture();

  @Before
  public void answer() {
    before.section("one", ChoiceMode.single(), "ab");
    before.section("many", ChoiceMode.multiple(), "wxyz");
    before.section("empty", ChoiceMode.single(), "e");
    before.tap("zbwy");
  }

  @Test
  public void aRestoreIsOneChangeThatIsNotFromTheUser() {
    f.section("one", ChoiceMode.single(), "ab");
    f.section("many", ChoiceMode.multiple(), "wxyz");
    f.tap("ax");
    f.heard();
    restore();
    assertThat(f.changes.get(0).isFromUser()).isFalse();
    assertThat(f.heard()).containsExactly("+zbwy-ax");
    restore();
    assertThat(f.heard()).isEmpty();
  }

  @Test
  public void answersStayPendingUntilTheirOptionsExistAndKeepTheirOrder() {
    restore();
    f.section("many", ChoiceMode.multiple(), "wx");
    assertThat(f.tap("x")).isEqualTo("wx");
    f.section("one", ChoiceMode.single(), "ab");
    f.section("many", ChoiceMode.multiple(), "yz");
    assertThat(f.selected()).isEqualTo("zbwyx");
  }

  @Test
  public void pendingAnswersAreSavedAgain() {
    restore();
    assertThat(f.group.saveState()).isEqualTo(before.group.saveState());
  }

  @Test
  public void aDefaultNeverOverridesARestoredAnswerEvenAnEmptyOne() {
    restore();
    f.section("one", ChoiceMode.single(), "a").selectFirstByDefault();
    f.section("empty", ChoiceMode.single(), "e").option("e").selectByDefault();
    f.section("new", ChoiceMode.single(), "n").selectFirstByDefault();
    assertThat(f.selected()).isEqualTo("n");
  }

  @Test
  public void aSectionWhoseOptionsHadNotArrivedStillGetsItsDefault() {
    before.group.section("late");
    restore();
    assertThat(f.section("late", ChoiceMode.single(), "l").selectFirstByDefault()).isTrue();
  }

  @Test
  public void aLateAnswerDoesNotReplaceANewerChoice() {
    restore();
    Section one = f.section("one", ChoiceMode.single(), "a");
    f.tap("a");
    one.option("b");
    assertThat(f.selected()).isEqualTo("a");
  }

  @Test
  public void clearingDiscardsPendingAnswers() {
    restore();
    f.group.section("many").clear();
    f.section("many", ChoiceMode.multiple(), "wxyz");
    assertThat(f.selected()).isEmpty();
  }

  @Test
  public void restoredAnswersObeyTheCurrentRules() {
    f.group.addRule(Count.atMost(2).forSection(f.section("many", ChoiceMode.multiple(), "wxyz")));
    restore();
    assertThat(f.selected()).isEqualTo("zw");
    assertThat(f.refusals).isEmpty();
  }

  @Test
  public void nothingIsLostWhenTheModeIsSetAfterTheOptions() {
    restore();
    Section many = f.section("many", ChoiceMode.single(), "wxyz");
    assertThat(f.selected()).isEqualTo("y");
    many.setMode(ChoiceMode.multiple());
    assertThat(f.selected()).isEqualTo("zwy");
  }

  @Test
  public void aFollowUpAnswerWaitsForItsTrigger() {
    Section one = f.section("one", ChoiceMode.single(), "b");
    f.group.addRule(
        Rules.onlyWhen(f.section("many", ChoiceMode.multiple(), "wxyz"), f.whenSelected("b")));
    one.remove("b");
    restore();
    assertThat(f.selected()).isEmpty();
    one.option("b");
    assertThat(f.selected()).isEqualTo("zbwy");
  }

  @Test
  public void typedTextSurvivesOnlyWithItsAnswer() {
    before.get("w").setText("<b>tofu</b>");
    before.get("x").setText("unsent");
    restore();
    f.section("many", ChoiceMode.multiple(), "wxyz");
    f.tap("x");
    assertThat(f.get("w").getText()).isEqualTo("<b>tofu</b>");
    assertThat(f.get("x").getText()).isEmpty();
  }

  @Test
  public void aDefaultDoesNotDisturbAnAnswerInAnotherSection() {
    f.section("one", ChoiceMode.single(), "ab");
    f.section("new", ChoiceMode.single(), "mn");
    f.group.addRule(Rules.excludes(f.get("m"), f.get("b")));
    f.group.addRule(Rules.requires(f.get("n"), f.get("a")));
    restore();
    f.get("m").selectByDefault();
    f.get("n").selectByDefault();
    assertThat(f.selected()).isEqualTo("b");
  }

  @Test
  public void aRuleAddedBeforeAllOptionsExistLosesNoAnswer() {
    restore();
    Section many = f.section("many", ChoiceMode.multiple(), "wxyz");
    Section one = f.group.section("one");
    f.group.addRule(
        draft -> {
          if (many.getSelectedCount() > 0 && one.getSelectedCount() == 0) {
            draft.refuse(new Reason("One first"));
          }
        });
    assertThat(f.selected()).isEmpty();
    one.option("b");
    assertThat(f.selected()).isEqualTo("zbwy");
  }

  @Test
  public void aLateAnswerIsNotLostToARuleThatClearsWhatFollowsIt() {
    Section many = f.group.section("many");
    before.tap("z");
    f.group.addRule(
        draft -> {
          if (Fixture.keys(draft.getAdded()).contains("b")) {
            draft.clear(many);
          }
        });
    restore();
    f.section("many", ChoiceMode.multiple(), "wxyz");
    f.section("one", ChoiceMode.single(), "ab");
    assertThat(f.selected()).isEqualTo("bwy");
  }

  @Test
  public void deselectingAllAlsoForgetsAnswersOnLaterPages() {
    restore();
    Section many = f.section("many", ChoiceMode.multiple(), "w");
    Subset.of(many).choose();
    many.option("z");
    assertThat(f.selected()).isEmpty();
  }

  @Test
  public void aRefusedBatchLosesNoAnswerOfTheOptionsThatItMade() {
    restore();
    f.section("off", ChoiceMode.single(), "o").setEnabled(false);
    f.group.batch(
        () -> {
          f.group.section("one").option("b");
          f.tap("o");
        });
    assertThat(f.selected()).isEqualTo("b");
  }

  @Test
  public void aClosedGroupStillSavesItsText() {
    before.get("w").setText("tofu");
    byte[] open = before.group.saveState();
    before.group.close();
    assertThat(before.group.saveState()).isEqualTo(open);
  }

  private void restore() {
    f.group.restoreState(before.group.saveState());
  }
}
