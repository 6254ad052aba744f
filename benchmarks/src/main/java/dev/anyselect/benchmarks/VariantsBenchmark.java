package dev.anyselect.benchmarks;

import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.rule.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One tap, then which of 50 options are available: by the rule, and by scanning the stock. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class VariantsBenchmark {
  private static final int SECTIONS = 5;
  private static final int VALUES = 10;
  private static final int STEPS = 512;

  private final List<Option> options = new ArrayList<>();
  private final List<String[]> stock = new ArrayList<>();
  private final List<Option> taps = new ArrayList<>();

  /** The choices after each tap, which the scan is given for free. */
  private final List<@Nullable String[]> choices = new ArrayList<>();

  private int step;

  @Setup
  public void setUp() {
    Random random = new Random(1);
    SelectorGroup group = new SelectorGroup();
    for (int i = 0; i < SECTIONS * VALUES; i++) {
      options.add(group.section("s" + i / VALUES).option("v" + i));
    }
    for (int code : random.ints(0, 100_000).distinct().limit(10_000).toArray()) {
      String[] keys = new String[SECTIONS];
      for (int i = 0; i < SECTIONS; i++, code /= VALUES) {
        keys[i] = options.get(i * VALUES + code % VALUES).getKey();
      }
      stock.add(keys);
    }
    group.addRule(new Variants<>(group.getSections(), stock, List::of));
    while (taps.size() < STEPS) {
      Option option = options.get(random.nextInt(options.size()));
      if (option.choose()) {
        taps.add(option);
        choices.add(
            group.getSections().stream()
                .map(Section::getLatestSelected)
                .map(latest -> latest == null ? null : latest.getKey())
                .toArray(String[]::new));
        Figure.check(available() == scanFor(choices.get(choices.size() - 1)), "both ways agree");
      }
    }
  }

  @Benchmark
  public long tap() {
    step = (step + 1) % STEPS;
    taps.get(step).choose();
    return available();
  }

  @Benchmark
  public long scan() {
    step = (step + 1) % STEPS;
    return scanFor(choices.get(step));
  }

  private long available() {
    long bits = 0;
    for (int i = 0; i < options.size(); i++) {
      bits |= options.get(i).isAvailable() ? 1L << i : 0;
    }
    return bits;
  }

  /** Stops at the first combination that fits each option. */
  private long scanFor(@Nullable String[] chosen) {
    long bits = 0;
    for (int i = 0; i < options.size(); i++) {
      @Nullable String[] wanted = chosen.clone();
      wanted[i / VALUES] = options.get(i).getKey();
      for (String[] combination : stock) {
        if (fits(combination, wanted)) {
          bits |= 1L << i;
          break;
        }
      }
    }
    return bits;
  }

  private static boolean fits(String[] combination, @Nullable String[] wanted) {
    for (int i = 0; i < SECTIONS; i++) {
      if (wanted[i] != null && !combination[i].equals(wanted[i])) {
        return false;
      }
    }
    return true;
  }
}
