package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import dev.anyselect.rule.Rules;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

public final class ListenerTest {
  private final Fixture f = new Fixture();
  private final Section section = f.section("s", ChoiceMode.multiple(), "abc");

  @Test
  public void aListenersChangeAppliesImmediatelyAndIsDispatchedInCommitOrder() {
    List<String> later = new ArrayList<>();
    f.group.addListener(
        change -> {
          f.get("b").setSelected(true);
          assertThat(f.selected()).isEqualTo("ab");
        });
    f.group.addListener(change -> later.add(Fixture.describe(change)));
    f.tap("a");
    assertThat(later).containsExactly("+a-", "+b-").inOrder();
    assertThat(f.heard()).isEqualTo(later);
  }

  @Test
  public void aListenerThatThrowsStopsNeitherTheCommitNorTheOthers() {
    List<Change> later = new ArrayList<>();
    f.group.addListener(
        change -> {
          throw new ArithmeticException();
        });
    f.group.addListener(later::add);
    assertThrows(ArithmeticException.class, () -> f.tap("a"));
    assertThat(f.selected()).isEqualTo("a");
    assertThat(later).hasSize(1);
  }

  @Test
  public void listenersThatNeverSettleGetAnExceptionAtDepth100() {
    SelectorGroup.OnChangeListener flipper = change -> f.tap("a");
    f.group.addListener(flipper);
    Exception e = assertThrows(IllegalStateException.class, () -> f.tap("a"));
    assertThat(e).hasMessageThat().contains("100 changes deep");
    assertThat(f.changes).hasSize(100);
    f.group.removeListener(flipper);
    assertThat(f.tap("b")).isEqualTo("b");
  }

  @Test
  public void listenersThatMultiplyChangesGetAnException() {
    f.group.addListener(change -> f.tap("abc"));
    Exception e = assertThrows(IllegalStateException.class, () -> f.tap("a"));
    assertThat(e).hasMessageThat().contains("never settle");
  }

  @Test
  public void aRefusalListenerThatRetriesForEverIsStopped() {
    section.setEnabled(false);
    f.group.addRefusalListener(refusal -> f.tap("a"));
    assertThrows(IllegalStateException.class, () -> f.tap("a"));
  }

  @Test
  public void aCompletenessListenerThatNeverSettlesIsStopped() {
    Rule required = Rules.required(section);
    f.tap("a");
    f.group.addCompletenessListener(
        complete -> {
          if (complete) {
            f.group.addRule(required);
          } else {
            f.group.removeRule(required);
          }
        });

    Exception e = assertThrows(IllegalStateException.class, () -> f.tap("a"));

    assertThat(e).hasMessageThat().contains("never settle");
  }

  @Test
  public void aListenerRemovedByAnotherIsNotCalledAgain() {
    List<Change> heard = new ArrayList<>();
    SelectorGroup.OnChangeListener victim = heard::add;
    f.group.addListener(change -> f.group.removeListener(victim));
    f.group.addListener(victim);
    f.tap("a");
    assertThat(heard).isEmpty();
  }

  @Test
  public void onlyWatchersOfChangedOptionsAreCalledAndBeforeListeners() {
    List<String> log = new ArrayList<>();
    List<Watcher> watchers = new ArrayList<>();
    for (Option option : section.getOptions()) {
      Watcher watcher =
          new Watcher() {
            @Override
            protected void onRepaint(boolean restored) {
              log.add(option.getKey());
            }
          };
      watcher.watch(option);
      watchers.add(watcher);
    }
    f.group.addListener(change -> log.add("heard"));
    f.tap("b");
    watchers.forEach(Watcher::stopWatching);
    f.tap("b");
    assertThat(log).containsExactly("b", "heard", "heard").inOrder();
  }
}
