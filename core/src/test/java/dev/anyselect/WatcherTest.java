package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;

import dev.anyselect.rule.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.Test;

public final class WatcherTest {
  private final Fixture form = new Fixture();
  private final Section section = form.section("s", ChoiceMode.single(), "ab");

  /** Records what a view of its own would draw, and the changes that it would be told of. */
  private static class View extends Watcher {
    final List<Boolean> drawn = new ArrayList<>();
    final List<Boolean> told = new ArrayList<>();
    final Option option;

    View(Option option) {
      this.option = option;
    }

    @Override
    protected void onRepaint(boolean restored) {
      drawn.add(option.isSelected());
    }

    @Override
    protected void onSelectionChange(boolean selected, Change change) {
      told.add(selected);
    }
  }

  @Test
  public void aViewBoundToADraftIsRepaintedWhenTheDraftIsUndone() {
    View view = new View(form.get("a"));

    form.group.batch(
        () -> {
          form.get("a").setSelected(true);
          view.watch(view.option);
          form.get("a").setSelected(false);
        });

    assertThat(view.drawn).containsExactly(false);
  }

  @Test
  public void aViewIsRepaintedOnceForAllThatOneRequestChanges() {
    View view = new View(form.get("a"));
    view.watch(view.option);

    form.group.batch(
        () -> {
          view.option.setSelected(true);
          view.option.setLabel("A");
        });

    assertThat(view.drawn).containsExactly(true);
  }

  @Test
  public void aViewBoundWhileAChangeIsDispatchedIsNotToldOfIt() {
    form.tap("a");
    View late = new View(form.get("b"));
    View early =
        new View(form.get("a")) {
          @Override
          protected void onSelectionChange(boolean selected, Change change) {
            late.watch(late.option);
          }
        };
    early.watch(early.option);

    form.tap("b");
    section.clear();

    assertThat(late.told).containsExactly(false);
    early.stopWatching();
  }

  @Test
  public void anAnswerThatARecheckAllowsIsNotPaintedAsRestored() {
    AtomicBoolean inStock = new AtomicBoolean();
    form.group.addRule(Rules.onlyWhen(form.get("a"), inStock::get));
    section.setSelectedKeys(List.of("a"));
    List<Boolean> restores = new ArrayList<>();
    Watcher view =
        new Watcher() {
          @Override
          protected void onRepaint(boolean restored) {
            restores.add(restored);
          }
        };
    view.watch(form.get("a"));

    inStock.set(true);
    form.group.recheck();

    assertThat(form.selected()).isEqualTo("a");
    assertThat(restores).containsExactly(false);
    view.stopWatching();
  }
}
