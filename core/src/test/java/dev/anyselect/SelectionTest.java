package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.Fixture.keys;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

public final class SelectionTest {
  private final Fixture f = new Fixture();
  private final Section soup = f.section("soup", ChoiceMode.single(), "abc");
  private final Section extras = f.section("extras", ChoiceMode.multiple(), "wxyz");

  @Test
  public void nothingIsSelectedAtFirstAndNamesFindTheSameObjects() {
    assertThat(f.group.getSelected()).isEmpty();
    assertThat(f.group.section("soup").option("a")).isSameInstanceAs(f.get("a"));
    assertThat(f.group.section("new").getMode().isSingle()).isTrue();
  }

  @Test
  public void aSwapIsOneChangeAndAClearIsAnother() {
    f.tap("a");
    f.heard();
    f.get("b").setSelected(true);
    f.group.clear();
    assertThat(f.heard()).containsExactly("+b-a", "+-b").inOrder();
  }

  @Test
  public void aRequestThatAltersNothingSendsNothing() {
    f.tap("a");
    assertThat(f.get("a").choose()).isFalse();
    assertThat(f.get("a").setSelected(true)).isFalse();
    assertThat(extras.clear()).isFalse();
    assertThat(f.changes).hasSize(1);
    assertThat(f.refusals).isEmpty();
  }

  @Test
  public void anOptionalSingleChoiceIsClearedByASecondTap() {
    soup.setMode(ChoiceMode.singleOrNone());
    assertThat(f.tap("aa")).isEmpty();
    assertThat(f.heard()).containsExactly("+a-", "+-a").inOrder();
  }

  @Test
  public void tapOrderAndOptionOrderAreBothAvailable() {
    assertThat(f.tap("zbw")).isEqualTo("zbw");
    assertThat(keys(f.group.getSelectedInOptionOrder())).isEqualTo("bwz");
    assertThat(keys(extras.getSelected())).isEqualTo("zw");
    assertThat(keys(extras.getSelectedInOptionOrder())).isEqualTo("wz");
    assertThat(extras.getLatestSelected()).isEqualTo(f.get("w"));
  }

  @Test
  public void theSelectionIsAnUnmodifiableSnapshot() {
    f.tap("w");
    List<Option> before = extras.getSelected();
    f.tap("x");
    assertThat(keys(before)).isEqualTo("w");
    assertThrows(UnsupportedOperationException.class, before::clear);
  }

  @Test
  public void ranksCloseUpWhenAnEarlierChoiceGoes() {
    f.tap("zxwz");
    assertThat(extras.getOptions().stream().map(Option::getRank).toList())
        .containsExactly(2, 1, 0, 0)
        .inOrder();
  }

  @Test
  public void onlyATapIsFromTheUser() {
    f.get("a").setSelected(true);
    f.tap("b");
    assertThat(f.changes.stream().map(Change::isFromUser).toList())
        .containsExactly(false, true)
        .inOrder();
  }

  @Test
  public void aDisabledOptionStaysDisabledWhenItsSectionIsEnabledAgain() {
    f.get("b").setEnabled(false);
    soup.setEnabled(false);
    assertThat(f.tap("ab")).isEmpty();
    assertThat(f.lastReason()).isInstanceOf(Reason.Disabled.class);
    soup.setEnabled(true);
    assertThat(f.tap("ab")).isEqualTo("a");
    f.group.setEnabled(false);
    assertThat(f.tap("c")).isEqualTo("a");
    assertThat(f.get("b").setSelected(true)).isTrue();
  }

  @Test
  public void aBatchIsOneChangeAndStillObeysTheMode() {
    f.group.batch(() -> f.tap("abwx"));
    assertThat(f.heard()).containsExactly("+bwx-");
  }

  @Test
  public void aBatchThatThrowsChangesNothing() {
    f.tap("wxa");
    Runnable edits =
        () -> {
          f.tap("bw");
          extras.remove("x");
          extras.setMode(ChoiceMode.single());
          throw new ArithmeticException();
        };
    assertThrows(ArithmeticException.class, () -> f.group.batch(edits));
    assertThat(f.tap("y")).isEqualTo("wxay");
    assertThat(keys(extras.getOptions())).isEqualTo("wxyz");
  }

