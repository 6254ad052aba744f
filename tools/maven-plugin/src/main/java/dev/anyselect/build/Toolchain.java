package dev.anyselect.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.aether.artifact.Artifact;

/** Fetches Google's tools and the Android framework through Maven, and runs them. */
record Toolchain(Resolver resolver, Path cache, String platformVersion) {
  static final int MIN_SDK = 23;
  static final int TARGET_SDK = 35;

  /**
   * Options for a JVM that loads many classes and soon ends. The quick compiler alone suits it, but
   * then the default code cache is only 48 MB. Once that is full, the JVM compiles nothing more.
   */
  static final List<String> SHORT_RUN =
      List.of(
          "-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=256m", "-XX:MetaspaceSize=256m");

  private static final String AAPT2 = "9.5.3-16666295";

  /** Returns the framework to compile and link against. */
  Path platform() throws IOException {
    return resolver.file("org.robolectric:android-all:" + platformVersion);
  }

  List<Library> libraries(List<String> coordinates) throws IOException {
    List<Library> libraries = new ArrayList<>();
    for (Artifact artifact : resolver.closure(coordinates)) {
      Path folder = cache.resolve("libraries").resolve(artifact.toString().replace(':', '_'));
      libraries.add(Library.open(artifact.getFile().toPath(), folder));
    }
    return libraries;
  }

  void aapt2(List<?> arguments) throws IOException {
    String os = System.getProperty("os.name");
    String classifier = os.startsWith("Mac") ? "osx" : os.startsWith("Win") ? "windows" : "linux";
    Path folder = cache.resolve("aapt2-" + AAPT2);
    Path binary = folder.resolve(classifier.equals("windows") ? "aapt2.exe" : "aapt2");
    if (!Files.isExecutable(binary)) {
      String coordinates = "com.android.tools.build:aapt2:jar:" + classifier + ":" + AAPT2;
      Archives.unpack(resolver.file(coordinates), folder);
      binary.toFile().setExecutable(true);
    }
    run(binary, arguments);
  }

  /** Runs a Java tool in a process of its own, apart from Maven's libraries. */
  String java(String coordinates, String mainClass, List<?> arguments) throws IOException {
    List<Object> command = new ArrayList<>(SHORT_RUN);
    Collections.addAll(command, "-XX:+UseParallelGC", "-cp");
    Collections.addAll(
        command, classpath(Library.jarsOf(libraries(List.of(coordinates)))), mainClass);
    command.addAll(arguments);
    return jdk("java", command);
  }

  /** Runs a program of the JDK that Maven runs on. */
  static String jdk(String program, List<?> arguments) throws IOException {
    return run(Path.of(System.getProperty("java.home"), "bin", program), arguments);
  }

  static String classpath(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Runs a program and returns what it printed. */
  private static String run(Path program, List<?> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    arguments.forEach(argument -> command.add(argument.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(program.getFileName() + " failed:\n" + output);
    }
    return output;
  }
}
