package dev.anyselect.benchmarks;

import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Makes large sections. */
final class Keys {
  private Keys() {}

  static List<String> uuids(int count) {
    Random random = new Random(1);
    return Stream.generate(() -> new UUID(random.nextLong(), random.nextLong()).toString())
        .limit(count)
        .toList();
  }

  static Section sectionOf(List<String> keys) {
    Section section = new SelectorGroup().section("keys");
    section.setMode(ChoiceMode.multiple());
    keys.forEach(section::option);
    return section;
  }
}
