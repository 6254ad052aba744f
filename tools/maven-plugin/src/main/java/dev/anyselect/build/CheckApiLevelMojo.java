package dev.anyselect.build;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Fails if the module's classes could break on API 23, or use what the public SDK lacks. */
@Mojo(name = "check-api-level", requiresDependencyResolution = ResolutionScope.COMPILE)
public final class CheckApiLevelMojo extends AndroidMojo {
  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    if (isSet("quick")) {
      return;
    }
    List<URL> urls = new ArrayList<>();
    for (Path entry : module.classpath(/* withTests= */ false)) {
      urls.add(entry.toUri().toURL());
    }
    Path signature =
        tools
            .resolver()
            .file("net.sf.androidscents.signature:android-api-level-23:signature:6.0_r3");
    List<String> newerApi = Files.readAllLines(root().resolve("tools/newer-api.txt"));
    try (URLClassLoader classes =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      ApiLevelCheck check = new ApiLevelCheck(new PlatformApi(signature, classes), newerApi);
      List<String> faults = new ArrayList<>();
      for (Path file : Archives.filesIn(module.classes())) {
        if (file.toString().endsWith(".class")) {
          faults.addAll(check.faultsIn(Files.readAllBytes(file)));
        }
      }
      if (!faults.isEmpty()) {
        throw new IOException("The API 23 check failed:\n" + String.join("\n", faults));
      }
    }
  }
}
