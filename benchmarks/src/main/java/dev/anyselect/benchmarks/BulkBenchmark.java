package dev.anyselect.benchmarks;

import dev.anyselect.Section;
import dev.anyselect.Subset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Works on a whole selection of UUID keys. The allocation shown includes resetting it. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class BulkBenchmark {
  @Param({"100000", "1000000"})
  public int size;

  private List<String> keys;
  private Section section;
  private byte[] saved;

  @Setup
  public void setUp() {
    keys = Keys.uuids(size);
    section = Keys.sectionOf(keys);
    section.selectAll();
    saved = section.getGroup().saveState();
  }

  @Setup(Level.Invocation)
  public void reset(BenchmarkParams params) {
    Subset.of(section).setSelected(params.getBenchmark().matches(".*\\.(clear|save)"));
  }

  @Benchmark
  public void selectAll() {
    Figure.check(section.selectAll() && section.getSelectedCount() == size, "all were selected");
  }

  @Benchmark
  public void clear() {
    Figure.check(section.clear() && section.getSelectedCount() == 0, "all were cleared");
  }

  @Benchmark
  public void save() {
    Figure.check(section.getGroup().saveState().length == saved.length, "all were saved");
  }

  @Benchmark
  public void restore() {
    section.getGroup().restoreState(saved);
    Figure.check(section.getSelectedCount() == size, "all were restored");
  }

  @Benchmark
  public Set<String> fillSet() {
    return new LinkedHashSet<>(keys);
  }
}
