package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;

import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;

public final class SelectedKeysAndProposalTest {
  private static final Mapping<String> KEYS = new Mapping<>(key -> key, key -> key);

  private final Fixture f = new Fixture();
  private final Section many = f.section("many", ChoiceMode.multiple(), "abcd");
  private final Section one = f.section("one", ChoiceMode.single(), "xy");

  @Test
  public void keysAreAppliedInOrderInOneChangeAndOnlyOnce() {
    f.tap("ab");
    f.heard();
    assertThat(many.setSelectedKeys(List.of("c", "late", "b"))).isTrue();
    f.tap("x");
    assertThat(many.setSelectedKeys(List.of("c", "late", "b"))).isFalse();
    assertThat(f.heard()).containsExactly("+c-a", "+x-").inOrder();
    assertThat(many.getSelectedKeys()).containsExactly("c", "late", "b").inOrder();
    many.option("late");
    assertThat(f.selected()).isEqualTo("clatebx");
  }

  @Test
  public void aKeyThatIsNoLongerInTheValueStopsBeingPending() {
    many.setSelectedKeys(List.of("late"));
    many.setSelectedKeys(List.of());
    assertThat(many.option("late").isSelected()).isFalse();
  }

  @Test
  public void aKeyThatIsNotAllowedIsLeftOutAndRefusedOnce() {
    f.group.addRule(Count.atMost(2).forSection(many));
    f.group.addRule(Rules.onlyWhen(one, f.whenSelected("a")));
    f.tap("ax");
    for (int i = 0; i < 2; i++) {
      many.setSelectedKeys(List.of("a", "b", "c"));
    }
    assertThat(f.selected()).isEqualTo("axb");
    assertThat(f.refusals.stream().map(Refusal::getOption).toList()).containsExactly(f.get("c"));
    assertThat(f.lastReason()).isInstanceOf(Reason.TooMany.class);
  }

  @Test
  public void aFollowUpMayBeSetBeforeItsTriggerEvenIfThatArrivesLate() {
    f.group.addRule(Rules.onlyWhen(one, Condition.selected(many, "e")));
    f.group.batch(
        () -> {
          one.setSelectedKeys(List.of("y"));
          many.setSelectedKeys(List.of("e"));
        });
    many.option("e");
    assertThat(f.heard()).containsExactly("+ye-");
  }

  @Test
  public void aPreviewShowsWhatATapWouldDoAndDoesNothing() {
    f.group.addRule(Rules.onlyWhen(one, f.whenSelected("a")));
    assertThat(f.get("x").preview().getReason()).isInstanceOf(Reason.Unavailable.class);
    f.tap("bax");
    f.heard();

    Proposal proposal = f.get("a").preview();

    assertThat(proposal.getSelectedKeys()).containsExactly(many, List.of("b"), one, List.of());
    assertThat(Fixture.describe(proposal.getChange())).isEqualTo("+-ax");
    assertThat(f.selected()).isEqualTo("bax");
    assertThat(f.heard()).isEmpty();
    assertThat(f.refusals).isEmpty();
  }

  @Test
  public void aProposalListenerReceivesTapsAndTheSectionIsUnchanged() {
    List<Proposal> proposals = new ArrayList<>();
    many.setOnProposalListener(proposals::add);
    f.tap("a");
    Subset.of(many).choose();
    assertThat(f.heard()).isEmpty();
    assertThat(proposals.stream().map(each -> each.getSelectedKeys().get(many).size()).toList())
        .containsExactly(1, 4)
        .inOrder();
    assertThat(f.get("b").setSelected(true)).isTrue();
  }

  @Test
  public void aReadOnlySectionRefusesUsersByAnyRouteAndNotCode() {
    f.group.addRule(Rules.excludes(f.get("a"), f.get("x")));
    many.setReadOnly(true);
    f.get("a").setSelected(true);
    Subset.of(many).choose();
    assertThat(f.tap("abx")).isEqualTo("a");
    assertThat(f.refusals.stream().map(each -> each.getReason().toString()).toList())
        .isEqualTo(Collections.nCopies(4, "ReadOnly"));
    assertThat(f.get("a").isEnabled() && f.get("a").isAvailable()).isTrue();
  }

