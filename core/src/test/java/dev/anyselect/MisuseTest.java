package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.Test;

public final class MisuseTest {
  private final Fixture f = new Fixture();
  private final Section section = f.section("soup", ChoiceMode.single(), "ab");

  @Test
  public void changingARemovedOptionThrowsAndSaysHowToRecreateIt() {
    Option option = f.get("a");
    section.remove("a");
    Exception e = assertThrows(IllegalStateException.class, option::choose);
    assertThat(e)
        .hasMessageThat()
        .isEqualTo("Option 'soup/a' was removed. Call section.option(key) to make it again.");
  }

  @Test
  public void aNullKeyNamesTheSection() {
    Exception e = assertThrows(NullPointerException.class, () -> section.option(null));
    assertThat(e).hasMessageThat().contains("'soup'");
  }

  @Test
  public void aRuleMustEditItsDraft() {
    Exception e =
        assertThrows(
            IllegalStateException.class,
            () -> f.group.addRule(draft -> f.get("b").setSelected(true)));
    assertThat(e).hasMessageThat().contains("Edit its draft");
    assertThat(f.tap("a")).isEqualTo("a");
  }

  @Test
  public void aDraftCannotBeKept() {
    List<Draft> kept = new ArrayList<>();
    f.group.addRule(kept::add);
    assertThrows(IllegalStateException.class, () -> kept.get(0).select(f.get("a")));
  }

  @Test
  public void aDraftRejectsAnotherGroupsOption() {
    Option foreign = new SelectorGroup().section("other").option("x");
    section.setMode((draft, option, selected) -> draft.select(foreign));
    Exception e = assertThrows(IllegalArgumentException.class, () -> f.tap("a"));
    assertThat(e).hasMessageThat().contains("'other' belongs to another group");
  }

  @Test
  public void aGroupOnScreenCannotBeChangedFromAnotherThread() throws Exception {
    Watcher view = new Watcher() {};
    view.watch(f.get("a"));
    view.setOnScreen(true);
    Exception e = assertThrows(ExecutionException.class, () -> tapInBackground("b"));
    assertThat(e).hasCauseThat().hasMessageThat().contains("'soup/b': it is on screen");
    assertThat(f.selected()).isEmpty();
    view.setOnScreen(false);
    assertThat(tapInBackground("b")).isEqualTo("b");
  }

  @Test
  public void aClosedGroupCanBeReadButNotChanged() {
    f.tap("a");
    f.group.close();
    assertThat(assertThrows(IllegalStateException.class, f.group::clear))
        .hasMessageThat()
        .contains("closed");
    assertThat(f.selected()).isEqualTo("a");
  }

  private String tapInBackground(String key) throws Exception {
    FutureTask<String> task = new FutureTask<>(() -> f.tap(key));
    new Thread(task).start();
    return task.get();
  }
}
