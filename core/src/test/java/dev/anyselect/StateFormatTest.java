package dev.anyselect;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import dev.anyselect.rule.Count;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.Test;

public final class StateFormatTest {
  private static final List<String> ODD_KEYS =
      List.of(
          "", " ", "\0", "a,b/c\n", "汉字", "عربى", "👩‍👩‍👧", "\uD800", "\uFFFF", "k".repeat(300));

  @Test
  public void theVersion1SampleIsFullyRestored() throws IOException {
    Fixture f = new Fixture();
    f.group.restoreState(sample());
    f.section("many", ChoiceMode.multiple(), "wxyz");
    f.section("one", ChoiceMode.single(), "ab");
    f.group.section("汉字").option("🍜\uD800");
    assertThat(f.selected()).isEqualTo("zb🍜\uD800w");
    assertThat(f.get("w").getText()).isEqualTo("tofu");
    assertThat(f.section("empty", ChoiceMode.single(), "e").selectFirstByDefault()).isFalse();
  }

  @Test
  public void theVersion2SampleIsFullyRestored() throws IOException {
    Fixture f = new Fixture();
    f.group.addRule(Count.atMost(1));
    f.group.restoreState(sample(2));
    f.section("many", ChoiceMode.multiple(), "abc");
    assertThat(f.selected()).isEqualTo("c");

    f.group.removeRule(Count.atMost(1));

    assertThat(f.selected()).isEqualTo("abc");
    assertThat(f.get("a").getText()).isEqualTo("tofu");
  }

  @Test
  public void anyKeyAndSectionNameSurvives() {
    SelectorGroup saved = new SelectorGroup();
    ODD_KEYS.forEach(key -> saved.section(key).option(key).setSelected(true));
    SelectorGroup restored = new SelectorGroup();
    restored.restoreState(saved.saveState());
    ODD_KEYS.forEach(key -> restored.section(key).option(key));
    assertThat(restored.getSelected().stream().map(Option::getKey).toList()).isEqualTo(ODD_KEYS);
  }

  @Test
  public void aMillionKeysFit() {
    SelectorGroup group = new SelectorGroup();
    Section section = group.section("s");
    section.setMode(ChoiceMode.multiple());
    IntStream.range(0, 1_000_000).forEach(i -> section.option(Integer.toString(i)));
    section.selectAll();
    byte[] state = group.saveState();
    group.clear();
    group.restoreState(state);
    assertThat(section.getSelectedCount()).isEqualTo(1_000_000);
    assertThat(state.length).isLessThan(8_000_000);
  }

  @Test
  public void aNewerFormatVersionIsRejectedWithAMessage() throws IOException {
    byte[] bytes = sample();
    bytes[4] = 3;
    assertThat(rejected(bytes)).contains("format version 3 and needs a newer AnySelect");
  }

  @Test
  public void everyCutAndEveryFlippedBitIsRejected() throws IOException {
    byte[] bytes = sample();
    for (int i = 0; i < bytes.length * 8; i++) {
      byte[] flipped = bytes.clone();
      flipped[i / 8] ^= (byte) (1 << i % 8);
      assertThat(rejected(flipped)).startsWith("The saved state");
      assertThat(rejected(Arrays.copyOf(bytes, i / 8))).contains("cut off");
    }
  }

  @Test
  public void aHugeLengthIsRejectedBeforeAnythingIsAllocated() {
    byte[] bytes = {'A', 'S', 'E', 'L', 1, 1, -1, -1, -1, -1, 7, 0, 0, 0, 0};
    assertThat(rejected(withChecksum(bytes))).contains("a length runs past the end");
  }

  @Test
  public void anAnswerThatAppearsTwiceIsRejected() {
    byte[] bytes = {'A', 'S', 'E', 'L', 1, 1, 1, 's', 2, 0, 1, 'k', 0, 1, 'k', 0, 0, 0, 0};
    assertThat(rejected(withChecksum(bytes))).contains("an answer appears twice");
  }

  @Test
  public void damageBehindAValidChecksumOpensOrIsRejectedCleanly() throws IOException {
    Random random = new Random(5);
    byte[] sample = sample();
    int opened = 0;
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = Arrays.copyOf(sample, sample.length + random.nextInt(5) - 2);
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        bytes[5 + random.nextInt(bytes.length - 9)] =
            (byte) random.nextInt(random.nextBoolean() ? 8 : 256);
      }
      SelectorGroup group = new SelectorGroup();
      try {
        group.restoreState(withChecksum(bytes));
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageThat().startsWith("The saved state is damaged (");
        continue;
      }
      opened++;
      assertThat(group.saveState().length).isAtMost(bytes.length);
    }
    assertThat(opened).isGreaterThan(100);
  }

  /** Returns the error's message, having checked that the group did not change. */
  private static String rejected(byte[] bytes) {
    Fixture f = new Fixture();
    f.section("one", ChoiceMode.single(), "ab");
    f.tap("a");
    Exception e = assertThrows(IllegalArgumentException.class, () -> f.group.restoreState(bytes));
    assertThat(f.heard()).containsExactly("+a-");
    assertThat(f.selected()).isEqualTo("a");
    return e.getMessage();
  }

  private static byte[] withChecksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue()).array();
  }

  private static byte[] sample() throws IOException {
    return sample(1);
  }

  private static byte[] sample(int version) throws IOException {
    try (InputStream in =
        StateFormatTest.class.getResourceAsStream("/saved-state/version-" + version + ".bin")) {
      return in.readAllBytes();
    }
  }
}
