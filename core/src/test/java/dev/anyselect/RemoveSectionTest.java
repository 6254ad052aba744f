package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

public final class RemoveSectionTest {
  private final Fixture f = new Fixture();

  @Test
  public void removingASectionDeselectsItAndItsFollowUpsInOneChangeAndClosesItsData() {
    Section child = f.section("child", ChoiceMode.multiple(), "ab");
    f.group.addRule(
        Rules.onlyWhen(
            f.section("school", ChoiceMode.single(), "s"), Condition.selected(child, "a")));
    List<String> closed = new ArrayList<>();
    f.get("a").set(new Key<AutoCloseable>("photo"), () -> closed.add("a"));
    f.tap("abs");
    f.heard();

    assertThat(f.group.removeSection("child")).isTrue();

    assertThat(f.heard()).containsExactly("+-abs");
    assertThat(closed).containsExactly("a");
    assertThat(assertThrows(IllegalStateException.class, () -> child.option("c")))
        .hasMessageThat()
        .contains("'child' was removed");
    f.section("child", ChoiceMode.single(), "a");
    assertThat(f.tap("as")).isEqualTo("as");
  }

  @Test
  public void aRemovedSectionsRulesStopApplying() {
    f.section("adult", ChoiceMode.single(), "x");
    f.group.addRule(Count.atLeast(1).forSection(f.section("child", ChoiceMode.single(), "a")));
    f.group.addRule(Rules.requires(f.get("x"), f.get("a")));
    List<Boolean> complete = new ArrayList<>();
    f.group.addCompletenessListener(complete::add);

    f.group.removeSection("child");

    assertThat(complete).containsExactly(false, true).inOrder();
    assertThat(f.tap("x")).isEqualTo("x");
    assertThat(f.group.section("child").isRequired()).isFalse();
  }

  @Test
  public void aFailedBatchRestoresARemovedSectionAtItsPosition() {
    f.group.addRule(Count.atLeast(1).forSection(f.section("first", ChoiceMode.single(), "a")));
    f.section("second", ChoiceMode.single(), "b");
    f.tap("a");
    assertThrows(
        ArithmeticException.class,
        () ->
            f.group.batch(
                () -> {
                  f.group.removeSection("first");
                  throw new ArithmeticException();
                }));
    assertThat(f.group.getSections().toString()).isEqualTo("[first, second]");
    assertThat(f.selected()).isEqualTo("a");
    assertThat(f.group.section("first").isRequired()).isTrue();
  }

  @Test
  public void aRemovedSectionLeavesNothingInSavedStateOrMemory() {
    Section other = f.section("other", ChoiceMode.single(), "x");
    byte[] before = f.group.saveState();
    WeakReference<Section> child = busyChild(other);

    f.group.removeSection("child");
    f.changes.clear();

    assertThat(f.group.saveState()).isEqualTo(before);
    for (int i = 0; i < 10 && child.get() != null; i++) {
      System.gc();
    }
    assertThat(child.get()).isNull();
  }

  private WeakReference<Section> busyChild(Section other) {
    Section child = f.section("child", ChoiceMode.multiple(), "ab");
    f.group.addRule(Count.atLeast(2).forSection(child));
    f.group.addRule(Rules.onlyWhen(other, f.whenSelected("a")));
    f.get("b").selectByDefault();
    child.setSelectedKeys(List.of("a", "late"));
    child.setError("More");
    assertThat(Subset.of(child).getState()).isEqualTo(Subset.State.SOME);
    new Watcher() {}.watch(f.get("a"));
    return new WeakReference<>(child);
  }
}
