package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;

import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Rules;
import java.util.List;
import org.junit.Test;

public final class FollowUpCycleTest {
  @Test
  public void hiddenAnswersThatCloseEachOtherInARingSettle() {
    Fixture form = new Fixture();
    form.group.setKeepHiddenAnswers(true);
    for (String name : List.of("a", "b", "c")) {
      form.section(name, ChoiceMode.single(), name);
    }
    List<Section> ring = form.group.getSections();
    for (int i = 0; i < 3; i++) {
      Condition unanswered = Condition.not(Condition.answered(ring.get(i)));
      form.group.addRule(Rules.onlyWhen(ring.get((i + 1) % 3), unanswered));
    }

    assertThat(form.tap("acb")).hasLength(1);
  }
}
