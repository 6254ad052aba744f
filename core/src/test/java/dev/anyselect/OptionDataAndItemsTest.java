package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.Fixture.keys;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

public final class OptionDataAndItemsTest {
  private static final Key<Integer> PRICE = new Key<>("price");
  private static final Key<AutoCloseable> HANDLE = new Key<>("handle");
  private static final Mapping<Dish> DISHES = new Mapping<>(Dish::id, Dish::name);

  private final Fixture f = new Fixture();
  private final Section section = f.section("menu", ChoiceMode.multiple(), "ab");
  private final List<String> log = new ArrayList<>();

  record Dish(String id, String name) {}

  @Test
  public void typedDataNeedsNoCastAndNullRemovesIt() {
    f.get("a").set(PRICE, 450);
    assertThat(f.get("a").get(PRICE)).isEqualTo(450);
    assertThat(f.get("a").get(new Key<Integer>("price"))).isNull();
    f.get("a").set(PRICE, null);
    assertThat(f.get("a").get(PRICE)).isNull();
  }

  @Test
  public void replacedDataIsClosedButDataSetAgainIsNot() {
    AutoCloseable first = handle("first");
    f.get("a").set(HANDLE, first);
    f.get("a").set(HANDLE, first);
    assertThat(log).isEmpty();
    f.get("a").set(HANDLE, handle("second"));
    assertThat(log).containsExactly("first");
  }

  @Test
  public void aRemovedOptionsDataIsClosedAfterListenersAreCalled() {
    f.get("a").set(HANDLE, handle("closed"));
    f.tap("a");
    f.group.addListener(
        change -> log.add("heard " + (change.getRemoved().get(0).get(HANDLE) != null)));
    section.remove("a");
    f.group.close();
    assertThat(log).containsExactly("heard true", "closed").inOrder();
  }

  @Test
  public void sharedDataIsClosedOnceWhenNoOptionHasIt() {
    AutoCloseable shared = handle("shared");
    section.getOptions().forEach(option -> option.set(HANDLE, shared));
    section.remove("a");
    assertThat(log).isEmpty();
    f.group.close();
    f.group.close();
    assertThat(log).containsExactly("shared");
  }

  @Test
  public void aFailingCloseDoesNotStopTheOthers() {
    f.get("a").set(HANDLE, handle("a"));
    f.get("b")
        .set(
            HANDLE,
            () -> {
              throw new IOException("disk");
            });
    assertThat(assertThrows(IllegalStateException.class, f.group::close))
        .hasCauseThat()
        .isInstanceOf(IOException.class);
    assertThat(log).containsExactly("a");
  }

  @Test
  public void anOptionFromDataGivesItsKeyPositionAndItem() {
    section.setOptions(dishes("xy"), DISHES);
    f.tap("y");
    Option picked = section.getLatestSelected();
    assertThat(picked.getPosition()).isEqualTo(1);
    assertThat(picked.getItem(Dish.class)).isEqualTo(new Dish("y", "Dish y"));
    assertThrows(IllegalStateException.class, () -> picked.getItem(String.class));
  }

  @Test
  public void newObjectsWithTheSameKeysKeepTheSelectionAndMissingOnesGoInOneChange() {
    section.setOptions(dishes("abcd"), DISHES);
    f.tap("abc");
    f.heard();
    section.setOptions(dishes("edb"), DISHES);
    assertThat(keys(section.getOptions())).isEqualTo("edb");
    assertThat(f.selected()).isEqualTo("b");
    assertThat(f.heard()).containsExactly("+-ac");
  }

  @Test
  public void addOptionsRemovesNothing() {
    section.addOptions(dishes("cb"), DISHES);
    assertThat(keys(section.getOptions())).isEqualTo("abc");
  }

  @Test
  public void aBadKeyIsReportedAndTheOptionsAreUnchanged() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> section.setOptions(dishes("xyx"), DISHES)))
        .hasMessageThat()
        .contains("Item 2 for section 'menu' has the duplicate key 'x'");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> section.setOptions(List.of(new Dish(null, "Pie")), DISHES)))
        .hasMessageThat()
        .containsMatch("Pie.* has a null key");
    assertThat(keys(section.getOptions())).isEqualTo("ab");
  }

  @Test
  public void aRuleThatThrowsLeavesTheOldList() {
    f.tap("a");
    f.group.addRule(
        draft -> {
          if (!draft.getRemoved().isEmpty()) {
            throw new ArithmeticException();
          }
        });
    assertThrows(ArithmeticException.class, () -> section.setOptions(dishes("xb"), DISHES));
    assertThat(keys(section.getOptions())).isEqualTo("ab");
    assertThat(f.selected()).isEqualTo("a");
  }

  @Test
  public void theLastPreselectedItemWinsInASingleSection() {
    section.setMode(ChoiceMode.single());
    section.setOptions(
        dishes("xyz"),
        DISHES
            .withSelectedByDefault(dish -> !dish.id.equals("z"))
            .withEnabled(dish -> !dish.id.equals("x")));
    assertThat(f.heard()).containsExactly("+y-");
    assertThat(f.get("x").isEnabled()).isFalse();
  }

  @Test
  public void rulesRunOnUpdatedItems() {
    section.setOptions(dishes("ab"), DISHES);
    f.group.addRule(
        draft -> {
          if (section.getSelected().stream()
              .anyMatch(option -> option.getItem(Dish.class).name.isEmpty())) {
            draft.refuse(new Reason("Gone"));
          }
        });
    f.tap("ab");
    section.setOptions(List.of(new Dish("a", ""), new Dish("b", "Pie")), DISHES);
    assertThat(f.selected()).isEqualTo("b");
  }

  private AutoCloseable handle(String name) {
    return () -> log.add(name);
  }

  private static List<Dish> dishes(String letters) {
    return letters
        .chars()
        .mapToObj(Character::toString)
        .map(id -> new Dish(id, "Dish " + id))
        .toList();
  }
}
