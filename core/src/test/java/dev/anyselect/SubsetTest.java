package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import dev.anyselect.rule.Rules;
import java.util.List;
import org.junit.Test;

public final class SubsetTest {
  private final Fixture f = new Fixture();
  private final Section section = f.section("s", ChoiceMode.multiple(), "nabcd");
  private final Subset all = Subset.of(section);

  @Test
  public void theStateGoesFromNoneThroughSomeToAllAndBack() {
    assertThat(all.getState()).isEqualTo(Subset.State.NONE);
    f.tap("b");
    assertThat(all.getState()).isEqualTo(Subset.State.SOME);
    all.choose();
    assertThat(all.getState()).isEqualTo(Subset.State.ALL);
    all.choose();
    assertThat(f.heard()).containsExactly("+b-", "+nacd-", "+-bnacd").inOrder();
    assertThat(f.refusals).isEmpty();
  }

  @Test
  public void invertIsOneChangeByTheUserAndSkipsDisabledOptions() {
    f.tap("ab");
    f.get("b").setEnabled(false);
    f.get("c").setEnabled(false);
    f.heard();

    all.invert();

    assertThat(f.changes.get(0).isFromUser()).isTrue();
    assertThat(f.heard()).containsExactly("+nd-a");
  }

  @Test
  public void invertFillsTheRoomThatItHasMadeUnderEveryKindOfLimit() {
    for (Overflow overflow : Overflow.values()) {
      Rule limit = Count.between(1, 2).forSection(section).whenFull(overflow);
      f.group.addRule(limit);
      section.setSelectedKeys(List.of("n", "b"));
      all.invert();
      assertThat(f.selected()).isEqualTo("ac");
      f.group.removeRule(limit);
    }
  }

  @Test
  public void selectAllSkipsDisabledOptions() {
    f.tap("a");
    f.get("a").setEnabled(false);
    f.get("b").setEnabled(false);
    all.choose();
    assertThat(f.selected()).isEqualTo("ancd");
    assertThat(all.getState()).isEqualTo(Subset.State.ALL);
    all.choose();
    assertThat(f.selected()).isEqualTo("a");
  }

  @Test
  public void selectAllFillsUpToALimitWithoutDroppingAnAnswerAndThenClears() {
    for (Overflow overflow : Overflow.values()) {
      Rule limit = Count.atMost(3).forSection(section).whenFull(overflow);
      f.group.addRule(limit);
      f.tap("d");
      all.choose();
      assertThat(f.selected()).isEqualTo("dna");
      assertThat(all.getState()).isEqualTo(Subset.State.SOME);
      all.choose();
      assertThat(f.selected()).isEmpty();
      f.group.removeRule(limit);
    }
  }

  @Test
  public void addingNothingAtALimitIsRefusedWithTheReason() {
    f.group.addRule(Count.atMost(1));
    f.tap("a");
    assertThat(section.selectAll()).isFalse();
    assertThat(f.lastReason()).isInstanceOf(Reason.TooMany.class);
  }

  @Test
  public void selectAllReplacesNoneOfThese() {
    f.group.addRule(Rules.noneOfThese(f.get("n")));
    f.tap("n");
    all.choose();
    assertThat(f.selected()).isEqualTo("abcd");
    assertThat(all.getState()).isEqualTo(Subset.State.ALL);
  }

  @Test
  public void aSingleSectionNeverGetsTwoAnswers() {
    section.setMode(ChoiceMode.single());
    section.selectAll();
    assertThat(f.selected()).isEqualTo("n");
  }

  @Test
  public void aSubsetCanBeTheShownOptionsOrAFixedList() {
    section.setFilter(option -> "bd".contains(option.getKey()));
    Subset.shownIn(section).choose();
    assertThat(f.selected()).isEqualTo("bd");
    assertThat(Subset.of(List.of(f.get("a"), f.get("b"))).getState()).isEqualTo(Subset.State.SOME);
  }

  @Test
  public void aRangeRunsFromItsAnchorOverShownOptions() {
    section.setFilter(option -> !option.getKey().equals("c"));
    f.group.addRule(Count.atMost(2));
    Subset.range(f.get("d"), f.get("n")).setSelected(true);
    assertThat(f.selected()).isEqualTo("db");
    assertThrows(IllegalArgumentException.class, () -> Subset.range(f.get("a"), f.get("c")));
  }
}
