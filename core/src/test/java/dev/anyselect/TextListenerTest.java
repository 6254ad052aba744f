package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import dev.anyselect.rule.Count;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;

public final class TextListenerTest {
  private final Fixture f = new Fixture();
  private final Section travel = f.section("travel", ChoiceMode.single(), "bo");
  private final Option other = f.get("o");
  private final List<String> heard = new ArrayList<>();
  private final SelectorGroup.OnTextListener listener = option -> heard.add(option.getTypedText());

  @Before
  public void listen() {
    f.group.addTextListener(listener);
  }

  @Test
  public void everyKeystrokeIsHeardAndNoneIsAChange() {
    f.tap("o");
    f.heard();

    List.of("t", "tr", "tr", "tram").forEach(other::setText);
    f.group.removeTextListener(listener);
    other.setText("bus");

    assertThat(heard).containsExactly("t", "tr", "tram").inOrder();
    assertThat(f.heard()).isEmpty();
  }

  @Test
  public void clearingAndRestoringAreHeardOnceEachAndAfterTheirChange() {
    f.tap("o");
    other.setText("tram");
    byte[] saved = f.group.saveState();
    f.group.addListener(change -> heard.add("change"));

    travel.clear();
    f.group.restoreState(saved);

    assertThat(heard).containsExactly("tram", "change", "", "change", "tram").inOrder();
  }

  @Test
  public void aRefusedBatchIsNotHeard() {
    f.group.addRule(Count.atMost(0));

    f.group.batch(
        () -> {
          other.setText("tram");
          other.setSelected(true);
        });

    assertThat(heard).isEmpty();
  }

  @Test
  public void aListenerThatKeepsChangingTheTextIsStopped() {
    f.group.addTextListener(option -> option.setText(option.getTypedText() + "!"));

    assertThat(assertThrows(IllegalStateException.class, () -> other.setText("a")))
        .hasMessageThat()
        .contains("never settle");
  }
}
