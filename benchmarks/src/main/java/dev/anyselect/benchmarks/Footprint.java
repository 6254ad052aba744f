package dev.anyselect.benchmarks;

import dev.anyselect.Section;
import java.lang.management.ManagementFactory;
import java.util.List;

/** How much memory the library takes. */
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

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
