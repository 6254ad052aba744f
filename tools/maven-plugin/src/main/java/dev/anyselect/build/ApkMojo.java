package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** With {@code -Dapk}, writes {@code target/gallery.apk}: merged, shrunk, aligned and signed. */
@Mojo(name = "apk", requiresDependencyResolution = ResolutionScope.COMPILE)
public final class ApkMojo extends AndroidMojo {
  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    if (!isSet("apk")) {
      return;
    }
    Path folder = Files.createDirectories(module.work("apk"));
    List<Library> libraries = module.libraries(tools, /* forTests= */ false);
    Path manifest = mergeManifests(module, tools, libraries, folder);
    LinkedResources linked = LinkedResources.link(tools, manifest, libraries, folder);

    List<Path> code = new ArrayList<>(List.of(linked.writeRClasses(libraries)));
    for (BuildModule each : module.withUpstream(/* forTests= */ false)) {
      code.add(each.project().getArtifact().getFile().toPath());
    }
    SortedMap<String, byte[]> files = Archives.read(linked.apk());
    files.putAll(Archives.read(R8.shrink(tools, linked, libraries, code, /* dex= */ true)));

    // Android maps the resource table and pictures straight from the file.
    byte[] zip = Archives.zip(files, name -> !name.matches("resources\\.arsc|.*\\.png"));
    Path apk = module.path("target/gallery.apk");
    DebugSigner.sign(Archives.write(folder.resolve("unsigned.apk"), zip), apk, folder);
    getLog().info("Wrote " + apk);
  }

  private Path mergeManifests(
      BuildModule module, Toolchain tools, List<Library> libraries, Path folder)
      throws IOException {
    List<Path> others =
        libraries.stream()
            .map(Library::manifest)
            .filter(manifest -> Files.exists(manifest) && !manifest.equals(module.manifest()))
            .toList();
    Path merged = folder.resolve("AndroidManifest.xml");
    Files.deleteIfExists(merged);
    // The merger wants the levels as properties. Lint and Robolectric read them from the manifest.
    Path main =
        Archives.write(
            folder.resolve("main.xml"),
            Files.readString(module.manifest()).replaceAll("<uses-sdk[^>]*>", ""));
    List<Object> arguments = new ArrayList<>(List.of("--main", main, "--out", merged));
    Collections.addAll(arguments, "--property", "MIN_SDK_VERSION=" + Toolchain.MIN_SDK);
    Collections.addAll(arguments, "--property", "TARGET_SDK_VERSION=" + Toolchain.TARGET_SDK);
    Collections.addAll(
        arguments, "--libs", Toolchain.classpath(others), "--remove-tools-declarations");
    Collections.addAll(arguments, "--property", "VERSION_NAME=" + project.getVersion());
    Collections.addAll(
        arguments, "--placeholder", "applicationId=" + module.asLibrary().packageName());
    String report =
        tools.java(
            "com.android.tools.build:manifest-merger:32.5.3",
            "com.android.manifmerger.Merger",
            arguments);
    if (!Files.exists(merged)) {
      throw new IOException("The manifests cannot be merged:\n" + report);
    }
    return merged;
  }
}
