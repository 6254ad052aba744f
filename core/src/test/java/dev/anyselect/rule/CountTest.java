package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Fixture;
import dev.anyselect.Reason;
import dev.anyselect.Section;
import org.junit.Test;

public final class CountTest {
  private final Fixture f = new Fixture();
  private final Section section = f.section("s", ChoiceMode.multiple(), "abcde");

  @Test
  public void deselectingTheLastRequiredAnswerIsRefusedWithAReason() {
    f.group.addRule(Count.atLeast(1).forSection(section));
    assertThat(f.tap("aa")).isEqualTo("a");
    assertThat(f.changes).hasSize(1);
    assertThat(((Reason.TooFew) f.lastReason()).getMinimum()).isEqualTo(1);
    assertThat(f.refusals.get(0).getOption()).isEqualTo(f.get("a"));
    assertThat(section.clear()).isTrue();
  }

  @Test
  public void aFourthOfAtMostThreeIsRefusedForCodeToo() {
    f.group.addRule(Count.atMost(3).forSection(section));
    assertThat(f.tap("abcd")).isEqualTo("abc");
    assertThat(((Reason.TooMany) f.lastReason()).getMaximum()).isEqualTo(3);
    assertThat(f.get("d").setSelected(true)).isFalse();
    assertThat(f.changes).hasSize(3);
  }

  @Test
  public void dropOldestReplacesTheOldestAnswerInOneChange() {
    f.group.addRule(Count.atMost(3).whenFull(Overflow.DROP_OLDEST));
    f.tap("abc");
    f.heard();
    assertThat(f.tap("d")).isEqualTo("bcd");
    assertThat(f.heard()).containsExactly("+d-a");
  }

  @Test
  public void unavailableAndDisabledAreSeparateFacts() {
    f.group.addRule(Count.atMost(1).whenFull(Overflow.MAKE_UNAVAILABLE));
    f.get("b").setEnabled(false);
    f.get("c").setEnabled(false);
    f.tap("a");
    f.get("c").setEnabled(true);
    assertThat(f.get("c").isAvailable()).isFalse();
    f.tap("a");
    assertThat(f.get("b").isAvailable()).isTrue();
    assertThat(f.get("b").isEnabled()).isFalse();
  }

  @Test
  public void anOptionThatWouldReplaceAnotherStaysAvailableAtTheLimit() {
    f.group.addRule(Count.atMost(2).whenFull(Overflow.MAKE_UNAVAILABLE));
    f.group.addRule(Rules.noneOfThese(f.get("e")));
    f.tap("ab");
    assertThat(f.get("c").isAvailable()).isFalse();
    assertThat(f.get("e").isAvailable()).isTrue();
    assertThat(f.selected()).isEqualTo("ab");
    assertThat(f.refusals).isEmpty();
  }

  @Test
  public void anExactCountStillLetsTheUserChangeTheAnswer() {
    f.group.addRule(Count.exactly(2));
    assertThat(f.tap("abcac")).isEqualTo("bc");
    assertThat(f.group.isComplete()).isTrue();
  }

  @Test
  public void aGroupCountSpansSections() {
    f.section("t", ChoiceMode.single(), "xy");
    f.group.addRule(Count.atMost(2));
    assertThat(f.tap("axby")).isEqualTo("ay");
  }

  @Test
  public void aNewLimitTrimsInOneChange() {
    f.tap("dcba");
    f.heard();
    f.group.addRule(Count.atMost(2));
    assertThat(f.heard()).containsExactly("+-ba");
  }

  @Test
  public void impossibleBoundsFailAtOnce() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> Count.between(3, 2)))
        .hasMessageThat()
        .isEqualTo("The minimum, 3, is above the maximum, 2.");
    assertThat(assertThrows(IllegalArgumentException.class, () -> Count.atMost(-1)))
        .hasMessageThat()
        .contains("negative");
  }
}
