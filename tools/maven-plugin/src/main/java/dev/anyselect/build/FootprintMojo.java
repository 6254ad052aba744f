package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * With {@code -Dfootprint}, builds an app for each of two layouts, with R8, and writes the bytes of
 * its code and of its resources to {@code target/footprint.properties}.
 */
@Mojo(name = "footprint")
public final class FootprintMojo extends AndroidMojo {
  private static final String MANIFEST =
      "<manifest package=\"com.example.footprint\"><application /></manifest>";

  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    if (!isSet("footprint")) {
      return;
    }
    BuildModule views =
        module.withUpstream(/* forTests= */ false).stream()
            .filter(each -> each.project().getArtifactId().equals("anyselect-views"))
            .findFirst()
            .orElseThrow();
    List<Path> ours =
        views.withUpstream(/* forTests= */ false).stream()
            .map(each -> each.project().getArtifact().getFile().toPath())
            .toList();
    Archives.write(
        module.path("target/footprint.properties"),
        measure("our_chips", views.libraries(tools, /* forTests= */ false), ours, module, tools)
            + measure(
                "chip_group",
                tools.libraries(module.property("lib.material")),
                List.of(),
                module,
                tools));
  }

  private static String measure(
      String layout,
      List<Library> dependencies,
      List<Path> jars,
      BuildModule module,
      Toolchain tools)
      throws IOException {
    Path folder = module.work("footprint").resolve(layout);
    Library app = new Library(folder, folder, List.of());
    Archives.write(app.manifest(), MANIFEST);
    Archives.write(
        folder.resolve("res/layout/screen.xml"),
        Files.readAllBytes(module.path("src/main/res/layout/" + layout + ".xml")));
    Archives.unpack(module.path("src/main/res/values"), folder.resolve("res/values"));
    List<Library> libraries = new ArrayList<>(dependencies);
    libraries.add(app);
    LinkedResources linked = LinkedResources.link(tools, app.manifest(), libraries, folder);
    List<Path> code = new ArrayList<>(jars);
    code.add(linked.writeRClasses(libraries));
    long dex =
        Archives.read(R8.shrink(tools, linked, libraries, code, /* dex= */ true))
            .entrySet()
            .stream()
            .filter(file -> file.getKey().endsWith(".dex"))
            .mapToLong(file -> file.getValue().length)
            .sum();
    return "%1$s.code=%2$d%n%1$s.resources=%3$d%n".formatted(layout, dex, Files.size(linked.apk()));
  }
}
