package dev.anyselect.benchmarks;

import static dev.anyselect.benchmarks.Figure.atLeast;
import static dev.anyselect.benchmarks.Figure.check;
import static dev.anyselect.benchmarks.Figure.heading;
import static java.nio.charset.StandardCharsets.UTF_8;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.view.View;
import android.widget.Checkable;
import android.widget.LinearLayout;
import android.widget.TextView;
import dev.anyselect.device.Sandbox;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The first screen of a process, which has yet to load the library's classes. */
final class ColdBenchmark {
  private static final int RUNS = 7;

  private ColdBenchmark() {}

  /** Starts a JVM for each sample, in turns. */
  static void run(Path root) throws IOException {
    heading("A first screen of 30 chips from XML, in a fresh JVM");
    double[] ours = new double[RUNS];
    double[] theirs = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      ours[i] = sample(root, "ours");
      theirs[i] = sample(root, "theirs");
    }
    double median = Figure.of("AnySelect chips", ours, new double[1]).print().median();
    atLeast(
        "times as fast as ChipGroup",
        Figure.of("ChipGroup", theirs, new double[1]).print().median() / median,
        3);
  }

  /** Runs in the fresh JVM. The activity has shown a title by then, as any has. */
  static void openOnce(boolean ours) {
    Stage stage = new Stage();
    TextView title = new TextView(stage.activity);
    title.setText(R.string.option);
    LinearLayout host = stage.showColumn(title);
    Canvas canvas = new Canvas(Bitmap.createBitmap(400, 800, Bitmap.Config.ARGB_8888));
    host.draw(canvas);
    long start = System.nanoTime();
    stage
        .activity
        .getLayoutInflater()
        .inflate(ours ? R.layout.our_chips : R.layout.chip_group, host);
    Time.pass(16);
    host.draw(canvas);
    long elapsed = System.nanoTime() - start;
    check(
        Views.all(host, Checkable.class).stream()
                .filter(chip -> ((View) chip).getWidth() > 0)
                .count()
            == 30,
        "the chips were laid out");
    System.out.println(elapsed);
  }

  public static void main(String[] arguments) {
    System.exit(Sandbox.run(ViewBenchmarks.class, List.of(arguments)));
  }

  private static double sample(Path root, String who) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + root.resolve("benchmarks/target/java.options"),
                ColdBenchmark.class.getName(),
                who)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    check(process.onExit().join().exitValue() == 0, "the screen opened");
    return Double.parseDouble(lines.get(lines.size() - 1));
  }
}
