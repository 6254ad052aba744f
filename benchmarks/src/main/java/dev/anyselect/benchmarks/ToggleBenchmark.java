package dev.anyselect.benchmarks;

import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.Subset;
import dev.anyselect.rule.Count;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Toggles options all over a section, half of which is selected. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class ToggleBenchmark {
  @Param({"1000", "1000000"})
  public int size;

  private List<Option> options;
  private int next;
  private long toggles;
  private long heard;

  @Setup
  public void setUp() {
    Section section = Keys.sectionOf(Keys.uuids(size));
    section.getGroup().addRule(Count.atMost(size * 9 / 10).forSection(section));
    options = new ArrayList<>(section.getOptions());
    Collections.shuffle(options, new Random(1));
    Subset.of(IntStream.range(0, size / 2).mapToObj(i -> options.get(2 * i)).toList())
        .setSelected(true);
    section.getGroup().addListener(change -> heard++);
  }

  @Benchmark
  public boolean toggle() {
    toggles++;
    next = (next + 1) % size;
    return options.get(next).choose();
  }

  @TearDown
  public void check() {
    Figure.check(heard == toggles, "each toggle was heard");
  }
}
