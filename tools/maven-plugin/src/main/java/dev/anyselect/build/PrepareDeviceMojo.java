package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;

/** Links the module into an app for Robolectric, and points Surefire at it. */
@Mojo(name = "prepare-device")
public final class PrepareDeviceMojo extends AndroidMojo {
  private static final int NEWER_JDK = 21;

  @Override
  void run(BuildModule module, Toolchain tools) throws IOException {
    boolean tested = Files.exists(module.path("src/test")) && !isSet("maven.test.skip");
    if (!tested && !module.hasGoal("launcher")) {
      return;
    }
    List<Library> libraries = module.libraries(tools, /* forTests= */ true);
    Path manifest = module.manifest();
    for (BuildModule upstream : module.withUpstream(/* forTests= */ true)) {
      manifest = upstream.isApplication() ? upstream.manifest() : manifest;
    }
    Library tests = new Library(module.path("src/test"), module.work("device"), List.of());
    if (Files.exists(tests.manifest())) {
      manifest = tests.manifest();
      libraries.add(tests);
    }

    List<Integer> sdks = module.property("android.sdks").stream().map(Integer::valueOf).toList();
    if (Collections.max(sdks) > Toolchain.TARGET_SDK && Runtime.version().feature() < NEWER_JDK) {
      Optional<Path> newer = Jdks.find(NEWER_JDK);
      if (newer.isPresent()) {
        project.getProperties().setProperty("jvm", newer.get().resolve("bin/java").toString());
      } else {
        getLog()
            .warn("No JDK " + NEWER_JDK + " or later was found, so API 36 and 37 are left out.");
        sdks = sdks.stream().filter(sdk -> sdk <= Toolchain.TARGET_SDK).toList();
      }
    }
    Device device = new Device(module.work("device"));
    module.setExtraClasspath(device.install(tools, manifest, libraries, sdks));
    String options = String.join(" ", Toolchain.SHORT_RUN);
    project.getProperties().setProperty("argLine", options + " @\"" + device.jvmOptions() + "\"");
    getLog().info("Android API levels: " + sdks);
  }
}
