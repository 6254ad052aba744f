package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.rule.Condition.selected;

import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import dev.anyselect.rule.Rules;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** Where restored answers, assigned keys, defaults and typed text meet. */
public final class PendingAnswersTest {
  private final Fixture f = new Fixture();
  private final Section wishes = f.section("wishes", ChoiceMode.single(), "spo");
  private final Section travel = f.section("travel", ChoiceMode.single(), "bc");

  @Test
  public void aRefusedKeyIsNotSelectedByARestore() {
    f.group.addRule(Rules.requires(f.get("s"), f.get("b")));
    f.group.addRule(Rules.requires(f.get("p"), f.get("c")));
    wishes.setSelectedKeys(List.of("s", "p"));
    travel.setSelectedKeys(List.of());
    f.group.restoreState(f.group.saveState());
    assertThat(f.selected()).isEmpty();
  }

  @Test
  public void theFirstKeysFillALimitInWhateverOrderTheirOptionsArrive() {
    Section many = f.section("many", ChoiceMode.multiple(), "");
    f.group.addRule(Count.atMost(2).forSection(many));
    many.setSelectedKeys(List.of("x", "y", "z"));
    List.of("z", "y", "x").forEach(many::option);
    assertThat(f.selected()).isEqualTo("xy");
  }

  @Test
  public void aTapDoesNotBringBackARestoredAnswerThatARuleBlocked() {
    f.tap("sb");
    byte[] saved = f.group.saveState();
    f.group.addRule(Count.atMost(1));
    f.group.restoreState(saved);
    assertThat(f.selected()).isEqualTo("s");
    f.get("s").setSelected(false);
    f.group.removeRule(Count.atMost(1));
    assertThat(f.selected()).isEmpty();
  }

  @Test
  public void aFollowUpStartsEmptyOnceTheUserHasReplacedItsRestoredTrigger() {
    f.group.addRule(Rules.onlyWhen(wishes, selected(travel, "c")));
    f.tap("cp");
    byte[] saved = f.group.saveState();
    travel.remove("c");
    f.group.restoreState(saved);
    f.tap("b");
    travel.option("c");
    assertThat(f.tap("c")).isEqualTo("c");
  }

  @Test
  public void aFollowUpThatFirstOpensAfterARestoreTakesALaterDefault() {
    f.group.addRule(Rules.onlyWhen(wishes, f.whenSelected("c")));
    f.group.restoreState(f.group.saveState());
    f.tap("c");
    f.get("p").selectByDefault();
    assertThat(f.selected()).isEqualTo("cp");
  }

  @Test
  public void aDefaultWaitsForItsOwnConditionEvenThroughARestore() {
    f.group.addRule(Rules.onlyWhen(f.get("p"), selected(travel, "c")));
    f.get("p").selectByDefault();
    byte[] waiting = f.group.saveState();
    assertThat(f.tap("c")).isEqualTo("cp");
    f.group.restoreState(waiting);
    assertThat(f.tap("c")).isEqualTo("cp");
    f.group.restoreState(waiting);
    assertThat(f.tap("sc")).isEqualTo("sc");
  }

  @Test
  public void aRestoreMakesTheOptionsOfAFullSectionLookAvailableAgain() {
    Section many = f.section("many", ChoiceMode.multiple(), "xy");
    f.group.addRule(Count.atMost(1).forSection(many).whenFull(Overflow.MAKE_UNAVAILABLE));
    byte[] empty = f.group.saveState();
    List<Boolean> shown = new ArrayList<>();
    Watcher watcher =
        new Watcher() {
          @Override
          protected void onRepaint(boolean restored) {
            shown.add(f.get("y").isAvailable());
          }
        };
    watcher.watch(f.get("y"));
    f.tap("x");
    f.group.restoreState(empty);
    assertThat(shown).containsExactly(false, true).inOrder();
    watcher.stopWatching();
  }

  @Test
  public void clearingOrRestoringErasesTypedText() {
    byte[] blank = f.group.saveState();
    for (Runnable reset :
        List.<Runnable>of(f.group::clear, wishes::clear, () -> f.group.restoreState(blank))) {
      for (String taps : List.of("o", "os")) {
        f.get("o").setText("tram");
        f.tap(taps);
        reset.run();
        assertThat(f.get("o").getTypedText()).isEmpty();
      }
    }
  }

