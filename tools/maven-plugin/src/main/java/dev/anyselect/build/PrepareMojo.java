package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugins.annotations.Mojo;

/** Gives the compiler the framework, the module's Android libraries, and its {@code R} class. */
@Mojo(name = "prepare")
public final class PrepareMojo extends AndroidMojo {
  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    module.completeManifest();
    List<Library> libraries = module.libraries(tools, /* forTests= */ false);
    List<Library> self = List.of(module.asLibrary());
    List<Path> classpath = new ArrayList<>();
    if (Files.exists(module.path("src/main/res"))) {
      // A library is linked alone, so that its R.txt lists only its own resources.
      List<Library> linked = module.isApplication() ? libraries : self;
      LinkedResources.link(tools, module.manifest(), linked, module.work("")).writeRClasses(linked);
    }
    for (BuildModule upstream : module.withUpstream(/* forTests= */ false)) {
      classpath.addAll(Archives.filesIn(upstream.work("R.jar")));
    }
    classpath.addAll(Library.jarsOf(libraries));
    // No POM names these: the code uses them if the app has them. They must raise no version.
    Set<String> present = libraries.stream().map(PrepareMojo::nameOf).collect(Collectors.toSet());
    classpath.addAll(
        Library.jarsOf(
            tools.libraries(module.property("android.optionalLibraries")).stream()
                .filter(library -> !present.contains(nameOf(library)))
                .toList()));
    classpath.add(tools.platform());
    module.setExtraClasspath(classpath);
  }

  /** A library's folder is named after its coordinates, which end with its version. */
  private static String nameOf(Library library) {
    return library.sources().toString().replaceAll("_[^_]*$", "");
  }
}
