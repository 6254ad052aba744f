package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.rule.Condition.answered;
import static dev.anyselect.rule.Condition.not;

import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public final class HiddenAnswersTest {
  private Fixture f = form();

  /** A consent question, a follow-up with a default, and a follow-up of that. */
  private static Fixture form() {
    Fixture f = new Fixture();
    f.group.setKeepHiddenAnswers(true);
    f.section("consent", ChoiceMode.single(), "yn");
    Section travel = f.section("travel", ChoiceMode.multiple(), "bcdo");
    f.group.addRule(Rules.onlyWhen(travel, f.whenSelected("y")));
    f.group.addRule(
        Rules.onlyWhen(f.section("parking", ChoiceMode.single(), "pq"), f.whenSelected("c")));
    f.group.addRule(Count.atLeast(3).forSection(travel));
    f.get("d").selectByDefault();
    return f;
  }

  @Test
  public void aWholeChainReturnsInOneChangeWithItsOrderAndTextAndNoDefault() {
    answerAndHide();
    f.tap("y");
    assertThat(f.heard()).containsExactly("+ocqy-n");
    assertThat(f.get("o").getText()).isEqualTo("tram");
  }

  @Test
  public void aHiddenAnswerIsNotVisibleToGettersOrRules() {
    Section travel = f.group.section("travel");
    Section why = f.section("why", ChoiceMode.single(), "w");
    f.group.addRule(Rules.onlyWhen(why, not(answered(travel))));
    answerAndHide();
    travel.remove("b");
    assertThat(f.selected()).isEqualTo("n");
    assertThat(travel.getSelectedKeys()).isEmpty();
    assertThat(f.get("o").getText()).isEmpty();
    assertThat(f.get("o").getRank()).isEqualTo(0);
    assertThat(why.isApplicable()).isTrue();
    assertThat(f.group.isComplete()).isTrue();
  }

  @Test
  public void aHiddenAnswerSurvivesSavingAndLateOptions() {
    answerAndHide();
    byte[] saved = f.group.saveState();
    f = form();
    Section travel = f.group.section("travel");
    travel.remove("o");
    f.group.restoreState(saved);
    assertThat(travel.getSelectedKeys()).isEmpty();
    travel.option("o");
    assertThat(f.tap("y")).isEqualTo("ocqy");
    assertThat(f.get("o").getText()).isEqualTo("tram");
  }

  @Test
  public void clearingRemovingOrDisablingDiscardsHiddenAnswers() {
    List<Runnable> ways =
        List.of(
            () -> f.group.clear(),
            () -> f.group.section("travel").clear(),
            () -> f.group.setKeepHiddenAnswers(false));
    for (Runnable forget : ways) {
      f = form();
      answerAndHide();
      forget.run();
      assertThat(f.tap("y")).isEqualTo("yd");
    }
    f = form();
    answerAndHide();
    f.group.removeSection("travel");
    f.section("travel", ChoiceMode.multiple(), "bcdo");
    assertThat(f.tap("y")).isEqualTo("y");
  }

  @Test
  public void aHiddenAnswerSurvivesApplyingEveryProposal() {
    for (Section section : f.group.getSections()) {
      section.setOnProposalListener(
          proposal -> {
            Map<Section, List<String>> value = new HashMap<>();
            f.group.getSections().forEach(each -> value.put(each, each.getSelectedKeys()));
            value.putAll(proposal.getSelectedKeys());
            f.group.batch(() -> value.forEach(Section::setSelectedKeys));
          });
    }
    assertThat(f.tap("ycqn")).isEqualTo("n");
    f.group.section("travel").setSelectedKeys(List.of());
    assertThat(f.tap("y")).isEqualTo("dcqy");
  }

  @Test
  public void emptyKeysForAnOpenedFollowUpOverrideItsHiddenAnswer() {
    answerAndHide();
    f.group.batch(
        () -> {
          f.group.section("consent").setSelectedKeys(List.of("y"));
          f.group.section("travel").setSelectedKeys(List.of());
        });
    assertThat(f.selected()).isEqualTo("y");
  }

  @Test
  public void aReturningAnswerNeverUndoesWhatTheUserHasDoneMeanwhile() {
    f.section("own", ChoiceMode.multiple(), "kx");
    f.group.addRule(Rules.requires(f.get("b"), f.get("k")));
    f.group.addRule(Rules.excludes(f.get("o"), f.get("x")));
    assertThat(f.tap("ybon")).isEqualTo("kn");
    assertThat(f.tap("kxy")).isEqualTo("dxy");
    assertThat(f.tap("x")).isEqualTo("dy");
  }

  @Test
  public void anAnswerThatReturnsDoesNotCostALaterQuestionItsAnswer() {
    f = new Fixture();
    f.group.setKeepHiddenAnswers(true);
    Section age = f.section("age", ChoiceMode.single(), "bk");
    Section cried = f.section("cried", ChoiceMode.single(), "c");
    Section stillborn = f.section("stillborn", ChoiceMode.single(), "s");
    Section injury = f.section("injury", ChoiceMode.single(), "i");
    Condition baby = Condition.selected(age, "b");
    f.group.addRule(Rules.onlyWhen(cried, baby));
    f.group.addRule(Rules.onlyWhen(stillborn, Condition.allOf(baby, not(answered(cried)))));
    f.group.addRule(Rules.onlyWhen(injury, not(answered(stillborn))));

    assertThat(f.tap("bscikb")).isEqualTo("cib");
  }

  @Test
  public void hiddenAnswersSurviveARestoreThatComesBeforeTheRulesAndTheSetting() {
    answerAndHide();
    byte[] saved = f.group.saveState();
    f = new Fixture();
    f.section("consent", ChoiceMode.single(), "yn");
    Section travel = f.section("travel", ChoiceMode.multiple(), "bcdo");
    Section parking = f.section("parking", ChoiceMode.single(), "pq");

    f.group.restoreState(saved);
    f.group.addRule(Rules.onlyWhen(parking, f.whenSelected("c")));
    f.group.addRule(Rules.onlyWhen(travel, f.whenSelected("y")));
    f.group.setKeepHiddenAnswers(true);

    assertThat(f.tap("y")).isEqualTo("ocqy");
  }

  @Test
  public void aNewListDiscardsAHiddenAnswerThatItLacks() {
    Section parking = f.group.section("parking");
    answerAndHide();

    parking.setOptions(List.of("p"), new Mapping<>(key -> key, key -> key));
    f.tap("y");

    assertThat(parking.getSelectedKeys()).isEmpty();
  }

  @Test
  public void aFollowUpTakesItsDefaultEvenIfThatClosesAnAnsweredQuestion() {
    Section walks = f.section("walks", ChoiceMode.single(), "w");
    f.group.addRule(Rules.onlyWhen(walks, not(Condition.selected(f.group.section("travel"), "d"))));

    assertThat(f.tap("wy")).isEqualTo("yd");
    assertThat(f.tap("n")).isEqualTo("wn");
  }

  private void answerAndHide() {
    f.tap("yodcq");
    f.get("o").setText("tram");
    f.tap("n");
    f.heard();
  }

  @Test
  public void aSelectAllThatClosesAFollowUpKeepsItsAnswer() {
    Fixture survey = new Fixture();
    survey.group.setKeepHiddenAnswers(true);
    Section pets = survey.section("pets", ChoiceMode.multiple(), "ab");
    Section why = survey.section("why", ChoiceMode.single(), "x");
    survey.group.addRule(Rules.onlyWhen(why, Condition.not(Condition.answered(pets))));
    survey.tap("x");

    pets.selectAll();
    pets.clear();

    assertThat(survey.selected()).isEqualTo("x");
  }
}
