package dev.anyselect.benchmarks;

import dev.anyselect.Section;
import java.io.IOException;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;

/** How much room the library takes, in memory and on disk. */
final class Footprint {
  private Footprint() {}

  static void memory() {
    Figure.heading("Core: memory for each of 1,000,000 options, all selected, beyond their keys");
    List<String> keys = Keys.uuids(1_000_000);
    long before = liveBytes();
    Section section = Keys.sectionOf(keys);
    section.selectAll();
    long after = liveBytes();
    Figure.check(section.getSelectedCount() == keys.size(), "all were selected");
    Figure.check(after > before, "the heap was steady");
    Figure.atMost("bytes", (double) (after - before) / keys.size(), 160);
  }

  static void size(Path root) throws IOException {
    Figure.heading("What one group of chips adds to an app, after R8");
    Properties bytes = new Properties();
    bytes.load(
        new StringReader(Files.readString(root.resolve("benchmarks/target/footprint.properties"))));
    for (String part : List.of("code", "resources")) {
      double ours = Double.parseDouble(bytes.getProperty("our_chips." + part)) / 1000;
      double theirs = Double.parseDouble(bytes.getProperty("chip_group." + part)) / 1000;
      System.out.printf(
          Locale.ROOT, "  %s: AnySelect %.0f KB, ChipGroup %.0f KB%n", part, ours, theirs);
      Figure.atMost(part + ", against ChipGroup", ours / theirs, 1 / 3.0);
    }

    Figure.heading("The published core JAR and views AAR");
    try (Stream<Path> files = Files.walk(root.resolve("target/repository"))) {
      List<Path> binaries =
          files
              .filter(
                  file ->
                      file.getFileName()
                          .toString()
                          .matches("anyselect-(core|views)-[\\d.]+\\.[ja]ar"))
              .toList();
      Figure.check(binaries.size() == 2, "both were published");
      Figure.atMost(
          "KB together",
          binaries.stream().mapToLong(file -> file.toFile().length()).sum() / 1000.0,
          280);
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
