package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A JAR, an unpacked AAR, or a module's sources.
 *
 * @param sources holds the manifest, {@code res}, {@code assets} and {@code proguard.txt}, if any
 * @param output holds {@code R.txt} and the compiled resources
 */
record Library(Path sources, Path output, List<Path> jars) {
  /** Opens a JAR or an AAR, which is unpacked into {@code folder} unless it is there already. */
  static Library open(Path archive, Path folder) throws IOException {
    if (!archive.toString().endsWith(".aar")) {
      return new Library(folder, folder, List.of(archive));
    }
    Path done = folder.resolve("unpacked");
    if (!Files.exists(done)) {
      Archives.unpack(archive, folder);
      Files.createFile(done);
    }
    List<Path> jars = new ArrayList<>(Archives.filesIn(folder.resolve("libs")));
    jars.addAll(0, Archives.filesIn(folder.resolve("classes.jar")));
    return new Library(folder, folder, jars);
  }

  static List<Path> jarsOf(List<Library> libraries) {
    return libraries.stream().flatMap(library -> library.jars.stream()).toList();
  }

  /** Returns the copy from {@link BuildModule#completeManifest}, if there is one. */
  Path manifest() {
    Path completed = output.resolve("AndroidManifest.xml");
    return Files.exists(completed) ? completed : sources.resolve("AndroidManifest.xml");
  }

  String packageName() throws IOException {
    return Xml.elements(manifest(), "manifest").get(0).getAttribute("package");
  }

  Path symbols() {
    return output.resolve("R.txt");
  }
}