  @Test
  public void isRemovedIsTrueForRemovedOptionsAndSections() {
    Option bike = f.get("b");
    Option car = f.get("c");
    travel.remove("b");
    assertThat(List.of(bike.isRemoved(), car.isRemoved(), travel.isRemoved()))
        .isEqualTo(List.of(true, false, false));
    f.group.removeSection("travel");
    assertThat(car.isRemoved() && travel.isRemoved()).isTrue();
  }

  @Test
  public void selectingTheDefaultFromCodeMakesItAnAnswer() {
    Fixture form = new Fixture();
    form.section("s", ChoiceMode.single(), "ab");
    form.get("a").selectByDefault();

    form.get("a").setSelected(true);
    form.get("b").selectByDefault();

    assertThat(form.selected()).isEqualTo("a");
  }

  @Test
  public void noneOfTheseDropsAnAnswerWhoseOptionHasNotLoaded() {
    Fixture form = new Fixture();
    Section section = form.section("s", ChoiceMode.multiple(), "an");
    form.group.addRule(Rules.noneOfThese(form.get("n")));
    section.setSelectedKeys(List.of("late"));

    form.tap("n");

    assertThat(section.getSelectedKeys()).containsExactly("n");
  }

  @Test
  public void aKeyThatStaysRefusedIsReportedOnce() {
    Fixture form = new Fixture();
    Section section = form.section("s", ChoiceMode.multiple(), "abc");
    form.group.addRule(Count.atMost(1).forSection(section));

    section.setSelectedKeys(List.of("a", "b"));
    section.setSelectedKeys(List.of("a", "b", "c"));

    assertThat(form.refusals.stream().map(each -> each.getOption().getKey()).toList())
        .containsExactly("b", "c");
  }

  @Test
  public void answersThatAreValidOnlyTogetherAreSelectedWhenTheirOptionsLoad() {
    Fixture form = new Fixture();
    Section pair = form.section("s", ChoiceMode.multiple(), "");
    form.group.addRule(
        draft -> {
          if (pair.getSelectedCount() == 1) {
            draft.refuse(new Reason.Disabled());
          }
        });
    pair.setSelectedKeys(List.of("a", "b"));

    pair.setOptions(List.of("a", "b"), new Mapping<>(key -> key, key -> key));

    assertThat(form.selected()).isEqualTo("ab");
  }

  @Test
  public void aFirstDefaultThatCodeHasClearedDoesNotReturn() {
    Fixture form = new Fixture();
    Section section = form.section("s", ChoiceMode.single(), "ab");
    section.selectFirstByDefault();
    section.clear();

    section.selectFirstByDefault();

    assertThat(form.selected()).isEmpty();
  }

  @Test
  public void writingBackTheSameKeysRunsNoRule() {
    Fixture form = new Fixture();
    Section section = form.section("s", ChoiceMode.multiple(), "ab");
    form.tap("ab");
    List<Draft> runs = new ArrayList<>();
    form.group.addRule(runs::add);
    runs.clear();

    section.setSelectedKeys(List.of("a", "b"));

    assertThat(runs).isEmpty();
  }

  @Test
  public void aUsersAnswerThatANewConditionClosesIsNotKept() {
    Fixture form = new Fixture();
    Section section = form.section("s", ChoiceMode.single(), "ab");
    form.tap("a");

    Rule never = Rules.onlyWhen(section, () -> false);
    form.group.addRule(never);
    form.group.removeRule(never);

    assertThat(form.selected()).isEmpty();
  }

  @Test
  public void aDefaultThatClosesAFollowUpWhileTheFormIsBuiltLeavesItsRestoredAnswer() {
    Fixture before = new Fixture();
    before.section("later", ChoiceMode.single(), "x");
    before.tap("x");
    Fixture after = new Fixture();
    Section first = after.section("first", ChoiceMode.single(), "ab");
    Section later = after.group.section("later");
    after.group.restoreState(before.group.saveState());
    after.group.addRule(Rules.onlyWhen(later, Condition.not(Condition.selected(first, "a"))));

    after.get("a").selectByDefault();
    later.option("x");
    first.setSelectedKeys(List.of("b"));

    assertThat(later.getSelectedKeys()).containsExactly("x");
  }
}
