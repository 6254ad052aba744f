package dev.anyselect.benchmarks;

import dev.anyselect.device.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Takes the project's folder, then the names of the benchmarks to run. */
public final class Main {
  private static final List<String> VIEWS =
      List.of("build", "touch", "tap", "migration", "flow", "scroll", "compose", "lists");
  private static final List<String> CORE = List.of("cold", "form", "toggle", "variants", "memory");

  private Main() {}

  /** Runs the named benchmarks, or all of them. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    Path root = Path.of(arguments[0]);
    List<String> all = Stream.concat(VIEWS.stream(), CORE.stream()).toList();
    List<String> names =
        arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : all;
    if (!all.containsAll(names)) {
      System.err.println("The benchmarks are " + all + ", not " + names + ".");
      System.exit(2);
    }
    System.out.printf(
        "Android API 35 on Java %s, %d processors. This is not a phone: only ratios count.%n",
        Runtime.version().feature(), Runtime.getRuntime().availableProcessors());
    if (names.contains("memory")) {
      Footprint.memory(); // First, while no other benchmark's objects come and go on the heap.
    }
    List<String> views = names.stream().filter(VIEWS::contains).toList();
    int status = views.isEmpty() ? 0 : Sandbox.run(ViewBenchmarks.class, views);
    for (String name : names) {
      switch (name) {
        case "form" -> FormBenchmark.run();
        case "toggle" -> CoreBenchmarks.toggle();
        case "cold" -> ColdBenchmark.run(root);
        case "variants" -> CoreBenchmarks.variants();
        default -> {}
      }
    }
    System.exit(status);
  }
}
