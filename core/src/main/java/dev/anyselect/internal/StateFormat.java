package dev.anyselect.internal;

import static java.util.Arrays.asList;

import dev.anyselect.internal.SavedAnswers.Answer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Serializes {@link SavedAnswers}. The byte layout is documented under docs/, and every released
 * version of it must stay readable.
 */
public final class StateFormat {
  private static final int MAGIC = 0x4153454C; // "ASEL"
  private static final int VERSION = 2;
  private static final int HEADER_BYTES = 5;
  private static final int CHECKSUM_BYTES = 4;
  private static final int MAX_BYTES = 256 << 20;

  private StateFormat() {}

  public static byte[] write(SavedAnswers saved) {
    Writer out = new Writer();
    out.integer(MAGIC);
    boolean withAges = false;
    for (Answer answer : saved.answers) {
      withAges |= answer.age > 0 || answer.blocked;
    }
    out.number(withAges ? 2 : 1);
    Map<String, Integer> indexes = new HashMap<>();
    out.number(saved.sections.size());
    for (String name : saved.sections) {
      indexes.put(name, indexes.size());
      out.string(name);
    }
    out.number(saved.answers.size());
    for (Answer answer : saved.answers) {
      boolean hasText = !answer.text.isEmpty();
      out.number(Objects.requireNonNull(indexes.get(answer.section)) * 2 + (hasText ? 1 : 0));
      out.string(answer.key);
      if (hasText) {
        out.string(answer.text);
      }
      if (withAges) {
        out.number(answer.age * 2 + (answer.blocked ? 1 : 0));
      }
    }
    out.integer(checksum(out.bytes, out.size));
    return Arrays.copyOf(out.bytes, out.size);
  }

  public static SavedAnswers read(byte[] bytes) {
    int end = bytes.length - CHECKSUM_BYTES;
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    if (bytes.length > MAX_BYTES) {
      throw unreadable("is larger than 256 MiB");
    } else if (end < HEADER_BYTES) {
      throw unreadable("is cut off after " + bytes.length + " bytes");
    } else if (buffer.getInt(0) != MAGIC) {
      throw unreadable("did not come from saveState()");
    }
    int version = bytes[HEADER_BYTES - 1] & 0xFF;
    if (version > VERSION) {
      throw unreadable("has format version " + version + " and needs a newer AnySelect");
    } else if (version == 0 || buffer.getInt(end) != checksum(bytes, end)) {
      throw unreadable("is damaged or cut off (its checksum is wrong)");
    }
    return new Reader(ByteBuffer.wrap(bytes, HEADER_BYTES, end - HEADER_BYTES))
        .answers(/* withAges= */ version >= 2);
  }

  /** Returns the same saved state with other keys. */
  public static byte[] rename(byte[] bytes, Renamer renamer) {
    SavedAnswers saved = read(bytes);
    SavedAnswers renamed = new SavedAnswers();
    renamed.sections.addAll(saved.sections);
    Set<List<String>> seen = new HashSet<>();
    for (Answer answer : saved.answers) {
      String key = renamer.keyFor(answer.section, answer.key);
      if (key != null && seen.add(asList(answer.section, key))) {
        renamed.answers.add(
            new Answer(answer.section, key, answer.text, answer.age, answer.blocked));
      }
    }
    return write(renamed);
  }

  /** Gives an answer its new key, or null to drop it. */
  public interface Renamer {
    @Nullable String keyFor(String section, String key);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static IllegalArgumentException unreadable(String why) {
    return new IllegalArgumentException("The saved state " + why + ". Nothing was restored.");
  }

  private static final class Writer {
    byte[] bytes = new byte[256];
    int size;

    void integer(int value) {
      for (int shift = 24; shift >= 0; shift -= 8) {
        put(value >>> shift);
      }
    }

    void number(int value) {
      for (; value > 0x7F; value >>>= 7) {
        put(value | 0x80);
      }
      put(value);
    }

    private void put(int value) {
      if (size == MAX_BYTES) {
        throw new IllegalStateException(
            "The saved state would be larger than 256 MiB. Use shorter keys, or several groups.");
      } else if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, size * 2);
      }
      bytes[size++] = (byte) value;
    }

    /** Writes UTF-16 units, as UTF-8 would lose a key with an unpaired surrogate. */
    void string(String value) {
      number(value.length());
      for (int i = 0; i < value.length(); i++) {
        number(value.charAt(i));
      }
    }
  }

  private static final class Reader {
    private final ByteBuffer buffer;
    private char[] units = new char[64];

    Reader(ByteBuffer buffer) {
      this.buffer = buffer;
    }

    SavedAnswers answers(boolean withAges) {
      SavedAnswers saved = new SavedAnswers();
      List<String> names = new ArrayList<>();
      for (int left = count(); left > 0; left--) {
        String name = string();
        require(saved.sections.add(name), "a section appears twice");
        names.add(name);
      }
      Set<List<String>> seen = new HashSet<>();
      for (int left = count(); left > 0; left--) {
        int head = number();
        int section = head / 2;
        require(section < names.size(), "an answer has no section");
        String key = string();
        require(seen.add(asList(names.get(section), key)), "an answer appears twice");
        String text = head % 2 == 1 ? string() : "";
        int ageAndFlag = withAges ? number() : 0;
        saved.answers.add(
            new Answer(names.get(section), key, text, ageAndFlag / 2, ageAndFlag % 2 == 1));
      }
      require(!buffer.hasRemaining(), "it goes on after the last answer");
      return saved;
    }

    private String string() {
      int length = count();
      if (units.length < length) {
        units = new char[length];
      }
      for (int i = 0; i < length; i++) {
        int unit = number();
        require(unit <= Character.MAX_VALUE, "a character is out of range");
        units[i] = (char) unit;
      }
      return new String(units, 0, length);
    }

    /** Reads a count of items of at least one byte each, so no allocation can exceed the input. */
    private int count() {
      int count = number();
      require(count <= buffer.remaining(), "a length runs past the end");
      return count;
    }

    private int number() {
      int value = 0;
      for (int shift = 0; ; shift += 7) {
        require(buffer.hasRemaining(), "a number runs past the end");
        int part = buffer.get() & 0xFF;
        require(shift < 28 || part < 8, "a number is out of range");
        value |= (part & 0x7F) << shift;
        if (part < 0x80) {
          return value;
        }
      }
    }

    private static void require(boolean condition, String fault) {
      if (!condition) {
        throw unreadable("is damaged (" + fault + ")");
      }
    }
  }
}
