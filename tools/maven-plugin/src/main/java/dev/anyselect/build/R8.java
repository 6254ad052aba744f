package dev.anyselect.build;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Shrinks an app with R8, under its libraries' rules and those that aapt2 derives from its XML. */
final class R8 {
  private R8() {}

  /** Writes a zip of dex files, or of class files, which can be run here. */
  static Path shrink(
      Toolchain tools,
      LinkedResources linked,
      List<Library> libraries,
      List<Path> code,
      boolean dex)
      throws IOException {
    Path output = linked.folder().resolve("shrunk.jar");
    List<Object> arguments = new ArrayList<>(List.of("--release", "--output", output));
    arguments.addAll(dex ? List.of("--min-api", Toolchain.MIN_SDK) : List.of("--classfile"));
    Collections.addAll(
        arguments, "--lib", System.getProperty("java.home"), "--lib", tools.platform());
    Collections.addAll(arguments, "--pg-conf", linked.keepRules());
    try (InputStream rules = R8.class.getResourceAsStream("android.pro")) {
      Collections.addAll(
          arguments,
          "--pg-conf",
          Archives.write(linked.folder().resolve("android.pro"), rules.readAllBytes()));
    }
    Collections.addAll(arguments, "--pg-map-output", linked.folder().resolve("mapping.txt"));
    for (Library library : libraries) {
      for (Path rules : Archives.filesIn(library.sources().resolve("proguard.txt"))) {
        Collections.addAll(arguments, "--pg-conf", rules);
      }
    }
    arguments.addAll(code);
    arguments.addAll(Library.jarsOf(libraries));
    tools.java("com.android.tools:r8:9.5.29", "com.android.tools.r8.R8", arguments);
    return output;
  }
}
