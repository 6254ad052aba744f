package dev.anyselect.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where things are in the checkout. Tests run in their module's folder. */
final class Project {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** The published modules, each of which may use only those before it. */
  static final List<String> LIBRARIES = List.of("core", "views", "recycler", "compose");

  static final String VERSION = matches("<revision>(.*?)<", read(Path.of("pom.xml"))).get(0);

  private Project() {}

  /** Returns a file of the repository that this build has published. */
  static Path artifact(String module, String ending) {
    return ROOT.resolve(
        "target/repository/dev/anyselect/anyselect-%1$s/%2$s/anyselect-%1$s-%2$s%3$s"
            .formatted(module, VERSION, ending));
  }

  static Path classes(String module) {
    return ROOT.resolve(module).resolve("target/classes");
  }

  static List<Path> files(Path folder, String ending) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(ROOT.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the first group of each match. */
  static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
