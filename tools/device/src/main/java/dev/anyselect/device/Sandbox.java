package dev.anyselect.device;

import java.util.List;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;

/** Runs a program on the Android framework, by way of Robolectric's test runner. */
public final class Sandbox {
  /** The sandbox loads its own copy of every class, so only a system property gets through. */
  private static final String ARGUMENTS = "anyselect.arguments";

  private Sandbox() {}

  /** Runs the test methods of a class, prints any failure, and returns an exit status. */
  public static int run(Class<?> program, List<String> arguments) {
    System.setProperty(ARGUMENTS, String.join("\n", arguments));
    List<Failure> failures = JUnitCore.runClasses(program).getFailures();
    failures.forEach(failure -> System.err.print(failure.getTrimmedTrace()));
    return failures.isEmpty() ? 0 : 1;
  }

  /** Returns the arguments of {@link #run}, from inside the sandbox. */
  public static List<String> arguments() {
    return System.getProperty(ARGUMENTS, "").lines().toList();
  }
}