  @Test
  public void aValueThatHasNotChangedStillCountsInItsBatch() {
    f.group.addRule(Rules.onlyWhen(one, f.whenSelected("a")));
    f.get("x").selectByDefault();
    render(List.of("a"), List.of());
    assertThat(f.selected()).isEqualTo("a");

    f.tap("y");
    render(List.of("b"), List.of("y"));
    assertThat(f.selected()).isEqualTo("b");
    assertThat(f.refusals.stream().map(Refusal::getOption).toList()).containsExactly(f.get("y"));
  }

  @Test
  public void valuesThatClashSettleAtOnceHoweverOftenTheyAreRendered() {
    f.group.addRule(Rules.excludes(f.get("a"), f.get("x")));
    f.tap("a");
    for (int i = 0; i < 4; i++) {
      render(List.of("a"), List.of("x"));
    }
    assertThat(f.heard()).containsExactly("+a-");
    assertThat(f.refusals).hasSize(1);
  }

  @Test
  public void aBatchWithKeysStillTrimsWhatNoLongerFits() {
    AtomicInteger budget = new AtomicInteger(3);
    f.group.addRule(
        draft -> {
          if (many.getSelectedCount() > budget.get()) {
            draft.refuse(new Reason("Over budget"));
          }
        });
    f.tap("abc");
    budget.set(1);
    f.group.batch(
        () -> {
          f.group.recheck();
          one.setSelectedKeys(List.of("x"));
        });
    assertThat(f.selected()).isEqualTo("ax");
  }

  @Test
  public void ofTwoKeysThatClashTheFirstStaysThroughLateOptionsAndARestore() {
    Section late = f.group.section("late");
    late.setSelectedKeys(List.of("p", "q"));
    f.get("x").selectByDefault();
    one.setSelectedKeys(List.of("x", "y"));

    f.group.restoreState(f.group.saveState());
    late.setOptions(List.of("q", "p"), KEYS);

    assertThat(f.selected()).isEqualTo("px");
  }

  @Test
  public void keysThatComeWithTheirOptionsTakeTheNewOrderAndKeepTheirText() {
    many.option("late").setText("Typed");
    many.option("late").setSelected(true);
    byte[] saved = f.group.saveState();
    many.remove("late");
    f.group.restoreState(saved);

    f.group.batch(
        () -> {
          many.setOptions(List.of("late", "a"), KEYS);
          many.setSelectedKeys(List.of("a", "late"));
        });

    assertThat(many.getSelectedKeys()).containsExactly("a", "late").inOrder();
    assertThat(f.get("late").getText()).isEqualTo("Typed");
  }

  @Test
  public void aLaterEditInTheBatchLeavesUnknownKeysPending() {
    f.group.batch(
        () -> {
          many.setSelectedKeys(List.of("a", "late"));
          f.get("b").setSelected(true);
        });
    assertThat(many.getSelectedKeys()).containsExactly("a", "late", "b").inOrder();
  }

  @Test
  public void keysGoWithASectionThatTheirBatchRemoves() {
    f.group.batch(
        () -> {
          one.setSelectedKeys(List.of("x"));
          f.group.removeSection("one");
        });
    assertThat(f.group.section("one").option("x").isSelected()).isFalse();
  }

  @Test
  public void aRequestAcrossSectionsReachesEachProposalListenerOnce() {
    List<String> asked = new ArrayList<>();
    Subset both = Subset.of(List.of(f.get("a"), f.get("x")));
    one.setOnProposalListener(proposal -> asked.add("one"));
    both.choose();
    many.setOnProposalListener(proposal -> asked.add("many"));
    both.choose();
    assertThat(asked).containsExactly("one", "many", "one").inOrder();
    assertThat(f.heard()).isEmpty();
  }

  @Test
  public void aRefusedKeyIsSelectedWhenTheConflictingOptionIsRemoved() {
    f.group.addRule(Rules.excludes(f.get("a"), f.get("x")));
    render(List.of("a"), List.of("x"));
    many.remove("a");
    assertThat(f.selected()).isEqualTo("x");
  }

  @Test
  public void aRefusedKeyIsSelectedWhenADefaultOpensItsSection() {
    f.group.addRule(Rules.onlyWhen(one, f.whenSelected("a")));
    one.setSelectedKeys(List.of("y"));
    f.get("a").selectByDefault();
    assertThat(f.selected()).isEqualTo("ya");
  }

  private void render(List<String> ofMany, List<String> ofOne) {
    f.group.batch(
        () -> {
          many.setSelectedKeys(ofMany);
          one.setSelectedKeys(ofOne);
        });
  }
}
