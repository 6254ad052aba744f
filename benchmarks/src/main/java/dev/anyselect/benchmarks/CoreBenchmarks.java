package dev.anyselect.benchmarks;

import static dev.anyselect.benchmarks.Figure.atLeast;
import static dev.anyselect.benchmarks.Figure.atMost;
import static dev.anyselect.benchmarks.Figure.heading;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs the JMH benchmarks of the core, and holds their results to the targets. */
final class CoreBenchmarks {
  private CoreBenchmarks() {}

  static void toggle() throws RunnerException {
    heading("Core: one toggle with half selected, a listener and a count limit");
    Map<String, Double> times = run(ToggleBenchmark.class);
    atMost("1,000,000 against 1,000", ratio(times, "toggle 1000000", "toggle 1000"), 5);
  }

  static void variants() throws RunnerException {
    heading("Core: one tap and all availability, 10,000 combinations over 5 sections");
    atLeast(
        "times as fast as a plain scan", ratio(run(VariantsBenchmark.class), "scan", "tap"), 10);
  }

  private static double ratio(Map<String, Double> times, String over, String under) {
    return requireNonNull(times.get(over)) / requireNonNull(times.get(under));
  }

  private static Map<String, Double> run(Class<?> type) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(type.getName())
        .forks(1)
        .jvmArgs("-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC");
    options.mode(org.openjdk.jmh.annotations.Mode.AverageTime).timeUnit(TimeUnit.NANOSECONDS);
    options.warmupIterations(4).warmupTime(TimeValue.milliseconds(500));
    options.measurementIterations(9).measurementTime(TimeValue.milliseconds(500));
    options.addProfiler(GCProfiler.class).shouldFailOnError(true).verbosity(VerboseMode.SILENT);
    Map<String, Double> medians = new HashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      String size = result.getParams().getParam("size");
      String name = result.getPrimaryResult().getLabel() + (size == null ? "" : " " + size);
      Statistics times = result.getPrimaryResult().getStatistics();
      double bytes =
          requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
      new Figure(
              name,
              times.getPercentile(25),
              times.getPercentile(50),
              times.getPercentile(75),
              bytes)
          .print();
      medians.put(name, times.getPercentile(50));
    }
    return medians;
  }
}
