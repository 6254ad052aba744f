package dev.anyselect.benchmarks;

import java.util.Arrays;
import java.util.Locale;

/** What one operation cost: quartiles of its time in nanoseconds, and its allocation. */
record Figure(String name, double low, double median, double high, double bytes) {
  static Figure of(String name, double[] times, double[] bytes) {
    return new Figure(
        name,
        quantile(times, 0.25),
        quantile(times, 0.5),
        quantile(times, 0.75),
        quantile(bytes, 0.5));
  }

  Figure print() {
    System.out.printf(
        Locale.ROOT,
        "  %-44s %10s  (%s to %s)  %,12.0f B%n",
        name,
        time(median),
        time(low),
        time(high),
        bytes);
    return this;
  }

  static void heading(String title) {
    System.out.printf("%n%s%n", title);
  }

  static void atLeast(String what, double value, double target) {
    verdict(what, value, "at least", target, value >= target);
  }

  static void atMost(String what, double value, double target) {
    verdict(what, value, "at most", target, value <= target);
  }

  /** Stops the run if a contender did not do its work, as its time would then mean nothing. */
  static void check(boolean condition, String what) {
    if (!condition) {
      throw new IllegalStateException("The work was not done: " + what);
    }
  }

  private static void verdict(String what, double value, String bound, double target, boolean met) {
    System.out.printf(
        Locale.ROOT,
        "  %-6s %s: %.2f, target %s %.2f%n",
        met ? "met" : "MISSED",
        what,
        value,
        bound,
        target);
  }

  private static double quantile(double[] values, double fraction) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.round(fraction * (sorted.length - 1))];
  }

  private static String time(double nanos) {
    String unit = nanos < 1e3 ? "ns" : nanos < 1e6 ? "us" : "ms";
    return String.format(
        Locale.ROOT, "%.1f %s", nanos / (nanos < 1e3 ? 1 : nanos < 1e6 ? 1e3 : 1e6), unit);
  }
}
