package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The resources of some libraries, linked by aapt2 into one table in {@code folder}. */
record LinkedResources(Path folder) {
  /** Links the libraries. Where two define the same resource, the later wins. */
  static LinkedResources link(Toolchain tools, Path manifest, List<Library> libraries, Path folder)
      throws IOException {
    LinkedResources linked = new LinkedResources(Files.createDirectories(folder));
    List<Object> arguments = new ArrayList<>(List.of("link", "--auto-add-overlay"));
    Collections.addAll(arguments, "-I", tools.platform(), "--manifest", manifest);
    Collections.addAll(arguments, "--min-sdk-version", Toolchain.MIN_SDK, "--no-version-vectors");
    Collections.addAll(arguments, "--target-sdk-version", Toolchain.TARGET_SDK);
    Collections.addAll(arguments, "-o", linked.apk(), "--output-text-symbols", linked.symbols());
    Collections.addAll(arguments, "--proguard", linked.keepRules());
    for (Library library : libraries) {
      Path resources = library.sources().resolve("res");
      if (!Archives.filesIn(resources).isEmpty()) {
        Collections.addAll(arguments, "-R", compile(tools, resources, library.output()));
      }
      if (Files.exists(library.sources().resolve("assets"))) {
        Collections.addAll(arguments, "-A", library.sources().resolve("assets"));
      }
    }
    tools.aapt2(arguments);
    return linked;
  }

  /** Returns an APK with the manifest, resources and assets, but no code. */
  Path apk() {
    return folder.resolve("resources.apk");
  }

  Path symbols() {
    return folder.resolve("R.txt");
  }

  /** Returns R8 rules that keep the classes which XML names. */
  Path keepRules() {
    return folder.resolve("proguard.txt");
  }

  /** Writes a jar with each library's {@code R} class, holding that library's own symbols. */
  Path writeRClasses(List<Library> libraries) throws IOException {
    RClasses classes = new RClasses(symbols());
    for (Library library : libraries) {
      if (Files.exists(library.symbols())) {
        classes.add(library.packageName(), library.symbols());
      }
    }
    return Archives.write(folder.resolve("R.jar"), classes.toJar());
  }

  private static Path compile(Toolchain tools, Path resources, Path output) throws IOException {
    Path compiled = Files.createDirectories(output).resolve("compiled.zip");
    long built = compiled.toFile().lastModified();
    try (Stream<Path> files = Files.walk(resources)) {
      if (files.anyMatch(file -> file.toFile().lastModified() >= built)) {
        tools.aapt2(List.of("compile", "--legacy", "--dir", resources, "-o", compiled));
      }
    }
    return compiled;
  }
}