  @Test
  public void aBatchThatOnlyReordersIsAChangeUnlessTheOrderIsTheSame() {
    f.tap("wx");
    f.heard();
    assertThat(f.group.batch(() -> f.tap("xx"))).isFalse();
    assertThat(f.group.batch(() -> f.tap("ww"))).isTrue();
    assertThat(f.selected()).isEqualTo("xw");
    assertThat(f.heard()).containsExactly("+-");
  }

  @Test
  public void aNewModeTrimsInOneChangeAndKeepsTheChoiceOrder() {
    f.tap("wxya");
    f.heard();
    extras.setMode(ChoiceMode.single());
    assertThat(f.selected()).isEqualTo("ya");
    assertThat(f.heard()).containsExactly("+-wx");
  }

  @Test
  public void aLambdaIsAMode() {
    extras.setMode(
        (draft, option, selected) -> {
          draft.clear(extras);
          extras.getOptions().subList(0, option.getPosition() + 1).forEach(draft::select);
        });
    assertThat(f.tap("y")).isEqualTo("wxy");
    assertThat(f.tap("w")).isEqualTo("w");
    assertThat(f.heard()).containsExactly("+wxy-", "+-xy").inOrder();
  }

  @Test
  public void aModeCannotPutTwoAnswersInAnotherSingleSection() {
    extras.setMode((draft, option, selected) -> soup.getOptions().forEach(draft::select));
    assertThat(f.tap("w")).isEqualTo("c");
  }

  @Test
  public void aModeThatThrowsWhileBeingSetLeavesTheOldOne() {
    f.tap("wx");
    ChoiceMode broken =
        (draft, option, selected) -> {
          throw new ArithmeticException();
        };
    assertThrows(ArithmeticException.class, () -> extras.setMode(broken));
    assertThat(f.tap("y")).isEqualTo("wxy");
  }

  @Test
  public void removingASelectedOptionIsOneChange() {
    f.tap("wx");
    f.heard();
    assertThat(extras.remove("w")).isTrue();
    assertThat(extras.remove("w")).isFalse();
    assertThat(f.heard()).containsExactly("+-w");
    assertThat(f.get("z").getPosition()).isEqualTo(2);
  }

  @Test
  public void keysAreStillFoundAfterManyRemovals() {
    Section big = f.group.section("big");
    IntStream.range(0, 3000).forEach(i -> big.option("k" + i));
    IntStream.range(0, 3000).filter(i -> i % 3 > 0).forEach(i -> big.remove("k" + i));
    for (int i = 0; i < 3000; i++) {
      Option option = big.findOption("k" + i);
      assertThat(option == null ? -1 : option.getPosition()).isEqualTo(i % 3 > 0 ? -1 : i / 3);
    }
  }

  @Test
  public void aDefaultAppliesOnceAndNeverOverTheUser() {
    assertThat(f.get("a").selectByDefault()).isTrue();
    f.get("b").setSelected(true);
    assertThat(f.get("a").selectByDefault()).isFalse();
    f.tap("a");
    assertThat(f.get("c").selectByDefault()).isFalse();
  }

  @Test
  public void aSectionCanDefaultToItsFirstEnabledOption() {
    f.get("a").setEnabled(false);
    soup.selectFirstByDefault();
    assertThat(f.selected()).isEqualTo("b");
  }

  @Test
  public void aFilterHidesOptionsButKeepsTheirSelection() {
    f.tap("w");
    extras.setFilter(option -> option.getKey().compareTo("y") >= 0);
    assertThat(keys(extras.getShown())).isEqualTo("yz");
    assertThat(f.get("z").getShownPosition()).isEqualTo(1);
    assertThat(f.get("w").getShownPosition()).isEqualTo(-1);
    assertThat(f.selected()).isEqualTo("w");
  }

  @Test
  public void aToggleInAHugeSelectionRunsTheModeAndRulesOnce() {
    IntStream.range(0, 50_000).forEach(i -> extras.option("k" + i));
    extras.selectAll();
    List<Integer> sizesSeen = new ArrayList<>();
    f.group.addRule(draft -> sizesSeen.add(draft.getAdded().size() + draft.getRemoved().size()));
    sizesSeen.clear();
    f.tap("w");
    assertThat(sizesSeen).containsExactly(1);
  }
}
