package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import java.util.List;
import org.junit.Test;

/** What several edits in one request do together. */
public final class BatchTest {
  private final Fixture form = new Fixture();
  private final SelectorGroup group = form.group;
  private final Section first = form.section("first", ChoiceMode.single(), "ab");
  private final Section second = form.section("second", ChoiceMode.multiple(), "xyz");

  @Test
  public void aClosedFollowUpKeepsWhatTheBatchLeftInIt() {
    group.setKeepHiddenAnswers(true);
    group.addRule(Rules.onlyWhen(second, Condition.selected(first, "a")));
    form.tap("ax");

    group.batch(
        () -> {
          form.get("x").setSelected(false);
          form.get("b").setSelected(true);
        });

    assertThat(form.tap("a")).isEqualTo("a");
  }

  @Test
  public void selectAllSeesWhatTheEarlierEditsImply() {
    form.section("third", ChoiceMode.single(), "m");
    group.addRule(Rules.requires(form.get("a"), form.get("m")));
    group.addRule(Rules.requires(form.get("m"), form.get("z")));
    group.addRule(Count.atMost(2).forSection(second));

    group.batch(
        () -> {
          form.get("a").setSelected(true);
          second.selectAll();
        });

    assertThat(Fixture.keys(group.getSelectedInOptionOrder())).isEqualTo("axzm");
  }

  @Test
  public void theRulesJudgeOnlyWhatIsLeftOfASelectAll() {
    group.addRule(Rules.requires(form.get("x"), form.get("a")));

    group.batch(
        () -> {
          second.selectAll();
          form.get("x").setSelected(false);
        });

    assertThat(form.selected()).isEqualTo("yz");
  }

  @Test
  public void aRestoredAnswerIsSelectedWhenItsOptionComesWithAnEdit() {
    Fixture saved = new Fixture();
    saved.section("second", ChoiceMode.multiple(), "w");
    saved.tap("w");
    group.restoreState(saved.group.saveState());

    group.batch(
        () -> {
          form.get("a").setSelected(true);
          second.option("w");
        });

    assertThat(form.selected()).isEqualTo("wa");
  }

  @Test
  public void anInnerBatchThatThrowsTakesItsRefusalWithIt() {
    form.get("b").setEnabled(false);
    Runnable failing =
        () -> {
          form.get("b").choose();
          throw new IllegalStateException();
        };

    group.batch(
        () -> {
          assertThrows(IllegalStateException.class, () -> group.batch(failing));
          form.get("x").setSelected(true);
        });

    assertThat(form.selected()).isEqualTo("x");
  }

  @Test
  public void aRuleCanRefuseToLoseAnOptionOnlyInABatch() {
    form.tap("a");
    group.addRule(
        draft -> {
          if (first.getSelectedCount() == 0) {
            draft.refuse(new Reason("Keep one"));
          }
        });

    group.batch(() -> first.remove("a"));
    assertThat(form.selected()).isEqualTo("a");

    first.remove("a");
    assertThat(form.selected()).isEmpty();
  }

  @Test
  public void aPendingAnswerSurvivesAnEditInTheBatchThatAddsItsOption() {
    second.setSelectedKeys(List.of("w"));

    group.batch(
        () -> {
          form.get("x").setSelected(true);
          second.option("w");
        });

    assertThat(form.selected()).isEqualTo("wx");
  }

  @Test
  public void aTapThatWasRolledBackDoesNotMakeTheBatchTheUsers() {
    Runnable tapAndFail =
        () -> {
          form.tap("a");
          throw new ArithmeticException();
        };

    group.batch(
        () -> {
          assertThrows(ArithmeticException.class, () -> group.batch(tapAndFail));
          form.get("x").setSelected(true);
        });

    assertThat(form.selected()).isEqualTo("x");
    assertThat(form.changes.get(0).isFromUser()).isFalse();
  }
}
