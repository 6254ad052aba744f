package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds other JDKs where their installers put them. */
final class Jdks {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  private Jdks() {}

  /** Returns the home of a JDK of at least this version, looking beside the running one first. */
  static Optional<Path> find(int version) throws IOException {
    List<Path> folders =
        List.of(
            Path.of(System.getProperty("java.home")).resolve(".."),
            Path.of("/usr/lib/jvm"),
            Path.of("/Library/Java/JavaVirtualMachines"),
            Path.of(System.getProperty("user.home"), ".jdks"));
    for (Path folder : folders) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> children = Files.list(folder)) {
          for (Path child : children.sorted().toList()) {
            Path bundled = child.resolve("Contents/Home");
            Path home = Files.exists(bundled) ? bundled : child;
            if (versionOf(home) >= version) {
              return Optional.of(home.normalize());
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  private static int versionOf(Path home) throws IOException {
    Path release = home.resolve("release");
    Matcher matcher =
        VERSION.matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
    return matcher.find() ? Integer.parseInt(matcher.group(1)) : 0;
  }
}
