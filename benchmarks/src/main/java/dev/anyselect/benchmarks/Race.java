package dev.anyselect.benchmarks;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Times contenders in turns, so that the machine's moods fall on all of them alike. */
final class Race {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final Map<String, Supplier<Lap>> contenders = new LinkedHashMap<>();

  /** One turn: the work is timed, and the check that follows it is not. */
  record Lap(Runnable work, Runnable check) {}

  /** Adds a contender. Preparing a lap is not timed. */
  Race add(String name, Supplier<Lap> prepare) {
    contenders.put(name, prepare);
    return this;
  }

  /** Runs as many rounds to warm up as to measure, and prints the cost of one operation. */
  List<Figure> run(int rounds, int operationsPerLap) {
    List<String> names = List.copyOf(contenders.keySet());
    double[][] times = new double[names.size()][rounds];
    double[][] bytes = new double[names.size()][rounds];
    for (int round = -rounds; round < rounds; round++) {
      for (int turn = 0; turn < names.size(); turn++) {
        int who = Math.floorMod(round + turn, names.size());
        Lap lap = requireNonNull(contenders.get(names.get(who))).get();
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        lap.work.run();
        long elapsed = System.nanoTime() - start;
        allocated = THREADS.getCurrentThreadAllocatedBytes() - allocated;
        lap.check.run();
        if (round >= 0) {
          times[who][round] = (double) elapsed / operationsPerLap;
          bytes[who][round] = (double) allocated / operationsPerLap;
        }
      }
    }
    return IntStream.range(0, names.size())
        .mapToObj(who -> Figure.of(names.get(who), times[who], bytes[who]).print())
        .toList();
  }
}
