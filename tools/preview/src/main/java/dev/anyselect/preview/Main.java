package dev.anyselect.preview;

import dev.anyselect.device.Sandbox;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.util.List;

/**
 * The entry point of {@code ./run}: {@code window}, {@code shots DIR [VARIANT]} or {@code manual
 * DIR}.
 */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with a status that says whether it worked. */
  public static void main(String[] arguments) {
    List<String> command = List.of(arguments);
    if (command.get(0).equals("window") && !openDisplay()) {
      System.out.println("There is no display, so here are pictures of the gallery instead.");
      command = List.of("shots", "target/shots");
    }
    System.exit(Sandbox.run(Commands.class, command));
  }

  /** Starts AWT now, as Robolectric makes it headless if it has not started. */
  private static boolean openDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && Toolkit.getDefaultToolkit().getScreenSize().width > 0;
    } catch (AWTError | UnsatisfiedLinkError e) {
      System.out.println(e.getMessage());
      return false;
    }
  }
}
